import type { VNode } from 'preact';
import type { Diagnostic } from '../../content/source/diagnostics.ts';
import type { Desk } from './desk.ts';

export function FileTabs({ desk, onAdd }: { desk: Desk; onAdd(): void }): VNode {
  const { file, unsaved } = desk;
  const faulty = desk.problems
    .filter(({ severity }) => severity === 'error')
    .map((problem) => desk.nameOf(problem.file));
  return (
    <nav class="file-tabs" aria-label="Files">
      {desk.names.map((name) => (
        <span key={name} class={`${name === file ? 'open' : ''} ${faulty.includes(name) ? 'faulty' : ''}`}>
          <button type="button" aria-current={name === file} onClick={() => desk.show(name)}>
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
          {name === file && name !== desk.main && (
            <button
              type="button"
              aria-label={`Remove ${name}`}
              class="remove"
              title="Remove from the draft"
              onClick={() => desk.removeFile(name)}
            >
              ×
            </button>
          )}
        </span>
      ))}
      <button type="button" onClick={onAdd}>
        + file
      </button>
    </nav>
  );
}

const LISTED = 50;

export function ProblemList({ desk }: { desk: Desk }): VNode {
  const { problems, health } = desk;
  const jump = ({ file, line, column }: Diagnostic): void => {
    const name = desk.nameOf(file);
    if (name === undefined) return;
    const above =
      desk
        .textOf(name)
        ?.split('\n')
        .slice(0, line - 1) ?? [];
    desk.show(
      name,
      above.reduce((offset, { length }) => offset + length + 1, column - 1),
    );
    document.querySelector<HTMLElement>('.cm-content')?.focus();
  };
  return (
    <section class="problem-list" aria-label="Problems" aria-live="polite">
      {problems.length === 0 && <p>{desk.blueprint || health !== 'loading' ? 'No problems.' : 'Loading…'}</p>}
      {problems.slice(0, LISTED).map((problem, index) => (
        <button key={index} type="button" class={`is-${problem.severity}`} onClick={() => jump(problem)}>
          <b>{`${problem.severity} ${desk.nameOf(problem.file) ?? problem.file}:${problem.line}`}</b> {problem.message}
          {problem.mend && <i> Mend: {problem.mend}</i>}
        </button>
      ))}
      {problems.length > LISTED && <p>And {problems.length - LISTED} more.</p>}
    </section>
  );
}
