import { stringify } from 'yaml';
import { DATA, loadShipped } from '../../../scripts/roster.ts';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { checkFiles } from '../../content/check.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { loadScenario } from '../../content/scenario/load.ts';
import { formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { gaugesOf } from '../../core/gauge/gauges.ts';
import { State } from '../../core/state/fighter.ts';
import { playScenario } from '../scenario.ts';

export { DATA };
export const ruleset = await loadRuleset({ files: diskFiles, report: new Report() }, DATA);
export const firstEdition = await loadRuleset({ files: diskFiles, report: new Report() }, DATA, { edition: 1 });

let shipped = null;
/** Loading the roster takes seconds, so the tests share one copy and must not change it. */
export async function shippedRoster() {
  shipped ??= loadShipped();
  return [...(await shipped).roster];
}

/** 4/3/7, +4 on hit and -1 on block, with no hitstop or pushback so that ticks are easy to count. */
export const jab = {
  input: '5L',
  frames: { startup: 4, active: 3, recovery: 7 },
  hitbox: { x: [20, 110], y: [100, 150] },
  damage: 30,
  hitstun: 14,
  blockstun: 9,
  hitstop: 0,
  pushback: { hit: 0, block: 0 },
};
export const grab = {
  input: 'L+M',
  type: 'throw',
  frames: { startup: 5, active: 2, recovery: 20 },
  hitbox: { x: [0, 70], y: [40, 140] },
  damage: 100,
};
/** A move that touches nothing. */
export const pose = (input, more = {}) => ({ input, frames: { startup: 2, active: 1, recovery: 7 }, ...more });
export const frames = (startup, active = 3, recovery = 7, more = {}) => ({
  frames: { startup, active, recovery, ...more },
});

// One set of files for every test, so that the stock look is read once.
const texts = new Map();
const files = {
  read: async (path) => (texts.has(path) ? memoryFiles({ [path]: texts.get(path) }).read(path) : diskFiles.read(path)),
};

function write(all) {
  texts.clear();
  for (const [path, content] of Object.entries(all)) {
    texts.set(
      path,
      typeof content === 'string' || content instanceof Uint8Array
        ? content
        : stringify(content, { aliasDuplicateObjects: false }),
    );
  }
  return { files, report: new Report() };
}

const whole = (character) => ({ format: 1, name: 'Probe', ...character });
/** Assembling the stock body is most of a load, and play does not need it. */
const undrawn = (character) => whole({ look: { stock: false }, ...character });

function loaded(value, report) {
  if (!value) throw new Error(report.diagnostics.map(formatDiagnostic).join('\n'));
  return value;
}

/** Loads `a.yaml` from a set of files. */
export async function load(all) {
  const loading = write(all);
  return loaded(await loadCharacter(loading, ruleset, 'a.yaml'), loading.report);
}

/** A character's moves without the system's. */
export const ownMoves = ({ moves }) => moves.filter(({ isSystem }) => !isSystem);

export const build = async (character) => (await load({ 'a.yaml': whole(character) })).character;

/** A character and its warnings, each as `message [mend]`. */
export async function buildWithWarnings(written, under = ruleset) {
  const loading = write({ 'a.yaml': typeof written === 'string' ? written : undrawn(written) });
  const { character } = loaded(await loadCharacter(loading, under, 'a.yaml'), loading.report);
  return { character, warnings: loading.report.diagnostics.map(({ message, mend }) => `${message} [${mend}]`) };
}

/** What `check` says of some files, one line for each diagnostic. */
export async function faults(all, paths = [Object.keys(all)[0]]) {
  const loading = write(all);
  await checkFiles(loading, ruleset, paths);
  return loading.report.diagnostics.map(
    (d) => `${d.file}:${d.line}:${d.column}: ${d.severity}: ${d.message} [${d.mend}]`,
  );
}

export const faultsOf = (character) => faults({ 'a.yaml': whole(character) });

const stateName = (state) => Object.keys(State).find((name) => State[name] === state);

function picture(fighter) {
  const { health, meter, guard, overshield, facing, frame, crouching, repairs, form, drawnFlipped } = fighter;
  const cm = (body) => ({ x: body.x / 100, y: body.y / 100, vx: body.vx / 100, vy: body.vy / 100 });
  const entities = fighter.owner.entities
    .filter(({ alive }) => alive)
    .map((entity) => ({ ...cm(entity), health: entity.health, stuck: entity.stuck }));
  return {
    ...cm(fighter),
    health,
    meter,
    guard,
    overshield,
    facing,
    frame,
    crouching,
    repairs,
    form,
    drawnFlipped,
    gauges: gaugesOf(fighter),
    greyHealth: fighter.greyHealth,
    entities,
    state: stateName(fighter.state),
  };
}

/**
 * Plays a scenario. A player is `{ inputs, x, health, meter }` beside a character's own keys (or a
 * shipped fighter's `id`); they stand 80 apart unless told otherwise.
 */
export async function spar(one, two = {}, options = {}) {
  const split = ({ inputs, x, start, id, ...character }, file, usualX) => [
    undrawn(character),
    { character: id ?? file, inputs, x: x ?? usualX, ...start },
  ];
  const [a, p1] = split(one, 'a.yaml', -40);
  const [b, p2] = split(two, 'b.yaml', 40);
  const { files: extra, ...rest } = options;
  const loading = write({ 'a.yaml': a, 'b.yaml': b, ...extra });
  const written = JSON.parse(JSON.stringify({ p1, p2, ...rest }));
  const scenario = loaded(await loadScenario(loading, ruleset, 'scenario.yaml', written), loading.report);
  const trace = [];
  const result = playScenario(scenario, (match) =>
    trace.push({ p1: picture(match.fighters[0]), p2: picture(match.fighters[1]) }),
  );
  const of = (type, player) =>
    result.events.filter((event) => event.type === type && (player ?? event.player) === event.player);
  return {
    ...trace.at(-1),
    scenario,
    events: result.events,
    trace,
    of,
    at: (tick) => trace[tick - 1],
    ticks: (type, player) => of(type, player).map(({ tick }) => tick),
    moves: (player = 1) => of('move', player).map(({ move }) => move),
    damages: (player = 1) => of('hit', player).map(({ damage }) => damage),
    combo: (player = 1) => Math.max(0, ...[...of('hit', player), ...of('slam', player)].map(({ combo }) => combo)),
    debug: () => of('debug').map(({ value }) => value),
  };
}

/** Plays a script as player 1's only move, which lasts 60 frames. */
export const perform = (script, one = {}, two = {}, options = {}) =>
  spar({ inputs: '5L', ...one, moves: { act: { input: '5L', ...frames(10, 5, 46), script }, ...one.moves } }, two, {
    ticks: 90,
    ...options,
  });
