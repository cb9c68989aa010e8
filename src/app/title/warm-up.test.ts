import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { kindOf } from '../../core/match.ts';
import { step } from '../../core/step.ts';
import { ruleset, shippedRoster } from '../../lab/testing/spar.ts';
import { spar, standsAt, walkTo } from './warm-up.ts';

const roster = await shippedRoster();

test.each(roster.map((one, index) => [one.id, one, roster.at(index - 1)]))(
  '%s trades blows in a warm-up, leaves nothing behind, and finds the way back',
  (_, one, two) => {
    const match = createMatch({
      rules: ruleset.rules,
      characters: [one.character, two.character],
      seed: 1,
      sparring: true,
    });
    const marks = match.fighters.map(({ x }) => x);
    let blows = 0;
    const play = (ticks, choose) => {
      for (let tick = 0; tick < ticks; tick++) {
        step(match, ...match.fighters.map(choose));
        blows += [...match.events].filter(({ type }) => type === 'hit' || type === 'block').length;
      }
    };
    play(300, (fighter) => spar(fighter, 7));
    expect(blows).toBeGreaterThan(2);
    const alive = match.sides.flatMap(({ entities }) => entities).filter(({ alive }) => alive);
    expect(alive.filter((entity) => !kindOf(entity).isPartner)).toHaveLength(0);
    play(180, (fighter, seat) => walkTo(fighter, marks[seat]));
    expect(match.fighters.map((fighter, seat) => standsAt(fighter, marks[seat]))).toEqual([true, true]);
  },
);
