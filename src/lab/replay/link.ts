import { utf8ToBytes } from '@noble/hashes/utils.js';
import { fromBase64Url, toBase64Url } from '../../util/base64.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { type MatchFiles, type Recording, type Replay, readRecording } from './format.ts';
import { findMatchFiles, type Site } from './link-match-files.ts';
import { LINK_PREFIX } from './link-prefix.ts';
import { fingerprintOf } from './match-files.ts';
import { pack, unpack } from './packing.ts';
import { loadAndVerify, type RunVerification } from './verified-replay.ts';

/** Longest link, in characters: short enough for every browser's address bar. */
const LONGEST_LINK = 60_000;
/** Size limit of a link's unpacked JSON, in bytes: more than an hour of inputs can need. */
const LARGEST_UNPACKED = 4_000_000;

/** The sets of files that the site has for a recording, or why it has none. */
async function matchFilesFor(recording: Recording, site: Site): Promise<Result<[MatchFiles, ...MatchFiles[]]>> {
  try {
    const [first, ...others] = await findMatchFiles(recording, site);
    if (first) return accept([first, ...others]);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return refuse(`the files of the release that it was played with cannot be read (${cause.replace(/\.$/, '')})`);
  }
  const [one, two] = recording.players;
  const lacking = (await site.fighter(one.id)) ? two : one;
  return refuse(`this site has no fighter "${lacking.id.slice(0, 40)}"`);
}

/** The fragment of a link to a match whose files the site has, or why there can be none. */
export async function writeLink(recording: Recording, site: Site): Promise<Result<string>> {
  const found = await matchFilesFor(recording, site);
  if (!found.ok) return found;
  if (fingerprintOf(found.value[0]) !== recording.fingerprint)
    return refuse('this site does not have the files it was played with');
  const text = toBase64Url(pack(utf8ToBytes(JSON.stringify(recording))));
  return text.length > LONGEST_LINK ? refuse('it is too long for a link') : accept(LINK_PREFIX + text);
}

interface LinkedReplay extends Replay {
  /** Whether the site lacks the exact files that it was played with. Verifying it shows whether that matters. */
  readonly isStale: boolean;
}

export function isStale(replay: Replay | LinkedReplay): boolean {
  return 'isStale' in replay && replay.isStale;
}

function decode(text: string): Result<unknown> {
  if (text.length > LONGEST_LINK) return refuse('it is longer than a link to a replay can be');
  // "H4sI" is the gzip header in base64.
  if (!/^H4sI[\w-]*$/.test(text) || text.length % 4 === 1) return refuse('the link is damaged or cut short');
  return unpack(fromBase64Url(text), LARGEST_UNPACKED);
}

/** The replay in a fragment, with the site's files as its content, or why it is refused. */
export async function readLink(fragment: string, site: Site, run?: RunVerification): Promise<Result<LinkedReplay>> {
  const unpacked = decode(fragment.slice(LINK_PREFIX.length));
  if (!unpacked.ok) return unpacked;
  const parsed = readRecording(unpacked.value);
  if (!parsed.ok) return parsed;
  const recording = parsed.value;
  const found = await matchFilesFor(recording, site);
  if (!found.ok) return found;

  const withContent = (content: MatchFiles): LinkedReplay => {
    const fingerprint = fingerprintOf(content);
    return { recording: { ...recording, fingerprint }, content, isStale: fingerprint !== recording.fingerprint };
  };
  // With several sets of files and none exact, the one under which the most of the match plays is taken.
  let best = { replay: withContent(found.value[0]), length: 0 };
  for (const replay of found.value.length > 1 ? found.value.map(withContent) : []) {
    const opened = await loadAndVerify(replay, run, site.compile);
    const length = opened.ok ? opened.value.verified.length : 0;
    if (length > best.length) best = { replay, length };
    if (best.length === recording.ticks) break;
  }
  return accept(best.replay);
}
