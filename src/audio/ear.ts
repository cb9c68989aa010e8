import type { Fighter, Match } from '../core/match.ts';
import { CM, clamp, TICKS_PER_SECOND } from '../core/units.ts';
import { type Cue, cuesOf } from './cues.ts';

export interface Heard {
  readonly cue: Cue;
  readonly player: 0 | 1 | 2;
  /** From -1 at the left to 1 at the right. */
  readonly pan: number;
}

/** Going back further than this is a rewind, whose ticks a player expects to hear again. */
const MEMORY = TICKS_PER_SECOND;

/** About half of what the camera shows. */
const HALF_VIEW = 350 * CM;
/** A sound wholly in one ear is tiring on headphones. */
const WIDEST_PAN = 0.6;

/** The foot that lands on this tick. Only the picture knows, since each puppet has its own stride. */
export type FootfallOf = (fighter: Fighter) => 'left' | 'right' | undefined;

/** The listener stands where the camera does: between the fighters, and short of the walls. */
function panOf({ fighters, rules }: Match, x: number): number {
  const reach = Math.max(0, rules.arena.wall - HALF_VIEW);
  const centre = clamp((fighters[0].x + fighters[1].x) / 2, -reach, reach);
  return clamp((x - centre) / HALF_VIEW, -1, 1) * WIDEST_PAN;
}

/** Picks out what is new to hear in each tick of a match. */
export class Ear {
  private match: Match | undefined;
  private latest = 0;
  /** For each recent tick, what has been heard on it. */
  private readonly memory = new Map<number, Set<string>>();

  listen(match: Match, footfallOf: FootfallOf): Heard[] {
    this.follow(match);
    const heard: Heard[] = [];
    const notice = (cue: Cue, player: Heard['player'], x: number): void => {
      if (!this.isNew(match.tick, `${player} ${cue.custom ?? cue.effect}`)) return;
      heard.push({ cue, player, pan: cue.announcement ? 0 : panOf(match, x) });
    };
    for (const event of match.events) {
      for (const cue of cuesOf(event)) notice(cue, event.player, event.x);
    }
    for (const fighter of match.fighters) {
      const foot = footfallOf(fighter);
      if (foot) notice({ effect: `step_${foot}` }, fighter.owner.player, fighter.x);
    }
    return heard;
  }

  /** Whatever is played again will be heard again. */
  forget(): void {
    this.match = undefined;
  }

  private follow(match: Match): void {
    if (match !== this.match || match.tick < this.latest - MEMORY) {
      this.match = match;
      this.latest = match.tick;
      this.memory.clear();
    }
    this.latest = Math.max(this.latest, match.tick);
    for (const tick of this.memory.keys()) {
      if (tick < this.latest - MEMORY) this.memory.delete(tick);
    }
  }

  private isNew(tick: number, key: string): boolean {
    const known = this.memory.get(tick) ?? new Set<string>();
    if (known.has(key)) return false;
    this.memory.set(tick, known.add(key));
    return true;
  }
}
