import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Seat } from '../../core/seat.ts';
import { otherSeat, playerOf, SEATS } from '../../core/seat.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import { formatClock } from '../../lab/replay/format.ts';
import { usePolled } from '../../ui/screen-context.ts';
import { Choice, type Option } from '../../ui/widgets/choice.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';

export interface TakeOver {
  readonly seat: Seat;
  /** The level of the CPU that plays the other side, or 0 to leave it its recorded inputs. */
  readonly cpu: number;
}

const OPPONENTS: readonly Option<number>[] = [
  [0, 'As recorded'],
  ...LEVELS.map((_, index): Option<number> => [index + 1, `CPU level ${index + 1}`]),
];

interface TakeOverDialogProps {
  readonly names: readonly [string, string];
  readonly tick: number;
  readonly first: TakeOver;
  readonly onDone: (choice: TakeOver) => void;
  readonly onCancel: () => void;
}

export function TakeOverDialog({ names, tick, first, onDone, onCancel }: TakeOverDialogProps): VNode {
  const [{ seat, cpu }, choose] = useState(first);
  const sides = SEATS.map((each): Option<Seat> => [each, `P${each + 1} ${names[each]}`]);
  return (
    <Dialog
      name="take-over"
      heading={`Take over at ${formatClock(tick)}`}
      answers={[{ label: 'Fight', run: () => onDone({ seat, cpu }) }]}
      onCancel={onCancel}
    >
      <div>
        <Choice label="You play" options={sides} value={seat} onChange={(to) => choose({ seat: to, cpu })} />
        <Choice label="Other side" options={OPPONENTS} value={cpu} onChange={(to) => choose({ seat, cpu: to })} />
      </div>
      <p>
        {cpu === 0
          ? 'The other side presses just what it pressed in the match, whatever you do.'
          : 'The other side fights back afresh from here.'}{' '}
        The replay itself is not changed.
      </p>
    </Dialog>
  );
}

interface TakenOverProps {
  readonly seat: Seat;
  readonly name: string;
  /** The number being counted down, or 0 once play is on. */
  readonly count: () => number;
  /** Whether the other side has come to the end of its recorded inputs. */
  readonly hasRunOut: () => boolean;
}

/** The overlay of a replay that the player has taken over. */
export function TakenOver({ seat, name, count, hasRunOut }: TakenOverProps): VNode {
  const left = usePolled(count);
  const isSpent = usePolled(hasRunOut);
  return (
    <div class={`taken-over seat${seat}`} aria-live="polite">
      {left > 0 && <strong>{left}</strong>}
      {left > 0 && (
        <p>
          <b>P{playerOf(seat)}</b> You are {name}
        </p>
      )}
      {isSpent && (
        <p class={`seat${otherSeat(seat)}`}>
          <b>P{2 - seat}</b> The recorded inputs have run out
        </p>
      )}
    </div>
  );
}
