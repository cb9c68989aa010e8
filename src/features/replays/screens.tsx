import type { AppContext } from '../../app/context.ts';
import { exportReplay } from '../../app/export-replay.ts';
import { showRefusal } from '../../app/flow/refusal.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Compile } from '../../content/compiled/job.ts';
import { decodeReplayFile, LARGEST_FILE } from '../../lab/replay/file.ts';
import { formatClock, type Recording, type Replay } from '../../lab/replay/format.ts';
import { isStale, readLink } from '../../lab/replay/link.ts';
import { tooLarge } from '../../lab/replay/packing.ts';
import { keyOf } from '../../lab/replay/recent-replays.ts';
import { loadAndVerify, type RunVerification } from '../../lab/replay/verified-replay.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { ReplayAutosaver } from './autosaver.ts';
import { ReplayList, titleOf } from './replay-list.tsx';
import { showLink, siteOf } from './sharing.tsx';
import { watch } from './watch.ts';
import './replay-list.css';
import './replay-bar.css';
import { accept, type Result, refuse } from '../../util/result.ts';

/** How many jobs it usually takes to load a replay: the rules with and without its changes, and two fighters. */
const JOBS = 4;

/** Where a replay comes from. */
interface ReplayOrigin {
  /** What error messages call the replay. */
  readonly name?: string;
  /** Whether it is imported, and so is added to the recent replays once verified. */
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

/** Loads and verifies a replay, then plays it or says why not. `back` is the menu entry that leaves it. */
export async function openReplay(
  app: AppContext,
  autosaver: ReplayAutosaver,
  read: (run: RunVerification) => Promise<Result<Replay>>,
  back: MenuEntry,
  { name = 'This replay', isNew = false }: ReplayOrigin = {},
): Promise<void> {
  const { content } = app;
  const result = await waitFor(app, 'Checking the replay', async (progress, inSlices) => {
    const [reading, compiling] = [progress.addPart(), progress.addPart(3)];
    const replay = await read(inSlices);
    if (!replay.ok) return replay;
    reading(1);
    let jobs = 0;
    const compile: Compile = (job, files) =>
      content.compile(job, files).finally(() => compiling(Math.min(1, ++jobs / JOBS)));
    const [loaded, stage] = await Promise.all([
      loadAndVerify(replay.value, inSlices, compile),
      content.stages.loadOrFirst(replay.value.recording.stage),
    ]);
    return loaded.ok ? accept({ opened: loaded.value, stage }) : loaded;
  });
  if (result === undefined) return;
  if (!result.ok) return showRefusal(app, 'Nothing to play', `${name} cannot be opened: ${result.reason}.`);
  const { opened, stage } = result.value;

  const { failure, length } = opened.verified;
  const run = (): void => watch(app, autosaver, opened, stage, back);
  if (failure) {
    const answers = length > 0 ? [{ label: `Watch up to ${formatClock(length)}`, run }] : [];
    const text = `${name} cannot be shown in full: ${failure}. ${likelyCause(opened.replay)}`;
    return showRefusal(app, 'Not the same fight', text, answers);
  }
  if (isNew) void autosaver.recentReplays.save(opened.replay);
  run();
}

export function openLink(app: AppContext, autosaver: ReplayAutosaver, fragment: string): Promise<void> {
  const read = (run: RunVerification): Promise<Result<Replay>> => readLink(fragment, siteOf(app), run);
  return openReplay(app, autosaver, read, toList(app, autosaver), { name: 'The replay in this link', isNew: true });
}

async function readPicked(file: File): Promise<Result<Replay>> {
  if (file.size > LARGEST_FILE) return refuse(tooLarge(LARGEST_FILE));
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? decodeReplayFile(new Uint8Array(bytes)) : refuse('the browser could not read it');
}

async function exportSaved(app: AppContext, autosaver: ReplayAutosaver, recording: Recording): Promise<void> {
  const replay = await autosaver.recentReplays.load(recording);
  app.notify(replay.ok ? exportReplay(replay.value) : `The replay cannot be exported: ${replay.reason}.`);
}

export async function showList(app: AppContext, autosaver: ReplayAutosaver): Promise<void> {
  const { screens } = app;
  const { recentReplays } = autosaver;
  void autosaver.save();
  const listed = await waitFor(app, 'Fetching replays', () => recentReplays.list());
  if (!listed) return;

  const back = toList(app, autosaver);
  const askToDelete = (recording: Recording): void => {
    const run = (): void => {
      void recentReplays.remove(recording);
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
      roster={app.content.fighters.choosable}
      modes={app.modes}
      actions={{
        Watch: (recording) => openReplay(app, autosaver, () => recentReplays.load(recording), back),
        Export: (recording) => exportSaved(app, autosaver, recording),
        Link: (recording) => showLink(app, recording),
        Delete: askToDelete,
      }}
      onImport={(file) => openReplay(app, autosaver, () => readPicked(file), back, { name: file.name, isNew: true })}
      onBack={screens.pop}
    />
  ));
}
