import type { Fighter, Match } from '../core/match.ts';
import { State } from '../core/state/fighter.ts';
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

/** Ticks from one footfall to the next. */
const STRIDES: Partial<Record<State, number>> = { [State.Walk]: 18, [State.WalkBack]: 20, [State.Run]: 11 };

function footstepOf({ state, frame, frozen }: Fighter): Cue | undefined {
  const stride = STRIDES[state];
  // The first foot falls half a stride in, so a tap of the stick on the way to a motion makes no sound.
  if (!stride || frozen || frame % stride !== stride >> 1) return undefined;
  return { effect: Math.floor(frame / stride) % 2 ? 'step_right' : 'step_left' };
}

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

  listen(match: Match): Heard[] {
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
      const cue = footstepOf(fighter);
      if (cue) notice(cue, fighter.owner.player, fighter.x);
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
