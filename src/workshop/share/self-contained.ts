import { asFolder } from '../../app/drafts/archive.ts';
import { type Draft, type FileContent, newDraft, pathOf, textOf, withText } from '../../app/drafts/draft.ts';
import { isShipped } from '../../content/character/files.ts';
import { rewritten } from '../../content/edit/text/rewrite.ts';
import { folderOf } from '../../content/source/files.ts';
import type { Build } from '../drafts/build.ts';

const FROM_PARENT = /^\.\.[\\/]/;

/** A main file whose base has moved from beside its folder into it. */
function withBaseInside(main: FileContent): FileContent {
  const text = rewritten(textOf(main), (data) =>
    typeof data.extend === 'string' ? { ...data, extend: data.extend.replace(FROM_PARENT, '') } : data,
  );
  return text === undefined || text === textOf(main) ? main : withText(main, text);
}

/**
 * A draft as one folder that loads on any site. The author's other characters that it extends are copied into the
 * folder, which is where `extend` looks first. Shipped fighters are not, since every site has them.
 */
export function selfContained(draft: Draft, { editable, read, found, borrowed }: Build): Draft {
  const folder = pathOf(draft, '.');
  const bases: Record<string, Uint8Array> = {};
  for (const path of borrowed) {
    const root = [folder, folderOf(folder)].find((each) => path.startsWith(`${each}/`));
    const bytes = read[path];
    if (root && bytes && editable && !isShipped(path, editable.ruleset)) bases[path.slice(root.length + 1)] = bytes;
  }
  const files = { ...bases, ...found, ...draft.files };
  const main = files[draft.main];
  if (main && Object.keys(bases).length > 0) files[draft.main] = withBaseInside(main);
  return newDraft(draft.id, asFolder(files, draft.main));
}
