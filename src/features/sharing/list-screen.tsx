import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { ReceivedEntry } from '../../app/received/record.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { Face } from '../../ui/select/face.tsx';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';

interface ListScreenProps {
  readonly entries: readonly ReceivedEntry[];
  /** Those of them that are on character select. */
  readonly roster: readonly ListedFighter[];
  readonly onOpen: (entry: ReceivedEntry) => void;
  readonly onRemove: (entry: ReceivedEntry) => void;
  readonly onLink: (link: string) => void;
  readonly onFiles: (files: readonly File[]) => void;
  readonly onBack: () => void;
}

export function ListScreen({ entries, roster, onOpen, onRemove, onLink, onFiles, onBack }: ListScreenProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <Screen name="shared-list" label="Shared fighters" onBack={onBack} prompts={[CHOOSE]}>
      <header>
        <h1>Shared fighters</h1>
        <div class="buttons">
          <button type="button" onClick={() => picker.current?.click()}>
            Open a zip
          </button>
          <input
            class="link-field"
            type="text"
            aria-label="Paste a link"
            placeholder="Or paste a link here"
            onInput={({ currentTarget }) => {
              // Nobody types one, so a single letter is a stray key.
              const link = currentTarget.value;
              currentTarget.value = '';
              if (link.length > 1) onLink(link);
            }}
          />
        </div>
      </header>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
      <div class="body panel">
        {entries.length === 0 && (
          <p class="empty">
            None yet. Open a fighter's link, or drop its zip anywhere on the game. To send one of your own, choose Share
            in the Workshop.
          </p>
        )}
        <ul>
          {entries.map((entry, row) => {
            const fighter = roster.find(({ id }) => id === entry.id);
            const when = dates.format(entry.opened);
            return (
              <li key={entry.id}>
                <span class="mug">{fighter ? <Face fighter={fighter} /> : <span class="unknown">?</span>}</span>
                <span class="who">{entry.name}</span>
                <small>
                  {entry.has_rules && 'Own rules · '}
                  {when}
                </small>
                <div class="buttons">
                  <button
                    type="button"
                    aria-label={`Open ${entry.name}, ${when}`}
                    data-first={row === 0 || undefined}
                    onClick={() => onOpen(entry)}
                  >
                    Open
                  </button>
                  <button type="button" aria-label={`Remove ${entry.name}, ${when}`} onClick={() => onRemove(entry)}>
                    Remove
                  </button>
                </div>
              </li>
            );
          })}
        </ul>
      </div>
    </Screen>
  );
}
