import { utf8ToBytes } from '@noble/hashes/utils.js';
import { accept, type Result, refuse } from '../../util/result.ts';
import { fingerprintOf } from './content.ts';
import { type Content, type Recording, type Replay, readRecording } from './format.ts';
import { findContent, type Site } from './link-content.ts';
import { fromBase64, pack, toBase64, unpack } from './packing.ts';
import { openReel, type RunProof } from './reel.ts';

/** What a link to a replay has after the page's address. A fragment never reaches the server. */
export const FRAGMENT = '#replay=';
/** In characters: within what every browser takes in an address. */
const LONGEST_LINK = 60_000;
/** In bytes: above the most that an hour's inputs can be. */
const LARGEST_UNPACKED = 4_000_000;

/** The sets of files that the site has for a recording, or why it has none. */
async function contentFor(recording: Recording, site: Site): Promise<Result<[Content, ...Content[]]>> {
  try {
    const [first, ...others] = await findContent(recording, site);
    if (first) return accept([first, ...others]);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return refuse(`the files of the release that it was played with cannot be read (${cause.replace(/\.$/, '')})`);
  }
  const lacking = recording.players.find((player) => !site.roster.some(({ id }) => id === player.id));
  return refuse(`this site has no fighter "${lacking?.id.slice(0, 40)}"`);
}

/** The fragment of a link to a match whose files the site has, or why there can be none. */
export async function writeLink(recording: Recording, site: Site): Promise<Result<string>> {
  const found = await contentFor(recording, site);
  if (!found.ok) return found;
  if (fingerprintOf(found.value[0]) !== recording.fingerprint)
    return refuse('this site does not have the files it was played with');
  const base64 = toBase64(pack(utf8ToBytes(JSON.stringify(recording))));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return text.length > LONGEST_LINK ? refuse('it is too long for a link') : accept(FRAGMENT + text);
}

interface LinkedReplay extends Replay {
  /** Whether the site lacks the very files that it was played with. Its checks tell whether that matters. */
  readonly isStale: boolean;
}

export function isStale(replay: Replay | LinkedReplay): boolean {
  return 'isStale' in replay && replay.isStale;
}

function decode(text: string): Result<unknown> {
  if (text.length > LONGEST_LINK) return refuse('it is longer than a link to a replay can be');
  // Every gzip file starts so.
  if (!/^H4sI[\w-]*$/.test(text) || text.length % 4 === 1) return refuse('the link is damaged or cut short');
  return unpack(fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')), LARGEST_UNPACKED);
}

/** The replay in a fragment, with the site's files as its content, or why it is refused. */
export async function readLink(fragment: string, site: Site, run?: RunProof): Promise<Result<LinkedReplay>> {
  const unpacked = decode(fragment.slice(FRAGMENT.length));
  if (!unpacked.ok) return unpacked;
  const parsed = readRecording(unpacked.value);
  if (!parsed.ok) return parsed;
  const recording = parsed.value;
  const found = await contentFor(recording, site);
  if (!found.ok) return found;

  const withContent = (content: Content): LinkedReplay => {
    const fingerprint = fingerprintOf(content);
    return { recording: { ...recording, fingerprint }, content, isStale: fingerprint !== recording.fingerprint };
  };
  // With several sets of files and none exact, the one under which the most of the match plays is taken.
  let best = { replay: withContent(found.value[0]), length: 0 };
  for (const replay of found.value.length > 1 ? found.value.map(withContent) : []) {
    const opened = await openReel(replay, run);
    const length = opened.ok ? opened.value.reel.length : 0;
    if (length > best.length) best = { replay, length };
    if (best.length === recording.ticks) break;
  }
  return accept(best.replay);
}
