import { clamp } from '../../core/units.ts';
import { pathParseError } from '../stage/path-data.ts';
import { around, pathBounds, reachOf } from './bounds.ts';
import type { EntityLook } from './entity-look.ts';
import type { Bounds } from './puppet.ts';

type Paths = NonNullable<EntityLook['paths']>;

export const PATH_OUTLINE = 1.5;
/** An entity's paths are clipped at this many centimetres from its centre, because they become one texture. */
export const PATH_REACH = 2000;
/** Fallback bounds for an invalid path, which a browser still draws up to the error. */
const UNMEASURED: Bounds = { left: -200, top: -200, right: 200, bottom: 200 };

function inkedBounds({ path, outline = PATH_OUTLINE }: Paths[number]): Bounds {
  if (pathParseError(path)) return UNMEASURED;
  // Curves are measured at a few points, and a large one bulges between them.
  return pathBounds(path, outline + 2 + reachOf(pathBounds(path, 0)) / 100);
}

/** What an entity's own paths cover, outlines included, in whole centimetres. */
export function paintedBounds(paths: Paths): Bounds {
  const { left, top, right, bottom } = around(paths.map(inkedBounds));
  const start = (edge: number): number => clamp(Math.floor(edge), -PATH_REACH, PATH_REACH - 1);
  const end = (edge: number): number => clamp(Math.ceil(edge), 1 - PATH_REACH, PATH_REACH);
  return { left: start(left), top: start(top), right: end(right), bottom: end(bottom) };
}
