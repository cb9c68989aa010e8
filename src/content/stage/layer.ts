import type { Actor } from './reactions.ts';
import type { Movement } from './schema.ts';
import type { Art } from './shape.ts';

export interface StageLayer extends Art {
  readonly parallax: number;
  /** How far back it reaches, when it is a floor. */
  readonly floor: number | undefined;
  readonly at: readonly [number, number];
  readonly move: Movement | undefined;
  /** How it reacts to the fight, if it does. */
  readonly actor: Actor | undefined;
}
