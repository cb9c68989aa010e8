import { type Attack, type HitNumbers, Situation } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import { keeps } from '../../core/definitions/edition.ts';
import type { Move } from '../../core/definitions/move.ts';
import { dummyCharacter } from '../character/dummy.ts';
import type { FullMove } from '../character/inherit.ts';
import type { Scope } from '../character/scope.ts';
import type { Game } from '../game.ts';
import type { NumbersData } from '../schema/attack.ts';
import { describePlace } from '../source/diagnostics.ts';
import { placeOf } from '../source/origins.ts';
import { Rehearsal, type Spot, type Take } from './rehearsal.ts';
import { timingOf } from './timing.ts';

// Makes a move's measured frame advantage equal its written `advantage`, by simulating it and adjusting its stun or,
// for a knockdown, the time on the floor. If no value works, a warning says why.

type Side = 'hit' | 'block';
type Advice = readonly [why: string, mend: string];

/** Limits on simulation, so that no file can make loading slow. */
const LONGEST_MOVE = 600;
const MOST_TICKS = 400_000;
const CORRECTIONS = 3;
/** A fighter lies down for one tick at least, and rises on the next. */
const EARLIEST_RISE = 2;

function signed(advantage: number): string {
  return advantage > 0 ? `+${advantage}` : String(advantage);
}

/** Finds the stun that gives one move a wanted advantage, on hit or on block. */
class Fitting {
  private readonly side: Side;
  private readonly stun: 'hitstun' | 'blockstun';
  private readonly play: () => Take;
  private readonly mayChange: boolean;

  constructor(side: Side, play: () => Take, mayChange: boolean) {
    this.side = side;
    this.stun = `${side}stun`;
    this.play = play;
    this.mayChange = mayChange;
  }

  /** Changes `numbers` until they give the advantage or come as near as they can. Returns why they do not give it. */
  fit(numbers: HitNumbers, data: NumbersData, wanted: number, first = this.play()): Advice | undefined {
    const hasOwnRise = typeof data.knockdown === 'object' && data.knockdown.rise_by !== undefined;
    let take = first;
    for (let round = 0; round < CORRECTIONS && this.mayChange; round++) {
      const { advantage, knockdown, recoveredInAir } = take;
      if (advantage === null || advantage === wanted || recoveredInAir || (knockdown && hasOwnRise)) break;
      const before = { ...numbers };
      this.correct(numbers, knockdown, wanted - advantage);
      const next = this.play();
      if (next.advantage === null || Math.abs(wanted - next.advantage) >= Math.abs(wanted - advantage)) {
        Object.assign(numbers, before);
        break;
      }
      take = next;
    }
    return take.advantage === wanted ? undefined : this.explain(take, numbers, hasOwnRise);
  }

  private correct(numbers: HitNumbers, isKnockdown: boolean, ticks: number): void {
    if (!isKnockdown) {
      numbers[this.stun] = Math.max(1, numbers[this.stun] + ticks);
      return;
    }
    const isHard = numbers.riseFrom >= numbers.riseBy;
    numbers.riseBy = Math.max(EARLIEST_RISE, numbers.riseBy + ticks);
    if (isHard) numbers.riseFrom = numbers.riseBy;
  }

  private explain({ advantage, knockdown, recoveredInAir }: Take, numbers: HitNumbers, hasOwnRise: boolean): Advice {
    const inStun = `give ${this.stun}: ${numbers[this.stun]} in its place`;
    if (advantage === null) return ['one of the fighters is never free again after it', inStun];
    const [measured, nearest] = [`it measures ${signed(advantage)}`, `${this.side}: ${signed(advantage)}`];
    if (recoveredInAir) return [`${measured}, because the victim recovers in the air and must still come down`, inStun];
    if (knockdown && hasOwnRise) return [`${measured}, because of "rise_by"`, `write ${nearest}, or remove "rise_by"`];
    return [measured, `the nearest possible is ${nearest}`];
  }
}

class AdvantageFitter {
  private readonly rehearsal: Rehearsal;
  private readonly scope: Scope;

  constructor(rehearsal: Rehearsal, scope: Scope) {
    this.rehearsal = rehearsal;
    this.scope = scope;
  }

  fitMove(move: Move, data: NumbersData): void {
    const isAffordable = move.duration <= LONGEST_MOVE && this.rehearsal.ticks < MOST_TICKS;
    const spot =
      isAffordable && move.stance !== 'air'
        ? this.rehearsal.findSpot(move, timingOf(this.rehearsal, move).startup ?? 1)
        : undefined;
    for (const side of ['hit', 'block'] as const) {
      const why = !isAffordable
        ? 'the move is too long to be measured'
        : 'in the air it depends on the height of the hit';
      if (spot?.dummyY === 0) this.fitSide(move, data, side, spot);
      else this.giveUp(move, data, side, why);
    }
  }

  /** The data that gives the whole move's advantage: its last hit's, or else its own. */
  private claimOf(move: Move, data: NumbersData, side: Side): NumbersData | undefined {
    const last = move.hits.reduce((latest, hit) => (hit.from >= latest.from ? hit : latest));
    return [this.scope.writtenAttacks.get(last.attack), data].find((each) => each?.advantage?.[side] !== undefined);
  }

  private giveUp(move: Move, data: NumbersData, side: Side, why: string): void {
    const claim = this.claimOf(move, data, side);
    const stun = move.hits.at(-1)?.attack.numbers[`${side}stun`];
    if (claim) this.warn(move, claim, side, [why, `give ${side}stun: ${stun} in its place`]);
  }

  private fitSide(move: Move, data: NumbersData, side: Side, spot: Spot): void {
    const { scope } = this;
    const play = (): Take => this.rehearsal.play(move, spot, side === 'block');
    const take = play();
    if (take.contact === undefined || take.wasHit !== (side === 'hit')) {
      const miss = side === 'hit' ? 'it does not hit' : 'it cannot be blocked';
      this.giveUp(move, data, side, take.contact === undefined ? 'it does not reach a standing opponent' : miss);
      return;
    }
    const fitting = new Fitting(side, play, !keeps(scope.rules, 'advantageFromFrames'));
    const attack = move.hits.find((hit) => hit.attack === take.attack)?.attack;
    const own = attack && scope.writtenAttacks.get(attack);
    const wanted = own?.advantage?.[side];
    if (attack && own && wanted !== undefined) {
      const before = attack.numbers[`${side}stun`];
      this.warn(move, own, side, fitting.fit(attack.numbers, own, wanted, take));
      this.lengthenOthers(move, attack, side, attack.numbers[`${side}stun`] - before);
    } else {
      const claim = this.claimOf(move, data, side);
      const measured = take.advantage === null ? 'cannot be measured' : `measures ${signed(take.advantage)}`;
      if (claim && claim.advantage?.[side] !== take.advantage) {
        const why = `it ${measured}, because the last hit to land has a stun of its own`;
        this.warn(move, claim, side, [why, `change that hit's "${side}stun", and remove this figure`]);
      }
    }
    if (attack) this.fitOverrides(move, attack, side, fitting);
  }

  /**
   * Adds the same stun to the other hits that inherit this `advantage`, since any of them may be the last to connect.
   */
  private lengthenOthers(move: Move, fitted: Attack, side: Side, ticks: number): void {
    const placeFor = (attack: Attack): string =>
      describePlace(placeOf(this.scope.writtenAttacks.get(attack)?.advantage ?? {}, side));
    for (const { attack } of ticks > 0 ? move.hits : []) {
      const numbers: HitNumbers = attack.numbers;
      if (attack !== fitted && placeFor(attack) === placeFor(fitted)) numbers[`${side}stun`] += ticks;
    }
  }

  /** An override's advantage is fitted by playing the move with the override in force. */
  private fitOverrides(move: Move, attack: Attack, side: Side, fitting: Fitting): void {
    for (const override of attack.overrides) {
      const data = this.scope.writtenOverrides.get(override);
      const wanted = data?.advantage?.[side];
      if (!data || wanted === undefined || override.situation & (Situation.airborne | Situation.downed)) continue;
      const { overrides, numbers } = attack;
      const changed = { ...numbers, ...override.numbers };
      const before = { ...changed };
      Object.assign(attack, { overrides: [], numbers: changed });
      this.warn(move, data, side, fitting.fit(changed, data, wanted));
      Object.assign(attack, { overrides, numbers });
      const corrected = Object.entries(changed).filter(([key, value]) => value !== before[key as keyof HitNumbers]);
      Object.assign(override.numbers, Object.fromEntries(corrected));
    }
  }

  private warn(move: Move, { advantage = {} }: NumbersData, side: Side, advice: Advice | undefined): void {
    if (!advice) return;
    const message = `"${move.id}" is not ${signed(advantage[side] ?? 0)} on ${side}: ${advice[0]}`;
    this.scope.report.warning(placeOf(advantage, side), message, advice[1]);
  }
}

function givesAdvantage({ hits }: Move, data: NumbersData, { writtenAttacks }: Scope): boolean {
  const layers = hits.flatMap(({ attack }) => {
    const own = writtenAttacks.get(attack);
    return [data, own, ...Object.values(own?.overrides ?? {})];
  });
  return layers.some((layer) => (layer?.advantage?.hit ?? layer?.advantage?.block) !== undefined);
}

export function fitAdvantages(character: Character, written: readonly FullMove[], game: Game, scope: Scope): void {
  let fitter: AdvantageFitter | undefined;
  for (const [index, { data }] of written.entries()) {
    const move = character.moves[index];
    if (!move || !givesAdvantage(move, data, scope)) continue;
    fitter ??= new AdvantageFitter(new Rehearsal(game.rules, character, dummyCharacter(game)), scope);
    fitter.fitMove(move, data);
  }
}
