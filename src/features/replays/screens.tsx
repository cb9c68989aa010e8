import { keyOf } from '../../lab/replay/archive.ts';
import { LARGEST_FILE, readFile } from '../../lab/replay/file.ts';
import { clockOf, type Recording, type Replay } from '../../lab/replay/format.ts';
import { isStale, readLink } from '../../lab/replay/link.ts';
import { tooLarge } from '../../lab/replay/packing.ts';
import { openReel, type RunProof } from '../../lab/replay/reel.ts';
import { ReplayList, titleOf } from './replay-list.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Game } from '../../app/app.tsx';
import { exportReplay } from './export.ts';
import { showLink, siteOf, tell } from './sharing.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { watch } from './watch.ts';

/** Where a replay comes from. */
interface Origin {
  /** What a refusal calls it. */
  readonly name?: string;
  /** Whether it is from outside, and joins the recent matches if it plays. */
  readonly isNew?: boolean;
}

/** The likely reason why a replay does not play as it did. */
function likelyCause(replay: Replay): string {
  return isStale(replay)
    ? 'The fighters or the rules have changed since. Ask for the replay as a file.'
    : 'This version of the game may play by other rules.';
}

function toList(game: Game, goHome: () => void): MenuEntry {
  const run = (): void => {
    goHome();
    void showList(game, goHome);
  };
  return { label: 'Replay list', run };
}

/** Loads and proves a replay, then shows it or says why not. `back` is the way out of it. */
export async function openReplay(
  game: Game,
  read: (run: RunProof) => Promise<Replay | string>,
  back: MenuEntry,
  { name = 'This replay', isNew = false }: Origin = {},
): Promise<void> {
  const opened = await waitFor(game, 'Checking the replay', async (inSlices) => {
    const replay = await read(inSlices);
    return typeof replay === 'string' ? replay : openReel(replay, inSlices);
  });
  if (opened === undefined) return;
  if (typeof opened === 'string') return tell(game, 'Nothing to play', `${name} cannot be opened: ${opened}.`);

  const { fault, length } = opened.reel;
  const run = (): void => watch(game, opened, back);
  if (fault) {
    const answers = length > 0 ? [{ label: `Watch up to ${clockOf(length)}`, run }] : [];
    const text = `${name} cannot be shown in full: ${fault}. ${likelyCause(opened.replay)}`;
    return tell(game, 'Not the same fight', text, answers);
  }
  if (isNew) void game.replays.archive.keep(opened.replay);
  run();
}

export function openLink(game: Game, fragment: string, goHome: () => void): Promise<void> {
  const read = (run: RunProof): Promise<Replay | string> => readLink(fragment, siteOf(game), run);
  return openReplay(game, read, toList(game, goHome), { name: 'The replay in this link', isNew: true });
}

async function readPicked(file: File): Promise<Replay | string> {
  if (file.size > LARGEST_FILE) return tooLarge(LARGEST_FILE);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? readFile(new Uint8Array(bytes)) : 'the browser could not read it';
}

async function exportKept(game: Game, recording: Recording): Promise<void> {
  const replay = await game.replays.archive.fetch(recording);
  game.notify(typeof replay === 'string' ? `The replay cannot be exported: ${replay}.` : exportReplay(replay));
}

export async function showList(game: Game, goHome: () => void): Promise<void> {
  const { screens, replays } = game;
  const { archive } = replays;
  void replays.keep();
  const listed = await waitFor(game, 'Fetching replays', () => archive.list());
  if (!listed) return;

  const back = toList(game, goHome);
  const askToDelete = (recording: Recording): void => {
    const run = (): void => {
      void archive.remove(recording);
      listed.recordings = listed.recordings.filter((other) => keyOf(other) !== keyOf(recording));
      screens.pop();
    };
    const heading = `Delete ${titleOf(recording)}?`;
    screens.push(() => (
      <Dialog name="delete-replay" heading={heading} answers={[{ label: 'Delete', run }]} onCancel={screens.pop} />
    ));
  };
  screens.push(() => (
    <ReplayList
      {...listed}
      roster={game.content.roster}
      modes={game.modes}
      verbs={{
        Watch: (recording) => openReplay(game, () => archive.fetch(recording), back),
        Export: (recording) => exportKept(game, recording),
        Link: (recording) => showLink(game, recording),
        Delete: askToDelete,
      }}
      onImport={(file) => openReplay(game, () => readPicked(file), back, { name: file.name, isNew: true })}
      onBack={screens.pop}
    />
  ));
}
