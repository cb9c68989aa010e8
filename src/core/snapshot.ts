import type { Match } from './match.ts';
import { matchRecord } from './state/match.ts';

/** Everything about a match that affects its future. */
export type Snapshot = Int32Array;

/** Pass an earlier snapshot as `into` to save without allocating. */
export function save(match: Match, into: Snapshot = new Int32Array(matchRecord.size)): Snapshot {
  into.set(match.words);
  return into;
}

export function restore(match: Match, snapshot: Snapshot): void {
  match.words.set(snapshot);
  match.events.count = 0;
}

/** One step of a 32-bit hash with full avalanche: every bit of `word` affects every bit of the result. */
export function mix(hash: number, word: number): number {
  const spread = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}

/** A checksum of the whole state, as eight hex digits. */
export function hash(match: Match): string {
  const { words } = match;
  let result = 0x811c9dc5 | 0;
  for (let index = 0; index < words.length; index++) result = mix(result + 1, words[index] as number);
  return (result >>> 0).toString(16).padStart(8, '0');
}

/** The state as plain, named data. */
export function inspect(match: Match): unknown {
  return matchRecord.inspect(match.words);
}
