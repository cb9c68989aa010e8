import { download } from '../browser/download.ts';
import { encodeReplayFile, fileNameOf } from '../lab/replay/file.ts';
import type { Replay } from '../lab/replay/format.ts';

/** Has the browser save a replay as a file. Returns what to tell the player. */
export function exportReplay(replay: Replay, prefix = ''): string {
  const bytes = encodeReplayFile(replay);
  if (!bytes.ok) return `The replay cannot be exported: ${bytes.reason}.`;
  const name = prefix + fileNameOf(replay.recording);
  download(name, bytes.value, 'application/octet-stream');
  return `Exported as ${name}`;
}
