import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { FrameData } from '../../lab/frame-data.ts';
import { TableHead } from './table-head.tsx';

const HEADINGS = ['Move', 'Input', 'Startup', 'Active', 'Recovery', 'Total', 'Damage', 'On hit', 'On block'];

function Advantage({ frames, knockdown = false }: { frames: number | null; knockdown?: boolean }): VNode {
  const signed = frames === null ? '' : `${frames > 0 ? '+' : ''}${frames}`;
  return (
    <td class={frames && frames > 0 ? 'plus' : frames ? 'minus' : ''}>{`${knockdown ? 'KD ' : ''}${signed}` || '–'}</td>
  );
}

interface FrameTableProps {
  readonly frames: FrameData | undefined;
  /** The ids of the moves that the game's system gives, which are listed on request. */
  readonly systemMoves: readonly string[];
  readonly isBusy: boolean;
  readonly current: string | undefined;
  onPick(id: string): void;
}

export function FrameTable({ frames, systemMoves, isBusy, current, onPick }: FrameTableProps): VNode {
  const host = useRef<HTMLElement>(null);
  const [showsSystem, setShowsSystem] = useState(false);
  const moves = frames?.moves.filter(({ id }) => showsSystem || id === current || !systemMoves.includes(id));
  useEffect(() => {
    const [list, row] = [host.current, host.current?.querySelector<HTMLElement>('[aria-current=true]')];
    // Not scrollIntoView, which on a narrow screen would scroll the page away from the editor.
    const isHidden =
      list &&
      row &&
      (row.offsetTop < list.scrollTop + row.offsetHeight ||
        row.offsetTop + row.offsetHeight > list.scrollTop + list.clientHeight);
    if (isHidden) list.scrollTop = row.offsetTop - list.clientHeight / 2;
  }, [current, frames?.moves.length]);
  return (
    <section class="frames" aria-label="Frame data, measured in play" aria-busy={isBusy} ref={host}>
      <table>
        <TableHead headings={HEADINGS}>
          {systemMoves.length > 0 && (
            <label>
              <input type="checkbox" checked={showsSystem} onChange={() => setShowsSystem(!showsSystem)} /> with system
            </label>
          )}
        </TableHead>
        <tbody>
          {moves?.map(({ id, input, startup, active, recovery, total, damage, onHit, onBlock, knockdown }) => (
            <tr key={id} aria-current={id === current}>
              <th scope="row">
                <button type="button" onClick={() => onPick(id)}>
                  {id}
                  {systemMoves.includes(id) && <small> system</small>}
                </button>
              </th>
              {[input, startup, active, recovery, total, damage].map((figure, index) => (
                <td key={index}>{figure ?? '–'}</td>
              ))}
              <Advantage frames={onHit} knockdown={knockdown} />
              <Advantage frames={onBlock} />
            </tr>
          ))}
        </tbody>
      </table>
      {!frames && <p>Each move is played against a dummy to fill this in.</p>}
    </section>
  );
}
