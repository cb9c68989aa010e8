import { fileNameOf, writeFile } from '../../lab/replay/file.ts';
import type { Replay } from '../../lab/replay/format.ts';

/** Long enough for any browser to have started saving. */
const REVOKE_AFTER_MS = 60_000;

/** Has the browser save a replay as a file. Returns what to tell the player. */
export function exportReplay(replay: Replay): string {
  const bytes = writeFile(replay);
  if (typeof bytes === 'string') return `The replay cannot be exported: ${bytes}.`;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = fileNameOf(replay.recording);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
  return `Exported as ${link.download}`;
}
