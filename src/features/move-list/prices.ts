import { enterMove } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { GaugeCost } from '../../core/definitions/gauge.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Fighter } from '../../core/match.ts';
import { Terms } from '../../core/script/expressions.ts';
import { recipeOf } from '../../core/script/packable.ts';
import { amountText, shownAmount } from '../../lab/training/gauge-amounts.ts';
import { at } from '../../util/lists.ts';
import { cancelsInto } from './traits.ts';

/** A price at the start and at the end of one cancel's window. */
interface PriceRange {
  readonly first: number;
  readonly last: number;
}

/** Words for what a character's moves cost. A price that is an expression is worked out in a match of its own. */
export class Prices {
  readonly character: Character;
  private readonly rules: Rules;
  private readonly fighter: Fighter;

  constructor(character: Character, rules: Rules) {
    this.character = character;
    this.rules = rules;
    this.fighter = createMatch({ rules, characters: [character, character], seed: 1, sparring: true }).fighters[0];
  }

  /** A short label for the meter and for each gauge. */
  tagsOf(move: Move): string[] {
    const { max, bars: allBars } = this.rules.meter;
    const bars = Number(((move.cost * allBars) / max).toFixed(1));
    const meter = bars > 0 ? [bars === 1 ? '1 bar' : `${bars} bars`] : [];
    return [...meter, ...move.spend.map((cost) => this.gaugeTag(move, cost))];
  }

  /** How a price changes with the timing of a cancel. */
  notesOf(move: Move): string[] {
    const ranges = move.spend.flatMap((cost) => this.rangesOf(move, cost));
    const isCheaper = ranges.some(({ first, last }) => last < first);
    const isDearer = ranges.some(({ first, last }) => last > first);
    return isCheaper === isDearer ? [] : [`The later you cancel, the ${isCheaper ? 'less' : 'more'} it costs.`];
  }

  private gaugeTag(move: Move, cost: GaugeCost): string {
    const gauge = at(this.character.gauges, cost.gauge);
    if (recipeOf(cost.amount)?.factory === Terms.constant) {
      const price = this.fighter.owner.runner.evaluate(cost.amount);
      return price === gauge.max && price > 1
        ? `Full ${gauge.name} gauge`
        : amountText(gauge, shownAmount(gauge, price));
    }
    const prices = this.rangesOf(move, cost).flatMap(({ first, last }) => [first, last]);
    const [least, most] = [Math.min(...prices), Math.max(...prices)].map((price) => shownAmount(gauge, price));
    return prices.length > 0 ? amountText(gauge, `${least} to ${most}`) : `${gauge.name}: varies`;
  }

  /** The cancels in which the price depends on the frame, and not on dice. */
  private rangesOf(move: Move, { amount }: GaugeCost): PriceRange[] {
    const { fighter } = this;
    const { events } = fighter.owner.match;
    const priceOn = (source: Move, frame: number): number => {
      enterMove(fighter, source, 0);
      fighter.frame = frame;
      return Math.max(0, fighter.owner.runner.evaluate(amount));
    };
    events.count = 0;
    const ranges = cancelsInto(move, this.character).flatMap(({ source, window }) => {
      // A cancel comes on the tick after the first on which the move can have done anything.
      const from = Math.max(window.from, source.ends[Window.Commit] + 2);
      const to = Math.min(window.to, source.duration);
      const isAttack = source.hits.length + source.shots.length > 0;
      return isAttack && from < to ? { first: priceOn(source, from), last: priceOn(source, to) } : [];
    });
    const hasRolled = [...events].some(({ type }) => type === 'roll');
    return hasRolled ? [] : ranges.filter(({ first, last }) => first !== last);
  }
}
