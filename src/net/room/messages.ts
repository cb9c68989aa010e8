import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { BUTTONS, DIRECTIONS } from '../../core/motion/buttons.ts';
import { MAX_TICKS } from '../../lab/replay/format.ts';
import { LARGEST_MESSAGE, PEER_ID, ROOM_SIZE } from '../transport.ts';

// Everything that the members of a room send each other on the reliable channel. All of it is untrusted.

/** Raise it whenever a message, or the input packet, changes. */
export const PROTOCOL = 2;

export const LONGEST_NAME = 16;
/** In bytes: all the files of one fighter, or of the rules. */
export const LARGEST_BUNDLE = 16_000_000;
/** The largest bundle that is fetched without asking the player: the host's rules, or a recording after a desync. */
export const LARGEST_UNASKED = 2_000_000;
/** The most ticks of input in one message to a spectator. */
export const LARGEST_BATCH = 3600;

const peerId = z.string().regex(PEER_ID);
const uint32 = z.uint32();
const label = z.string().max(100);
export const digestSchema = z.string().regex(/^[0-9a-f]{32}$/);

/** Names a bundle by the digest and size of its list of files, and says how many bytes the files are in all. */
const bundleRef = z.object({
  digest: digestSchema,
  size: z.int().min(1).max(100_000),
  bytes: z.int().min(0).max(LARGEST_BUNDLE),
});

const pick = z.object({ id: label, name: label, palette: z.int().min(0).max(999), bundle: bundleRef });

/** The host's choices for the next match. An empty `stage` asks for a random one. */
const settings = z.object({
  rules: bundleRef,
  toWin: z.int().min(1).max(99),
  seconds: z.int().min(0).max(9999),
  stage: label,
});

const matchInfo = settings.extend({
  id: uint32,
  seed: uint32,
  players: z.tuple([peerId, peerId]).refine(([one, two]) => one !== two),
  picks: z.tuple([pick, pick]),
});

const roomState = z.object({
  /** 0 for a host who has always been alone, 1 once it has had company, and one more for each change of host. */
  term: z.int().min(0).max(1_000_000),
  /** When the host entered, in milliseconds since 1970 by its own clock. */
  since: z.number().min(0),
  /** In the order of their turns. `number` tells apart members who have no name. */
  members: z.array(z.object({ id: peerId, number: z.int().min(1).max(ROOM_SIZE), wins: uint32 })).max(ROOM_SIZE),
  settings,
  match: matchInfo.optional(),
});

/** How a match ended for one of its players. */
const report = z.object({
  match: uint32,
  outcome: z.enum(['finished', 'forfeit', 'opponent_left', 'link_lost', 'desync', 'not_loaded']),
  /** For a finished match: the winner, and the final running check. */
  winner: z.literal([0, 1, 2]).optional(),
  check: uint32.optional(),
  /** After a desync, this player's recording. */
  recording: bundleRef.optional(),
});

/** All that a member says of itself. It is sent whole on every change, so an outage loses nothing. */
const presence = z.object({
  name: z.string().max(LONGEST_NAME),
  pick: pick.optional(),
  /** False for someone who only watches. */
  takesTurns: z.boolean(),
  isReady: z.boolean(),
  isHidden: z.boolean(),
  /** The bundles in use in the room that it has, and those that it has refused, by digest. */
  has: z.array(digestSchema).max(16),
  declined: z.array(digestSchema).max(16),
  report: report.optional(),
  /** Given by whoever takes itself to be the host. */
  hosting: roomState.optional(),
});

const words = z
  .array(
    z
      .int()
      .min(0)
      .max(BUTTONS | DIRECTIONS),
  )
  .max(LARGEST_BATCH);
const tickCount = z.int().min(0).max(MAX_TICKS);

const messageSchema = z.discriminatedUnion('type', [
  // These two keep their shape in every version, so that different versions can tell each other so.
  z.object({ type: z.literal('hello'), version: label }),
  z.object({ type: z.literal('bye') }),
  z.object({ type: z.literal('presence'), presence }),
  z.object({ type: z.literal('ping'), sentAt: z.number() }),
  z.object({ type: z.literal('pong'), sentAt: z.number() }),
  z.object({ type: z.literal('want'), digest: digestSchema, offset: uint32 }),
  z.object({ type: z.literal('watch'), match: uint32, from: tickCount }),
  z.object({
    type: z.literal('inputs'),
    match: uint32,
    from: tickCount,
    inputs: z.tuple([words, words]),
    checkCount: tickCount,
    check: uint32,
  }),
]);

export type BundleRef = z.infer<typeof bundleRef>;
export type FighterPick = z.infer<typeof pick>;
export type MatchSettings = z.infer<typeof settings>;
export type MatchInfo = z.infer<typeof matchInfo>;
export type RoomState = z.infer<typeof roomState>;
export type Member = RoomState['members'][number];
export type MatchReport = z.infer<typeof report>;
export type Presence = z.infer<typeof presence>;

export type Message =
  | z.infer<typeof messageSchema>
  /** Part of a file. */
  | { readonly type: 'chunk'; readonly digest: string; readonly offset: number; readonly bytes: Uint8Array }
  /** An input packet that must not be lost: a player's last of a match. */
  | { readonly type: 'packet'; readonly bytes: Uint8Array };

/** The first byte of a binary message. A JSON message starts with its brace. */
const CHUNK = 1;
const PACKET = 2;
const DIGEST_BYTES = 16;
const CHUNK_HEADER = 1 + DIGEST_BYTES + 4;

export function encodeMessage(message: Message): Uint8Array<ArrayBuffer> {
  if (message.type === 'packet') return Uint8Array.of(PACKET, ...message.bytes);
  if (message.type !== 'chunk') return new TextEncoder().encode(JSON.stringify(message));
  const bytes = new Uint8Array(CHUNK_HEADER + message.bytes.length);
  bytes.set([CHUNK, ...hexToBytes(message.digest)]);
  new DataView(bytes.buffer).setUint32(1 + DIGEST_BYTES, message.offset);
  bytes.set(message.bytes, CHUNK_HEADER);
  return bytes;
}

/** JSON of a schema, or undefined for any other bytes. */
export function decodeJson<T>(bytes: Uint8Array, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.safeParse(JSON.parse(new TextDecoder().decode(bytes))).data;
  } catch {
    return undefined;
  }
}

/** Undefined for bytes that are not a message. */
export function decodeMessage(bytes: Uint8Array): Message | undefined {
  if (bytes.length > LARGEST_MESSAGE) return undefined;
  if (bytes[0] === PACKET) return { type: 'packet', bytes: bytes.subarray(1) };
  if (bytes[0] !== CHUNK) return decodeJson(bytes, messageSchema);
  if (bytes.length < CHUNK_HEADER) return undefined;
  return {
    type: 'chunk',
    digest: bytesToHex(bytes.subarray(1, 1 + DIGEST_BYTES)),
    offset: new DataView(bytes.buffer, bytes.byteOffset).getUint32(1 + DIGEST_BYTES),
    bytes: bytes.subarray(CHUNK_HEADER),
  };
}
