import { listOf } from '../../schema/fields.ts';
import { describePlace } from '../../source/diagnostics.ts';
import { placeOf } from '../../source/source-map.ts';
import { pathParseError } from '../../stage/path-data.ts';
import { pathBounds, reachOf } from '../bounds.ts';
import type { EntityLook } from '../entity-look.ts';
import { PATH_REACH } from '../entity-paths.ts';
import { type Warn, warnOfKeys } from './warn.ts';

/** The colours that entities are given, each of which may follow a palette of their owner's. */
export function colorsOfEntities(looks: readonly EntityLook[]): Set<string> {
  return new Set(looks.flatMap(({ color, paths = [] }) => [color, ...paths.map(({ fill }) => fill)].flatMap(listOf)));
}

export function warnOfEntityLooks(looks: readonly EntityLook[], warn: Warn): void {
  // An entity that is `like` another may draw paths in place of the other's style.
  const stylePlace = (look: EntityLook): string => describePlace(placeOf(look, 'style'));
  const shown = new Set(looks.filter(({ paths }) => !paths).map(stylePlace));
  for (const look of looks) {
    if (!look.paths) continue;
    if (!shown.has(stylePlace(look))) {
      const why = `beside the "paths" on line ${placeOf(look, 'paths').line}, which are drawn in its place`;
      warnOfKeys(warn, look, ['style'], why, 'remove one of them');
    }
    for (const shape of look.paths) {
      const place = placeOf(shape, 'path');
      const problem = pathParseError(shape.path);
      const reach = Math.round(reachOf(pathBounds(shape.path, 0)));
      if (problem) warn(place, `this path is drawn only up to its fault: ${problem}`, 'an arc takes 7 numbers');
      else if (reach > PATH_REACH) {
        const message = `this path goes ${reach} cm from the entity, and is cut at ${PATH_REACH}`;
        warn(place, message, 'draw it smaller, and enlarge it with "scale"');
      }
    }
  }
}
