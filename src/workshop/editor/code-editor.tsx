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
import type { DraftEditor, RevealRange } from '../drafts/draft-editor.ts';
import { complete, hover } from './completion-and-hover.ts';
import { lintOf, markDragged, marks } from './decorations.ts';
import { indentUnderKeys } from './indent.ts';

/** Marks transactions that come from the `DraftEditor`, so that they are not echoed back to it. */
const fromDraft = Annotation.define<boolean>();

/** Keeps CodeMirror in sync with the `DraftEditor`, which owns the undo history so that drags can share it. */
class CodeMirrorSync {
  readonly view: EditorView;
  private readonly editor: DraftEditor;
  private readonly onCursor: (path: Path) => void;
  private readonly hiddenFiles = new Map<
    string,
    { state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }
  >();
  private shown: { file?: string; revealRange?: RevealRange | undefined; problems?: DraftEditor['problems'] } = {};

  constructor(parent: HTMLElement, editor: DraftEditor, onCursor: (path: Path) => void) {
    this.editor = editor;
    this.onCursor = onCursor;
    this.view = new EditorView({ parent });
  }

  private create(file: string, doc: string): EditorState {
    const { editor } = this;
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
      autocompletion({ override: [(context) => complete(editor, context)], icons: false }),
      hoverTooltip((view, offset) => hover(editor, view.state.doc.toString(), offset), { hideOnChange: true }),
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
        // The author may be about to drag in the preview, which needs the text loaded.
        mouseleave: () => editor.flushLoad(),
        blur: () => editor.flushLoad(),
        // The browser's own Undo and Redo, from a menu or by shaking a phone.
        beforeinput({ inputType }) {
          if (inputType === 'historyUndo') editor.undo();
          if (inputType === 'historyRedo') editor.redo();
          return inputType.startsWith('history');
        },
      }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    return EditorState.create({ doc, extensions });
  }

  private report({ transactions, docChanged, selectionSet, state }: ViewUpdate): void {
    if (transactions.some((transaction) => transaction.annotation(fromDraft)) || !(docChanged || selectionSet)) return;
    const text = state.doc.toString();
    if (docChanged) this.editor.typeText(text);
    this.onCursor(pathAround(text, state.selection.main.head));
  }

  sync(): void {
    const { editor, view, shown } = this;
    const { openFile: file, revealRange, problems } = editor;
    const text = editor.textOf(file);
    if (text === undefined) return;
    const annotations = fromDraft.of(true);
    if (file !== shown.file) {
      if (shown.file !== undefined)
        this.hiddenFiles.set(shown.file, { state: view.state, scroll: view.scrollSnapshot() });
      const before = this.hiddenFiles.get(file);
      view.setState(before?.state ?? this.create(file, text));
      view.dispatch({ effects: before?.scroll ?? EditorView.scrollIntoView(0) });
    }
    const now = view.state.doc.toString();
    if (now !== text) view.dispatch({ changes: difference(now, text), annotations });
    if (revealRange && revealRange !== shown.revealRange) {
      const [from, to] = [Math.min(revealRange.from, text.length), Math.min(revealRange.to, text.length)];
      const isJump = revealRange.cause === 'jump';
      const scroll = EditorView.scrollIntoView(EditorSelection.range(to, from), {
        y: isJump ? 'start' : 'nearest',
        yMargin: 90,
      });
      view.dispatch({
        effects: [scroll, markDragged.of({ from, to })],
        annotations,
        ...(revealRange.cause !== 'drag' && { selection: { anchor: isJump ? from : to, head: to } }),
      });
      if (isJump && from < to) view.focus();
    }
    if (problems !== shown.problems || file !== shown.file) {
      const own = problems.filter((problem) => editor.nameOf(problem.file) === file);
      view.dispatch(
        setDiagnostics(
          view.state,
          own.map((problem) => lintOf(view.state.doc, problem)),
        ),
      );
    }
    this.shown = { file, revealRange, problems };
  }
}

export function CodeEditor({ editor, onCursor }: { editor: DraftEditor; onCursor(path: Path): void }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const codeMirror = new CodeMirrorSync(host.current, editor, onCursor);
    codeMirror.sync();
    // Sync in a microtask, or a key typed before the next render would write the old text back.
    const unsubscribe = editor.subscribe(() => queueMicrotask(() => codeMirror.sync()));
    return () => {
      unsubscribe();
      codeMirror.view.destroy();
    };
  }, [editor, onCursor]);
  return <div class="editor" ref={host} hidden={editor.textOf(editor.openFile) === undefined} />;
}
