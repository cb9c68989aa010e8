import { proxy } from 'comlink';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { runInWorker } from '../../browser/worker.ts';
import { describeAmounts, describeNeeds } from '../../lab/combos/describe-costs.ts';
import type { Combo, ComboSearchResult } from '../../lab/combos/search.ts';
import type { DraftSnapshot } from '../drafts/build.ts';
import { showModal } from '../widgets/dialogs.tsx';
import type { FindCombos } from './combos.worker.ts';
import { TableHead } from './table-head.tsx';

type SearchState = { readonly percent: number } | { readonly findings: ComboSearchResult } | { readonly error: string };

const HEADINGS = ['Damage', 'Hits', 'Where', 'Needs', 'Spends', 'Moves'];

function where({ position }: Combo): string {
  return position === 'corner' ? 'Corner' : 'Mid-screen';
}

function cellsOf(combo: Combo): (string | number)[] {
  const { damage, hits, needs, spends, moves } = combo;
  return [damage, hits, where(combo), describeAmounts(needs), describeAmounts(spends), moves.join(' › ')];
}

function Results({ findings: { combos, infinites, search } }: { findings: ComboSearchResult }): VNode {
  return (
    <>
      {infinites.length === 0 && <p class="plus">No infinite was found.</p>}
      {infinites.map((loop) => (
        <p key={loop.moves.join()} class="minus">
          <b>Infinite</b> ({where(loop).toLowerCase()}, {describeNeeds(loop.needs)}): {loop.moves.join(' › ')} › …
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
                {cellsOf(combo).map((cell, index) => (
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

/** Searches in a worker of its own, so that closing the dialog can stop it. */
function useComboSearch(snapshot: DraftSnapshot): SearchState {
  const [state, setState] = useState<SearchState>({ percent: 0 });
  useEffect(() => {
    const closed = new AbortController();
    // Progress comes on its own message channel, so it can arrive after the result.
    const onProgress = (percent: number): void => setState((old) => ('percent' in old ? { percent } : old));
    runInWorker<FindCombos, ComboSearchResult>(
      () => new Worker(new URL('./combos.worker.ts', import.meta.url), { type: 'module' }),
      (findCombos) => findCombos(snapshot, proxy(onProgress)),
      closed.signal,
    ).then(
      (findings) => setState({ findings }),
      (error: unknown) => {
        console.error(error);
        setState({ error: error instanceof Error ? error.message : String(error) });
      },
    );
    return () => closed.abort();
  }, [snapshot]);
  return state;
}

function ComboSearch({ snapshot }: { snapshot: DraftSnapshot }): VNode {
  const search = useComboSearch(snapshot);
  const hasCombos = 'findings' in search && search.findings.combos.length > 0;
  return (
    <form method="dialog">
      <h2>Combos</h2>
      <div aria-live="polite">
        {'percent' in search && <progress aria-label="Searching" max={100} value={search.percent} />}
        {'error' in search && <p class="minus">The search failed. {search.error}</p>}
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

/** Runs a combo search in a dialog. True if the author asks for its combos as trials. */
export async function showCombos(snapshot: DraftSnapshot): Promise<boolean> {
  return (await showModal('question combos panel', 'Combos', () => <ComboSearch snapshot={snapshot} />)) === 'trials';
}
