import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import { pageIcon } from '../../browser/page-icon.ts';
import { locationOf, locationOfMove } from '../../content/edit/moves/editable-character.ts';
import { newMove } from '../../content/edit/moves/new-move.ts';
import { overrideOf } from '../../content/edit/moves/system-overrides.ts';
import type { Path } from '../../content/edit/text/data.ts';
import { YamlLayout } from '../../content/edit/text/layout.ts';
import { FrameTable } from '../analysis/frame-table.tsx';
import type { DraftEditor } from '../drafts/draft-editor.ts';
import { Preview } from '../preview/preview.tsx';
import { firstTarget, targetAt } from '../preview/target.ts';
import { CodeEditor } from './code-editor.tsx';
import { FileTabs, ProblemList } from './tabs-and-problems.tsx';

export interface EditorActions {
  leave(): void;
  fight(): void;
  findCombos(): void;
  save(): void;
  exportZip(): void;
  share(): void;
  copy(): void;
  addFile(): void;
  addSystem(): void;
}

function useRenderOnChange(editor: DraftEditor): void {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => editor.subscribe(() => refresh(undefined)), [editor]);
}

function useShortcuts(editor: DraftEditor, actions: EditorActions): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const held = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}`;
      // On a layout without Latin letters, shortcuts go by the physical key.
      const key = /^[\x20-\x7e]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
      const isInField = event.target instanceof HTMLInputElement && event.target.type !== 'color';
      const history = {
        'Mod+z': () => editor.undo(),
        'Mod+Shift+z': () => editor.redo(),
        'Mod+y': () => editor.redo(),
      };
      const commands: Record<string, () => void> = {
        f9: actions.fight,
        'Mod+enter': actions.fight,
        'Mod+s': actions.save,
        ...(!isInField && history),
      };
      const command = commands[held + key.toLowerCase()];
      if (!command || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      event.stopPropagation();
      command();
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [editor, actions]);
}

export function EditorPage({
  editor,
  actions,
  status,
}: {
  editor: DraftEditor;
  actions: EditorActions;
  status: string;
}): VNode {
  useRenderOnChange(editor);
  useShortcuts(editor, actions);
  const { editable, unsaved } = editor;
  const [cursor, setCursor] = useState<Path>([]);
  // While the cursor is between moves, or in one that has not loaded yet, the preview keeps its last target.
  const shown = useRef<Path>([]);
  if (editable && targetAt(cursor, editable)) shown.current = cursor;
  const target = editable && (targetAt(shown.current, editable) ?? firstTarget(editable));

  const goTo = (path: Path, toRename = false): void => {
    setCursor(path);
    const isMove = path.length === 2 && path[0] === 'moves';
    const location = editable && (isMove ? locationOfMove(editable, String(path[1])) : locationOf(editable, path));
    const name = location && editor.nameOf(location.file);
    const layout = new YamlLayout((name && editor.textOf(name)) ?? '');
    const entry = layout.find(path);
    if (name && entry) editor.show(name, layout.start(entry), toRename ? String(path.at(-1)).length : 0);
  };
  const addMove = (): void => {
    if (!editable) return;
    const change = newMove(editable);
    editor.applyChanges([change]);
    goTo(change.path, true);
  };
  const override = (id: string): void => {
    if (!editable) return;
    editor.applyChanges([overrideOf(editable, id)]);
    goTo(['moves', id]);
  };
  return (
    <div class="bench">
      <header>
        <button type="button" class="home" onClick={actions.leave}>
          <img src={pageIcon()} alt="" /> Workshop
        </button>
        <h1>{editable?.loaded.character.name ?? editor.id}</h1>
        <p class="kept">{status}</p>
        <div class="tools">
          <button type="button" class="minor" disabled={!editor.canUndo} onClick={() => editor.undo()}>
            Undo
          </button>
          <button type="button" class="minor" disabled={!editor.canRedo} onClick={() => editor.redo()}>
            Redo
          </button>
          <button type="button" class="minor" disabled={editor.loadState === 'broken'} onClick={addMove}>
            + move
          </button>
          <button type="button" class="minor" onClick={actions.findCombos}>
            Combos
          </button>
          <button type="button" class="minor" onClick={actions.copy}>
            Make a copy
          </button>
          <button type="button" onClick={actions.exportZip}>
            Export zip
          </button>
          <button type="button" onClick={actions.share}>
            Share
          </button>
          {unsaved && (
            <button type="button" title="Ctrl+S" onClick={actions.save}>
              Save to disk
            </button>
          )}
          <button type="button" class="fight" onClick={actions.fight}>
            Fight <kbd>F9</kbd>
          </button>
        </div>
      </header>
      <div class="writing">
        <FileTabs editor={editor} onAdd={actions.addFile} onAddSystem={actions.addSystem} />
        <CodeEditor editor={editor} onCursor={setCursor} />
        {editor.textOf(editor.openFile) === undefined && (
          <p class="blank">{editor.openFile} is a picture or a sound. Drop a file of that name here to replace it.</p>
        )}
        <ProblemList editor={editor} />
      </div>
      <div class="seeing">
        {editable && target ? (
          <Preview editor={editor} editable={editable} target={target} onPick={goTo} onOverride={override} />
        ) : (
          <p class="blank">
            {editor.loadState === 'broken' ? 'The preview begins once the errors are mended.' : 'Loading…'}
          </p>
        )}
        <FrameTable
          frames={editor.frameData}
          systemMoves={editable?.loaded.character.moves.filter(({ isSystem }) => isSystem).map(({ id }) => id) ?? []}
          isBusy={editor.isMeasuring}
          current={target?.id}
          onPick={(id) => editable && goTo(locationOfMove(editable, id).path)}
        />
      </div>
    </div>
  );
}
