import type { AppContext } from '../../app/context.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { keyOf } from '../../lab/replay/archive.ts';
import { LARGEST_FILE, readFile } from '../../lab/replay/file.ts';
import { clockOf, type Recording, type Replay } from '../../lab/replay/format.ts';
import { isStale, readLink } from '../../lab/replay/link.ts';
import { tooLarge } from '../../lab/replay/packing.ts';
import { openReel, type RunProof } from '../../lab/replay/reel.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { ReplayAutosaver } from './autosaver.ts';
import { exportReplay } from './export.ts';
import { ReplayList, titleOf } from './replay-list.tsx';
import { showLink, siteOf, tell } from './sharing.tsx';
import { watch } from './watch.ts';
import './replay-list.css';
import './replay-bar.css';
import { type Result, refuse } from '../../util/result.ts';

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

function toList(app: AppContext, autosaver: ReplayAutosaver): MenuEntry {
  const run = (): void => {
    app.goHome();
    void showList(app, autosaver);
  };
  return { label: 'Replay list', run };
}

/** Loads and proves a replay, then shows it or says why not. `back` is the way out of it. */
export async function openReplay(
  app: AppContext,
  autosaver: ReplayAutosaver,
  read: (run: RunProof) => Promise<Result<Replay>>,
  back: MenuEntry,
  { name = 'This replay', isNew = false }: Origin = {},
): Promise<void> {
  const result = await waitFor(app, 'Checking the replay', async (inSlices) => {
    const replay = await read(inSlices);
    return replay.ok ? openReel(replay.value, inSlices) : replay;
  });
  if (result === undefined) return;
  if (!result.ok) return tell(app, 'Nothing to play', `${name} cannot be opened: ${result.reason}.`);
  const opened = result.value;

  const { fault, length } = opened.reel;
  const run = (): void => watch(app, autosaver, opened, back);
  if (fault) {
    const answers = length > 0 ? [{ label: `Watch up to ${clockOf(length)}`, run }] : [];
    const text = `${name} cannot be shown in full: ${fault}. ${likelyCause(opened.replay)}`;
    return tell(app, 'Not the same fight', text, answers);
  }
  if (isNew) void autosaver.archive.keep(opened.replay);
  run();
}

export function openLink(app: AppContext, autosaver: ReplayAutosaver, fragment: string): Promise<void> {
  const read = (run: RunProof): Promise<Result<Replay>> => readLink(fragment, siteOf(app), run);
  return openReplay(app, autosaver, read, toList(app, autosaver), { name: 'The replay in this link', isNew: true });
}

async function readPicked(file: File): Promise<Result<Replay>> {
  if (file.size > LARGEST_FILE) return refuse(tooLarge(LARGEST_FILE));
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? readFile(new Uint8Array(bytes)) : refuse('the browser could not read it');
}

async function exportKept(app: AppContext, autosaver: ReplayAutosaver, recording: Recording): Promise<void> {
  const replay = await autosaver.archive.fetch(recording);
  app.notify(replay.ok ? exportReplay(replay.value) : `The replay cannot be exported: ${replay.reason}.`);
}

export async function showList(app: AppContext, autosaver: ReplayAutosaver): Promise<void> {
  const { screens } = app;
  const { archive } = autosaver;
  void autosaver.keep();
  const listed = await waitFor(app, 'Fetching replays', () => archive.list());
  if (!listed) return;

  const back = toList(app, autosaver);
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
      roster={app.content.roster}
      modes={app.modes}
      verbs={{
        Watch: (recording) => openReplay(app, autosaver, () => archive.fetch(recording), back),
        Export: (recording) => exportKept(app, autosaver, recording),
        Link: (recording) => showLink(app, recording),
        Delete: askToDelete,
      }}
      onImport={(file) => openReplay(app, autosaver, () => readPicked(file), back, { name: file.name, isNew: true })}
      onBack={screens.pop}
    />
  ));
}
