import { expect, test } from 'vitest';
import { EFFECTS } from '../../assets/sound/effects.ts';
import { STOCK_SOUNDS } from '../content/sound-names.ts';
import { MatchEvent } from '../core/events.ts';
import { soundCuesOf } from './sound-cues.ts';

const cues = (fields) => soundCuesOf({ ...new MatchEvent(), player: 1, ...fields });
const effects = (fields) => cues(fields).map((cue) => cue.effect);

const SOUNDING =
  `swing super hit block armor guard_break throw slam tech clash parry reflect damage ko jump land dash knockdown
  ground_bounce wall_bounce air_recovery rise spawn vanish ricochet round fight time_up round_end match_end`.split(
    /\s+/,
  );

test('every event that should sound has a recipe to itself', () => {
  const heard = SOUNDING.flatMap((type) => effects({ type }));
  expect(new Set(heard).size).toBe(SOUNDING.length);
  expect(Object.keys(EFFECTS)).toEqual(expect.arrayContaining(heard));
});

test.each(['move', 'particle', 'animation', 'debug', 'limit'])('%s is silent', (type) => {
  expect(cues({ type })).toEqual([]);
});

test('blows sound by weight, and a counter or punish adds its accent', () => {
  expect(effects({ type: 'swing', weight: 1 })).toEqual(['swing_medium']);
  expect(effects({ type: 'block', weight: 3 })).toEqual(['block_super']);
  expect(effects({ type: 'hit', weight: 0, opening: 'counter' })).toEqual(['hit_light', 'counter']);
  expect(effects({ type: 'hit', weight: 2, opening: 'punish' })).toEqual(['hit_heavy', 'punish']);
});

test('a draw gets no fanfare', () => {
  for (const type of ['round_end', 'match_end']) expect(effects({ type, player: 0 })).toEqual(['draw']);
});

test("a script's sound is the character's own file, or else the stock one", () => {
  for (const name of STOCK_SOUNDS) expect(cues({ type: 'sound', name })).toEqual([{ custom: name, effect: name }]);
  expect(cues({ type: 'sound', name: 'ko' })).toEqual([{ custom: 'ko' }]);
});
