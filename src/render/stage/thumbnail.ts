import type { StageLayer } from '../../content/stage/layer.ts';
import type { Stage } from '../../content/stage/load.ts';
import { moverPose } from './moving-layers.ts';
import { CAMERA_HEIGHT, parallaxAt } from './perspective.ts';
import { SvgWriter } from './svg-writer.ts';

function placed(layer: StageLayer, seed: number, svg: string): string {
  if (layer.floor !== undefined) {
    // SVG has no perspective, so the floor's top-down art is squashed until its back edge is where it belongs.
    const squash = (CAMERA_HEIGHT * (1 - parallaxAt(layer.floor))) / layer.floor;
    return `<g transform="scale(1 ${squash})">${svg}</g><g transform="scale(1 .25)" clip-path="url(#stage-near)">${svg}</g>`;
  }
  return Array.from({ length: layer.move?.copies ?? 1 }, (_, copy) => {
    const { x, y, scaleX, scaleY, alpha } = moverPose(layer, seed, copy, 0);
    const copies = layer.actor?.spots.map(
      (spot) =>
        `<g transform="translate(${spot.x} ${spot.y})rotate(${spot.degrees})scale(${spot.size * spot.facing} ${spot.size})">${svg}</g>`,
    );
    return `<g transform="translate(${x} ${y})scale(${scaleX} ${scaleY})" opacity="${alpha}">${copies?.join('') ?? svg}</g>`;
  }).join('');
}

/** The middle of a stage as a 16:9 picture, which fills whatever box it is given. */
export function stageThumbnailSvg(stage: Stage): string {
  const near = '<clipPath id="stage-near"><rect x="-400" width="800" height="400"/></clipPath>';
  const writer = new SvgWriter();
  const layers = stage.layers.map((layer, index) => placed(layer, index, writer.write(layer))).join('');
  const defs = writer.definitions.join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-400 -400 800 450" preserveAspectRatio="xMidYMid slice"><defs>${defs}${near}</defs>${layers}</svg>`;
}
