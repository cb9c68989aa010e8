import { utf8ToBytes } from '@noble/hashes/utils.js';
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
async function contentFor(recording: Recording, site: Site): Promise<[Content, ...Content[]] | string> {
  try {
    const [first, ...others] = await findContent(recording, site);
    if (first) return [first, ...others];
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return `the files of the release that it was played with cannot be read (${cause.replace(/\.$/, '')})`;
  }
  const lacking = recording.players.find((player) => !site.roster.some(({ id }) => id === player.id));
  return `this site has no fighter "${lacking?.id.slice(0, 40)}"`;
}

/** The fragment of a link to a match whose files the site has, or why there can be none. */
export async function writeLink(recording: Recording, site: Site): Promise<{ readonly fragment: string } | string> {
  const found = await contentFor(recording, site);
  if (typeof found === 'string') return found;
  if (fingerprintOf(found[0]) !== recording.fingerprint) return 'this site does not have the files it was played with';
  const base64 = toBase64(pack(utf8ToBytes(JSON.stringify(recording))));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return text.length > LONGEST_LINK ? 'it is too long for a link' : { fragment: FRAGMENT + text };
}

interface LinkedReplay extends Replay {
  /** Whether the site lacks the very files that it was played with. Its checks tell whether that matters. */
  readonly isStale: boolean;
}

export function isStale(replay: Replay | LinkedReplay): boolean {
  return 'isStale' in replay && replay.isStale;
}

function decode(text: string): ReturnType<typeof unpack> {
  if (text.length > LONGEST_LINK) return 'it is longer than a link to a replay can be';
  const cut = 'the link is damaged or cut short';
  // Every gzip file starts so.
  if (!/^H4sI[\w-]*$/.test(text) || text.length % 4 === 1) return cut;
  return unpack(fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')), LARGEST_UNPACKED);
}

/** The replay in a fragment, with the site's files as its content, or why it is refused. */
export async function readLink(fragment: string, site: Site, run?: RunProof): Promise<LinkedReplay | string> {
  const unpacked = decode(fragment.slice(FRAGMENT.length));
  if (typeof unpacked === 'string') return unpacked;
  const recording = readRecording(unpacked.data);
  if (typeof recording === 'string') return recording;
  const found = await contentFor(recording, site);
  if (typeof found === 'string') return found;

  const withContent = (content: Content): LinkedReplay => {
    const fingerprint = fingerprintOf(content);
    return { recording: { ...recording, fingerprint }, content, isStale: fingerprint !== recording.fingerprint };
  };
  // With several sets of files and none exact, the one under which the most of the match plays is taken.
  let best = { replay: withContent(found[0]), length: 0 };
  for (const replay of found.length > 1 ? found.map(withContent) : []) {
    const opened = await openReel(replay, run);
    if (typeof opened !== 'string' && opened.reel.length > best.length) best = { replay, length: opened.reel.length };
    if (best.length === recording.ticks) break;
  }
  return best.replay;
}
