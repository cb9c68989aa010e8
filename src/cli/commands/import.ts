import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { staysInside } from '../../content/source/files.ts';
import { ImportRefusal } from '../../mugen/files/limits.ts';
import { SKIPPED_FILE } from '../../mugen/files/skipped.ts';
import { type ImportedCharacter, importMugen } from '../../mugen/import.ts';
import type { FolderFiles } from '../../mugen/yaml-text.ts';
import { type CommandContext, commandLine, ExitCode, pluralize, UsageError, UserError } from '../command-context.ts';
import { diskFiles, exists, isFolder } from '../disk.ts';
import { openMugenPath } from '../mugen-files.ts';
import { plainTable, printable } from '../tables.ts';

interface ImportOptions {
  readonly out: string | undefined;
  readonly json?: boolean;
  readonly sixButtons?: boolean;
}

async function checkIsFree(out: string): Promise<void> {
  if (!(await exists(out))) return;
  if (!(await isFolder(out)) || (await readdir(out)).some((name) => !name.startsWith('.')))
    throw new UserError(`${out} is already there and is not an empty folder, so nothing was written. Name a new one.`);
}

/** Writes every file or none, and never over another. */
async function writeAll(out: string, files: FolderFiles): Promise<void> {
  const made: string[] = [];
  try {
    for (const [path, content] of files) {
      if (!staysInside(path)) throw new Error(`${path} is outside ${out}`);
      const folder = await mkdir(dirname(`${out}/${path}`), { recursive: true });
      if (folder !== undefined) made.push(folder);
      if (!(await exists(`${out}/${path}`))) made.push(`${out}/${path}`);
      await writeFile(`${out}/${path}`, content, { flag: 'wx' });
    }
  } catch (error) {
    for (const path of made) await rm(path, { recursive: true, force: true }).catch(() => undefined);
    throw new UserError(`cannot write in ${out}: ${error instanceof Error ? error.message : error}`);
  }
}

function summary(imported: ImportedCharacter, out: string, context: CommandContext): string {
  const { name, author, moves, skipped } = imported;
  const notes = [...imported.documents.keys()].filter((file) => file !== SKIPPED_FILE);
  const table = plainTable([['Move', 'Input', 'State'], ...moves.map(({ id, input, state }) => [id, input, state])]);
  return [
    ...(moves.length > 0 ? [table, ''] : []),
    `Wrote ${name}${author ? `, by ${author},` : ''} to ${out}, with ${pluralize(moves.length, 'move')}.`,
    ...(notes.length > 0 ? [`Kept its author's notes: ${notes.join(', ')}.`] : []),
    ...(skipped.length > 0
      ? [`Skipped ${pluralize(skipped.length, 'thing')}, which ${out}/${SKIPPED_FILE} lists by file and line.`]
      : []),
    `Fight with it, and edit it as you play:\n\n  ${commandLine(context, 'play', out)}`,
  ].join('\n');
}

export async function importCharacter(
  path: string,
  options: ImportOptions,
  context: CommandContext,
): Promise<ExitCode> {
  const { out, sixButtons } = options;
  if (out === undefined) throw new UsageError('say where the character goes, with --out DIR');
  await checkIsFree(out);
  let imported: ImportedCharacter;
  try {
    const { files, def } = await openMugenPath(path);
    imported = await importMugen(files, {
      def,
      sixButtons,
      game: { files: diskFiles, dataFolder: context.dataFolder },
      onProgress: (share) => context.progress?.('Importing', share),
    });
  } catch (error) {
    throw error instanceof ImportRefusal ? new UserError(printable(`${error.message} Nothing was written.`)) : error;
  }
  await checkIsFree(out);
  // The main file goes last, so that a running game never loads it before the files that it includes.
  await writeAll(out, new Map([...imported.documents, ...[...imported.files].reverse()]));
  const { name, moves, skipped } = imported;
  context.out(options.json ? JSON.stringify({ name, moves, skipped }, null, 2) : summary(imported, out, context));
  return ExitCode.Success;
}
