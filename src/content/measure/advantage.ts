import { type Attack, type HitNumbers, Situation } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import type { Move } from '../../core/definitions/move.ts';
import { dummyCharacter } from '../character/dummy.ts';
import type { FullMove } from '../character/inherit.ts';
import type { Scope } from '../character/scope.ts';
import type { Ruleset } from '../ruleset.ts';
import type { NumbersData } from '../schema/attack.ts';
import { describePlace } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import { MoveSimulator, type SimulationResult, type StartPositions } from './move-simulator.ts';
import { timingOf } from './timing.ts';

// Makes a move's measured frame advantage equal its written `advantage`, by simulating it and adjusting its stun or,
// for a knockdown, the time on the floor. If no value works, a warning says why.

type HitOrBlock = 'hit' | 'block';
type Advice = readonly [why: string, fix: string];

/** Limits on simulation, so that no file can make loading slow. */
const LONGEST_MOVE = 600;
const MAX_TICKS = 400_000;
const CORRECTIONS = 3;
/** A fighter lies down for one tick at least, and rises on the next. */
const EARLIEST_RISE = 2;

function signed(advantage: number): string {
  return advantage > 0 ? `+${advantage}` : String(advantage);
}

/** Finds the stun that gives one move a wanted advantage, on hit or on block. */
class StunSolver {
  private readonly on: HitOrBlock;
  private readonly stun: 'hitstun' | 'blockstun';
  private readonly play: () => SimulationResult;
  private readonly mayChange: boolean;

  constructor(on: HitOrBlock, play: () => SimulationResult, mayChange: boolean) {
    this.on = on;
    this.stun = `${on}stun`;
    this.play = play;
    this.mayChange = mayChange;
  }

  /** Changes `numbers` until they give the advantage or come as near as they can. Returns why they do not give it. */
  fit(numbers: HitNumbers, data: NumbersData, wanted: number, first = this.play()): Advice | undefined {
    const hasOwnRise = typeof data.knockdown === 'object' && data.knockdown.rise_by !== undefined;
    let result = first;
    for (let round = 0; round < CORRECTIONS && this.mayChange; round++) {
      const { advantage, knockdown, recoveredInAir } = result;
      if (advantage === null || advantage === wanted || recoveredInAir || (knockdown && hasOwnRise)) break;
      const before = { ...numbers };
      this.correct(numbers, knockdown, wanted - advantage);
      const next = this.play();
      if (next.advantage === null || Math.abs(wanted - next.advantage) >= Math.abs(wanted - advantage)) {
        Object.assign(numbers, before);
        break;
      }
      result = next;
    }
    return result.advantage === wanted ? undefined : this.explain(result, numbers, hasOwnRise);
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

  private explain(
    { advantage, knockdown, recoveredInAir }: SimulationResult,
    numbers: HitNumbers,
    hasOwnRise: boolean,
  ): Advice {
    const inStun = `give ${this.stun}: ${numbers[this.stun]} in its place`;
    if (advantage === null) return ['one of the fighters is never free again after it', inStun];
    const [measured, nearest] = [`it measures ${signed(advantage)}`, `${this.on}: ${signed(advantage)}`];
    if (recoveredInAir) return [`${measured}, because the victim recovers in the air and must still come down`, inStun];
    if (knockdown && hasOwnRise) return [`${measured}, because of "rise_by"`, `write ${nearest}, or remove "rise_by"`];
    return [measured, `the nearest possible is ${nearest}`];
  }
}

class AdvantageFitter {
  private readonly simulator: MoveSimulator;
  private readonly scope: Scope;

  constructor(simulator: MoveSimulator, scope: Scope) {
    this.simulator = simulator;
    this.scope = scope;
  }

  fitMove(move: Move, data: NumbersData): void {
    const isAffordable = move.duration <= LONGEST_MOVE && this.simulator.ticks < MAX_TICKS;
    const positions =
      isAffordable && move.stance !== 'air'
        ? this.simulator.findPositions(move, timingOf(this.simulator, move).startup ?? 1)
        : undefined;
    for (const on of ['hit', 'block'] as const) {
      const why = !isAffordable
        ? 'the move is too long to be measured'
        : 'in the air it depends on the height of the hit';
      if (positions?.dummyY === 0) this.fitOn(move, data, on, positions);
      else this.giveUp(move, data, on, why);
    }
  }

  /** The data that gives the whole move's advantage: its last hit's, or else its own. */
  private advantageSourceOf(move: Move, data: NumbersData, on: HitOrBlock): NumbersData | undefined {
    const last = move.hits.reduce((latest, hit) => (hit.from >= latest.from ? hit : latest));
    return [this.scope.writtenAttacks.get(last.attack), data].find((each) => each?.advantage?.[on] !== undefined);
  }

  private giveUp(move: Move, data: NumbersData, on: HitOrBlock, why: string): void {
    const source = this.advantageSourceOf(move, data, on);
    const stun = move.hits.at(-1)?.attack.numbers[`${on}stun`];
    if (source) this.warn(move, source, on, [why, `give ${on}stun: ${stun} in its place`]);
  }

  private fitOn(move: Move, data: NumbersData, on: HitOrBlock, positions: StartPositions): void {
    const { scope } = this;
    const play = (): SimulationResult => this.simulator.play(move, positions, on === 'block');
    const result = play();
    if (result.contact === undefined || result.wasHit !== (on === 'hit')) {
      const miss = on === 'hit' ? 'it does not hit' : 'it cannot be blocked';
      this.giveUp(move, data, on, result.contact === undefined ? 'it does not reach a standing opponent' : miss);
      return;
    }
    const solver = new StunSolver(on, play, !hasOldBehaviour(scope.rules, 'advantageFromFrames'));
    const attack = move.hits.find((hit) => hit.attack === result.attack)?.attack;
    const own = attack && scope.writtenAttacks.get(attack);
    const wanted = own?.advantage?.[on];
    if (attack && own && wanted !== undefined) {
      const before = attack.numbers[`${on}stun`];
      this.warn(move, own, on, solver.fit(attack.numbers, own, wanted, result));
      this.lengthenOthers(move, attack, on, attack.numbers[`${on}stun`] - before);
    } else {
      const source = this.advantageSourceOf(move, data, on);
      const measured = result.advantage === null ? 'cannot be measured' : `measures ${signed(result.advantage)}`;
      if (source && source.advantage?.[on] !== result.advantage) {
        const why = `it ${measured}, because the last hit to land has a stun of its own`;
        this.warn(move, source, on, [why, `change that hit's "${on}stun", and remove this figure`]);
      }
    }
    if (attack) this.fitOverrides(move, attack, on, solver);
  }

  /**
   * Adds the same stun to the other hits that inherit this `advantage`, since any of them may be the last to connect.
   */
  private lengthenOthers(move: Move, fitted: Attack, on: HitOrBlock, ticks: number): void {
    const placeFor = (attack: Attack): string =>
      describePlace(placeOf(this.scope.writtenAttacks.get(attack)?.advantage ?? {}, on));
    for (const { attack } of ticks > 0 ? move.hits : []) {
      const numbers: HitNumbers = attack.numbers;
      if (attack !== fitted && placeFor(attack) === placeFor(fitted)) numbers[`${on}stun`] += ticks;
    }
  }

  /** An override's advantage is fitted by playing the move with the override in force. */
  private fitOverrides(move: Move, attack: Attack, on: HitOrBlock, solver: StunSolver): void {
    for (const override of attack.overrides) {
      const data = this.scope.writtenOverrides.get(override);
      const wanted = data?.advantage?.[on];
      if (!data || wanted === undefined || override.situation & (Situation.airborne | Situation.downed)) continue;
      const { overrides, numbers } = attack;
      const changed = { ...numbers, ...override.numbers };
      const before = { ...changed };
      Object.assign(attack, { overrides: [], numbers: changed });
      this.warn(move, data, on, solver.fit(changed, data, wanted));
      Object.assign(attack, { overrides, numbers });
      const corrected = Object.entries(changed).filter(([key, value]) => value !== before[key as keyof HitNumbers]);
      Object.assign(override.numbers, Object.fromEntries(corrected));
    }
  }

  private warn(move: Move, { advantage = {} }: NumbersData, on: HitOrBlock, advice: Advice | undefined): void {
    if (!advice) return;
    const message = `"${move.id}" is not ${signed(advantage[on] ?? 0)} on ${on}: ${advice[0]}`;
    this.scope.report.warning(placeOf(advantage, on), message, advice[1]);
  }
}

function givesAdvantage({ hits }: Move, data: NumbersData, { writtenAttacks }: Scope): boolean {
  const layers = hits.flatMap(({ attack }) => {
    const own = writtenAttacks.get(attack);
    return [data, own, ...Object.values(own?.overrides ?? {})];
  });
  return layers.some((layer) => (layer?.advantage?.hit ?? layer?.advantage?.block) !== undefined);
}

export function fitAdvantages(
  character: Character,
  written: readonly FullMove[],
  ruleset: Ruleset,
  scope: Scope,
): void {
  let fitter: AdvantageFitter | undefined;
  for (const [index, { data }] of written.entries()) {
    const move = character.moves[index];
    if (!move || !givesAdvantage(move, data, scope)) continue;
    fitter ??= new AdvantageFitter(new MoveSimulator(ruleset.rules, character, dummyCharacter(ruleset)), scope);
    fitter.fitMove(move, data);
  }
}
