import { indentService } from '@codemirror/language';
import type { Extension } from '@codemirror/state';

const OPEN_KEY = /^( *(?:- +)*)[^\s#{[][^#{[]*:(?: +&\S+)? *(?: #.*)?$/;

/** Enter after a key with no value indents one level, or to match the key's existing children. */
export const indentUnderKeys: Extension = indentService.of((context, position) => {
  const { doc } = context.state;
  const margin = OPEN_KEY.exec(context.lineAt(position, -1).text)?.[1]?.length;
  if (margin === undefined || context.simulatedBreak === null) return undefined;
  const { number } = doc.lineAt(position);
  const below = number < doc.lines ? doc.line(number + 1).text.search(/\S/) : 0;
  return below > margin ? below : margin + context.unit;
});
