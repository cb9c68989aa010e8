import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ZIP_TYPE, zip } from '../../app/drafts/archive.ts';
import { bytesOf, type Draft, hasOwnSystem } from '../../app/drafts/draft.ts';
import { LONGEST_DATA, writeFighterLink } from '../../app/drafts/link.ts';
import { copyText } from '../../browser/clipboard.ts';
import { download } from '../../browser/download.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { gameUrl } from '../game-url.ts';
import { showModal } from '../widgets/dialogs.tsx';
import { hostAdvice, lengthAdvice } from './advice.ts';

function describeSize({ files }: Draft): string {
  const bytes = Object.values(files).reduce((sum, content) => sum + bytesOf(content).length, 0);
  return bytes < 1_000_000 ? `${Math.ceil(bytes / 1000)} KB` : `${(bytes / 1_000_000).toFixed(1)} MB`;
}

interface ShareProps {
  readonly draft: Draft;
  readonly fighter: LoadedCharacter;
  /** Undefined if the fighter does not fit in one. */
  readonly link: string | undefined;
  readonly onClose: () => void;
}

function Share({ draft, fighter, link, onClose }: ShareProps): VNode {
  const [status, setStatus] = useState('');
  const { name } = fighter.character;
  const copy = async (text: string): Promise<void> =>
    setStatus((await copyText(text)) ? 'Copied.' : 'The browser would not copy it. Select it and copy it by hand.');
  const saveZip = (): void => {
    download(`${draft.id}.zip`, zip(draft.id, draft.files), ZIP_TYPE);
    setStatus(`Saved as ${draft.id}.zip.`);
  };
  const notes = [
    link && hostAdvice(location.hostname),
    "Whoever gets the zip drops it on the game's page, or opens it under Shared in the main menu.",
    hasOwnSystem(draft) && 'Its rules and its system go with it.',
    fighter.author === '' && `To be named as its author, add a line such as "author: Your Name" to its main file.`,
  ].filter(Boolean);
  return (
    <form method="dialog">
      <h2>Share {name}</h2>
      {link ? (
        <>
          <p>
            Whoever opens this link can fight it, play as it or edit a copy. The fighter is in the link itself, and
            nothing is uploaded.
          </p>
          <input aria-label="Link" readOnly value={link} onClick={({ currentTarget }) => currentTarget.select()} />
          <p>{lengthAdvice(link)}</p>
        </>
      ) : (
        <p>
          Its {describeSize(draft)} of files do not fit in a link, which holds {LONGEST_DATA.toLocaleString('en')}{' '}
          characters. Send it as a zip.
        </p>
      )}
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <div class="tools">
        {link && (
          <button type="button" class="fight" autofocus onClick={() => copy(link)}>
            Copy link
          </button>
        )}
        <button type="button" class={link ? '' : 'fight'} onClick={saveZip}>
          Save zip
        </button>
        <button type="button" class="minor" onClick={onClose}>
          Close
        </button>
      </div>
      <p class="remark" aria-live="polite">
        {status}
      </p>
    </form>
  );
}

/** Offers a self-contained draft as a link, where it fits, and as a zip. */
export async function showShare(draft: Draft, fighter: LoadedCharacter): Promise<void> {
  const fragment = writeFighterLink(draft);
  const link = fragment && new URL(gameUrl(), location.href).href + fragment;
  await showModal('question panel share', 'Share', (close) => (
    <Share draft={draft} fighter={fighter} link={link} onClose={close} />
  ));
}
