import type { VNode } from 'preact';
import type { Skipped } from '../../mugen/files/skipped.ts';
import type { ImportedCharacter } from '../../mugen/import.ts';
import { TableHead } from '../analysis/table-head.tsx';

/** A table with more rows than this is slow to show. The saved list has them all. */
const MOST_ROWS = 1000;
/** A longer list starts folded, as a line for each file. */
const MOST_UNFOLDED = 30;

interface TableProps {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

function Table({ headings, rows }: TableProps): VNode {
  return (
    <>
      <table>
        <TableHead headings={headings} />
        <tbody>
          {rows.slice(0, MOST_ROWS).map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p>And {rows.length - MOST_ROWS} more.</p>}
    </>
  );
}

function SkippedByFile({ skipped }: { skipped: readonly Skipped[] }): VNode {
  const files = [...new Set(skipped.map(({ file }) => file))];
  return (
    <>
      {files.map((name) => {
        const rows = skipped.filter(({ file }) => file === name).map(({ line, what }) => [line, what]);
        return (
          <details key={name} open={skipped.length <= MOST_UNFOLDED}>
            <summary>
              {name} ({rows.length})
            </summary>
            <Table headings={['Line', 'What']} rows={rows} />
          </details>
        );
      })}
    </>
  );
}

/** What came through, and what did not. */
export function ImportReport({ imported: { name, author, moves, skipped } }: { imported: ImportedCharacter }): VNode {
  return (
    <>
      <p>
        <b>{name}</b>
        {author && `, by ${author},`} is now a draft. A comment in its files marks each place where something was
        skipped.
      </p>
      <div class="lists">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus, for the keyboard */}
        <section aria-label="Moves" tabIndex={0}>
          <h3 class="plus">Moves ({moves.length})</h3>
          <Table headings={['Move', 'Input', 'State']} rows={moves.map(({ id, input, state }) => [id, input, state])} />
        </section>
        <section aria-label="Skipped">
          <h3>Skipped ({skipped.length})</h3>
          <SkippedByFile skipped={skipped} />
        </section>
      </div>
    </>
  );
}
