import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { loadCharacter } from '../content/character/load.ts';
import { CHARACTER_FILE } from '../content/file-names.ts';
import { loadRuleset } from '../content/ruleset.ts';
import { formatDiagnostic, Report } from '../content/source/diagnostics.ts';
import { type Files, memoryFiles } from '../content/source/files.ts';
import type { FolderFiles } from './yaml-text.ts';

/** The game's own data, which a character is loaded against. */
export interface GameData {
  readonly files: Files;
  readonly dataFolder: string;
}

/** An error that the loader found in the converted files. */
export interface Complaint {
  /** From the character's folder. */
  readonly file: string;
  /** The move, entity, state or animation that it is in. */
  readonly id: string | undefined;
  readonly message: string;
}

/** No file of the game's is in this folder. */
const FOLDER = '/imported/fighter/';
const MAPS_OF_IDS = ['moves', 'entities', 'states', 'animations'];

/** The ids that a file defines, each with the lines that it covers. */
export function idsIn(text: string, maps = MAPS_OF_IDS): { id: string; from: number; to: number }[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter });
  return maps.flatMap((key) => {
    const map = document.get(key, true);
    if (!isMap(map)) return [];
    const starts = map.items.flatMap(({ key: id }) =>
      isScalar(id) ? [{ id: String(id.value), from: lineCounter.linePos(id.range?.[0] ?? 0).line }] : [],
    );
    const end = lineCounter.linePos((map.range?.[1] ?? 1) - 1).line;
    return starts.map((start, index) => ({ ...start, to: (starts[index + 1]?.from ?? end + 1) - 1 }));
  });
}

/** Loads the converted files as `check` would. They load if there are no complaints. */
export async function complaintsAbout(files: FolderFiles, game: GameData): Promise<Complaint[]> {
  const own = Object.fromEntries([...files].map(([path, content]) => [FOLDER + path, content]));
  const loading = { files: memoryFiles(own, game.files), report: new Report() };
  const ruleset = await loadRuleset(loading, game.dataFolder);
  if (!ruleset)
    throw new Error(`The game's rules did not load. ${loading.report.diagnostics.map(formatDiagnostic).join('\n')}`);
  await loadCharacter(loading, ruleset, FOLDER + CHARACTER_FILE);
  const ids = new Map<string, ReturnType<typeof idsIn>>();
  return loading.report.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ file: path, line, message }) => {
      const [file, text] = [path.replace(FOLDER, ''), own[path]];
      if (!ids.has(file)) ids.set(file, typeof text === 'string' ? idsIn(text) : []);
      return { file, id: ids.get(file)?.find(({ from, to }) => line >= from && line <= to)?.id, message };
    });
}
