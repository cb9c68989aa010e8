import { isFree, isGroundNeutral, isInHitReaction } from '../../../core/action/states.ts';
import type { Opening } from '../../../core/events.ts';
import { type Fighter, type Match, moveOf } from '../../../core/match.ts';
import { directionBits, Input } from '../../../core/motion/buttons.ts';
import { consumeStick } from '../../../core/motion/stick.ts';
import { mix } from '../../../core/snapshot.ts';
import { State } from '../../../core/state/fighter.ts';
import { hasTrait, Trait } from '../../../core/state/traits.ts';
import type { SeededRandom } from '../../seeded-random.ts';
import type { TrainingSettings, TrainingStorage } from '../settings.ts';
import { findBlock, predictContact } from './blocking.ts';
import { CpuDummy } from './cpu-dummy.ts';
import { forFacing, nextSlot } from './recordings.ts';
import { reversalFor, startReversal, ticksUntilFree } from './reversals.ts';
import { findBurst, findParry } from './system-inputs.ts';

const STANCES = { stand: 5, crouch: 2, jump: 8, jump_in: 9 } as const;
/** Numpad directions for a reversal backdash, indexed by the ticks left until the dummy is free. */
const BACKDASH = [4, 5, 4, 5];
/** Ticks for which the dummy keeps blocking after a hit, when set to "After first hit". */
const BLOCK_AFTER_HIT_TICKS = 40;
/** Ticks that the dummy stands before playing each recording. */
const PLAYBACK_DELAY = 12;
/** The frame on which the dummy techs a throw: late enough for the grab to be seen. */
const TECH_FRAME = 5;
/** A random burst comes after one of this many hits, so a short combo often gets none. */
const LATEST_RANDOM_BURST = 6;

/** What the dummy carries from tick to tick. It is rewound with the match. */
export interface DummyMemory {
  blockTicksLeft: number;
  standingTicks: number;
  /** The frame of a knockdown on which it gets up. */
  riseAt: number;
  /** The word that it last blocked with. */
  guard: number;
  /** The slot last started, and how far into it the dummy is while it plays. */
  slot: number;
  played: number | undefined;
  /** The rest of a parry's or a burst's inputs. */
  typing: readonly number[];
  /** The hit of this combo after which a random burst comes, or 0 outside a combo. */
  burstAfter: number;
}

export const INITIAL_MEMORY: Readonly<DummyMemory> = {
  blockTicksLeft: 0,
  standingTicks: 0,
  riseAt: 0,
  guard: 0,
  slot: 0,
  played: undefined,
  typing: [],
  burstAfter: 0,
};

/** For the match's `forcedOpening`. */
export function forcedOpening({ counter }: TrainingSettings, defender: Fighter): Opening {
  const { player, match } = defender.owner;
  if (counter === 'off' || player !== 2 || defender.combo.hits > 0) return 'none';
  if (counter !== 'random') return counter;
  return mix(match.setup.seed, match.tick) < 0 ? 'counter' : 'none';
}

/** Plays player 2 as the settings say. */
export class Dummy {
  memory: DummyMemory = { ...INITIAL_MEMORY };
  private readonly match: Match;
  private readonly scratch: Match;
  private readonly me: Fighter;
  private readonly storage: TrainingStorage;
  private readonly random: SeededRandom;
  private readonly cpuDummy: CpuDummy;

  /** `scratch` is a spare match for simulating ahead. */
  constructor(match: Match, scratch: Match, storage: TrainingStorage, random: SeededRandom) {
    this.match = match;
    this.scratch = scratch;
    this.me = match.fighters[1];
    this.storage = storage;
    this.random = random;
    this.cpuDummy = new CpuDummy(match);
  }

  /** Its word for the next tick, on which the player will hold `player`. */
  input(player: number): number {
    const { me, memory } = this;
    const { settings } = this.storage;
    const isStunned = isInHitReaction(me) || hasTrait(me.state, Trait.GuardStun);
    if (isStunned || settings.control === 'cpu') memory.played = undefined;
    if (settings.control === 'cpu') return this.cpuDummy.input(settings.cpu_level);
    memory.blockTicksLeft = isStunned ? BLOCK_AFTER_HIT_TICKS : Math.max(0, memory.blockTicksLeft - Number(isFree(me)));
    memory.standingTicks = isGroundNeutral(me.state) && memory.played === undefined ? memory.standingTicks + 1 : 0;
    if (memory.typing.length === 0) memory.typing = this.burst(player) ?? this.parry(player) ?? memory.typing;
    const [typed, ...rest] = memory.typing;
    memory.typing = rest;
    if (typed !== undefined) return typed;
    if (me.state === State.Thrown) return this.tech();
    if (me.state === State.Down) return this.wakeUp();

    const reversal = this.reverse();
    if (reversal !== undefined && ticksUntilFree(me) <= 0) return reversal;
    const played = this.playBack();
    if (played) return played;
    const idle = played ?? reversal ?? this.idle();
    return this.block(player, idle) ?? idle;
  }

  private idle(): number {
    const { me } = this;
    const { stance, control } = this.storage.settings;
    if (me.state === State.Blockstun && ticksUntilFree(me) > 0) return this.memory.guard;
    const isWaiting = control === 'recordings' && stance !== 'crouch';
    return isWaiting ? 0 : directionBits(STANCES[stance], me.side);
  }

  private parry(player: number): number[] | undefined {
    const { parry } = this.storage.settings;
    if (parry === 'off' || this.memory.played !== undefined) return undefined;
    const words = findParry(this.match, this.scratch, player);
    return words && (parry === 'on' || this.random.percent(50)) ? words : undefined;
  }

  private burst(player: number): number[] | undefined {
    const { memory } = this;
    const { burst } = this.storage.settings;
    const { hits } = this.me.combo;
    if (hits === 0) memory.burstAfter = 0;
    else if (burst === 'random') memory.burstAfter ||= 1 + this.random.below(LATEST_RANDOM_BURST);
    const after = burst === 'random' ? memory.burstAfter : burst;
    return after > 0 && hits >= after ? findBurst(this.match, this.scratch, player) : undefined;
  }

  private tech(): number {
    const { opponent } = this.me;
    const { tech } = this.storage.settings;
    const grab = moveOf(opponent)?.grab;
    const frame = Math.min(TECH_FRAME, this.match.rules.throws.techWindow, (grab?.slam ?? 0) - 1);
    const isDue = grab?.breakable && opponent.frame === Math.max(1, frame);
    return isDue && (tech === 'on' || (tech === 'random' && this.random.percent(50))) ? Input.L | Input.M : 0;
  }

  private wakeUp(): number {
    const { me, memory } = this;
    const { wake_up } = this.storage.settings;
    const { riseFrom, riseBy } = me.fall;
    if (me.frame === 1) memory.riseAt = riseFrom + this.random.below(Math.max(0, riseBy - riseFrom) + 1);
    const riseAt = { early: riseFrom, late: riseBy, random: memory.riseAt }[wake_up];
    return riseAt < riseBy && me.frame + 1 >= riseAt ? Input.L & ~me.controls.held : 0;
  }

  /** The word that a reversal needs on this tick, if it needs one. */
  private reverse(): number | undefined {
    const { me, memory } = this;
    const reversal = reversalFor(me, this.storage.settings);
    const left = ticksUntilFree(me);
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
    const { memory, storage } = this;
    if (
      storage.settings.control === 'recordings' &&
      memory.played === undefined &&
      memory.standingTicks > PLAYBACK_DELAY
    ) {
      const slot = nextSlot(storage, memory.slot, this.random);
      if (slot !== undefined) Object.assign(memory, { slot, played: 0 });
    }
    if (memory.played === undefined) return undefined;
    const word = storage.recordings[memory.slot - 1]?.[memory.played++];
    if (word === undefined) memory.played = undefined;
    return word && forFacing(word, this.me.side);
  }

  private block(player: number, idle: number): number | undefined {
    const { match, scratch, me, memory } = this;
    const { block, stance, switch_block } = this.storage.settings;
    if (block === 'none' || (block === 'after_hit' && memory.blockTicksLeft === 0)) return undefined;
    if (predictContact(match, scratch, player, idle) !== 'hit') return undefined;
    if (block === 'random' && me.state !== State.Blockstun && this.random.percent(50)) return undefined;
    // Consume the stick history, so that two blocks in a row are not read as a backdash.
    consumeStick(me.controls);
    const word = findBlock(match, scratch, player, stance === 'crouch', switch_block);
    memory.guard = word ?? memory.guard;
    return word;
  }
}
