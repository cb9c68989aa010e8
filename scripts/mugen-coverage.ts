// Measures what share of a MUGEN character's attacks come through an import: see docs/mugen-moves.md.
//   npx tsx scripts/mugen-coverage.ts [--verbose] FILE.def...

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { diskFiles } from '../src/cli/disk.ts';
import { loadCharacter } from '../src/content/character/load.ts';
import { loadRuleset } from '../src/content/ruleset.ts';
import { formatDiagnostic, Report } from '../src/content/source/diagnostics.ts';
import { memoryFiles } from '../src/content/source/files.ts';
import type { MugenCharacter } from '../src/mugen/conversion.ts';
import type { SourceFile } from '../src/mugen/files/folder.ts';
import { SkippedList } from '../src/mugen/files/skipped.ts';
import { importMugen } from '../src/mugen/import.ts';
import { convertMoves } from '../src/mugen/moves/convert.ts';
import { type Expression, triggersIn } from '../src/mugen/states/expression.ts';
import { type Controller, lettersOf, readStates, type State } from '../src/mugen/states/state-files.ts';
import { tryOut } from '../src/mugen/testing/tryout.ts';
import { DATA } from './roster.ts';

const OPPONENT = `{ format: 1, name: Dummy, moves: { jab: { input: 5L, frames: { startup: 4, active: 3, recovery: 20 },
  hitbox: { x: [20, 120], y: [0, 150] }, damage: 0, blockstun: 20 } } }`;

/** The states that a value such as `ifelse(var(1), 200, 210)` may name. */
function statesIn(value: Expression | undefined): number[] {
  if (value?.kind === 'number') return [value.value];
  return value?.kind === 'trigger' && /^(ifelse|cond)$/.test(value.name) ? value.args.slice(1).flatMap(statesIn) : [];
}

function targetsOf({ type, parameters }: Controller): number[] {
  const key = { changestate: 'value', helper: 'stateno', hitdef: 'p1stateno', reversaldef: 'p1stateno' }[type];
  return statesIn(parameters.get(key ?? '')?.values[0]);
}

function waitsForCommand({ type, required, alternatives }: Controller): boolean {
  const isPress = ({ name, words }: { name: string; words: readonly string[] }): boolean =>
    name === 'command' && !/hold|recovery/i.test(words[0] ?? '');
  return type === 'changestate' && [...required, ...alternatives.flat()].flatMap(triggersIn).some(isPress);
}

/**
 * The states that count as attacks, found from the text alone and without the importer's search. Each is named by a
 * ChangeState of the .cmd, or by one elsewhere that waits for a command, and leads to a HitDef or a Projectile.
 */
function attacksOf({ states: files, commands }: MugenCharacter): number[] {
  const states = readStates([...files, ...(commands ? [commands] : [])], new SkippedList());
  const isOwn = (state: State | undefined): state is State =>
    state !== undefined && (state.number >= 195 || lettersOf(state, 'movetype') === 'A');
  const attacks = (number: number): boolean => {
    const reached = new Set([states.get(number)].filter(isOwn));
    for (const { controllers } of reached)
      for (const next of controllers
        .filter((each) => !waitsForCommand(each))
        .flatMap(targetsOf)
        .map((each) => states.get(each))
        .filter(isOwn))
        reached.add(next);
    return [...reached].some(({ controllers }) =>
      controllers.some(({ type }) => type === 'hitdef' || type === 'projectile'),
    );
  };
  const openers = [...states.values()].flatMap(({ number, controllers }) =>
    controllers.filter((each) => (number === -1 && each.type === 'changestate') || waitsForCommand(each)),
  );
  return [...new Set(openers.flatMap(targetsOf))].filter(attacks).sort((one, two) => one - two);
}

function filesIn(folder: string): SourceFile[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({
      path: path.slice(folder.length + 1),
      size: statSync(path).size,
      read: async () => readFileSync(path),
    }));
}

async function measure(def: string, isVerbose: boolean): Promise<void> {
  const files = filesIn(dirname(def));
  let attacks: number[] = [];
  const imported = await importMugen(files, {
    game: { files: diskFiles, dataFolder: DATA },
    def: files.find(({ path }) => path === basename(def)),
    converter(character, ...rest) {
      attacks = attacksOf(character);
      return convertMoves(character, ...rest);
    },
  });
  const written = Object.fromEntries([...imported.files].map(([path, content]) => [`/imported/${path}`, content]));
  const loading = { files: memoryFiles({ ...written, '/opponent.yaml': OPPONENT }, diskFiles), report: new Report() };
  const ruleset = await loadRuleset(loading, DATA);
  const fighter = ruleset && (await loadCharacter(loading, ruleset, '/imported/character.yaml'))?.character;
  const opponent = ruleset && (await loadCharacter(loading, ruleset, '/opponent.yaml'))?.character;
  if (!ruleset || !fighter || !opponent) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  const tried = imported.moves
    .filter(({ input }) => input !== '')
    .flatMap((each) =>
      fighter.moves
        .filter(({ id }) => id === each.id)
        .map((move) => ({ ...each, ...tryOut(ruleset.rules, fighter, opponent, move) })),
    );
  const missing = attacks.filter((state) => !tried.some((move) => move.state === state && move.hits));
  const { diagnostics } = loading.report;
  console.log(
    `${imported.name}: ${attacks.length - missing.length} of ${attacks.length} attacks, ${imported.moves.length} moves, ${diagnostics.length} warnings`,
  );
  if (!isVerbose) return;
  for (const state of missing) {
    const moves = tried
      .filter((move) => move.state === state)
      .map(({ id, comesOut }) => `${id} ${comesOut ? 'never hits' : 'does not come out'}`);
    console.log(`  state ${state}: ${moves.join(', ') || 'no move'}`);
  }
  for (const { id } of tried.filter(({ comesOut, state }) => !comesOut && !missing.includes(state)))
    console.log(`  ${id} does not come out`);
  for (const { file, line, message } of diagnostics) console.log(`  ${file}:${line}: ${message}`);
}

const [, , ...args] = process.argv;
for (const def of args.filter((arg) => arg !== '--verbose')) await measure(def, args.includes('--verbose'));
