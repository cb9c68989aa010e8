import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { DATA } from '../lab/testing/spar.ts';
import { run } from './run.ts';

const EXAMPLES = join(DATA, '../docs/examples');
const PROBE = join(EXAMPLES, 'probe.yaml');
const folder = await mkdtemp(join(tmpdir(), 'phasebreak é '));
afterAll(() => rm(folder, { recursive: true }));

async function phasebreak(...args) {
  const [out, error] = [[], []];
  const status = await run(args, {
    dataFolder: DATA,
    out: (text) => out.push(text),
    error: (text) => error.push(text),
  });
  return { status, out: out.join('\n'), error: error.join('\n') };
}

async function file(name, text) {
  await writeFile(join(folder, name), text);
  return join(folder, name);
}

describe('frames', () => {
  test('prints the fixed JSON', async () => {
    const { status, out } = await phasebreak('frames', PROBE, '--json');
    const jab = {
      id: 'jab',
      input: '5L',
      startup: 4,
      active: 3,
      recovery: 7,
      total: 13,
      damage: 30,
      onHit: 4,
      onBlock: -1,
    };
    expect([status, JSON.parse(out)]).toMatchObject([0, { character: 'Probe', moves: [jab] }]);
  });

  test('keeps an author’s text as text in CSV and Markdown', async () => {
    const path = await file(
      'odd.yaml',
      'format: 1\nname: A\nmoves:\n  "=1+1,<b>|": { input: 5L, frames: { startup: 4, active: 3, recovery: 7 } }\n',
    );
    expect((await phasebreak('frames', path, '--csv')).out.split('\n')[1]).toBe(`"'=1+1,<b>|",5L,4,3,7,13,,,`);
    expect((await phasebreak('frames', path, '--md')).out).toContain('| =1+1,\\<b\\>\\| | 5L |');
  });
});

describe('sim', () => {
  test('prints the fixed JSON', async () => {
    const { status, out } = await phasebreak('sim', '--json', join(EXAMPLES, 'link.scenario.yaml'));
    const events = [
      { tick: 1, type: 'move', player: 1, move: 'jab' },
      { tick: 4, type: 'hit' },
      { tick: 23 },
      { tick: 26, damage: 24, combo: 2 },
    ];
    expect([status, JSON.parse(out)]).toMatchObject([
      0,
      { ticks: 60, hash: expect.stringMatching(/^[0-9a-f]{8}$/), p2: { health: 946, y: 0 }, events },
    ]);
  });

  test('a failed expectation is a diagnostic at its place, and the result is still printed', async () => {
    const path = await file(
      'fails.yaml',
      'p1: { character: kaiya }\np2: { character: bollard }\nexpect:\n  p1: { health: 7 }\n',
    );
    const { status, out, error } = await phasebreak('sim', path, '--json');
    expect([status, JSON.parse(out).p1.health]).toEqual([1, 1000]);
    expect(error).toContain(`${path}:4:17: error: expected p1 health to be 7, but it is 1000\n  |   p1: { health: 7 }`);
  });

  test('6 is the way the opponent stood at the start, for either player on either side', async () => {
    const path = await file(
      'sides.yaml',
      `p1: { character: "${PROBE}", x: 100, inputs: 6*10 }\np2: { character: "${PROBE}", x: -100, inputs: 6*10 }\n`,
    );
    expect(JSON.parse((await phasebreak('sim', path, '--json')).out)).toMatchObject({ p1: { x: 62 }, p2: { x: -62 } });
  });

  test('a bad token is pointed at', async () => {
    const path = await file('token.yaml', 'p1: { character: kaiya, inputs: "5 236S" }\np2: { character: nobody }\n');
    expect((await phasebreak('sim', path)).error).toMatch(
      /:1:36: error: "236S" is not one tick[\s\S]*:2:18: error: cannot find the character nobody/,
    );
  });
});

describe('check', () => {
  test('finds no fault in the game’s data or the documented examples', async () => {
    expect(await phasebreak('check', DATA, EXAMPLES)).toMatchObject({ status: 0, error: '' });
  });

  test('takes one part of a character as part of the whole', async () => {
    expect(await phasebreak('check', join(DATA, 'characters/kaiya/normals.yaml'))).toMatchObject({
      status: 0,
      error: '',
    });
  });

  test('a missing file is the user’s fault', async () => {
    expect(await phasebreak('check', join(folder, 'gone.yaml'))).toMatchObject({
      status: 1,
      error: expect.stringContaining('cannot find'),
    });
  });
});

test.each([
  [['fames', 'kaiya']],
  [['frames']],
  [['frames', 'kaiya', '--jsn']],
  [['frames', 'kaiya', '--json', '--csv']],
  [['frames', 'kaiya', 'wren']],
  [['sim']],
])('%j is a wrong call', async (args) => {
  expect(await phasebreak(...args)).toMatchObject({
    status: 2,
    out: '',
    error: expect.stringMatching(/^phasebreak: error: /),
  });
});
