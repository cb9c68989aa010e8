import type { VNode } from 'preact';
import { hasOwnSystem } from '../../app/drafts/draft.ts';
import type { Diagnostic } from '../../content/source/diagnostics.ts';
import type { DraftEditor } from '../drafts/draft-editor.ts';

interface FileTabsProps {
  readonly editor: DraftEditor;
  onAdd(): void;
  onAddSystem(): void;
}

/** With more files than this, only the YAML at the top of the folder has tabs, and the rest are in a list. */
const MOST_TABS = 12;

export function FileTabs({ editor, onAdd, onAddSystem }: FileTabsProps): VNode {
  const { openFile: file, unsaved } = editor;
  const faulty = editor.problems
    .filter(({ severity }) => severity === 'error')
    .map((problem) => editor.nameOf(problem.file));
  const { fileNames } = editor;
  const listed = fileNames.length > MOST_TABS ? fileNames.filter((name) => !/^[^/]+\.ya?ml$/i.test(name)).sort() : [];
  const hasTab = (name: string): boolean => !listed.includes(name) || name === file || faulty.includes(name);
  return (
    <nav class="file-tabs" aria-label="Files">
      {fileNames.filter(hasTab).map((name) => (
        <span key={name} class={`${name === file ? 'open' : ''} ${faulty.includes(name) ? 'faulty' : ''}`}>
          <button type="button" aria-current={name === file} onClick={() => editor.show(name)}>
            {name}
            {faulty.includes(name) && (
              <b role="img" aria-label="has errors">
                {' '}
                !
              </b>
            )}
            {unsaved?.includes(name) && (
              <b role="img" aria-label="not saved to disk">
                {' '}
                •
              </b>
            )}
          </button>
          {name === file && name !== editor.main && (
            <button
              type="button"
              aria-label={`Remove ${name}`}
              class="remove"
              title="Remove from the draft"
              onClick={() => editor.removeFile(name)}
            >
              ×
            </button>
          )}
        </span>
      ))}
      {listed.length > 0 && (
        <select
          aria-label="More files"
          value={listed.includes(file) ? file : ''}
          onChange={({ currentTarget }) => editor.show(currentTarget.value)}
        >
          <option value="" disabled>
            {listed.length} more
          </option>
          {listed.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      <button type="button" onClick={onAdd}>
        + file
      </button>
      {!hasOwnSystem(editor.draft) && (
        <button type="button" title="Gauges and moves that every fighter gets" onClick={onAddSystem}>
          + system
        </button>
      )}
    </nav>
  );
}

const MAX_LISTED = 50;

export function ProblemList({ editor }: { editor: DraftEditor }): VNode {
  const { problems, loadState } = editor;
  const jump = ({ file, line, column }: Diagnostic): void => {
    const name = editor.nameOf(file);
    if (name === undefined) return;
    const above =
      editor
        .textOf(name)
        ?.split('\n')
        .slice(0, line - 1) ?? [];
    editor.show(
      name,
      above.reduce((offset, { length }) => offset + length + 1, column - 1),
    );
    document.querySelector<HTMLElement>('.cm-content')?.focus();
  };
  return (
    <section class="problem-list" aria-label="Problems" aria-live="polite">
      {problems.length === 0 && <p>{editor.editable || loadState !== 'loading' ? 'No problems.' : 'Loading…'}</p>}
      {problems.slice(0, MAX_LISTED).map((problem, index) => (
        <button key={index} type="button" class={`is-${problem.severity}`} onClick={() => jump(problem)}>
          <b>{`${problem.severity} ${editor.nameOf(problem.file) ?? problem.file}:${problem.line}`}</b>{' '}
          {problem.message}
          {problem.mend && <i> Mend: {problem.mend}</i>}
        </button>
      ))}
      {problems.length > MAX_LISTED && <p>And {problems.length - MAX_LISTED} more.</p>}
    </section>
  );
}
