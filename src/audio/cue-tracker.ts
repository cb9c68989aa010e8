import type { Fighter, Match } from '../core/match.ts';
import { CM, clamp, TICKS_PER_SECOND } from '../core/units.ts';
import { type SoundCue, soundCuesOf } from './sound-cues.ts';

export interface PannedCue {
  readonly cue: SoundCue;
  readonly player: 0 | 1 | 2;
  /** From -1 at the left to 1 at the right. */
  readonly pan: number;
}

/** How long played sounds are remembered. A longer step back is a deliberate rewind, so its sounds play again. */
const HISTORY_TICKS = TICKS_PER_SECOND;

/** About half of what the camera shows. */
const HALF_VIEW = 350 * CM;
/** A sound wholly in one ear is tiring on headphones. */
const WIDEST_PAN = 0.6;

/** The foot that lands on this tick. The renderer supplies it, since each puppet has its own stride. */
export type FootfallOf = (fighter: Fighter) => 'left' | 'right' | undefined;

/** The listener stands where the camera does: between the fighters, and short of the walls. */
function panOf({ fighters, rules }: Match, x: number): number {
  const reach = Math.max(0, rules.arena.wall - HALF_VIEW);
  const centre = clamp((fighters[0].x + fighters[1].x) / 2, -reach, reach);
  return clamp((x - centre) / HALF_VIEW, -1, 1) * WIDEST_PAN;
}

/** Finds each tick's sounds, and leaves out those already played when a tick is stepped again. */
export class CueTracker {
  private match: Match | undefined;
  private latestTick = 0;
  /** For each recent tick, the keys of the sounds played on it. */
  private readonly playedByTick = new Map<number, Set<string>>();

  newCues(match: Match, footfallOf: FootfallOf): PannedCue[] {
    this.pruneHistory(match);
    const cues: PannedCue[] = [];
    const addCue = (cue: SoundCue, player: PannedCue['player'], x: number): void => {
      if (!this.isNew(match.tick, `${player} ${cue.custom ?? cue.effect}`)) return;
      cues.push({ cue, player, pan: cue.announcement ? 0 : panOf(match, x) });
    };
    for (const event of match.events) {
      for (const cue of soundCuesOf(event)) addCue(cue, event.player, event.x);
    }
    for (const fighter of match.fighters) {
      const foot = footfallOf(fighter);
      if (foot) addCue({ effect: `step_${foot}` }, fighter.owner.player, fighter.x);
    }
    return cues;
  }

  /** Clears the history, so that ticks stepped again play their sounds again. */
  reset(): void {
    this.match = undefined;
  }

  private pruneHistory(match: Match): void {
    if (match !== this.match || match.tick < this.latestTick - HISTORY_TICKS) {
      this.match = match;
      this.latestTick = match.tick;
      this.playedByTick.clear();
    }
    this.latestTick = Math.max(this.latestTick, match.tick);
    for (const tick of this.playedByTick.keys()) {
      if (tick < this.latestTick - HISTORY_TICKS) this.playedByTick.delete(tick);
    }
  }

  private isNew(tick: number, key: string): boolean {
    const known = this.playedByTick.get(tick) ?? new Set<string>();
    if (known.has(key)) return false;
    this.playedByTick.set(tick, known.add(key));
    return true;
  }
}
