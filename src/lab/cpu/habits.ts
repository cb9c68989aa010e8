import { canAffordGauges } from '../../core/action/costs.ts';
import { isInHitReaction } from '../../core/action/states.ts';
import type { Height } from '../../core/definitions/attack.ts';
import { attackByCode, type Fighter, isAirborne, type Match, moveOf, physiqueOf } from '../../core/match.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { catchingSpan, escapeRoutes, isCatch, isEscape } from './move-kinds.ts';

/** What a player would have seen connect on one tick. */
export interface Sighting {
  /** Whether a strike or shot of the opponent's reached the CPU. */
  readonly isStruck: boolean;
  /** The CPU's move that reached the opponent, and whether it was caught. */
  readonly attack: string | undefined;
  readonly isCaught: boolean;
}

export function sightingOf({ events }: Match, player: PlayerNumber): Sighting | undefined {
  let sighting: Sighting | undefined;
  for (let index = 0; index < events.count; index++) {
    const event = events.at(index);
    const isCaught = isCatch(event.type);
    // The later hits of a combo say nothing of what either player chose.
    if (!isCaught && event.type !== 'block' && (event.type !== 'hit' || event.combo > 1)) continue;
    const isMine = (event.player === player) !== isCaught;
    const attack = isMine ? (isCaught ? event.name : event.move) : undefined;
    sighting = { isStruck: !isMine, attack, isCaught: isMine && isCaught };
  }
  return sighting;
}

/** How many of the latest cases of each kind are remembered. */
const MEMORY = 6;
/** A strike that comes later than this after a fighter is free is no longer pressure. */
const GAP_LIMIT = 16;
const JUMP_IN_RANGE = 150 * CM;
const PRESSURE_RANGE = 170 * CM;
const THROW_RANGE = 120 * CM;
export const JUMP_IN = 'jump';
/** Until it has seen better, the CPU expects a jump-in to strike when most do: this many ticks from the landing. */
const USUAL_JUMP_INS = [-9, -8, -8];

/** The last few cases of each kind. */
class Recent<T> {
  private readonly cases = new Map<string, T[]>();

  add(kind: string, value: T): void {
    this.cases.set(kind, [...this.of(kind), value].slice(-MEMORY));
  }

  of(kind: string): readonly T[] {
    return this.cases.get(kind) ?? [];
  }

  /** The share of cases that pass, counting one more that does not, so that a single case is not yet a habit. */
  share(kind: string, passes: (value: T) => boolean): number {
    return this.of(kind).filter(passes).length / (this.of(kind).length + 1);
  }
}

/** Names the pressure that a fighter is about to come out of: getting up, or blocking one attack. */
export function pressureOn({ state, taken, x, opponent }: Fighter): string | undefined {
  if (Math.abs(opponent.x - x) > PRESSURE_RANGE) return undefined;
  return state === State.Rising ? 'rising' : state === State.Blockstun ? `block ${taken}` : undefined;
}

/** Ticks until a fighter who is jumping in lands, or undefined if it is not. */
export function jumpInLanding(jumper: Fighter): number | undefined {
  const { y, vy, x, opponent } = jumper;
  if (!isAirborne(jumper) || vy > 0 || isInHitReaction(jumper) || isAirborne(opponent)) return undefined;
  const gravity = Math.max(1, physiqueOf(jumper).gravity);
  const ticks = Math.round((vy + Math.sqrt(vy * vy + 2 * gravity * y)) / gravity);
  return Math.abs(opponent.x - x) < JUMP_IN_RANGE ? ticks : undefined;
}

/** Learns when the opponent strikes, catches and escapes, from the delayed view alone. */
export class Habits {
  /** When a strike came: in ticks after the CPU was free, or for a jump-in after the landing. NaN if none did. */
  readonly strikes = new Recent<number>();
  /** The height of the last strike of each kind that was blocked or hit. */
  readonly heights = new Map<string, Height>();
  /** Whether each of the CPU's moves was caught, by id. */
  readonly caught = new Recent<boolean>();
  private readonly answers = new Recent<boolean>();
  private readonly escapes = new Recent<number>();
  /** Whether each of the opponent's attacks from close by was a throw that can be broken. */
  private readonly closeAttacks = new Recent<boolean>();
  private foeSerial = 0;
  private gap: { kind: string; ticks: number } | undefined;
  private foeGap: number | undefined;
  private jump: 'none' | 'falling' | 'over' = 'none';
  /** The hits so far of a combo that the opponent could escape. */
  private escapableHits = 0;

  constructor() {
    for (const ticks of USUAL_JUMP_INS) this.strikes.add(JUMP_IN, ticks);
  }

  watch(me: Fighter, sighting: Sighting | undefined): void {
    if (sighting?.attack) this.caught.add(sighting.attack, sighting.isCaught);
    this.watchPressure(me, sighting?.isStruck ?? false);
    this.watchJumps(me.opponent, sighting?.isStruck ?? false);
    this.watchAnswers(me.opponent, sighting?.isCaught ?? false);
    this.watchEscapes(me.opponent);
    this.watchThrows(me.opponent);
  }

  get throwShare(): number {
    return this.closeAttacks.share('', Boolean);
  }

  /** How often the opponent tries a catch as it comes out of pressure. */
  get catchesUnderPressure(): number {
    return this.answers.share('', Boolean);
  }

  /** How often the opponent, in a combo that reached this many hits, escaped on that hit or the next. */
  escapesAt(hits: number): number {
    const reached = this.escapes.of('').filter((each) => Math.abs(each) >= hits);
    return reached.filter((each) => each === hits || each === hits + 1).length / (reached.length + 1);
  }

  private noteStrike(kind: string, ticks: number, me: Fighter): void {
    this.strikes.add(kind, ticks);
    const isStunned = me.state === State.Blockstun || isInHitReaction(me);
    const height = isStunned ? attackByCode(me.opponent.owner, me.taken)?.height : undefined;
    if (height !== undefined) this.heights.set(kind, height);
  }

  private watchPressure(me: Fighter, isStruck: boolean): void {
    const kind = pressureOn(me);
    if (this.gap && (!kind || isStruck)) {
      if (!me.frozen) this.gap.ticks++;
      if (isStruck || this.gap.ticks > GAP_LIMIT) {
        this.noteStrike(this.gap.kind, isStruck ? this.gap.ticks : Number.NaN, me);
        this.gap = undefined;
      }
    }
    // A strike during the stun itself leaves no gap, and is not counted.
    if (kind) this.gap = me.frame >= me.duration ? { kind, ticks: 0 } : undefined;
  }

  private watchJumps(foe: Fighter, isStruck: boolean): void {
    const landing = jumpInLanding(foe);
    // A jump that is knocked down says nothing of what it would have done.
    if (isInHitReaction(foe)) this.jump = 'over';
    if (this.jump === 'falling' && (isStruck || foe.state === State.Land)) {
      this.noteStrike(JUMP_IN, isStruck && landing !== undefined ? -landing : Number.NaN, foe.opponent);
      this.jump = 'over';
    }
    if (!isAirborne(foe)) this.jump = 'none';
    else if (this.jump === 'none' && landing !== undefined && foe.state === State.Jump) this.jump = 'falling';
  }

  private watchAnswers(foe: Fighter, isCaught: boolean): void {
    if (pressureOn(foe)) this.foeGap = 0;
    else if (this.foeGap !== undefined) {
      const move = moveOf(foe);
      const catches = isCaught || (move !== undefined && catchingSpan(move) !== undefined);
      if (!catches && ++this.foeGap <= GAP_LIMIT / 2) return;
      this.answers.add('', catches);
      this.foeGap = undefined;
    }
  }

  private watchThrows(foe: Fighter): void {
    const move = foe.moveSerial === this.foeSerial || foe.inOpponentState ? undefined : moveOf(foe);
    this.foeSerial = foe.moveSerial;
    const isClose = Math.abs(foe.opponent.x - foe.x) < THROW_RANGE && !isAirborne(foe);
    if (move?.hits.length && isClose && foe.stringLength <= 1 && foe.opponent.combo.hits === 0)
      this.closeAttacks.add('', move.grab?.breakable === true);
  }

  /** A combo is remembered by its hits, which are negative if the opponent sat through it. */
  private watchEscapes(foe: Fighter): void {
    if (foe.combo.hits > 0) {
      if (foe.combo.hits !== this.escapableHits && canAffordEscape(foe)) this.escapableHits = foe.combo.hits;
    } else if (this.escapableHits > 0) {
      const move = moveOf(foe);
      const hasEscaped = move !== undefined && isEscape(move);
      if (hasEscaped || this.escapableHits > 1) this.escapes.add('', this.escapableHits * (hasEscaped ? 1 : -1));
      this.escapableHits = 0;
    }
  }
}

export function canAffordEscape(fighter: Fighter): boolean {
  return escapeRoutes(fighter).some((route) => {
    const move = at(fighter.character.moves, route.move);
    return move.cost <= fighter.meter && canAffordGauges(fighter, move);
  });
}
