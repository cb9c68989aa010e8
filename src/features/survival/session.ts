import type { FighterItem, Runner, StageItem } from '../../app/flow/meetings.ts';
import type { SurvivalRun } from '../../lab/survival/run.ts';

/** A survival run, with the player's fighter. */
export interface SurvivalSession extends Runner {
  readonly run: SurvivalRun<FighterItem, StageItem>;
  /** The fighter's record before this run. */
  readonly record: number;
}

export function countWins(wins: number): string {
  return `${wins} ${wins === 1 ? 'win' : 'wins'}`;
}

/** How the run stands against the record. */
export function describeRecord({ run, record }: SurvivalSession): string {
  if (run.wins > record) return 'New record';
  return record > 0 ? `Record ${record}` : 'No record yet';
}
