import type { Frame } from '../frame.ts';
import { compose, transformAt } from '../puppet/posing/transform.ts';
import { originAt } from '../viewport.ts';
import type { LayerArt } from './layer-art.ts';
import { moverPose } from './moving-layers.ts';

/** Draws the copies of a moving layer that are in view. `seed` keeps layers out of step with each other. */
export function drawMover(frame: Frame, { layer, density, pieces }: LayerArt, seed: number, seconds: number): void {
  const { renderer, viewport, quality } = frame;
  const [piece] = pieces;
  if (!piece) return;
  const { left, top, right, bottom } = piece.bounds;
  const [x, y] = originAt(viewport, layer.parallax);
  const { zoom, screen } = viewport;
  const scale = zoom / density;
  const radius = Math.hypot(Math.max(-left, right), Math.max(-top, bottom)) * scale;
  const corner = transformAt({ x: left, y: top }, 0);
  const copies = Math.ceil((layer.move?.copies ?? 1) * quality.ornament);
  for (let copy = 0; copy < copies; copy++) {
    const { scaleX, scaleY, degrees, alpha, ...pose } = moverPose(layer, seed, copy, seconds);
    const place = { x: x + pose.x * zoom, y: y + pose.y * zoom };
    const reach = radius * Math.max(Math.abs(scaleX), Math.abs(scaleY));
    const isAway =
      place.x < -reach || place.y < -reach || place.x > screen.width + reach || place.y > screen.height + reach;
    if (isAway || alpha <= 0 || scaleX * scaleY === 0) continue;
    const transform = transformAt(place, (degrees * Math.PI) / 180, scale * scaleX, scale * scaleY);
    renderer.draw(piece.texture, compose(transform, corner), alpha, quality.isSmooth);
  }
}
