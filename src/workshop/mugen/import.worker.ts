import { expose } from 'comlink';
import type { PickedFiles } from '../../app/drafts/picked-files.ts';
import { DATA_FOLDER } from '../../content/file-names.ts';
import type { Files } from '../../content/source/files.ts';
import type { SourceFile } from '../../mugen/files/folder.ts';
import { ImportRefusal } from '../../mugen/files/limits.ts';
import { openZip } from '../../mugen/files/zip.ts';
import { type ImportedCharacter, importMugen } from '../../mugen/import.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { loneZip } from './recognize.ts';

function sourceOf(path: string, file: File): SourceFile {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

async function importPicked(
  picked: PickedFiles,
  sixButtons: boolean,
  read: Files['read'],
  onProgress: (share: number, step: string) => void,
): Promise<Result<ImportedCharacter>> {
  try {
    const zip = loneZip(picked);
    const files = zip ? await openZip(sourceOf(zip.name, zip)) : picked.map(([path, file]) => sourceOf(path, file));
    const imported = await importMugen(files, {
      sixButtons,
      game: { files: { read: (path) => read(path) }, dataFolder: DATA_FOLDER },
      onProgress: (share, step) => onProgress(share, step),
    });
    return accept(imported);
  } catch (error) {
    if (!(error instanceof ImportRefusal)) throw error;
    const isDefAlone = picked.length === 1 && !loneZip(picked);
    return refuse(
      isDefAlone
        ? "A browser cannot see the files beside a .def: give it the character's whole folder."
        : error.message,
    );
  }
}

export type ImportPicked = typeof importPicked;
expose(importPicked);
