import { expect, test } from 'vitest';
import { frames, jab } from '../testing/spar.ts';
import { practice } from './testing/practice.ts';

const hop = { name: 'Hop', input: '5S', ...frames(4, 3, 4), leap: { frame: 4, y: 12 }, landing: 12 };
const swat = { ...jab, name: 'Swat', hitbox: { x: [20, 110], y: [40, 260] } };

test('the coach counts no ticks past the last one of a move that is waiting to land', async () => {
  const stay = await practice({ moves: { swat } }, { moves: { hop } });
  expect(stay.play('5*12 5L 5*6', '5S').notes()).toEqual(['Punish: Swat caught Hop on its way down.']);
});

test("the frame meter counts a move's fall and its landing as one recovery", async () => {
  const stay = (await practice({ moves: { hop } })).play('5S 5*70');
  const cells = stay.room.readings.meter.columns.map(([own]) => own);
  const [touchDown] = stay.ticks('land', 1);
  const [start] = stay.ticks('move', 1);
  expect(touchDown - start).toBeGreaterThan(10);
  expect(cells.at(-1)).toMatchObject({ activity: 'recovery', count: touchDown - start - 6 + 12 });
});
