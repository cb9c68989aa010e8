import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { diskFiles, withForwardSlashes } from '../../cli/disk.ts';
import { createMatch } from '../../core/create.ts';
import { Functions, Operators } from '../../core/script/expressions.ts';
import { FACTORIES } from '../../core/script/factories.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES } from '../../core/script/properties.ts';
import { HELD } from '../../core/script/readers.ts';
import { hash } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { masher } from '../../lab/masher.ts';
import { generatedCharacter } from '../../lab/testing/generated.ts';
import { buildWithWarnings, DATA, frames, jab, ruleset, shippedRoster } from '../../lab/testing/spar.ts';
import { loadCharacter } from '../character/load.ts';
import { loadControls } from '../controls/load.ts';
import { Report } from '../source/diagnostics.ts';
import { loadStage } from '../stage/load.ts';
import { pack } from './pack.ts';
import { unpack } from './unpack.ts';

const ROOT = withForwardSlashes(fileURLToPath(new URL('../../../', import.meta.url)));
const loading = () => ({ files: diskFiles, report: new Report() });
const compile = async (written) => (await buildWithWarnings(written)).character;

const EXPRESSIONS = [
  ...Object.keys(Operators).map((operator) => `opponent.distance ${operator} d200`),
  ...Object.entries(Functions).map(([name, { length }]) => `${name}(${['self.x', 'd9', '50'].slice(0, length)})`),
  ...Object.keys(BODY_PROPERTIES).map((name) => `opponent.${name}`),
  ...[...Object.keys(ATTACK_PROPERTIES), 'damage', 'flags.hot', 'params.heat'].map((name) => `given.${name}`),
  ...Object.keys(HELD).map((name) => `held.${name}`),
  ...['held.L ? -frame : round', 'spot.x', 'self.doing.jab', 'self.form.only'],
];

/** Shows the value of every kind of expression on every tick, and has the actions that the others seldom do. */
const catalogue = {
  forms: { only: {} },
  statuses: { rot: {} },
  effects: [
    { trigger: 'tick', script: EXPRESSIONS.map((value) => ({ debug: { value } })) },
    {
      trigger: 'hit',
      range: [{ type: 'range', val: 3 }],
      damage: [
        { val: 1, aoe: 'blast 1' },
        { val: 2, aoe: 'cone 2' },
      ],
    },
    { trigger: 'hit', add_marker: 'Seen', add_status: { id: 'rot' } },
    { trigger: 'was_hit', remove_marker: 'Seen' },
  ],
  moves: {
    jab: { ...jab, flags: ['hot'], params: { heat: 3 } },
    answer: { ...jab, input: undefined, activation: 'reaction', trigger: 'blocked' },
    act: {
      input: '5M',
      ...frames(5),
      script: [
        { label: 'again' },
        { store_vector: { into: 'spot', value: { x: 'd50', y: 20 } } },
        { teleport: { position: 'spot' } },
        { place: { x: 9 } },
        { cap_momentum: { x: [-1, 1], y: [0, 2] } },
        { remove_status: 'rot' },
        { reset_cancels: null },
        { set_firing: false },
        { play_animation: 'jab' },
        { wait: { until: 'active' } },
        { jump_to: { label: 'again', condition: 'd2 == 1' } },
      ],
    },
  },
};

const FILES = [
  'fixtures/format-1/characters/everything.yaml',
  'fixtures/format-1/characters/grappler/character.yaml',
  'fixtures/format-1/characters/pilot/character.yaml',
  'docs/examples/sprite-sheet/character.yaml',
];
const fighters = [...(await shippedRoster())];
for (const path of FILES) fighters.push(await loadCharacter(loading(), ruleset, ROOT + path));
const characters = [...fighters.map(({ character }) => character), await compile(catalogue)];
for (const seed of [1, 2, 3, 4, 5, 6]) characters.push(await compile(generatedCharacter(seed)));

/** The value with each closure replaced, so that two can be compared. */
function dataOf(value) {
  if (typeof value === 'function') return 'closure';
  if (typeof value !== 'object' || value === null) return value;
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return [Object.prototype.toString.call(value), ...entries.map(([key, inner]) => [key, dataOf(inner)])];
}

/** The events of each tick of a mashed match, and its state's hash on every tenth. */
function trace(rules, characters, seed) {
  const match = createMatch({ rules, characters, seed, sparring: true, starts: [{ meter: 1000 }, { meter: 1000 }] });
  const [one, two] = [masher(seed), masher(~seed)];
  return Array.from({ length: 900 }, (_, tick) => {
    step(match, one(match.fighters[0]), two(match.fighters[1]));
    const events = [...match.events].map((event) => Object.values(event).join()).join(';');
    return tick % 10 === 9 ? `${events} ${hash(match)}` : events;
  });
}

test.each(fighters.map((fighter) => [fighter.id, fighter]))('%s unpacks whole, and packs again', (_, fighter) => {
  const text = pack(fighter);
  const unpacked = unpack(text);
  expect(JSON.stringify(dataOf(unpacked))).toBe(JSON.stringify(dataOf(fighter)));
  expect(pack(unpacked)).toBe(text);
});

test.each(characters.map((character, index) => [character.name, index]))('%s plays the same unpacked', (_, index) => {
  const pair = [characters[index], characters[(index + 1) % characters.length]];
  const unpacked = unpack(pack({ rules: ruleset.rules, pair }));
  expect(trace(unpacked.rules, unpacked.pair, index)).toEqual(trace(ruleset.rules, pair, index));
});

test('those characters use every factory', () => {
  const used = new Set(JSON.parse(pack(characters)).map(([fields]) => fields));
  // Only a character with an error has `nobody`.
  expect([...FACTORIES.keys()].filter((name) => !used.has(name))).toEqual(['Bodies.nobody']);
});

test('rules, stages, controls and diagnostics unpack whole', async () => {
  const failing = loading();
  await loadStage(failing, `${DATA}/rules.yaml`);
  const content = {
    rules: ruleset.rules,
    stage: await loadStage(loading(), `${DATA}/stages/harbour.yaml`),
    controls: await loadControls(loading(), `${DATA}/controls.yaml`),
    diagnostic: failing.report.diagnostics[0],
  };
  expect(Object.values(content)).not.toContain(undefined);
  expect(unpack(pack(content))).toStrictEqual(content);
});
