import { type Fighter, moveOf } from '../core/match.ts';
import type { Seat } from '../core/seat.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM } from '../core/units.ts';
import type { FightHost } from './fight/fight-host.tsx';

interface FighterInfo {
  readonly id: string;
  readonly palette: number;
  /** In centimetres. */
  readonly x: number;
  readonly y: number;
  readonly health: number;
  readonly move: string | undefined;
  /** The input word of the last tick. */
  readonly input: number;
}

export interface FightInfo {
  /** Undefined behind the title. */
  readonly mode: string | undefined;
  readonly stage: string;
  readonly tick: number;
  readonly round: number;
  readonly phase: string | undefined;
  readonly fighters: readonly [FighterInfo, FighterInfo];
}

declare global {
  interface Window {
    /** A copy of the fight's state, for tests and scripts. Nothing can be changed through it. */
    phasebreak?: { fight(): FightInfo | undefined };
  }
}

export function describeFight({ fight, mode }: FightHost): FightInfo | undefined {
  if (!fight) return undefined;
  const { match, lineup, stepper } = fight;
  const describe = (fighter: Fighter, seat: Seat): FighterInfo => ({
    id: lineup.fighters[seat].id,
    palette: lineup.palettes[seat],
    x: fighter.x / CM,
    y: fighter.y / CM,
    health: fighter.health,
    move: moveOf(fighter)?.id,
    input: stepper.words[seat],
  });
  return {
    mode: mode?.id,
    stage: lineup.stage.id,
    tick: match.tick,
    round: match.round.number,
    phase: Object.entries(RoundPhase).find(([, phase]) => phase === match.round.phase)?.[0],
    fighters: [describe(match.fighters[0], 0), describe(match.fighters[1], 1)],
  };
}
