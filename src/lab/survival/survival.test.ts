import { expect, test } from 'vitest';
import { PLAYER_RECORDS } from '../player-records.ts';
import { boxer, playBout } from '../testing/bouts.ts';
import { mostWins, withWins } from './records.ts';
import { SurvivalRun } from './run.ts';

const roster = [...'abcdefg'].map((id) => ({ id })).concat({ id: 'Z', boss: true, stage: 'lair' });
const stages = ['x', 'y', 'lair'].map((id) => ({ id }));
const start = () => new SurvivalRun({ player: roster[0], roster, stages, isScenic: () => true }, 1);
const bout = (run, own, other) => run.finishBout(playBout(run.starts(boxer), [own, other]));

test('opponents rise in level and health, every seventh is the boss, and wins give back less and less', () => {
  const run = start();
  const fights = Array.from({ length: 18 }, () => {
    const { fight } = run;
    bout(run, { health: 100 }, { health: 0 });
    return { ...fight, back: run.carried.start.health - 100 };
  });
  expect(fights.map(({ level }) => level).join('')).toBe('112233445555555555');
  expect(fights.map(({ healthPercent }) => healthPercent).slice(0, 12)).toEqual([
    50, 55, 60, 65, 70, 75, 100, 85, 90, 95, 100, 100,
  ]);
  expect([0, 1, 15, 17].map((index) => fights[index].back)).toEqual([200, 190, 50, 50]);
  const met = fights.map(({ opponent }) => opponent.id);
  for (const from of [0, 7])
    expect([
      met
        .slice(from, from + 6)
        .sort()
        .join(''),
      met[from + 6],
    ]).toEqual(['bcdefg', 'Z']);
  expect(fights.filter(({ stage }) => stage.id === 'lair')).toEqual([fights[6], fights[13]]);
  expect(run.wins).toBe(18);
});

test('health, meter and the gauges that carry go on to the next bout', () => {
  const run = start();
  bout(run, { health: 300, meter: 40, gauges: { kept: 7, lost: 9 } }, { health: 0 });
  expect(run.starts(boxer)).toMatchObject([{ health: 500, meter: 40 }, { health: 550 }]);
  const { kept, lost } = run.carried.start.gauges;
  expect([kept, lost]).toEqual([7, undefined]);
});

test.each([500, 0])('a knockout ends the run, with the opponent on %i', (health) => {
  const run = start();
  expect([bout(run, { health: 0 }, { health }), run.wins]).toEqual([false, 0]);
});

test('a record only rises, and leaves the rest of what is stored', () => {
  const earlier = { format: 1, arcade: [{ fighter: 'a', score: 9 }] };
  const opened = PLAYER_RECORDS.schema.parse(earlier);
  const records = withWins(withWins({ ...opened, survival: [{ fighter: 'a', wins: 4, later: 1 }] }, 'a', 2), 'b', 3);
  expect([mostWins(opened, 'a'), mostWins(records, 'a'), mostWins(records, 'b')]).toEqual([0, 4, 3]);
  expect(records).toMatchObject({ ...earlier, survival: [{ later: 1 }, { wins: 3 }] });
});
