import { markdownTable } from '../../src/cli/tables.ts';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import { enforceTargets, type Target } from '../bench/targets.ts';
import { type Band, intervalOf, isClear, percentOf, type Score } from './sequential.ts';
import type { Tasks } from './tasks.ts';

// What every part is given, and how the parts report.

export interface Run {
  readonly tasks: Tasks;
  /** The fighters to check, and those that they play against. */
  readonly fighters: readonly LoadedCharacter[];
  readonly opponents: readonly LoadedCharacter[];
  readonly parts: readonly string[];
  readonly firstSeed: number;
  /** Replaces each part's own limit on the matches for one figure. */
  readonly most: number | undefined;
  /** The levels that the repeated plans are tried against. */
  readonly levels: readonly number[];
}

/** Each fighter against each opponent, in an order that changes both at every step. */
export function everyPair({ fighters, opponents }: Run): [string, string][] {
  return opponents.flatMap((_, shift) =>
    fighters.map(({ id }, index): [string, string] => [id, opponents[(index + shift) % opponents.length]?.id ?? id]),
  );
}

/** Fails the run if the figure is outside the band. */
export function check(name: string, value: number, band: Target): void {
  enforceTargets({ [name]: value }, { [name]: band });
}

export const SCORE_HEADINGS = ['Wins', '95% interval', 'Matches', 'Target', 'Verdict'];

function describeBand({ min, max }: Band): string {
  return max === 100 ? `At least ${min}%` : min === 0 ? `At most ${max}%` : `${min} to ${max}%`;
}

/** Checks a win rate, and returns its row for a table with SCORE_HEADINGS. */
export function judge(name: string, score: Score, band: Band): (string | number)[] {
  const percent = percentOf(score);
  const verdict = `${percent >= band.min && percent <= band.max ? 'Met' : 'Missed'}${isClear(score, band) ? '' : ', unsure'}`;
  console.error(`${name}: ${Math.round(percent)}% of ${score.matches}`);
  check(`the win percentage of "${name}"`, percent, band);
  const interval = `${intervalOf(score).map(Math.round).join(' to ')}%`;
  return [name, `${Math.round(percent)}%`, interval, score.matches, describeBand(band), verdict];
}

export function printTable(rows: readonly (readonly (string | number | null)[])[]): void {
  console.log(`\n${markdownTable(rows)}`);
}
