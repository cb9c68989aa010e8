import { proxy } from 'comlink';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PickedFiles } from '../../app/drafts/picked-files.ts';
import { download } from '../../browser/download.ts';
import { runInWorker } from '../../browser/worker.ts';
import type { Files } from '../../content/source/files.ts';
import { SKIPPED_FILE, skippedText } from '../../mugen/files/skipped.ts';
import type { ImportedCharacter } from '../../mugen/import.ts';
import type { Result } from '../../util/result.ts';
import { showModal } from '../widgets/dialogs.tsx';
import type { ImportPicked } from './import.worker.ts';
import { ImportReport } from './import-report.tsx';

const HEADING = 'Import a MUGEN character';

const BUTTON_CHOICES = [
  {
    sixButtons: false,
    label: 'Five attack buttons and Phase',
    detail:
      'It parries, breaks and bursts as the other fighters do. Its sixth button goes on a spare one, or on a pair.',
  },
  {
    sixButtons: true,
    label: 'Six attack buttons',
    detail: 'Its sixth button takes the place of Phase, so it has no parry, break or burst.',
  },
];

type Stage =
  | { readonly kind: 'asking' }
  | { readonly kind: 'working'; readonly share: number; readonly step: string }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'done'; readonly imported: ImportedCharacter };

export interface MugenImport {
  readonly picked: PickedFiles;
  readonly site: Files;
  /** Makes a draft of the result, which is then kept however the dialog is closed. */
  keep(imported: ImportedCharacter): Promise<void>;
}

/** Imports in a worker of its own, so that closing the dialog can stop it. */
function useImport({ picked, site, keep }: MugenImport): [Stage, (sixButtons: boolean) => Promise<void>] {
  const [stage, setStage] = useState<Stage>({ kind: 'asking' });
  const [closed] = useState(() => new AbortController());
  useEffect(() => () => closed.abort(), []);
  // Progress comes on its own message channel, so it can arrive after the result.
  const onProgress = (share: number, step: string): void =>
    setStage((old) => (old.kind === 'working' ? { ...old, share, step } : old));
  const start = async (sixButtons: boolean): Promise<void> => {
    setStage({ kind: 'working', share: 0, step: 'Starting' });
    try {
      const result = await runInWorker<ImportPicked, Result<ImportedCharacter>>(
        () => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
        (importPicked) =>
          importPicked(
            picked,
            sixButtons,
            proxy((path: string) => site.read(path)),
            proxy(onProgress),
          ),
        closed.signal,
      );
      if (result.ok) await keep(result.value);
      setStage(result.ok ? { kind: 'done', imported: result.value } : { kind: 'failed', reason: result.reason });
    } catch (error) {
      console.error(error);
      setStage({ kind: 'failed', reason: error instanceof Error ? error.message : String(error) });
    }
  };
  return [stage, start];
}

function ImportForm({ job, close }: { job: MugenImport; close(): void }): VNode {
  const [stage, start] = useImport(job);
  const [sixButtons, setSixButtons] = useState(false);
  const mainButton = useRef<HTMLButtonElement>(null);
  useEffect(() => mainButton.current?.focus(), [stage.kind]);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (stage.kind === 'asking') void start(sixButtons);
    else close();
  };
  return (
    <form class={stage.kind} onSubmit={onSubmit}>
      <h2>{HEADING}</h2>
      {stage.kind === 'asking' && (
        <fieldset>
          <legend>MUGEN has six attack buttons. Here, the sixth button is Phase.</legend>
          {BUTTON_CHOICES.map((choice) => (
            <label key={choice.label}>
              <input
                type="radio"
                name="buttons"
                checked={choice.sixButtons === sixButtons}
                onChange={() => setSixButtons(choice.sixButtons)}
              />
              <b>{choice.label}</b>
              <span>{choice.detail}</span>
            </label>
          ))}
        </fieldset>
      )}
      {stage.kind === 'working' && (
        <>
          <progress aria-label="Importing" value={stage.share} />
          <p role="status">{stage.step}…</p>
        </>
      )}
      {stage.kind === 'failed' && (
        <p class="minus" role="alert">
          Nothing was imported. {stage.reason}
        </p>
      )}
      {stage.kind === 'done' && <ImportReport imported={stage.imported} />}
      <div class="tools">
        {stage.kind !== 'working' && (
          <button key="main" type="submit" ref={mainButton}>
            {{ asking: 'Import', failed: 'Close', done: 'Edit it' }[stage.kind]}
          </button>
        )}
        {(stage.kind === 'asking' || stage.kind === 'working') && (
          <button key="cancel" type="button" class="minor" onClick={close}>
            Cancel
          </button>
        )}
        {stage.kind === 'done' && stage.imported.skipped.length > 0 && (
          <button
            key="save"
            type="button"
            class="minor"
            onClick={() => download(SKIPPED_FILE, skippedText(stage.imported.skipped), 'text/plain')}
          >
            Save the list of what was skipped
          </button>
        )}
      </div>
    </form>
  );
}

/** Asks how to map the buttons, converts the character, and shows what was skipped. */
export async function showMugenImport(job: MugenImport): Promise<void> {
  await showModal('question mugen panel', HEADING, (close) => <ImportForm job={job} close={close} />);
}
