import type { VNode } from 'preact';
import type { ImportedCharacter } from '../../mugen/import.ts';
import { TableHead } from '../analysis/table-head.tsx';

/** A page with more rows than this is slow to show. The saved list has them all. */
const MOST_ROWS = 500;

function Listing({ heading, headings, rows, isOpen }: ListingProps): VNode {
  return (
    <details open={isOpen}>
      <summary>
        {heading} ({rows.length})
      </summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus, for the keyboard */}
      <section class="rows" aria-label={heading} tabIndex={0}>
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
      </section>
    </details>
  );
}

interface ListingProps {
  readonly heading: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
  readonly isOpen: boolean;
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
      <Listing
        heading="Moves that came through"
        headings={['Move', 'Input', 'MUGEN state']}
        rows={moves.map(({ id, input, state }) => [id, input, state])}
        isOpen={skipped.length === 0}
      />
      {skipped.length > 0 && (
        <Listing
          heading="Skipped"
          headings={['File', 'Line', 'What']}
          rows={skipped.map(({ file, line, what }) => [file, line, what])}
          isOpen={true}
        />
      )}
    </>
  );
}
