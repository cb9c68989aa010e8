import { cpus } from 'node:os';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { diskFiles } from '../src/cli/disk.ts';
import { loadCharacter } from '../src/content/character/load.ts';
import { pack } from '../src/content/compiled/pack.ts';
import { unpack } from '../src/content/compiled/unpack.ts';
import { Report } from '../src/content/source/diagnostics.ts';
import { memoryFiles } from '../src/content/source/files.ts';
import type { Character } from '../src/core/definitions/character.ts';
import type { Rules } from '../src/core/definitions/rules.ts';
import { hash, restore, save } from '../src/core/snapshot.ts';
import { at } from '../src/util/lists.ts';
import { worstCpuTick } from './bench/cpu-tick.ts';
import { characterWithMoves } from './bench/many-moves.ts';
import { percentile } from './bench/percentile.ts';
import { type LiveRound, recordRound, replayRounds, ticksIn } from './bench/rounds.ts';
import { enforceTargets } from './bench/targets.ts';
import { loadShipped } from './roster.ts';

/** As docs/performance.md lists them. The times are ratios within one run, so they do not depend on the machine's speed. */
const TARGETS = {
  tickOverBaseline: { max: 0.125 },
  saveRestoreOverBaseline: { max: 0.125 },
  // A tick creates no objects, but rare paths allocate until V8 has compiled them. One object a tick is 16 bytes or more.
  bytesPerTick: { max: 0.5 },
  tenfoldMovesTickRatio: { max: 1.5 },
  tenfoldMovesLoadRatio: { max: 12 },
  // Equal, within the noise of two timings.
  unpackedTickRatio: { max: 1.1 },
  worstCpuTickOverBaseline: { max: 50 },
};

const SAMPLES = 15;
const WARM_UP_RUNS = 200;
const { ruleset, roster } = await loadShipped();

interface Task {
  /** How many operations one run is. */
  readonly count: number;
  run(): unknown;
}

function repeated(count: number, operation: () => unknown): Task {
  return {
    count,
    run() {
      for (let index = 0; index < count; index++) operation();
    },
  };
}

function replaying(rounds: readonly LiveRound[]): Task {
  return { count: ticksIn(rounds), run: () => replayRounds(rounds) };
}

/** Median microseconds of processor time for one operation. The tasks alternate, so other load slows them equally. */
async function timeInterleaved<K extends string>(tasks: Record<K, Task>): Promise<Record<K, number>> {
  const entries = Object.entries<Task>(tasks).map(([name, task]) => ({ name, task, samples: [] as number[] }));
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const { task, samples } of entries) {
      const before = process.cpuUsage();
      await task.run();
      const { user, system } = process.cpuUsage(before);
      samples.push((user + system) / task.count);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, percentile(samples, 0.5)])) as Record<K, number>;
}

/** Heap growth plus whatever collections freed meanwhile. */
function bytesAllocatedBy(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const grown = getHeapStatistics().used_heap_size - before;
  const { statistics } = profiler.stop();
  return statistics.reduce(
    (sum, gc) => sum + gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize,
    grown,
  );
}

async function loadGenerated(text: string): Promise<Character> {
  const loaded = await loadCharacter(
    { files: memoryFiles({ 'generated.yaml': text }, diskFiles), report: new Report() },
    ruleset,
    'generated.yaml',
  );
  if (!loaded) throw new Error('The generated character does not load');
  return loaded.character;
}

async function recordMirrorMatches(text: string): Promise<LiveRound[]> {
  const character = await loadGenerated(text);
  return [1, 2, 3, 4, 5, 6].map((seed) => recordRound(ruleset.rules, [character, character], seed));
}

/** Each fighter meets the next two, so the run grows with the roster and not with its square. */
function recordPairings(rules: Rules, characters: readonly Character[]): LiveRound[] {
  return characters.flatMap((one, row) =>
    [1, 2].map((ahead) =>
      recordRound(rules, [one, at(characters, (row + ahead) % characters.length)], 2 * row + ahead),
    ),
  );
}

const characters = roster.map(({ character }) => character);
const rounds = recordPairings(ruleset.rules, characters);
const points = Array.from({ length: 32 }, (_, index) => ({ x: index, y: index, vx: index, vy: index }));
const { match } = at(rounds, 0);
const snapshot = save(match);
const [few, many] = [characterWithMoves(25), characterWithMoves(250)];

const micros = await timeInterleaved({
  baseline: repeated(2000, () => structuredClone(points)),
  tick: replaying(rounds),
  saveRestore: repeated(20_000, () => restore(match, save(match, snapshot))),
  hash: repeated(1000, () => hash(match)),
  tickFew: replaying(await recordMirrorMatches(few)),
  tickMany: replaying(await recordMirrorMatches(many)),
  loadFew: { count: 1, run: () => loadGenerated(few) },
  loadMany: { count: 1, run: () => loadGenerated(many) },
});

// Rare paths run interpreted, and so allocate, until they have been taken often enough to be compiled.
repeated(WARM_UP_RUNS, () => replayRounds(rounds)).run();
const allocated = bytesAllocatedBy(repeated(SAMPLES, () => replayRounds(rounds)).run) - bytesAllocatedBy(() => {});

const cpu = worstCpuTick(ruleset.rules, characters);

// Last, because a second set of object shapes could slow the ticks that are timed above.
const sideBySide = await timeInterleaved({
  compiled: replaying(rounds),
  unpacked: replaying(recordPairings(unpack(pack(ruleset.rules)), unpack(pack(characters)))),
});

const counted = (type: 'hit' | 'spawn' | 'super'): number =>
  rounds.reduce((sum, { events }) => sum + (events.get(type) ?? 0), 0);
const figures = {
  baselineMicros: micros.baseline,
  tickMicros: micros.tick,
  saveRestoreMicros: micros.saveRestore,
  hashMicros: micros.hash,
  tickOverBaseline: micros.tick / micros.baseline,
  saveRestoreOverBaseline: micros.saveRestore / micros.baseline,
  bytesPerTick: allocated / SAMPLES / ticksIn(rounds),
  tenfoldMovesTickRatio: micros.tickMany / micros.tickFew,
  tenfoldMovesLoadRatio: micros.loadMany / micros.loadFew,
  unpackedTickRatio: sideBySide.unpacked / sideBySide.compiled,
  worstCpuTickMicros: cpu.micros,
  worstCpuTickOverBaseline: cpu.micros / micros.baseline,
  mostSimulatedByCpu: cpu.simulated,
  stateBytes: snapshot.byteLength,
  ticks: ticksIn(rounds),
  hits: counted('hit'),
  projectiles: counted('spawn'),
  supers: counted('super'),
};
const rounded = Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(3))]));
const results = { ...rounded, node: process.version, processor: cpus()[0]?.model };

if (process.argv.includes('--json')) console.log(JSON.stringify(results, null, 2));
else console.table(results);
enforceTargets(figures, TARGETS);
