import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { type Move, PHASES, phaseAt, WINDOW_NAMES, Window, windowAt } from '../../core/definitions/move.ts';
import { windowsOf } from '../../core/definitions/phases.ts';
import { type Fighter, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { WINDOW_COLORS } from '../../render/window-colors.ts';
import { at } from '../../util/lists.ts';
import { usePolled } from '../screen-context.ts';

const TURN = 360 / PHASES;
/** One segment, just past twelve o'clock. The active ones stand out by shape as well as colour. */
const SEGMENT = 'M0.9-41L9.8-39.8L6.9-28.2L0.6-29Z';
const SPIKE = 'M1-47L11.3-45.6L6.9-28.2L0.6-29Z';
const HAND = 'M0-29L5-19H-5Z';

function ownMove(fighter: Fighter): Move | undefined {
  const move = fighter.state === State.Move && !fighter.inOpponentState ? moveOf(fighter) : undefined;
  return move?.isState ? undefined : move;
}

function segmentsOf(move: Move | undefined): VNode {
  const windows = move ? windowsOf(move) : [];
  return (
    <g>
      {Array.from({ length: PHASES }, (_, phase) => {
        const window = windows[phase];
        const fill = window === undefined ? '#4a4070' : at(WINDOW_COLORS, window);
        return (
          <path
            key={phase}
            d={window === Window.Active ? SPIKE : SEGMENT}
            fill={fill}
            transform={`rotate(${phase * TURN})`}
          />
        );
      })}
    </g>
  );
}

/**
 * A fighter's move as the 24 phases of the wheel, with a hand on the present one. Between moves it keeps the last,
 * dimmed. It follows the match by itself; `--wheel` sets its width.
 */
export function PhaseWheel({ fighter }: { fighter: Fighter }): VNode {
  const move = usePolled(() => ownMove(fighter));
  const frame = usePolled(() => (ownMove(fighter) ? fighter.frame : 0));
  const last = useRef(move);
  last.current = move ?? last.current;
  const shown = last.current;
  const segments = useMemo(() => segmentsOf(shown), [shown]);
  const window = move && windowAt(move.ends, frame);
  return (
    <figure class={move ? 'phase-wheel' : 'phase-wheel resting'}>
      <svg viewBox="-50 -50 100 100" role="img" aria-label="Phase wheel">
        <circle r="49" />
        {segments}
        {move && <path class="hand" d={HAND} transform={`rotate(${(phaseAt(move, frame) + 0.5) * TURN})`} />}
        <text y="8">{move ? frame : ''}</text>
      </svg>
      <figcaption>
        <b>{shown?.name ?? 'No move yet'}</b>
        <small style={window === undefined ? {} : { color: at(WINDOW_COLORS, window) }}>
          {window === undefined ? 'At rest' : WINDOW_NAMES[window]}
        </small>
      </figcaption>
    </figure>
  );
}
