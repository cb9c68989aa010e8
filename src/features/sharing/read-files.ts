import { draftFromImport, findMainFile, UserError } from '../../app/drafts/archive.ts';
import { type Draft, isText } from '../../app/drafts/draft.ts';
import { filesFromPicker, readPicked } from '../../app/drafts/picked-files.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

/** Forty times the largest shipped fighter. A small zip can hold far more, which would take minutes to load. */
const MOST_TEXT = 4_000_000;

/** The fighter in some dropped or chosen files, or 'mugen' for a MUGEN character. A refusal's reason is a whole sentence. */
export async function readFighterFiles(files: readonly File[]): Promise<Result<Draft | 'mugen'>> {
  try {
    const incoming = await readPicked(filesFromPicker(files));
    const text = Object.entries(incoming.files).reduce(
      (sum, [path, { length }]) => sum + (isText(path) ? length : 0),
      0,
    );
    if (text > MOST_TEXT)
      return refuse(
        `It holds more than ${MOST_TEXT / 1_000_000} MB of YAML, which is the most that a shared fighter may.`,
      );
    const main = findMainFile(incoming);
    if (main !== undefined) return accept(draftFromImport(incoming, main, incoming.title).draft);
    const has = (ending: RegExp): boolean => incoming.skipped.some((path) => ending.test(path));
    if (has(/\.(def|sff)$/i)) return accept('mugen');
    if (has(/\.replay$/i)) return refuse('It is a replay. Open it with Import, under Replays in the main menu.');
    if (has(/\.(rar|7z)$/i)) return refuse('Only zips can be read. Unpack it, and drop its folder on the Workshop.');
    if (has(/^[^./]+$/) && !incoming.title)
      return refuse('A folder can be dropped only on the Workshop. Here, drop a zip.');
    return refuse('It holds no fighter. A fighter comes as a zip with a character.yaml in it.');
  } catch (error) {
    if (error instanceof UserError) return refuse(error.message);
    if (error instanceof DOMException) return refuse('The browser could not read it.');
    throw error;
  }
}
