import { expect, test } from 'vitest';
import * as library from './library.ts';

const { ContentError, createMatch, Input, loadCharacter, measureFrames } = library;

test('the package exports these and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'ContentError',
    'Input',
    'createMatch',
    'loadCharacter',
    'measureFrames',
  ]);
});

test('a program loads a character from text, plays it, and goes back', async () => {
  const text =
    'format: 1\nname: Bot\nmoves:\n  poke: { input: 5L, frames: { startup: 2, active: 1, recovery: 1 }, hitbox: { x: [0, 400], y: [0, 99] } }';
  const bot = await loadCharacter('bot.yaml', { 'bot.yaml': text });
  const match = createMatch(bot, await loadCharacter('kaiya'), { sparring: true });
  const [start, before] = [match.save(), match.hash()];
  expect([match.step(Input.L, 0), match.step(0, 0)]).toMatchObject([
    [{ type: 'move', move: 'poke' }],
    [{ type: 'hit', damage: 30 }],
  ]);
  expect([match.p1, match.p2]).toMatchObject([
    { x: -130, move: 'poke', state: 'move', frame: 2 },
    { health: 970, state: 'hitstun' },
  ]);
  match.restore(start);
  expect([match.hash(), measureFrames(bot).moves[0].total]).toEqual([before, 3]);
});

test('a match against the CPU has a winner', async () => {
  const kaiya = await loadCharacter('kaiya');
  const match = createMatch(kaiya, kaiya);
  const cpu = match.cpu(2, 3);
  while (match.winner === undefined) match.step(0, cpu());
  expect([match.winner, match.p2.wins]).toEqual([2, 2]);
});

test('a faulty character throws its diagnostics', async () => {
  const error = await loadCharacter('a.yaml', { 'a.yaml': 'format: 1\nname: A\nhelth: 1' }).catch((thrown) => thrown);
  expect([error instanceof ContentError, error.diagnostics]).toMatchObject([
    true,
    [{ line: 3, mend: 'did you mean "health"?' }],
  ]);
});
