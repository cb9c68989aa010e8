import { expect, test } from 'vitest';
import { loadCharacter, measureFrames } from '../library.ts';
import { build, built, enter, HERO, json, phasebreak } from '../testing/folders.ts';

const DRIVE = `gauges:
  drive: { name: Drive, max: 600, start: 600, regen: 1 }
moves:
  catch:
    input: 5Z
    spend: { drive: 100 }
    frames: { startup: 1, active: 8, recovery: 20 }
    parry: { frames: [1, 8] }
`;
const GAME = { 'hero/character.yaml': HERO, 'rules.yaml': 'system: [drive.yaml]\n', 'drive.yaml': DRIVE };
const ALONE = { 'site.yaml': 'format: 1\nshipped_fighters: false\n' };
const messages = async (...paths) =>
  (await json('check', ...paths)).diagnostics.map(({ file, message }) => `${file}: ${message}`);

test.each([
  ['drive.yaml', DRIVE],
  ['far/below/here/drive.yaml', `format: 1\nname: Drive\n${DRIVE}`],
])('%s is checked as a system, and its warning is given once', async (path, text) => {
  await enter({
    'hero/character.yaml': HERO,
    'rules.yaml': `system: ${path}\n`,
    [path]: `${text}scripts: { idle: [wait: 1] }\n`,
  });
  for (const name of ['game', 'game/rules.yaml', `game/${path}`])
    expect(await messages(name)).toEqual([expect.stringMatching(/drive\.yaml: .*"idle"/)]);
  expect(await messages('game/hero/character.yaml')).toEqual([]);
});

test('a system that no rules name says how to switch it on, and its parts get no warnings', async () => {
  await enter({
    'hero/character.yaml': HERO,
    'extra/drive.yaml': `include: more.yaml\n${DRIVE}`,
    'extra/more.yaml': 'gauges: { drive: { color: "#f80" } }\n',
  });
  const { diagnostics } = await json('check', 'game');
  expect(diagnostics).toMatchObject([
    {
      file: 'game/extra/drive.yaml',
      severity: 'warning',
      mend: expect.stringContaining('system: [extra/drive.yaml] in game/rules.yaml'),
    },
  ]);
  expect(await messages('game/extra/drive.yaml')).toEqual([expect.stringContaining('no rules name it')]);
});

test('a system that is off may build on the one that is on, and one that a scenario names is in use', async () => {
  await enter({
    ...GAME,
    'rush.yaml': 'moves: { rush: { like: catch, input: 6Z } }\n',
    'trial.yaml': `name: Trial\n${DRIVE}`,
    'a.scenario.yaml': 'rules: { system: [trial.yaml] }\np1: { character: hero }\np2: { character: hero }\n',
  });
  expect(await messages('game')).toEqual([expect.stringMatching(/^game\/rush\.yaml: .*no rules name it/)]);
});

test('a character with gauges and no name is still a character', async () => {
  await enter({ 'hero/character.yaml': `format: 1\n${DRIVE}` });
  expect(await messages('game')).toEqual(['game/hero/character.yaml: "name" is missing']);
});

test("frames and the library list the system's moves on request", async () => {
  await enter(GAME);
  const ids = ({ moves }) => moves.map(({ id }) => id);
  const hero = await loadCharacter('game/hero');
  expect([await json('frames', 'game/hero'), measureFrames(hero)].map(ids)).toEqual([['poke'], ['poke']]);
  expect(await json('frames', 'game/hero', '--system')).toEqual(measureFrames(hero, { system: true }));
  expect(ids(measureFrames(hero, { system: true }))).toEqual(['poke', 'catch']);
});

test('sim prints gauges only for a scenario that has to do with them', async () => {
  const scenario = (inputs) => `p1: { character: hero, inputs: ${inputs} }\np2: { character: dummy }\nticks: 1\n`;
  await enter({ 'hero/character.yaml': HERO, 'plain.yaml': scenario('5L'), 'phase.yaml': scenario('5Z') });
  expect((await phasebreak('sim', 'game/plain.yaml')).out).not.toContain('gauge');
  expect((await phasebreak('sim', 'game/phase.yaml')).out).toMatch(/p1: .*, y 0, gauge phase \d+\n/);
});

test('build publishes a system with its parts and sounds, and never as a fighter', async () => {
  await enter({
    ...ALONE,
    'hero/character.yaml': HERO,
    'rules.yaml': 'system: [sys/drive.yaml]\n',
    'sys/drive.yaml': `format: 1\nname: Drive\ntitle: No\ninclude: look.yaml\n${DRIVE}    script: [play_sound: ding]\n`,
    'sys/look.yaml': 'sounds: { ding: ding.wav }\nscripts: { idle: [wait: 1] }\n',
    'sys/ding.wav': 'RIFF',
  });
  const { roster, files, error } = await built('game');
  expect(roster).toMatchObject([{ id: 'hero', character: { gauges: [{ id: 'drive' }] } }]);
  expect(error.match(/warning: .*/g)).toEqual([expect.stringContaining('"title"'), expect.stringContaining('"idle"')]);
  const offline = JSON.parse(Buffer.from(await files.read('offline.json')).toString()).files;
  expect(offline).toEqual(expect.arrayContaining(['data/yours/game/sys/ding.wav', 'data/system/phase.yaml']));
});

test('play and build refuse a system outside their folder, and name the folder to give them', async () => {
  await enter(GAME);
  for (const { status, error } of [await build('game/hero'), await phasebreak('play', 'game/hero', '--no-open')]) {
    expect(status).toBe(1);
    expect(error).toMatch(
      /^game\/rules\.yaml:1:10: error: .*game\/drive\.yaml: it is outside game\/hero\n.*holds both: game$/s,
    );
  }
  expect(await messages('game/hero')).toEqual([]);
});

test('a condition copied from a web page, with no-break spaces, is read', async () => {
  await enter({ ...GAME, 'drive.yaml': `${DRIVE}    condition: self.gauge.drive\u00a0>\u00a0300\n` });
  expect(await messages('game/drive.yaml')).toEqual([]);
});
