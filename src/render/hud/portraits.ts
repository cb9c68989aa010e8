import type { Bounds, Puppet } from '../../content/look/puppet.ts';
import { at } from '../../util/lists.ts';
import { compose, transformAt, transformPoint } from '../../util/transform.ts';
import type { Context2D } from '../paint/canvas.ts';
import { paintCommands } from '../puppet/drawing/canvas-painter.ts';
import { drawCommandsOf, variantOf } from '../puppet/drawing/draw-commands.ts';
import { viewOf } from '../puppet/parts-portrait.ts';
import { Pose } from '../puppet/posing/pose.ts';
import { solveRig } from '../puppet/posing/rig.ts';
import { boundsOf, overlaps } from '../stage/marks.ts';

/** Paints a square picture of a fighter, facing right, with its top left corner at (x, y). */
export type PaintPortrait = (context: Context2D, x: number, y: number, side: number) => void;

export interface Portraits {
  readonly face: PaintPortrait;
  readonly bust: PaintPortrait;
}

function paintParts(context: Context2D, puppet: Puppet, palette: number, pose: Pose, view: Bounds): void {
  const bones = solveRig(puppet, pose);
  const colors = at(puppet.palettes, palette % puppet.palettes.length);
  for (const [index, part] of puppet.parts.entries()) {
    const drawing = at(part.variants, variantOf(part, index, pose));
    const transform = compose(at(bones, part.bone), transformAt({ x: 0, y: 0 }, 0, part.scale));
    const { bounds } = drawing;
    const corners = [bounds.left, bounds.right]
      .flatMap((x) => [bounds.top, bounds.bottom].map((y) => transformPoint(transform, x, y)))
      .map(({ x, y }) => ({ left: x, top: y, right: x, bottom: y }));
    if (!overlaps(boundsOf(corners), view)) continue;
    context.save();
    context.transform(transform.a, transform.b, transform.c, transform.d, transform.x, transform.y);
    paintCommands(context, drawCommandsOf(drawing, colors, part.far));
    context.restore();
  }
}

/** The part of a fighter that a portrait shows, and what paints the fighter in its own centimetres. */
export interface PortraitArt {
  readonly view: Bounds;
  paint(context: Context2D): void;
}

export type CreatePortraitArt = (puppet: Puppet, palette: number, pose: Pose, crop: keyof Portraits) => PortraitArt;

export const partsPortraitArt: CreatePortraitArt = (puppet, palette, pose, crop) => {
  const view = viewOf(puppet, pose, crop);
  return { view, paint: (context) => paintParts(context, puppet, palette, pose, view) };
};

/** The puppet's pictures must have been loaded before either is painted. */
export function portraitsOf(puppet: Puppet, palette: number, createArt: CreatePortraitArt): Portraits {
  const portraitOf =
    (crop: keyof Portraits): PaintPortrait =>
    (context, left, top, side) => {
      const { view, paint } = createArt(puppet, palette, Pose.named(puppet, 'portrait'), crop);
      const scale = side / (view.right - view.left);
      context.save();
      context.clip(new Path2D(`M${left} ${top}h${side}v${side}h${-side}Z`));
      context.transform(scale, 0, 0, scale, left - view.left * scale, top - view.top * scale);
      paint(context);
      context.restore();
    };
  return { face: portraitOf('face'), bust: portraitOf('bust') };
}
