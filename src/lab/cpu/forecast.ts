import { isFree, isGroundNeutral } from '../../core/action/states.ts';
import { Height } from '../../core/definitions/attack.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { attackByCode, type Fighter, isAirborne } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { appearanceOf } from './appearance.ts';
import { isCatch } from './move-kinds.ts';
import type { Perception } from './perception.ts';

/** How the next moments go if the CPU does nothing more. Times are ticks from now. */
export interface Forecast {
  /** Ticks until the CPU can act, and whether it is then in the air. */
  readonly freeIn: number;
  readonly isFreeInAir: boolean;
  /** Ticks until the opponent can act. */
  readonly foeFreeIn: number;
  /** The last tick on which the opponent cannot block. */
  readonly openFor: number;
  readonly threat: { readonly in: number; readonly isOverhead: boolean; readonly isThrow: boolean } | undefined;
  /** The first attack that the CPU catches, and what its gauges hold just after. */
  readonly caught: { readonly isReflected: boolean; readonly gauges: readonly number[] } | undefined;
  /** The damage that the CPU does meanwhile, as with a counter. */
  readonly damageDealt: number;
  /** The distance between the two, and the opponent's height, on each tick. */
  readonly gaps: readonly number[];
  readonly heights: readonly number[];
}

const HORIZON = 60;
/** A forecast is used again for at most this many ticks, since it sees less far ahead as it ages. */
const LONGEST_REUSE = 12;

/** Whether the opponent has an entity out, or has sent back one of this fighter's. */
export function hasHostileEntity({ owner, opponent }: Fighter): boolean {
  for (let slot = 0; slot < owner.entityCount; slot++) if (owner.entities[slot]?.reflected) return true;
  return opponent.owner.entityCount > 0;
}

function cannotBlock({ state }: Fighter): boolean {
  return !isGroundNeutral(state) && state !== State.Blockstun && state !== State.Down && state !== State.Rising;
}

/** `words` are inputs that the CPU makes first. It counts as free only once they are made. */
export function forecastOf(perception: Perception, words: readonly number[], appearances?: number[]): Forecast {
  const { match, me, foe } = perception;
  const gaps = [Math.abs(foe.x - me.x)];
  const heights = [foe.y];
  let freeIn = isFree(me) && words.length === 0 ? 1 : Number.POSITIVE_INFINITY;
  let foeFreeIn = isFree(foe) ? 1 : Number.POSITIVE_INFINITY;
  let isFreeInAir = isAirborne(me);
  let openFor = 0;
  const { health } = foe;
  let threat: Forecast['threat'];
  let caught: Forecast['caught'];
  for (let tick = 1; tick <= HORIZON && !threat; tick++) {
    const isCalm = isGroundNeutral(foe.state) && !hasHostileEntity(me) && !perception.repeatDetector.isPredictable;
    if ((isCalm || foe.state === State.Down) && freeIn < tick) break;
    perception.simulate(words[tick - 1] ?? perception.holding, 'carries_on');
    if (tick <= LONGEST_REUSE) appearances?.push(appearanceOf(match));
    gaps.push(Math.abs(foe.x - me.x));
    heights.push(foe.y);
    if (isFree(me) && tick < freeIn && tick >= words.length && me.hitstop === 0 && !me.frozen) {
      freeIn = tick;
      isFreeInAir = isAirborne(me);
    }
    if (isFree(foe)) foeFreeIn = Math.min(foeFreeIn, tick);
    if (cannotBlock(foe)) openFor = tick;
    for (let index = 0; index < match.events.count; index++) {
      const { type, player } = match.events.at(index);
      if (player === me.owner.player) {
        if (!isCatch(type)) continue;
        caught ??= { isReflected: type === 'reflect', gauges: me.character.gauges.map((each) => gaugeValue(me, each)) };
      } else if (type === 'hit' || type === 'block' || type === 'throw') {
        const height = attackByCode(foe.owner, me.taken)?.height;
        threat = { in: tick, isOverhead: height === Height.Overhead, isThrow: type === 'throw' };
      }
    }
  }
  const damageDealt = health - foe.health;
  if (gaps.length > 1) perception.reset();
  return { freeIn, isFreeInAir, foeFreeIn, openFor, threat, caught, damageDealt, gaps, heights };
}

/** Gives the forecast for each decision, and saves playing it again while the match goes as the last one said. */
export class Forecaster {
  private last: { forecast: Forecast; tick: number; appearances: number[] } | undefined;

  forecast(perception: Perception): Forecast {
    const aged = this.aged(perception);
    if (aged) return aged;
    const appearances: number[] = [];
    this.last = { forecast: forecastOf(perception, [], appearances), tick: perception.match.tick, appearances };
    return this.last.forecast;
  }

  private aged({ match, me, foe, revisedAt }: Perception): Forecast | undefined {
    if (!this.last || revisedAt > this.last.tick) return undefined;
    const { forecast, tick, appearances } = this.last;
    const { threat, caught, openFor, gaps, heights } = forecast;
    const age = match.tick - tick;
    const freeIn = isFree(me) ? 1 : forecast.freeIn - age;
    const foeFreeIn = isFree(foe) ? 1 : forecast.foeFreeIn - age;
    if (appearances[age - 1] !== appearanceOf(match) || caught || freeIn < 1 || foeFreeIn < 1) return undefined;
    if (age >= gaps.length - 1) return undefined;
    return {
      freeIn,
      isFreeInAir: isFree(me) ? isAirborne(me) : forecast.isFreeInAir,
      foeFreeIn,
      openFor: Math.max(0, openFor - age),
      threat: threat && { in: threat.in - age, isOverhead: threat.isOverhead, isThrow: threat.isThrow },
      caught,
      damageDealt: forecast.damageDealt,
      gaps: gaps.slice(age),
      heights: heights.slice(age),
    };
  }
}
