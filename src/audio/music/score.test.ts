import { expect, test } from 'vitest';
import { TRACKS } from '../../../assets/sound/music.ts';
import { readScore } from './score.ts';

const parts = { drum: {}, keys: { lowest: 'c4' }, low: { shift: -12 } };
const notes = (section) =>
  readScore({ parts, sections: [{ chords: 'Am', grids: {}, ...section }] }).notes.map(({ step, steps, pitches }) => [
    step,
    steps,
    ...pitches,
  ]);

test('a grid repeats and follows the chords', () => {
  expect(notes({ chords: 'Am,F7', grids: { keys: 'x--. 3.7-' } })).toEqual([
    [0, 3, 69, 60, 64],
    [4, 1, 72],
    [6, 2, 79],
    [8, 3, 65, 69, 60, 63],
    [12, 1, 69],
    [14, 2, 75],
  ]);
});

test('a tune has rests, sharps and flats, and moves with its part', () => {
  expect(notes({ tunes: { low: 'c#4:3 r:5 bb4:8' } })).toEqual([
    [0, 3, 49],
    [8, 8, 58],
  ]);
});

test.each([
  [{ tunes: { keys: 'c4:15' } }, 'Section 1, keys: bar 1 is not 16 sixteenths long'],
  [{ tunes: { keys: 'h4:16' } }, 'Section 1, keys: "h4" is not a note'],
  [{ grids: { drum: 'x..' } }, 'Section 1, drum: 3 sixteenths do not repeat evenly in 16'],
  [{ grids: { drum: '1...' } }, 'Section 1, drum: "1" needs a part with a lowest note'],
  [{ grids: { keys: '4...' } }, 'Section 1, keys: "4" is not one of'],
  [{ grids: { tuba: 'x...' } }, 'Section 1, tuba: the song has no such part'],
  [{ chords: 'Cwrong' }, '"Cwrong" is not a chord'],
])('%j is refused', (section, message) => {
  expect(() => notes(section)).toThrow(message);
});

test.each([...TRACKS])('no melody in %s dwells a semitone above a note of its chord', (_, song) => {
  const held = readScore(song).notes.filter(({ steps, pitches }) => steps >= 4 && pitches[0] >= 67);
  const sour = held.filter(({ pitches: [pitch], chord: { root, intervals } }) => {
    const has = (note) => intervals.some((interval) => (note - root - interval) % 12 === 0);
    return !has(pitch) && has(pitch - 1);
  });
  expect(held.length).toBeGreaterThan(10);
  expect(sour.map(({ step }) => step)).toEqual([]);
});
