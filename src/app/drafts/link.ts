import { concatBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { parseJson } from '../../content/source/json.ts';
import { gunzip, pack } from '../../lab/replay/packing.ts';
import { fromBase64Url, toBase64Url } from '../../util/base64.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { bytesOf, type Draft, idFrom, isFileName, newDraft } from './draft.ts';
import { FIGHTER_LINK_PREFIX } from './link-prefix.ts';

// A link is `#fighter=VERSION.DATA`, and every version must open in every later release. In version 1, DATA is gzip in
// base64url. It holds one line of JSON, which lists the files, and then their bytes end to end.

const VERSION = 1;
/** The most characters of DATA: few enough for every browser's address bar. */
export const LONGEST_DATA = 60_000;
/** The most that a link holds once unpacked. No real text of 60,000 packed characters comes near it. */
const LARGEST_UNPACKED = 2_000_000;
const MOST_FILES = 1000;
const NEWLINE = 0x0a;

const TOO_LARGE = `It holds more than ${LARGEST_UNPACKED / 1_000_000} MB, which is the most that a link may.`;
const DAMAGED = 'It is cut short or damaged. Chat apps often cut a long link, so ask for the fighter as a zip.';

const listSchema = z.object({
  id: z.string(),
  files: z.array(z.tuple([z.string(), z.int().min(0)])).max(MOST_FILES),
});

/** The fragment of a link that holds these files byte for byte. Undefined if they do not fit. */
export function writeFighterLink({ id, files }: Pick<Draft, 'id' | 'files'>): string | undefined {
  const contents = Object.entries(files).map(([name, content]) => [name, bytesOf(content)] as const);
  const list = JSON.stringify({ id, files: contents.map(([name, { length }]) => [name, length]) });
  if (contents.length > MOST_FILES) return undefined;
  const whole = concatBytes(bytesOf(`${list}\n`), ...contents.map(([, bytes]) => bytes));
  if (whole.length > LARGEST_UNPACKED) return undefined;
  const packed = pack(whole);
  return Math.ceil((packed.length * 4) / 3) > LONGEST_DATA
    ? undefined
    : `${FIGHTER_LINK_PREFIX}${VERSION}.${toBase64Url(packed)}`;
}

function unpackData(data: string): Result<Uint8Array> {
  if (data.length > LONGEST_DATA)
    return refuse(`It is longer than the ${LONGEST_DATA.toLocaleString('en')} characters that a link may be.`);
  try {
    const whole = gunzip(fromBase64Url(data), LARGEST_UNPACKED);
    return whole ? accept(whole) : refuse(TOO_LARGE);
  } catch {
    return refuse(DAMAGED);
  }
}

function draftIn(whole: Uint8Array): Result<Draft> {
  let offset = whole.indexOf(NEWLINE) + 1;
  const list = parseJson(whole.subarray(0, offset), listSchema);
  if (!list) return refuse(DAMAGED);
  const files = new Map<string, Uint8Array>();
  for (const [name, length] of list.files) {
    if (!isFileName(name)) return refuse(`It holds a file that no fighter can have: ${name.slice(0, 80)}`);
    files.set(name, whole.slice(offset, offset + length));
    offset += length;
  }
  if (offset !== whole.length || !files.has(CHARACTER_FILE)) return refuse(DAMAGED);
  return accept(newDraft(idFrom(list.id), Object.fromEntries(files)));
}

/** Reads what follows the prefix, up to the first character that cannot be in a link. */
function readText(text: string): Result<Draft> {
  const [, version, data = ''] = /^(\d+)\.([\w-]*)/.exec(text) ?? [];
  if (Number(version) > VERSION) return refuse('It was made by a newer version of the game than this site has.');
  const whole = Number(version) === VERSION ? unpackData(data) : refuse(DAMAGED);
  return whole.ok ? draftIn(whole.value) : whole;
}

/** The fighter in a link, or in its part from the `#` on. A refusal's reason is a whole sentence. */
export function readFighterLink(link: string): Result<Draft> {
  const start = link.indexOf(FIGHTER_LINK_PREFIX);
  if (start < 0) return refuse(`It has no "${FIGHTER_LINK_PREFIX}" in it.`);
  const text = link.slice(start + FIGHTER_LINK_PREFIX.length);
  const read = readText(text);
  // Email may have broken it into lines, whose ends the address bar turns into escapes.
  return read.ok ? read : readText(text.replace(/\s|%(20|0A|0D)/gi, ''));
}
