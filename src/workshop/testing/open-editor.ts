import { diskFiles } from '../../cli/disk.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { DraftEditor } from '../drafts/draft-editor.ts';

/** A loaded draft editor on the game's real data. `more` holds further files of the site, by path. */
export async function openEditor(draft, index = {}, more = {}) {
  const whole = { characters: [], stages: [], ...index };
  const site = memoryFiles({ 'data/index.json': JSON.stringify(whole), ...more }, diskFiles);
  const onError = (error) => {
    throw error;
  };
  const editor = new DraftEditor(draft, { site, index: whole, onChange() {}, measure() {}, onError });
  await editor.load();
  return editor;
}
