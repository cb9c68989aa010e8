import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { filesBelow } from '../cli/disk.ts';
import { yamlBelow } from '../lab/testing/mutations.ts';
import { isEnduring } from '../lab/testing/sample.ts';
import { DATA } from '../lab/testing/spar.ts';
import { layerControls } from './controls/load.ts';
import { editorSchema, SCHEMA_KINDS, SCHEMAS } from './editor-schemas.ts';
import { isLikeSystem, kindOf } from './file-kind.ts';
import { Report } from './source/diagnostics.ts';
import { valueAt } from './source/schema-errors.ts';
import { isContainer, merge } from './source/source-map.ts';
import { parseYaml } from './source/yaml.ts';

const ROOT = join(DATA, '..');
const ajv = new Ajv({ strictTypes: false, strictTuples: false, inlineRefs: false, code: { optimize: false } });
const editors = Object.fromEntries(SCHEMA_KINDS.map((kind) => [kind, ajv.compile(JSON.parse(editorSchema(kind)))]));
const shipped = async (kind) => parse(await readFile(`${DATA}/${kind}.yaml`, 'utf8'));
const [rules, controls] = [await shipped('rules'), await shipped('controls')];
const LAYERS = { rules: (data) => merge(rules, data), controls: (data) => layerControls(controls, data, new Report()) };

/** What the loader objects to in the form of a file. */
function issuesOf(kind, data) {
  return SCHEMAS[kind].safeParse(LAYERS[kind]?.(data) ?? data).error?.issues ?? [];
}

/** An editor reads plain YAML, without the loader's leniency. */
function sample(name, text) {
  const loaded = parseYaml(name, Buffer.from(text), new Report());
  const isSystem = name.includes('/data/system/') && isLikeSystem(name, loaded);
  return {
    name,
    kind: isSystem ? 'system' : kindOf(name, loaded),
    loaded,
    data: parse(text, { merge: true, maxAliasCount: -1 }),
  };
}

const files = [];
for (const folder of ['data', 'fixtures', 'docs/examples'])
  for (const path of await yamlBelow(join(ROOT, folder))) files.push(sample(path, await readFile(path, 'utf8')));
const blocks = [];
for (const page of (await filesBelow(`${ROOT}/docs`)).filter((path) => path.endsWith('.md')))
  for (const [, text] of (await readFile(`${ROOT}/docs/${page}`, 'utf8')).matchAll(/^```yaml\n(.*?)^```/gms))
    blocks.push(sample(page, text));
const RARE = [
  'format: 1\ntitle: Moon Brawl\ndescription: Rabbits.\nicon: a.png\nshipped_fighters: [kaiya]\nshipped_stages: false',
  'relays: wss://a.test\nbrokers: [ws://b.test]\nice_servers: [{ urls: "turn:c.test:3478", username: a, credential: b }]',
  'moves: { a: { frames: { startup: 4f, active: 3(5)3, recovery: 12+8 after landing }, advantage: { hit: KD +38 } } }',
  'moves: { a: { input: "5[H]", hold: 9, from: [dash, hitstun], cancel_from: any, spend: { heat: 5 }, chip: self.meter / 9 } }',
  'moves: { a: { parry: { frames: [1, 8], height: low }, reflect: active, hitbox: { x: [0, 9], y: [0, 9], to: { x: [5, 20] } } } }',
  'gauges: { heat: { max: 6, style: pips, regen: -1, carry: true, color: "#f80" } }\ngrey_health: { block: 500 }',
  'effects: [{ trigger: was_hit, duration: round_end_2, damage: { val: 2d6, aoe: burst 2 } }]',
].map((text) => sample('rare.yaml', text));
const samples = [...files, ...blocks, ...RARE].filter(({ kind }) => kind in SCHEMAS);
const valid = samples.filter(({ kind, loaded }) => issuesOf(kind, loaded).length === 0);

test('every shipped file, fixture and example of the docs gets the same verdict from an editor', () => {
  const differing = samples.filter((one) => editors[one.kind](one.data) !== valid.includes(one));
  expect(differing.map(({ name }) => name)).toEqual([]);
  expect(new Set(valid.map(({ kind }) => kind))).toEqual(new Set(SCHEMA_KINDS));
  expect(valid.length).toBeGreaterThan(100);
});

test('a second hit’s frames in a flow map are no unknown key', () => {
  expect(editors.character(parse('moves: { a: { frames: { startup: 4, active: 2,3, recovery: 5 } } }'))).toBe(true);
});

const REPLACEMENTS = [
  ...[
    null,
    true,
    false,
    0,
    1,
    -1,
    0.5,
    7,
    1.234,
    1e12,
    [],
    {},
    [1, 2],
    [1, 2, 3],
    ['a'],
    { x: 1 },
    { wait: 1, stop: null },
  ],
  ...['', ' ', 'nonsense', 'Yes', ' NO ', '3', '+3', '−3', '±0', '3.', '2.0', '.5', '1,5', '1e3', '３', '#F80', '#f8'],
  ...['4f', '4 Frames', '0f', '2,3', '3(5)', '3 (5) 3f', '8 after landing', 'L+8', 'landing', 'HKD (+20)', '+38 KD'],
  ...[
    '+1 KD +2',
    'Round_Start_1',
    'round_start',
    'Blast 3',
    'blast',
    'When you are hit.',
    'M0 0 L1 1',
    'L1 1',
    'x'.repeat(61),
  ],
];
const fullWidth = (text) => text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
const RESPELLINGS = [
  (value) => String(value),
  (value) => ` ${value} `.toUpperCase(),
  (value) => String(value).replaceAll('_', ' '),
  (value) => `${value}x`,
  (value) => [value],
  (value) => (Array.isArray(value) ? value.slice(1) : undefined),
  (value) => (Array.isArray(value) ? [...value, value[0]] : { ...value, unheard_of: 1 }),
  (value) => (typeof value === 'number' ? fullWidth(String(value)) : undefined),
];

/** A copy with a value changed, or removed. Long lists and maps of named things keep only the item on the path. */
function changed(node, [key, ...rest], written, name) {
  const value = rest.length > 0 ? changed(node[key], rest, written, key) : written;
  if (Array.isArray(node))
    return (node.length > 4 ? [value] : node.with(key, value)).filter((one) => one !== undefined);
  const isNamed = ['character', 'system', 'moves', 'animations', 'parts', 'entities', 'poses', 'forms'].includes(name);
  return Object.fromEntries(
    Object.entries({ ...(isNamed ? {} : node), [key]: value }).filter(([, one]) => one !== undefined),
  );
}

function* pathsOf(node, path = []) {
  for (const [key, value] of Object.entries(node)) {
    yield [...path, key];
    if (isContainer(value)) yield* pathsOf(value, [...path, key]);
  }
}

const BEYOND_JSON_SCHEMA = /swap them|two decimals|numbers in "|is not an event|must be one (WebSocket|STUN)/;

/** Whether the loader's only objections are those that the docs leave to `check`. */
function isLeftToCheck(issues, isQuotedNumber) {
  return issues.every(({ code, message, errors, origin }) => {
    if (errors) return errors.some((branch) => isLeftToCheck(branch, isQuotedNumber));
    const isRange = (/^too_(big|small)$/.test(code) && /number|int/.test(origin)) || /is newer/.test(message);
    return BEYOND_JSON_SCHEMA.test(message) || (isQuotedNumber && isRange);
  });
}

describe.each(SCHEMA_KINDS)('a changed %s file', (kind) => {
  test('gets the same verdict from an editor as from the loader', () => {
    // One place for each key under each parent, so that rare keys are tried as often as common ones.
    const places = new Map();
    for (const { data } of valid.filter((one) => one.kind === kind && !(kind === 'controls' && blocks.includes(one))))
      for (const path of pathsOf(data)) places.set(path.slice(-2).join().replace(/\d+/g, ''), { data, path });
    const changes = [...RESPELLINGS, ...REPLACEMENTS.map((value) => () => value)];
    const differing = new Map();
    const verdicts = new Set();
    for (const [seed, [place, { data, path }]] of [...places].entries()) {
      const isRare = RARE.some((one) => one.data === data);
      // Raise SCHEMA_CHANGES for a longer search, after a change to a schema.
      const numRuns = Number(process.env.SCHEMA_CHANGES ?? (isEnduring ? 2 : 1));
      for (const change of isRare
        ? changes
        : fc.sample(fc.constantFrom(...changes), { seed, numRuns, unbiased: true })) {
        const written = change(valueAt(data, path));
        const mutant = changed(data, path, written, kind);
        const [isAccepted, issues] = [editors[kind](mutant), issuesOf(kind, mutant)];
        verdicts.add(isAccepted);
        const isQuoted = [written].flat().some((one) => typeof one === 'string');
        if (isAccepted ? !isLeftToCheck(issues, isQuoted) : issues.length === 0)
          differing.set(
            place,
            `${path.join('.')}: ${JSON.stringify(written)?.slice(0, 60)}: ${issues[0]?.message ?? 'loads'}`,
          );
      }
    }
    expect([...differing.values()]).toEqual([]);
    expect(verdicts.size).toBe(2);
  });
});
