import type { Move } from '../../../core/definitions/move.ts';
import { entriesOf } from '../../source/source-map.ts';
import type { Animations } from '../animations.ts';
import type { Puppet } from '../puppet.ts';
import type { BodyLookData } from '../schema.ts';
import { fallbacksAmong, SHEET_STATES } from '../sheet-animations.ts';
import { STATE_ANIMATIONS } from '../state-animations.ts';

/** One form's look as it was written, and as it compiled. */
export interface FormArt {
  readonly look: BodyLookData;
  readonly animations: Animations;
  readonly puppet: Puppet;
  /** The states that it is shown in. Default: all of a fighter's. */
  readonly states?: readonly string[];
}

/** Everything that plays an animation, directly or through one that is `like` it. */
export interface AnimationUse {
  readonly moves: Set<Move>;
  readonly states: Set<string>;
  /** Whether a script plays it. */
  isScripted: boolean;
  /** Whether it is shown as a particle. */
  isParticle: boolean;
  /** Whether it, or one that is like it, has a `stride`. */
  isWalk: boolean;
}

/** The names of the animations and tags that are shown as particles, and of those that entities are drawn with. */
interface SpriteUses {
  readonly particles: readonly string[];
  readonly entities: readonly string[];
}

/** The uses of each animation that anything plays, in any form. `named` is what moves and scripts ask for by name, and `sprites` what is shown apart from the body. */
export function usesOf(
  forms: readonly FormArt[],
  moves: readonly Move[],
  named: readonly { readonly name: string }[],
  sprites: SpriteUses,
): Map<string, AnimationUse> {
  const uses = new Map<string, AnimationUse>();
  for (const { animations, puppet, states = STATE_ANIMATIONS } of forms) {
    const likes = new Map(entriesOf(animations).map(([name, { like }]) => [name, like]));
    const along = (name: string): AnimationUse[] => {
      const line = new Set([name]);
      for (const each of line) line.add(likes.get(each) ?? each);
      return [...line].map((each) => {
        const use = uses.get(each) ?? {
          moves: new Set(),
          states: new Set(),
          isScripted: false,
          isParticle: false,
          isWalk: false,
        };
        use.isWalk ||= puppet.animations.get(name)?.gait !== undefined;
        uses.set(each, use);
        return use;
      });
    };
    for (const state of states) for (const use of along(state)) use.states.add(state);
    for (const name of puppet.isSheet ? SHEET_STATES : [])
      for (const state of fallbacksAmong([name]).keys())
        for (const use of states.includes(state) ? along(name) : []) use.states.add(state);
    for (const move of moves) {
      const name = puppet.moves[move.index] ?? '';
      if (name === '') continue;
      const own = puppet.animations.get(name);
      const borrowsThrow = move.grab && !own?.throw.length && !own?.throwFrames;
      for (const use of [...along(name), ...(borrowsThrow ? along('throw') : [])]) use.moves.add(move);
    }
    for (const use of sprites.particles.flatMap(along)) use.isParticle = true;
    for (const name of puppet.isSheet ? sprites.entities : []) along(name);
    for (const name of new Set(named.map(({ name }) => name))) {
      const byMoves = moves.filter(({ animation }) => animation === name).length;
      if (named.filter((each) => each.name === name).length > byMoves)
        for (const use of along(name)) use.isScripted = true;
    }
  }
  return uses;
}
