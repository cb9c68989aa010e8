import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { pageIcon } from '../../browser/page-icon.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { portraitSvg } from '../../render/puppet/portrait.ts';
import { gameUrl } from '../game-url.ts';

/** A character that can be opened. */
export interface Card {
  readonly key: string;
  readonly id: string;
  readonly note: string;
  /** For its name and picture; undefined if it has errors. */
  load?(): Promise<LoadedCharacter | undefined>;
  open?(): void;
  /** Downloads what can be recovered of a draft that cannot be opened. */
  rescue?(): void;
  remove?(): void;
}

function CardView({ card }: { card: Card }): VNode {
  const [loaded, setLoaded] = useState<LoadedCharacter>();
  useEffect(() => void card.load?.().then(setLoaded), [card.key]);
  const picture = loaded ? `data:image/svg+xml,${encodeURIComponent(portraitSvg(loaded, 0, 'bust'))}` : pageIcon();
  return (
    <li>
      <button type="button" class="card" disabled={!card.open} onClick={card.open}>
        <img src={picture} alt="" class={loaded ? '' : 'unknown'} />
        <b>{loaded?.character.name ?? card.id}</b>
        <span class="note">{card.note}</span>
      </button>
      <div class="tools">
        {card.rescue && (
          <button type="button" class="minor" onClick={card.rescue}>
            Download
          </button>
        )}
        {card.remove && (
          <button type="button" class="minor" aria-label={`Delete ${card.id}`} onClick={card.remove}>
            Delete
          </button>
        )}
      </div>
    </li>
  );
}

interface LibraryProps {
  readonly drafts: readonly Card[];
  readonly roster: readonly Card[];
  onNew(): void;
  onImport(files: readonly File[]): void;
}

export function Library({ drafts, roster, onNew, onImport }: LibraryProps): VNode {
  const choose = (webkitdirectory: boolean): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, webkitdirectory });
    input.addEventListener('change', () => onImport([...(input.files ?? [])]));
    input.click();
  };
  const sections = [
    ['Your drafts', drafts],
    ['Open a fighter', roster],
  ] as const;
  return (
    <div class="library">
      <header>
        <h1>Workshop</h1>
        <a href={gameUrl()}>Back to the game</a>
      </header>
      <section class="panel">
        <p>
          A fighter is a YAML file. Write it here, drag its boxes, timing and poses, and fight with it at once. You can
          also import a MUGEN character.
        </p>
        <div class="tools">
          <button type="button" class="fight" onClick={onNew}>
            New fighter
          </button>
          <button type="button" onClick={() => choose(false)}>
            Import a file or zip
          </button>
          <button type="button" onClick={() => choose(true)}>
            Import a folder
          </button>
          <span>or drop one anywhere</span>
        </div>
      </section>
      {sections
        .filter(([, cards]) => cards.length > 0)
        .map(([heading, cards]) => (
          <section key={heading} class="panel" aria-label={heading}>
            <h2>{heading}</h2>
            <ul>
              {cards.map((card) => (
                <CardView key={card.key} card={card} />
              ))}
            </ul>
          </section>
        ))}
    </div>
  );
}
