import { drawingOf } from '../../../content/look/drawings.ts';
import type { Drawing, Puppet, PuppetShape } from '../../../content/look/puppet.ts';
import type { Hit } from '../../../core/definitions/attack.ts';
import { NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { angleOf, distance, type Point, transformAt, transformPoint } from '../../../util/transform.ts';
import type { MoveAnimation } from '../posing/move-animation.ts';
import { tipIn } from '../posing/rig.ts';

const SAMPLES = 14;
/** A smear's minimum length in centimetres, and its maximum for each attack weight. */
const SHORTEST = 22;
const LONGEST = [55, 85, 135, 150];

/** The path of the striking tip, newest point first, back to where it changed direction. */
function pathOf(puppet: Puppet, moveAnimation: MoveAnimation, hit: Hit, bone: number): Point[] {
  const points: Point[] = [];
  let covered = 0;
  for (let back = 0; back <= 5 && covered < at(LONGEST, hit.attack.weight); back += 0.05) {
    const point = tipIn(puppet, moveAnimation.poseAt(hit.from - back), bone);
    const [before, last] = [points.at(-2), points.at(-1)];
    const step = last ? distance(last, point) : 0;
    if (last && step < 5) continue;
    if (step > 45 || (before && last && Math.cos(angleOf(before, last) - angleOf(last, point)) < 0.6)) break;
    covered += step;
    points.push(point);
  }
  if (covered < SHORTEST) return [];
  // Corners are rounded off, since the eye expects one sweep.
  let line = points;
  for (let pass = 0; pass < 6; pass++) {
    line = line.map((point, index, all) => {
      const [a, b] = [all[index - 1], all[index + 1]];
      return a && b ? { x: (a.x + point.x + b.x) / 3, y: (a.y + point.y + b.y) / 3 } : point;
    });
  }
  return line;
}

function streak(
  line: readonly Point[],
  aside: number,
  width: number,
  share: number,
  fill: string,
  opacity: number,
): PuppetShape {
  // A streak along the floor stays on it; one that starts below it belongs to a move in the air.
  const floor = Math.max(0, ...line.map(({ y }) => y));
  const edge = (side: number): string[] =>
    Array.from({ length: SAMPLES + 1 }, (_, sample) => {
      const fraction = sample / SAMPLES;
      const place = fraction * share * (line.length - 1);
      const index = Math.min(line.length - 2, Math.floor(place));
      const [from, to] = [at(line, index), at(line, index + 1)];
      const half = (width / 2) * Math.sin(Math.PI * fraction ** 0.45);
      const { x, y } = transformPoint(
        transformAt(from, angleOf(from, to)),
        aside + side * half,
        (place - index) * distance(from, to),
      );
      return `${x.toFixed(1)} ${Math.min(floor, y).toFixed(1)}`;
    });
  const path = `M${[...edge(1), ...edge(-1).reverse()].join('L')}Z`;
  return { path, fill, opacity, stroke: 'ink', ink: 0, shade: 0, shadow: undefined, joint: undefined, inside: [] };
}

/** The motion smear of a hit, relative to the fighter's feet. */
export function smearOf(puppet: Puppet, moveAnimation: MoveAnimation, hit: Hit): Drawing | undefined {
  const bone = moveAnimation.strikes.get(hit) ?? NONE;
  if (bone === NONE || !moveAnimation.animation.smear || puppet.isSheet) return undefined;
  const line = pathOf(puppet, moveAnimation, hit, bone);
  if (line.length < 2) return undefined;
  const width = puppet.size * (15 + 4.5 * hit.attack.weight);
  return drawingOf('', [
    streak(line, 0, width, 1, 'glow', 0.5),
    streak(line, 0, width * 0.45, 0.8, '#ffffff', 0.85),
    streak(line, width * 0.62, 1.8, 0.85, '#ffffff', 0.9),
    streak(line, -width * 0.62, 1.8, 0.65, 'glow', 0.9),
  ]);
}
