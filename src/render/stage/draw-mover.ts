import { ONE_SPOT } from '../../content/stage/reactions.ts';
import { compose, type Transform, transformAt } from '../../util/transform.ts';
import type { Frame } from '../frame.ts';
import { originAt } from '../viewport.ts';
import type { LayerArt } from './layer-art.ts';
import { moverPose } from './moving-layers.ts';
import type { Piece } from './piece.ts';
import { AT_REST } from './reaction-pose.ts';
import type { ReactionTimeline } from './reaction-timeline.ts';

/** Draws a piece, unless it is out of view. `transform` places its layer's origin. */
function drawPiece({ renderer, viewport, quality }: Frame, piece: Piece, transform: Transform, alpha: number): void {
  const { left, top, right, bottom } = piece.bounds;
  const { a, b, c, d } = transform;
  const middle = compose(transform, transformAt({ x: (left + right) / 2, y: (top + bottom) / 2 }, 0));
  const across = (Math.abs(a) * (right - left) + Math.abs(c) * (bottom - top)) / 2;
  const down = (Math.abs(b) * (right - left) + Math.abs(d) * (bottom - top)) / 2;
  const { width, height } = viewport.screen;
  const isAway = middle.x < -across || middle.y < -down || middle.x > width + across || middle.y > height + down;
  if (isAway || alpha <= 0 || a * d === b * c) return;
  const placed = compose(transform, transformAt({ x: left, y: top }, 0));
  // One that falls on whole pixels needs no filtering, and costs as little as a still tile.
  const isExact = Math.abs(a) === 1 && d === 1 && b === 0 && Number.isInteger(placed.x) && Number.isInteger(placed.y);
  renderer.draw(piece.texture, placed, alpha, quality.isSmooth && !isExact);
}

/** Draws the copies of a layer that moves or reacts. Its `index` in the stage keeps it out of step with the others. */
export function drawMover(
  frame: Frame,
  art: LayerArt,
  index: number,
  seconds: number,
  timeline: ReactionTimeline,
): void {
  const { viewport, quality, options, blend } = frame;
  const { layer, density, pieces } = art;
  const { zoom } = viewport;
  const [x, y] = originAt(viewport, layer.parallax);
  const copies = Math.ceil((layer.move?.copies ?? 1) * quality.ornament);
  for (const [spotIndex, spot] of (layer.actor?.spots ?? ONE_SPOT).entries()) {
    const reaction = options.reducedMotion ? AT_REST : timeline.poseOf(index, spotIndex, blend);
    const piece = pieces[reaction.look === undefined ? 0 : reaction.look + 1];
    const light = options.flashes ? reaction.light : undefined;
    const lit = light && pieces[light.look + 1];
    const scale = (zoom / density) * spot.size;
    for (let copy = 0; piece && copy < copies; copy++) {
      const pose = moverPose(layer, index, copy, seconds);
      const [across, down] = [(pose.x + spot.x + reaction.x) * zoom, (pose.y + spot.y + reaction.y) * zoom];
      // What stands among still tiles is rounded as they are, or it would jitter against them.
      const place = layer.move
        ? { x: x + across, y: y + down }
        : { x: Math.round(x) + Math.round(across), y: Math.round(y) + Math.round(down) };
      const radians = ((pose.degrees + spot.degrees + reaction.degrees) * Math.PI) / 180;
      const scaleX = scale * pose.scaleX * reaction.scaleX * spot.facing;
      const transform = transformAt(place, radians, scaleX, scale * pose.scaleY * reaction.scaleY);
      drawPiece(frame, piece, transform, pose.alpha * reaction.alpha);
      if (lit) drawPiece(frame, lit, transform, light.alpha * reaction.alpha);
    }
  }
}
