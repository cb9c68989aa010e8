import { isFree, isReeling, isStanding } from '../../../core/action/states.ts';
import type { Opening } from '../../../core/events.ts';
import { type Fighter, type Match, moveOf } from '../../../core/match.ts';
import { directionBits, Input } from '../../../core/motion/buttons.ts';
import { useStick } from '../../../core/motion/stick.ts';
import { mix } from '../../../core/snapshot.ts';
import { State } from '../../../core/state/fighter.ts';
import { hasTrait, Trait } from '../../../core/state/traits.ts';
import type { Chance } from '../../chance.ts';
import type { Locker, Settings } from '../settings.ts';
import { findBlock, foresee } from './guard.ts';
import { Partner } from './partner.ts';
import { nextSlot, turned } from './recordings.ts';
import { reversalFor, startReversal, ticksHeld } from './reversals.ts';

const STANCES = { stand: 5, crouch: 2, jump: 8, jump_in: 9 } as const;
/** By the ticks left until the dummy is free. */
const BACKDASH = [4, 5, 4, 5];
/** Ticks for which a dummy that was hit stays on its guard. */
const WARY = 40;
/** Ticks on its feet before each recording. */
const BREATH = 12;
/** The frame of a throw on which it is broken, so that the catch is seen. */
const TECH_FRAME = 5;

/** What the dummy carries from tick to tick. It is rewound with the match. */
export interface Memory {
  wary: number;
  rested: number;
  /** The frame of a knockdown on which it gets up. */
  riseAt: number;
  /** The word that it last blocked with. */
  guard: number;
  /** The slot last started, and how far into it the dummy is while it plays. */
  slot: number;
  played: number | undefined;
}

export const FRESH: Readonly<Memory> = { wary: 0, rested: 0, riseAt: 0, guard: 0, slot: 0, played: undefined };

/** For the match's `forcedOpening`. */
export function forcedOpening({ counter }: Settings, defender: Fighter): Opening {
  const { player, match } = defender.owner;
  if (counter === 'off' || player !== 2 || defender.combo.hits > 0) return 'none';
  if (counter !== 'random') return counter;
  return mix(match.setup.seed, match.tick) < 0 ? 'counter' : 'none';
}

/** Plays player 2 as the settings say. */
export class Dummy {
  memory: Memory = { ...FRESH };
  private readonly match: Match;
  private readonly copy: Match;
  private readonly me: Fighter;
  private readonly locker: Locker;
  private readonly chance: Chance;
  private readonly partner: Partner;

  /** `copy` is a match to try things on. */
  constructor(match: Match, copy: Match, locker: Locker, chance: Chance) {
    this.match = match;
    this.copy = copy;
    this.me = match.fighters[1];
    this.locker = locker;
    this.chance = chance;
    this.partner = new Partner(match);
  }

  /** Its word for the next tick, on which the player will hold `player`. */
  input(player: number): number {
    const { me, memory } = this;
    const { settings } = this.locker;
    const isStunned = isReeling(me) || hasTrait(me.state, Trait.GuardStun);
    if (isStunned || settings.control === 'cpu') memory.played = undefined;
    if (settings.control === 'cpu') return this.partner.input(settings.cpu_level);
    memory.wary = isStunned ? WARY : Math.max(0, memory.wary - Number(isFree(me)));
    memory.rested = isStanding(me.state) && memory.played === undefined ? memory.rested + 1 : 0;
    if (me.state === State.Thrown) return this.tech();
    if (me.state === State.Down) return this.wakeUp();

    const reversal = this.reverse();
    if (reversal !== undefined && ticksHeld(me) <= 0) return reversal;
    const played = this.playBack();
    if (played) return played;
    const idle = played ?? reversal ?? this.idle();
    return this.block(player, idle) ?? idle;
  }

  private idle(): number {
    const { me } = this;
    const { stance, control } = this.locker.settings;
    if (me.state === State.Blockstun && ticksHeld(me) > 0) return this.memory.guard;
    const isWaiting = control === 'recordings' && stance !== 'crouch';
    return isWaiting ? 0 : directionBits(STANCES[stance], me.side);
  }

  private tech(): number {
    const { opponent } = this.me;
    const { tech } = this.locker.settings;
    const grab = moveOf(opponent)?.grab;
    const frame = Math.min(TECH_FRAME, this.match.rules.throws.techWindow, (grab?.slam ?? 0) - 1);
    const isDue = grab?.breakable && opponent.frame === Math.max(1, frame);
    return isDue && (tech === 'on' || (tech === 'random' && this.chance.percent(50))) ? Input.L | Input.M : 0;
  }

  private wakeUp(): number {
    const { me, memory } = this;
    const { wake_up } = this.locker.settings;
    const { riseFrom, riseBy } = me.fall;
    if (me.frame === 1) memory.riseAt = riseFrom + this.chance.below(Math.max(0, riseBy - riseFrom) + 1);
    const riseAt = { early: riseFrom, late: riseBy, random: memory.riseAt }[wake_up];
    return riseAt < riseBy && me.frame + 1 >= riseAt ? Input.L & ~me.controls.held : 0;
  }

  /** The word that a reversal needs on this tick, if it needs one. */
  private reverse(): number | undefined {
    const { me, memory } = this;
    const reversal = reversalFor(me, this.locker.settings);
    const left = ticksHeld(me);
    const digit = reversal === 'backdash' ? BACKDASH[left] : reversal === 'jump' && left === 0 ? 8 : undefined;
    if (digit !== undefined) return directionBits(digit, me.side);
    if (left !== 0) return undefined;
    if (reversal.startsWith('move:')) return startReversal(me, reversal.slice('move:'.length)) ? 0 : undefined;
    if (reversal.startsWith('slot:')) {
      memory.slot = Number(reversal.slice('slot:'.length));
      memory.played = 0;
    }
    return undefined;
  }

  private playBack(): number | undefined {
    const { memory, locker } = this;
    if (locker.settings.control === 'recordings' && memory.played === undefined && memory.rested > BREATH) {
      const slot = nextSlot(locker, memory.slot, this.chance);
      if (slot !== undefined) Object.assign(memory, { slot, played: 0 });
    }
    if (memory.played === undefined) return undefined;
    const word = locker.recordings[memory.slot - 1]?.[memory.played++];
    if (word === undefined) memory.played = undefined;
    return word && turned(word, this.me.side);
  }

  private block(player: number, idle: number): number | undefined {
    const { match, copy, me, memory } = this;
    const { block, stance, switch_block } = this.locker.settings;
    if (block === 'none' || (block === 'after_hit' && memory.wary === 0)) return undefined;
    if (foresee(match, copy, player, idle) !== 'hit') return undefined;
    if (block === 'random' && me.state !== State.Blockstun && this.chance.percent(50)) return undefined;
    // Two blocks in a row are not a backdash.
    useStick(me.controls);
    const word = findBlock(match, copy, player, stance === 'crouch', switch_block);
    memory.guard = word ?? memory.guard;
    return word;
  }
}
