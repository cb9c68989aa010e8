import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, foldGutter, foldKeymap } from '@codemirror/language';
import { lintGutter, nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorSelection, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, hoverTooltip, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { pathAround } from '../../content/edit/help/cursor.ts';
import type { Path } from '../../content/edit/text/data.ts';
import { difference } from '../../content/edit/text/layout.ts';
import type { Desk, Spotlight } from '../panels/desk.ts';
import { complete, hover } from './help.ts';
import { indentUnderKeys } from './indent.ts';
import { lintOf, markDragged, marks } from './marks.ts';

/** On changes that come from the desk, and so must not go back to it. */
const fromDesk = Annotation.define<boolean>();

/** CodeMirror, kept in step with the desk. The desk has the undo history, which drags share. */
class Pane {
  readonly view: EditorView;
  private readonly desk: Desk;
  private readonly onCursor: (path: Path) => void;
  private readonly left = new Map<string, { state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }>();
  private shown: { file?: string; spotlight?: Spotlight | undefined; problems?: Desk['problems'] } = {};

  constructor(parent: HTMLElement, desk: Desk, onCursor: (path: Path) => void) {
    this.desk = desk;
    this.onCursor = onCursor;
    this.view = new EditorView({ parent });
  }

  private create(file: string, doc: string): EditorState {
    const { desk } = this;
    const extensions = [
      [
        lineNumbers(),
        lintGutter(),
        foldGutter(),
        highlightActiveLine(),
        bracketMatching(),
        closeBrackets(),
        search({ top: true }),
      ],
      [yaml(), indentUnderKeys, marks, EditorView.darkTheme.of(true), EditorView.lineWrapping],
      autocompletion({ override: [(context) => complete(desk, context)], icons: false }),
      hoverTooltip((view, offset) => hover(desk, view.state.doc.toString(), offset), { hideOnChange: true }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'F8', run: nextDiagnostic },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...foldKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-label': `${file}. To leave, press Escape and then Tab.`, tabindex: '0' }),
      EditorView.domEventHandlers({
        // The hand is on its way to a handle, which needs the text loaded.
        mouseleave: () => desk.settle(),
        blur: () => desk.settle(),
        // The browser's own Undo and Redo, from a menu or a shake.
        beforeinput({ inputType }) {
          if (inputType === 'historyUndo') desk.undo();
          if (inputType === 'historyRedo') desk.redo();
          return inputType.startsWith('history');
        },
      }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    return EditorState.create({ doc, extensions });
  }

  private report({ transactions, docChanged, selectionSet, state }: ViewUpdate): void {
    if (transactions.some((transaction) => transaction.annotation(fromDesk)) || !(docChanged || selectionSet)) return;
    const text = state.doc.toString();
    if (docChanged) this.desk.type(text);
    this.onCursor(pathAround(text, state.selection.main.head));
  }

  sync(): void {
    const { desk, view, shown } = this;
    const { file, spotlight, problems } = desk;
    const text = desk.textOf(file);
    if (text === undefined) return;
    const annotations = fromDesk.of(true);
    if (file !== shown.file) {
      if (shown.file !== undefined) this.left.set(shown.file, { state: view.state, scroll: view.scrollSnapshot() });
      const before = this.left.get(file);
      view.setState(before?.state ?? this.create(file, text));
      view.dispatch({ effects: before?.scroll ?? EditorView.scrollIntoView(0) });
    }
    const now = view.state.doc.toString();
    if (now !== text) view.dispatch({ changes: difference(now, text), annotations });
    if (spotlight && spotlight !== shown.spotlight) {
      const [from, to] = [Math.min(spotlight.from, text.length), Math.min(spotlight.to, text.length)];
      const isJump = spotlight.cause === 'jump';
      const scroll = EditorView.scrollIntoView(EditorSelection.range(to, from), {
        y: isJump ? 'start' : 'nearest',
        yMargin: 90,
      });
      view.dispatch({
        effects: [scroll, markDragged.of({ from, to })],
        annotations,
        ...(spotlight.cause !== 'drag' && { selection: { anchor: isJump ? from : to, head: to } }),
      });
      if (isJump && from < to) view.focus();
    }
    if (problems !== shown.problems || file !== shown.file) {
      const own = problems.filter((problem) => desk.nameOf(problem.file) === file);
      view.dispatch(
        setDiagnostics(
          view.state,
          own.map((problem) => lintOf(view.state.doc, problem)),
        ),
      );
    }
    this.shown = { file, spotlight, problems };
  }
}

export function Editor({ desk, onCursor }: { desk: Desk; onCursor(path: Path): void }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const pane = new Pane(host.current, desk, onCursor);
    pane.sync();
    // At once, or a key typed before the next render would write the old text back.
    const unsubscribe = desk.subscribe(() => queueMicrotask(() => pane.sync()));
    return () => {
      unsubscribe();
      pane.view.destroy();
    };
  }, [desk, onCursor]);
  return <div class="editor" ref={host} hidden={desk.textOf(desk.file) === undefined} />;
}
