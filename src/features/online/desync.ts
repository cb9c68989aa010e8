import { exportReplay } from '../../app/export-replay.ts';
import { type Replay, readRecording } from '../../lab/replay/format.ts';
import { pack, unpack } from '../../lab/replay/packing.ts';
import type { PlayedMatch } from '../../net/room/played-match.ts';
import type { Room } from '../../net/room/room.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';

const FILE = 'recording.json.gz';
/** In bytes: more than an hour's inputs can take. */
const LARGEST_RECORDING = 4_000_000;

function exportTheirs(bytes: Uint8Array, { content }: Replay): string {
  const unpacked = unpack(bytes, LARGEST_RECORDING);
  const recording = unpacked.ok ? readRecording(unpacked.value) : unpacked;
  if (!recording.ok) return `The other player's replay cannot be saved: ${recording.reason}.`;
  return exportReplay({ recording: recording.value, content }, 'theirs-');
}

/** Offers our recording to the opponent. Returns a function that lists the replays which can be saved by now. */
export function shareRecordings(
  room: Room,
  match: PlayedMatch,
  own: Replay,
  notify: (text: string) => void,
): () => MenuEntry[] {
  const files = new Map([[FILE, pack(new TextEncoder().encode(JSON.stringify(own.recording)))]]);
  const recording = room.files.store.add({ main: FILE, files });
  room.choose({ report: { match: match.info.id, outcome: 'desync', recording } });
  let theirs: Uint8Array | undefined;
  return () => {
    const ref = match.opponentReport?.recording;
    theirs ??= ref && room.files.store.get(ref)?.files.get(FILE);
    const bytes = theirs;
    return [
      { label: 'Save my replay', run: () => notify(exportReplay(own)) },
      ...(bytes ? [{ label: 'Save their replay', run: () => notify(exportTheirs(bytes, own)) }] : []),
    ];
  };
}
