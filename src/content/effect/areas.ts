import { z } from 'zod';
import { type Reach, Reaches } from '../../core/effect/reach.ts';
import type { Packable } from '../../core/script/packable.ts';
import { centimetres, listOf, oneOrMore, real, word, yesNo } from '../schema/fields.ts';
import { length } from '../schema/geometry.ts';

// How far an effect reaches. COMP/CON measures in spaces of a grid, and a space is one metre here.

const SPACE = 100;
const SHAPES = ['burst', 'blast', 'cone', 'line'] as const;
const AREA = new RegExp(String.raw`^\s*(${SHAPES.join('|')})\s*(\d{1,2})\s*$`, 'i');

export const areaSchema = z.union([
  yesNo,
  centimetres(1),
  z
    .string()
    .regex(AREA, 'is not an area: write true, a radius, or burst, blast, cone or line with a size, such as "burst 2"')
    .meta({ anyCase: String.raw`(${SHAPES.join('|')})\s*\d{1,2}` }),
]);

export const rangeSchema = z.union([
  centimetres(0),
  oneOrMore(
    z.strictObject({
      type: word(['range', 'threat', 'thrown', ...SHAPES]).describe(
        '`range`, `threat` and `thrown` give a distance. The others give the shape of the area of effect.',
      ),
      val: real(0, 100).describe('The distance or size, in spaces of 100 cm.'),
    }),
  ),
]);

export type AreaData = z.infer<typeof areaSchema>;
type RangeData = z.infer<typeof rangeSchema>;

type Shape = (typeof SHAPES)[number];

function isShape(type: string): type is Shape {
  return SHAPES.includes(type as Shape);
}

/** The area that a `range` names, as `aoe` would write it. */
export function areaOfRange(range: RangeData | undefined): string | undefined {
  const shape = typeof range === 'number' ? undefined : listOf(range).find(({ type }) => isShape(type));
  return shape && `${shape.type} ${Math.round(shape.val)}`;
}

function distanceOf(range: RangeData | undefined): number | undefined {
  if (typeof range === 'number') return range;
  const distances = listOf(range).flatMap(({ type, val }) => (isShape(type) ? [] : val * SPACE));
  return distances.length > 0 ? Math.max(...distances) : undefined;
}

function within(distance: number | undefined): Packable<Reach> {
  return distance === undefined ? Reaches.everywhere() : Reaches.within(length(distance));
}

/** A burst is around `self`, a cone or a line is ahead of it, and a blast is around a target that is in range. */
export function reachOf(
  range: RangeData | undefined,
  area: AreaData | undefined = areaOfRange(range),
): Packable<Reach> {
  const inRange = within(distanceOf(range));
  if (typeof area !== 'string') return typeof area === 'number' ? within(area) : inRange;
  const [, shape = '', spaces] = AREA.exec(area.toLowerCase()) ?? [];
  const size = Number(spaces) * SPACE;
  const isNear = within(size);
  if (shape === 'burst') return isNear;
  return shape === 'blast' ? Reaches.aroundTarget(inRange, length(size)) : Reaches.ahead(isNear);
}
