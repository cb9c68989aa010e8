import { utf8ToBytes } from '@noble/hashes/utils.js';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { contentOf, fingerprintOf } from './content.ts';
import { type Content, type Recording, type Replay, readRecording } from './format.ts';
import { fromBase64, pack, toBase64, unpack } from './packing.ts';

/** What a link to a replay has after the page's address. A fragment never reaches the server. */
export const FRAGMENT = '#replay=';
/** In characters: within what every browser takes in an address. */
const LONGEST_LINK = 60_000;
/** In bytes: above the most that an hour's inputs can be. */
const LARGEST_UNPACKED = 4_000_000;

type Roster = readonly LoadedCharacter[];

/** The site's present files for a recording's fighters. */
function shippedContent({ players }: Recording, roster: Roster): Content | string {
  const [one, two] = players.map((player) => roster.find(({ id }) => id === player.id));
  const lacking = players[one ? 1 : 0].id.slice(0, 40);
  return (one && two && contentOf([one, two])) ?? `this site has no fighter "${lacking}"`;
}

/** The fragment of a link to a match between a site's own fighters, or why there can be none. */
export function writeLink(recording: Recording, roster: Roster): { readonly fragment: string } | string {
  const content = shippedContent(recording, roster);
  if (typeof content === 'string') return content;
  if (fingerprintOf(content) !== recording.fingerprint) return "it was not played with this site's present files";
  const base64 = toBase64(pack(utf8ToBytes(JSON.stringify(recording))));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return text.length > LONGEST_LINK ? 'it is too long for a link' : { fragment: FRAGMENT + text };
}

interface LinkedReplay extends Replay {
  /** Whether the site's files are no longer those it was played with. Its checks tell whether that matters. */
  readonly isStale: boolean;
}

function decode(text: string): ReturnType<typeof unpack> {
  if (text.length > LONGEST_LINK) return 'it is longer than a link to a replay can be';
  const cut = 'the link is damaged or cut short';
  // Every gzip file starts so.
  if (!/^H4sI[\w-]*$/.test(text) || text.length % 4 === 1) return cut;
  return unpack(fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')), LARGEST_UNPACKED);
}

/** The replay in a fragment, with the site's present files as its content, or why it is refused. */
export function readLink(fragment: string, roster: Roster): LinkedReplay | string {
  const unpacked = decode(fragment.slice(FRAGMENT.length));
  if (typeof unpacked === 'string') return unpacked;
  const recording = readRecording(unpacked.data);
  if (typeof recording === 'string') return recording;
  const content = shippedContent(recording, roster);
  if (typeof content === 'string') return content;
  const fingerprint = fingerprintOf(content);
  return { recording: { ...recording, fingerprint }, content, isStale: fingerprint !== recording.fingerprint };
}
