import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Seat } from '../../core/seat.ts';
import { SEATS } from '../../core/seat.ts';
import { formatClock, type Recording } from '../../lab/replay/format.ts';
import { keyOf, MAX_REPLAYS } from '../../lab/replay/recent-replays.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { Face } from '../../ui/select/face.tsx';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';

interface ReplayListProps {
  readonly recordings: readonly Recording[];
  /** How many more are stored but cannot be read. */
  readonly unreadable: number;
  /** Used only for portraits. A replay's own fighters are not loaded until it is watched. */
  readonly roster: readonly ListedFighter[];
  readonly modes: readonly { readonly id: string; readonly name: string }[];
  /** The buttons on each row, by label. */
  readonly actions: Readonly<Record<string, (recording: Recording) => void>>;
  readonly onImport: (file: File) => void;
  readonly onBack: () => void;
}

export function titleOf({ players }: Recording): string {
  return `${players[0].name} vs ${players[1].name}`;
}

function Side({
  recording,
  seat,
  roster,
}: { recording: Recording; seat: Seat } & Pick<ReplayListProps, 'roster'>): VNode {
  const { id, name, palette, wins } = recording.players[seat];
  const fighter = roster.find((each) => each.id === id);
  const hasWon = recording.finished && recording.players.some((other) => other.wins < wins);
  return (
    <span class={`side seat${seat}${hasWon ? ' won' : ''}`}>
      <span class="mug">{fighter && <Face fighter={fighter} palette={palette} />}</span>
      <span class="who">{name}</span>
      <b>{wins}</b>
    </span>
  );
}

export function ReplayList({
  recordings,
  unreadable,
  roster,
  modes,
  actions,
  onImport,
  onBack,
}: ReplayListProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <Screen name="replays" label="Replays" onBack={onBack} prompts={[CHOOSE]}>
      <header>
        <h1>Replays</h1>
        <p>Your last {MAX_REPLAYS} matches. Export one to keep it for good.</p>
        <div class="buttons">
          <button type="button" onClick={pick}>
            Import
          </button>
        </div>
      </header>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onImport(file);
          currentTarget.value = '';
        }}
      />
      <div class="body panel">
        {recordings.length === 0 && <p class="empty">No replays yet. Play a match, or import a replay file.</p>}
        <ul>
          {recordings.map((recording, row) => {
            const when = dates.format(new Date(recording.played_at));
            const mode = modes.find(({ id }) => id === recording.mode)?.name ?? recording.mode;
            return (
              <li key={keyOf(recording)}>
                <div class="score">
                  {SEATS.map((seat) => (
                    <Side key={seat} recording={recording} seat={seat} roster={roster} />
                  ))}
                </div>
                <div class="facts">
                  <span>
                    {mode} · {!recording.finished && 'left at '}
                    {formatClock(recording.ticks)}
                  </span>
                  <small>{when}</small>
                </div>
                <div class="buttons">
                  {Object.entries(actions).map(([label, run], column) => (
                    <button
                      key={label}
                      type="button"
                      aria-label={`${label} ${titleOf(recording)}, ${when}`}
                      data-first={row + column === 0 || undefined}
                      onClick={() => run(recording)}
                    >
                      {label}
                    </button>
                  ))}
                </div>
              </li>
            );
          })}
        </ul>
        {unreadable > 0 && (
          <p class="remark">
            {unreadable} more cannot be read: damaged, or kept by a newer version of the game. Nothing is deleted.
          </p>
        )}
      </div>
    </Screen>
  );
}
