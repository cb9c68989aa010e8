import { writeFile } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sampleOf } from '../../lab/testing/sample.ts';
import { createMatch, Input, loadCharacter, measureFrames } from '../library.ts';
import { built, enter, HERO, json, lightDamage, phasebreak } from '../testing/folders.ts';

const POKE = (hero) => `p1: { character: ${hero}, x: -40, inputs: 5L }\np2: { character: dummy, x: 40 }\n`;
const damageOf = async (...args) => (await json('frames', ...args)).moves[0].damage;
const lostIn = async (...args) => 1000 - (await json('sim', ...args)).p2.health;

test('frames, sim, check and build all take the rules above a character, and say so', async () => {
  await enter({
    'rules.yaml': 'format: 1\nweights:\n  light: { damage: 77, hitstun: 30 }\n',
    'hero/character.yaml': HERO,
    'poke.yaml': POKE('hero'),
  });
  expect((await json('frames', 'game/hero')).moves).toMatchObject([{ damage: 77, onHit: 20 }]);
  expect(await lostIn('game/poke.yaml')).toBe(77);
  const said = { status: 0, error: 'phasebreak: using the rules in game/rules.yaml' };
  for (const args of [
    ['frames', 'game/hero'],
    ['sim', 'game/poke.yaml'],
    ['check', 'game'],
    ['check', 'game/hero'],
  ])
    expect(await phasebreak(...args)).toMatchObject(said);
  expect(await built('game')).toMatchObject({ ...said, index: { rules: 'yours/game/rules.yaml' } });
});

test.each(
  sampleOf([
    ['hero/character.yaml', 'hero/rules.yaml', 'game/hero'],
    ['hero/character.yaml', 'rules.yaml', 'game/hero'],
    ['hero.yaml', 'rules.yaml', 'game'],
    ['characters/hero/character.yaml', 'rules.yaml', 'game'],
    ['characters/hero/character.yaml', 'rules.yaml', 'game/characters/hero'],
  ]),
)('%s has the rules in %s, in frames and in a build of %s', async (hero, rules, folder) => {
  await enter({ [hero]: HERO, [rules]: 'format: 1\ncharacter: { health: 640 }\nweights: { light: { damage: 41 } }\n' });
  expect([await damageOf(`game/${hero}`), (await built(folder)).fighter('hero').character.health]).toEqual([41, 640]);
});

test('the nearest rules win, and --rules names others', async () => {
  await enter({
    'rules.yaml': lightDamage(41),
    'hard.yaml': lightDamage(63),
    'hero/rules.yaml': lightDamage(52),
    'hero/character.yaml': HERO,
    'hero/poke.yaml': POKE('character.yaml'),
  });
  const named = ['--rules', 'game/hard.yaml'];
  expect([await damageOf('game/hero'), await damageOf('game/hero', ...named)]).toEqual([52, 63]);
  expect([await lostIn('game/hero/poke.yaml'), await lostIn('game/hero/poke.yaml', ...named)]).toEqual([52, 63]);
  expect(await phasebreak('frames', 'game/hero', '--rules', 'gone.yaml')).toMatchObject({
    status: 1,
    out: '',
    error: expect.stringContaining('cannot find the file gone.yaml'),
  });
  expect((await phasebreak('frames', 'game/hero', ...named, ...named)).status).toBe(2);
});

test('each scenario has its own folder’s rules, or its character’s, under its own `rules`', async () => {
  await enter({
    'one/rules.yaml': lightDamage(41),
    'one/hero.yaml': HERO,
    'one/a.yaml': `${POKE('hero')}rules: { character: { health: 500 } }\n`,
    'two/hero.yaml': HERO,
    'two/b.yaml': POKE('hero'),
    'two/c.yaml': POKE('../one/hero.yaml'),
  });
  const results = await json('sim', 'game/one/a.yaml', 'game/two/b.yaml', 'game/two/c.yaml');
  expect(results.map(({ p2 }) => p2.health)).toEqual([459, 970, 959]);
});

test('a shipped fighter has the rules of the current folder', async () => {
  await enter({ 'rules.yaml': 'format: 1\ncharacter: { stats: { damage: 2000 } }\n' });
  const usual = await damageOf('kaiya');
  process.chdir('game');
  expect(await damageOf('kaiya')).toBe(2 * usual);
  expect((await built()).index.rules).toBe('yours/game/rules.yaml');
});

test('combos searches under the rules, and its scenarios carry them anywhere', async () => {
  await enter({ 'one/rules.yaml': lightDamage(100), 'one/hero.yaml': HERO });
  const [{ damage, scenario }] = (await json('combos', 'game/one/hero.yaml')).combos;
  await writeFile('proof.yaml', JSON.stringify(scenario));
  expect(damage).toBeGreaterThanOrEqual(180);
  expect(await json('sim', 'proof.yaml', '--rules', 'game/one/rules.yaml')).toMatchObject({ passed: true });
  expect(scenario.rules).toEqual({ format: 1, weights: { light: { damage: 100 } } });
});

test.each(['format: 1\nrounds: { to_win: 3 }', 'chip_ko: false', 'guard: { rest: 10 }', 'format: 1'])(
  'check takes %j in rules.yaml for rules',
  async (text) => {
    await enter({ 'rules.yaml': text, 'hero/character.yaml': HERO });
    expect([await json('check', 'game'), await json('check', 'game/rules.yaml')]).toMatchObject([
      { diagnostics: [] },
      { diagnostics: [] },
    ]);
  },
);

test('a fault in the rules is reported once, as a fault in rules, and nothing is measured', async () => {
  await enter({ 'rules.yaml': 'round: { to_win: 3 }\n', 'hero/character.yaml': HERO });
  expect((await json('check', 'game')).diagnostics).toMatchObject([
    { file: 'game/rules.yaml', mend: 'did you mean "rounds"?' },
  ]);
  expect(await phasebreak('frames', 'game/hero')).toMatchObject({ status: 1, out: '' });
});

test('a rules.yaml that is a part of a character, or another program’s, is not taken for rules', async () => {
  await enter({
    'rules.yaml': 'alerts: [disk]\n',
    'hero/rules.yaml': 'health: 700\nguard: 300\n',
    'hero/character.yaml': `${HERO}include: rules.yaml\n`,
  });
  expect(await phasebreak('frames', 'game/hero')).toMatchObject({ status: 0, error: '' });
  expect((await built('game/hero')).fighter('hero').character.health).toBe(700);
});

test('the library takes the folder’s rules, others, or none', async () => {
  await enter({ 'rules.yaml': lightDamage(41), 'hard.yaml': lightDamage(63), 'hero/character.yaml': HERO });
  const loaded = [undefined, 'game/hard.yaml', false].map((rules) => loadCharacter('game/hero', {}, { rules }));
  expect((await Promise.all(loaded)).map((hero) => [hero.rules, measureFrames(hero).moves[0].damage])).toEqual([
    ['game/rules.yaml', 41],
    ['game/hard.yaml', 63],
    [undefined, 30],
  ]);
});

test('a match has an author’s rules from either side, and warns of a fighter loaded under others', async () => {
  await enter({ 'rules.yaml': 'arena: { start: 50 }\n', 'hero/character.yaml': HERO });
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const hero = await loadCharacter('game/hero');
  createMatch(await loadCharacter('kaiya', {}, { rules: hero.rules }), hero);
  expect(warn).not.toHaveBeenCalled();
  const match = createMatch(await loadCharacter('kaiya'), hero, { sparring: true });
  match.step(0, Input.L);
  expect([match.p1.x, warn.mock.calls]).toEqual([-50, [[expect.stringContaining('{ rules: "game/rules.yaml" }')]]]);
});
