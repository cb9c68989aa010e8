import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { BLUE, GREEN, listedFiles, pngOf, RED, YELLOW } from '../../content/look/testing/sheets.ts';
import { State } from '../../core/state/fighter.ts';
import { playScenario } from '../../lab/scenario.ts';
import { grab, jab, load, spar } from '../../lab/testing/spar.ts';
import { portraitSvg } from '../puppet/portrait.ts';
import { Animator } from '../puppet/posing/animator.ts';
import { spriteIn } from '../puppet/posing/pose.ts';
import { enlargementOf } from './enlargement.ts';
import { particleNameOf } from './particle-name.ts';

const idle = { frames: ['a'] };

/** Plays a mirror match, and calls `visit` after each tick with the match and the frame that each fighter shows. */
async function watch(character, inputs, visit) {
  const loaded = await load(listedFiles(character));
  const { scenario } = await spar({ moves: character.moves, entities: character.entities, inputs }, {}, { ticks: 40 });
  const { puppets } = loaded.look;
  const animator = new Animator(puppets[0], loaded.character.forms[0].physique, puppets);
  playScenario(scenario, (match) =>
    visit(
      match,
      match.fighters.map((fighter) => spriteIn(puppets[0], animator.poseOf(fighter))),
      loaded,
    ),
  );
}

test.each([
  [false, 'bbcabbbbbbbbb', 'bcccccccccccc'],
  [true, 'bbbbbbccaaabb', 'bbbbbbbcccccc'],
])('with stretch: %s, a move shows %s and its victim %s', async (stretch, attack, flinch) => {
  const animations = {
    idle,
    jab: { frames: ['b 2', 'c 1', 'a 1', 'b 1'], stretch },
    hit: { frames: ['b 1', 'c 1'], stretch },
  };
  const shown = ['', ''];
  await watch({ moves: { jab }, animations }, '5L', ({ fighters: [one, two] }, frames) => {
    if (one.duration > 0) shown[0] += frames[0].name;
    if (two.duration > 0) shown[1] += frames[1].name;
  });
  expect([shown[0], shown[1].slice(0, 13)]).toEqual([attack, flinch]);
});

test.each([
  [['c 2', 'b 1'], 'ccbb', 20],
  [['c 2', 'missing 1'], 'aaaa', 40],
])("a throw's victim shows %j only if it has them all, and is otherwise tipped", async (frames, shown, width) => {
  const path = [1, 9].map((frame) => ({ frame, x: 60, y: 150, angle: 90 }));
  const animations = { idle, grab: { frames: ['a'], throw_frames: ['b 1', 'c 1'], victim_frames: frames } };
  const seen = [];
  await watch({ moves: { grab: { ...grab, throw: { path, slam: 20 } } }, animations }, 'L+M', ({ fighters }, both) => {
    if (fighters[0].state === State.Throwing) seen.push(both);
  });
  const namesOf = (seat) => seen.slice(0, 4).reduce((names, both) => names + both[seat].name, '');
  expect([namesOf(0), namesOf(1)]).toEqual(['bccc', shown]);
  const { left, right } = seen[3][1].bounds;
  expect(right - left).toBeCloseTo(width);
});

test("a blow's spark is its projectile's, else its animation's, else its fighter's", async () => {
  const moves = {
    jab,
    poke: { ...jab, input: '5M' },
    shot: { input: '5H', frames: jab.frames, shoot: { entity: 'ball', x: 60, y: 100 } },
  };
  const entities = { ball: { hitbox: { x: [-9, 9], y: [-9, 9] }, speed: 5, look: { spark: 'fire', vanish: 'none' } } };
  const character = {
    moves,
    entities,
    look: { spark: 'zap' },
    animations: { idle, poke: { ...idle, spark: 'smoke' } },
  };
  const names = [];
  for (const input of ['5L', '5M', '5H'])
    await watch(character, input, (match, _, loaded) => {
      for (const event of match.events) names.push(particleNameOf(event, match, loaded));
    });
  expect(names.filter(Boolean)).toEqual(['zap', 'smoke', 'fire', 'none']);
});

/** The colour in the middle of a picture. */
function middleOf(svg) {
  const { pixels } = new Resvg(svg, { fitTo: { mode: 'width', value: 9 }, font: { loadSystemFonts: false } }).render();
  return pixels[40 * 4 + 3] ? `#${pixels.subarray(40 * 4, 40 * 4 + 3).toString('hex')}` : 'clear';
}

test("portraits are the look's own frames in its palette, or else the top of its body", async () => {
  const palettes = { one: {}, two: { [RED]: YELLOW, [GREEN]: RED } };
  const drawn = await load(listedFiles({ look: { palettes, face: 'b', portrait: 'c' }, animations: { idle } }));
  const colors = [0, 1].flatMap((palette) =>
    ['face', 'bust'].map((crop) => middleOf(portraitSvg(drawn, palette, crop))),
  );
  expect(colors).toEqual([GREEN, BLUE, RED, BLUE]);
  // This body is 40 cm tall, so there is nothing where a puppet has its head.
  expect(middleOf(portraitSvg(await load(listedFiles({ animations: { idle } })), 0, 'face'))).toBe(RED);
});

test('a portrait holds its own frame, and not the whole sheet', async () => {
  const loaded = await load(listedFiles({ animations: { idle } }, { 's.png': pngOf(900, 900, [[0, 0, 9, 9, RED]]) }));
  expect(portraitSvg(loaded, 0, 'full').length).toBeLessThan(1000);
});

test('pixel art is enlarged by a whole number until its pixels are too large to look uneven', () => {
  const of = (magnification, side = 100) => Object.values(enlargementOf(magnification, side, side)).join();
  expect([0.5, 1.3, 2.4, 4.5].map((each) => of(each))).toEqual(['1,false', '2,false', '3,false', '1,true']);
  expect(of(2.4, 2000)).toBe('1,true');
});
