import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { homeOf, homeOfMove } from '../../content/edit/moves/blueprint.ts';
import { newMove } from '../../content/edit/moves/new-move.ts';
import type { Path } from '../../content/edit/text/data.ts';
import { Layout } from '../../content/edit/text/layout.ts';
import { Editor } from '../editor/editor.tsx';
import { Preview } from '../preview/preview.tsx';
import { firstSubject, subjectAt } from '../preview/subject.ts';
import { type Desk, edit, useChanges } from './desk.ts';
import { FileTabs, ProblemList } from './files.tsx';
import { FrameTable } from './frame-table.tsx';

export interface BenchActions {
  leave(): void;
  fight(): void;
  findCombos(): void;
  save(): void;
  exportZip(): void;
  copy(): void;
  addFile(): void;
}

function useShortcuts(desk: Desk, actions: BenchActions): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const held = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}`;
      // On a layout without Latin letters, a shortcut goes by the key's place.
      const key = /^[\x20-\x7e]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
      const isInField = event.target instanceof HTMLInputElement && event.target.type !== 'color';
      const history = { 'Mod+z': () => desk.undo(), 'Mod+Shift+z': () => desk.redo(), 'Mod+y': () => desk.redo() };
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
  }, [desk, actions]);
}

export function BenchPage({ desk, actions, status }: { desk: Desk; actions: BenchActions; status: string }): VNode {
  useChanges(desk);
  useShortcuts(desk, actions);
  const { blueprint, unsaved } = desk;
  const [cursor, setCursor] = useState<Path>([]);
  // Between moves, and in one that has not loaded yet, the last thing shown stays.
  const shown = useRef<Path>([]);
  if (blueprint && subjectAt(cursor, blueprint)) shown.current = cursor;
  const subject = blueprint && (subjectAt(shown.current, blueprint) ?? firstSubject(blueprint));

  const goTo = (path: Path, toRename = false): void => {
    setCursor(path);
    const name = blueprint && desk.nameOf(homeOf(blueprint, path).file);
    const layout = new Layout((name && desk.textOf(name)) ?? '');
    const entry = layout.find(path);
    if (name && entry) desk.show(name, layout.start(entry), toRename ? String(path.at(-1)).length : 0);
  };
  const addMove = (): void => {
    if (!blueprint) return;
    const change = newMove(blueprint);
    edit(desk, [change]);
    goTo(change.path, true);
  };
  return (
    <div class="bench">
      <header>
        <button type="button" class="home" onClick={actions.leave}>
          <img src="./icon.svg" alt="" /> Workshop
        </button>
        <h1>{blueprint?.loaded.character.name ?? desk.id}</h1>
        <p class="kept">{status}</p>
        <div class="tools">
          <button type="button" class="minor" disabled={!desk.canUndo} onClick={() => desk.undo()}>
            Undo
          </button>
          <button type="button" class="minor" disabled={!desk.canRedo} onClick={() => desk.redo()}>
            Redo
          </button>
          <button type="button" class="minor" disabled={desk.health === 'broken'} onClick={addMove}>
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
        <FileTabs desk={desk} onAdd={actions.addFile} />
        <Editor desk={desk} onCursor={setCursor} />
        {desk.textOf(desk.file) === undefined && (
          <p class="blank">{desk.file} is a picture or a sound. Drop a file of that name here to replace it.</p>
        )}
        <ProblemList desk={desk} />
      </div>
      <div class="seeing">
        {blueprint && subject ? (
          <Preview desk={desk} blueprint={blueprint} subject={subject} onPick={goTo} />
        ) : (
          <p class="blank">
            {desk.health === 'broken' ? 'The preview begins once the errors are mended.' : 'Loading…'}
          </p>
        )}
        <FrameTable
          frames={desk.frames}
          isBusy={desk.isMeasuring}
          current={subject?.id}
          onPick={(id) => blueprint && goTo(homeOfMove(blueprint, id).path)}
        />
      </div>
    </div>
  );
}
