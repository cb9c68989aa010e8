import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  startCompletion,
} from '@codemirror/autocomplete';
import type { Tooltip } from '@codemirror/view';
import { hasOwnSystem } from '../../app/drafts/draft.ts';
import { type CursorContext, cursorContextAt } from '../../content/edit/help/cursor.ts';
import { expressionNames, keyNamesAt, namesAt } from '../../content/edit/help/names.ts';
import { type KeyHelp, SchemaHelp } from '../../content/edit/help/schema-help.ts';
import { RULES_FILE } from '../../content/file-names.ts';
import type { DraftEditor } from '../drafts/draft-editor.ts';

const WORD = /[\p{L}\p{N}_./+]*$/u;
/** Completions stay valid while the word matches this. Asking again would disable the list briefly on each letter. */
const NAME = /^[\p{L}_][\p{L}\p{N}_./+]*$/u;

/** Descriptions mark their code with backticks. */
function helpTooltip({ name, meaning, takes }: KeyHelp): HTMLElement {
  const element = (tag: string, ...children: (Node | string)[]): HTMLElement => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };
  const prose = meaning.split('`').map((part, index) => (index % 2 ? element('code', part) : part));
  return Object.assign(element('div', element('b', name), element('p', ...prose), element('i', takes)), {
    className: 'help',
  });
}

function guideOf({ openFile, draft }: DraftEditor): SchemaHelp {
  return new SchemaHelp(openFile, openFile === RULES_FILE && hasOwnSystem(draft));
}

function keyOptions(editor: DraftEditor, guide: SchemaHelp, { path }: CursorContext, hasColon: boolean): Completion[] {
  const own = editor.editable ? keyNamesAt(path, editor.editable) : [];
  const apply: Completion['apply'] = (view, { label }, from, to) => {
    view.dispatch({
      ...insertCompletionText(view.state, hasColon ? label : `${label}: `, from, to),
      userEvent: 'input.complete',
    });
    if (!hasColon) startCompletion(view);
  };
  return [
    // The schemas list the most used keys first.
    ...guide
      .keys(path)
      .map((help, index) => ({ label: help.name, info: () => helpTooltip(help), boost: -Math.min(index, 98), apply })),
    ...own.map((label) => ({ label, apply })),
  ];
}

function valueOptions(editor: DraftEditor, guide: SchemaHelp, { path }: CursorContext): Completion[] {
  const { editable } = editor;
  if (editable && guide.kindAt(path) === 'expression') {
    return expressionNames(editable).map(([name, meaning]) => ({
      label: name,
      info: () => helpTooltip({ name, meaning, takes: '' }),
    }));
  }
  const words = guide.words(path);
  const beside = editor.fileNames.filter((name) => name !== editor.openFile);
  const names =
    editable && guide.help(path)?.takes.includes('text') ? namesAt(path, editable, beside, editor.roster) : [];
  return [...new Set([...words, ...names])].map((label) => ({ label }));
}

export function complete(editor: DraftEditor, context: CompletionContext): CompletionResult | null {
  const text = context.state.doc.toString();
  const from = context.matchBefore(WORD)?.from ?? context.pos;
  const slot = cursorContextAt(text, from);
  const isFreshValue = slot.kind === 'value' && /: \[?$/.test(text.slice(Math.max(0, from - 3), from));
  if (slot.kind === 'comment' || (from === context.pos && !context.explicit && !isFreshValue)) return null;
  const guide = guideOf(editor);
  // Where a number is usual, the names for an expression wait for a letter.
  const takesNumber = guide.kindAt(slot.path) === 'expression' && guide.help(slot.path)?.takes.startsWith('a number');
  if (takesNumber && from === context.pos && !context.explicit) return null;
  const hasColon = /^\w*:/.test(text.slice(context.pos));
  const options = [
    ...(slot.kind === 'value' ? [] : keyOptions(editor, guide, slot, hasColon)),
    ...(slot.kind === 'key' ? [] : valueOptions(editor, guide, slot)),
  ];
  // A number is complete as it is, and Enter after it must make a new line.
  const isNumber =
    /^[\d.]+$/.test(text.slice(from, context.pos)) &&
    slot.path.findLast((step) => typeof step === 'string') !== 'input';
  return isNumber ? null : { from, options, validFor: NAME };
}

/** Help for the key under the pointer. */
export function hover(editor: DraftEditor, text: string, offset: number): Tooltip | null {
  const from = offset - (/\w*$/.exec(text.slice(Math.max(0, offset - 60), offset))?.[0].length ?? 0);
  const key = /^\w+(?=:(\s|$))/.exec(text.slice(from, from + 80))?.[0];
  const slot = cursorContextAt(text, from);
  const help = key && slot.kind !== 'comment' && guideOf(editor).help([...slot.path, key]);
  return help
    ? { pos: from, end: from + help.name.length, above: true, create: () => ({ dom: helpTooltip(help) }) }
    : null;
}
