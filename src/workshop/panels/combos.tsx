import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Combo, Findings } from '../../lab/combos/search.ts';
import { showModal } from './dialogs.tsx';
import { TableHead } from './table-head.tsx';

/** How a combo search stands. */
export type Search = { readonly percent: number } | { readonly findings: Findings } | { readonly fault: string };

/** Starts a search, and returns what stops it. */
export type StartSearch = (tell: (search: Search) => void) => () => void;

const HEADINGS = ['Damage', 'Hits', 'Where', 'Meter', 'Moves'];

function where({ position }: Combo): string {
  return position === 'corner' ? 'Corner' : 'Mid-screen';
}

function Results({ findings: { combos, infinites, search } }: { findings: Findings }): VNode {
  return (
    <>
      {infinites.length === 0 && <p class="plus">No infinite was found.</p>}
      {infinites.map((loop) => (
        <p key={loop.moves.join()} class="minus">
          <b>Infinite</b> ({where(loop).toLowerCase()}): {loop.moves.join(' › ')} › …
        </p>
      ))}
      {combos.length === 0 ? (
        <p>No combo of two moves or more was found.</p>
      ) : (
        <table>
          <TableHead headings={HEADINGS} />
          <tbody>
            {combos.map((combo) => (
              <tr key={combo.moves.join()}>
                {[combo.damage, combo.hits, where(combo), combo.meter, combo.moves.join(' › ')].map((cell, index) => (
                  <td key={index}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p>
        Combos tried: {search.combosTried}.{' '}
        {search.complete ? 'Each was extended.' : 'Only the most promising were extended, so better ones may exist.'}
      </p>
    </>
  );
}

function Searching({ start }: { start: StartSearch }): VNode {
  const [search, setSearch] = useState<Search>({ percent: 0 });
  useEffect(() => start(setSearch), [start]);
  const hasCombos = 'findings' in search && search.findings.combos.length > 0;
  return (
    <form method="dialog">
      <h2>Combos</h2>
      <div aria-live="polite">
        {'percent' in search && <progress aria-label="Searching" max={100} value={search.percent} />}
        {'fault' in search && <p class="minus">The search failed. {search.fault}</p>}
        {'findings' in search && <Results findings={search.findings} />}
      </div>
      <div class="tools">
        {hasCombos && (
          <button key="trials" type="submit" value="trials">
            Watch or try them
          </button>
        )}
        <button key="close" type="submit" class="minor">
          Close
        </button>
      </div>
    </form>
  );
}

/** Shows a search as it goes. True if the author asks for its combos as trials. */
export async function showCombos(start: StartSearch): Promise<boolean> {
  return (await showModal('question combos panel', 'Combos', () => <Searching start={start} />)) === 'trials';
}
