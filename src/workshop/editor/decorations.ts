import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Diagnostic as Lint } from '@codemirror/lint';
import { type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, MatchDecorator, ViewPlugin, WidgetType } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Diagnostic } from '../../content/source/diagnostics.ts';

// The code editor's decorations: syntax colours, colour pickers, hanging indents and lint marks.

const syntax = HighlightStyle.define([
  { tag: tags.propertyName, color: '#8fd4ff' },
  { tag: tags.comment, color: '#9c96c4', fontStyle: 'italic' },
  { tag: tags.string, color: '#62f5b0' },
  { tag: [tags.labelName, tags.typeName], color: '#d9a6ff' },
  { tag: [tags.punctuation, tags.bracket, tags.separator], color: '#9c96c4' },
]);

/** Marks what a drag has changed, until the next change. */
export const markDragged = StateEffect.define<{ from: number; to: number }>();

const dragged = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const span = effects.find((effect) => effect.is(markDragged))?.value;
    if (span && span.from < span.to)
      return Decoration.set(Decoration.mark({ class: 'dragged' }).range(span.from, span.to));
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** A colour picker, shown in front of a hex colour. */
class Swatch extends WidgetType {
  private readonly color: string;

  constructor(color: string) {
    super();
    this.color = color;
  }

  override eq(other: Swatch): boolean {
    return other.color === this.color;
  }

  toDOM(view: EditorView): HTMLElement {
    const input = Object.assign(document.createElement('input'), {
      type: 'color',
      value: this.color,
      tabIndex: -1,
      ariaLabel: 'Pick a colour',
    });
    input.addEventListener('input', () => {
      const from = view.posAtDOM(input) + 1;
      view.dispatch({ changes: { from, to: from + this.color.length, insert: input.value } });
    });
    return input;
  }

  /** The same element is kept, or its open picker would close. */
  override updateDOM(input: HTMLElement): boolean {
    Object.assign(input, { value: this.color });
    return true;
  }
}

const values = new MatchDecorator({
  regexp: /["'](#[0-9a-f]{6})["']|(?<=[:,[] ?)-?\d+(?:\.\d+)?(?= *(?:[,\]}#]|$))/gi,
  decorate(add, from, to, [, color]) {
    if (color) add(from, from, Decoration.widget({ widget: new Swatch(color) }));
    else add(from, to, Decoration.mark({ class: 'number' }));
  },
});

/** Gives wrapped lines a hanging indent. */
const indents = new MatchDecorator({
  regexp: /^ *\S/g,
  decorate(add, from, to) {
    const depth = `${to - from + 3}ch`;
    add(
      from,
      from,
      Decoration.line({ attributes: { style: `padding-left: calc(${depth} + 4px); text-indent: -${depth}` } }),
    );
  },
});

function drawing(decorator: MatchDecorator): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: decorator.createDeco(view),
      update(update): void {
        if (update.docChanged || update.viewportChanged) this.marks = decorator.createDeco(update.view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

export const marks: Extension = [syntaxHighlighting(syntax), dragged, drawing(values), drawing(indents)];

export function lintOf(text: Text, { line, column, severity, message, mend }: Diagnostic): Lint {
  const row = text.line(Math.min(line, text.lines));
  const from = Math.min(row.from + column - 1, row.to);
  const length = /^(\[.*?\]|\{.*?\}|[^\s,:\]}]+)/.exec(text.sliceString(from, row.to))?.[0].length ?? 0;
  return { from, to: from + length, severity, message: mend ? `${message}\nMend: ${mend}` : message };
}
