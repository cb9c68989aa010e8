import type { Character } from '../../core/definitions/character.ts';
import type { Place } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import type { LookData } from './schema.ts';

export interface LookRequest {
  /** The game's data folder, which holds `stock/`. */
  readonly dataFolder: string;
  /** Merged from all of the character's files; origins are kept. */
  readonly data: LookData;
  readonly character: Character;
  /** Every animation that a move or a script names, and where. */
  readonly namedAnimations: readonly { readonly name: string; readonly place: Place }[];
}

export type Look = LookData;

export async function loadLook(_loading: Loading, request: LookRequest): Promise<Look | undefined> {
  return request.data;
}
