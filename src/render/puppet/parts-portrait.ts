import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Bounds, Puppet } from '../../content/look/puppet.ts';
import { Bone } from '../../content/look/skeleton.ts';
import { at } from '../../util/lists.ts';
import { transformPoint } from '../../util/transform.ts';
import { variantOf } from './drawing/draw-commands.ts';
import { SvgPainter } from './drawing/svg-painter.ts';
import { Animator } from './posing/animator.ts';
import { Pose } from './posing/pose.ts';
import { solveRig } from './posing/rig.ts';

/** `victory` is the whole body, in the last pose of its `win` animation. */
export type Crop = 'face' | 'bust' | 'full' | 'victory';

/** The box round each part as it is posed. It is inside out for a part that draws nothing. */
function extentsOf(puppet: Puppet, pose: Pose): Bounds[] {
  const transforms = solveRig(puppet, pose);
  return puppet.parts.map((part, index) => {
    const { shapes, bounds } = at(part.variants, variantOf(part, index, pose));
    const corners = (shapes.length > 0 ? [bounds.left, bounds.right] : []).flatMap((x) =>
      [bounds.top, bounds.bottom].map((y) => transformPoint(at(transforms, part.bone), x * part.scale, y * part.scale)),
    );
    const [across, down] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...across), right: Math.max(...across), top: Math.min(...down), bottom: Math.max(...down) };
  });
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Widens a view until nothing that is drawn is cut off. */
function widenToFit(view: Bounds, puppet: Puppet, pose: Pose): Bounds {
  const extents = extentsOf(puppet, pose);
  return {
    left: Math.min(view.left, ...extents.map(({ left }) => left)),
    right: Math.max(view.right, ...extents.map(({ right }) => right)),
    top: Math.min(view.top, ...extents.map(({ top }) => top)),
    bottom: view.bottom,
  };
}

export function viewOf(puppet: Puppet, pose: Pose, crop: Crop): Bounds {
  const { skeleton, size } = puppet;
  const height = skeleton.height * size;
  const full = { left: -height * 0.48, right: height * 0.42, top: -height * 1.16, bottom: height * 0.04 };
  // A sprite sheet's frames may be mostly empty, so their bounds say little.
  if (crop === 'full' || crop === 'victory') return puppet.isSheet ? full : widenToFit(full, puppet, pose);
  const head = skeleton.head * size;
  const { x, y } = transformPoint(at(solveRig(puppet, pose), Bone.Head), skeleton.head * 0.08, -skeleton.head * 0.56);
  const half = head * (crop === 'face' ? 0.6 : 1.25);
  const drop = crop === 'face' ? 0 : head * 0.5;
  return { left: x - half, right: x + half, top: y - half + drop, bottom: y + half + drop };
}

export function portraitPoseOf(loaded: LoadedCharacter, crop: Crop, form: number): Pose {
  const puppet = at(loaded.look.puppets, form);
  return crop === 'victory'
    ? new Animator(puppet, at(loaded.character.forms, form).physique).play('win', 1)
    : Pose.named(puppet, 'portrait');
}

/** What the ids in a portrait start with, which keeps them apart from those of other portraits in a page. */
export function idPrefixOf(loaded: LoadedCharacter, palette: number, crop: Crop, form: number): string {
  const id = Array.from(loaded.id, (letter) => letter.codePointAt(0)?.toString(36)).join('');
  return `p${id}-${form}-${palette}-${crop}-`;
}

/** As `portraitSvg`, for a puppet of parts. It is apart so that the game need not download what sheets need. */
export function partsPortraitSvg(loaded: LoadedCharacter, palette: number, crop: Crop, form: number): string {
  const [puppet, pose] = [at(loaded.look.puppets, form), portraitPoseOf(loaded, crop, form)];
  const painter = new SvgPainter(idPrefixOf(loaded, palette, crop, form));
  const view = viewOf(puppet, pose, crop);
  const extents = extentsOf(puppet, pose);
  // Most of a body is outside a face's picture, and would be most of its size.
  return painter.document(
    view,
    painter.puppet(puppet, palette, pose, (part) => overlap(at(extents, part), view)),
  );
}
