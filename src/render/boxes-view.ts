import { hitboxesOf, hurtboxesOf, leftOf, pushboxOf, rightOf } from '../core/body/boxes.ts';
import type { Box } from '../core/definitions/attack.ts';
import type { Body, Match } from '../core/match.ts';
import { CM } from '../core/units.ts';
import { drawPositionOf } from './body-position.ts';
import type { ImageCache } from './paint/image-cache.ts';
import type { SpriteLayer } from './paint/sprite-layer.ts';

/** Box kinds differ in line width and fill as well as colour, for colour-blind players. */
const KINDS = {
  push: { color: '#ffe45c', line: 0.6, fill: 0 },
  hurt: { color: '#4fd8ff', line: 1, fill: 0.16 },
  hit: { color: '#ff3355', line: 2.2, fill: 0.42 },
};

function drawBox(
  sprites: SpriteLayer,
  images: ImageCache,
  body: Body,
  box: Box,
  kind: keyof typeof KINDS,
  blend: number,
): void {
  const { color, line, fill } = KINDS[kind];
  const swatch = images.get(`swatch ${color}`, [0, 0, 1, 1], (context) => {
    context.fillStyle = color;
    context.fillRect(0, 0, 2, 2);
  });
  const place = drawPositionOf(body, blend);
  const [x, y] = [place.x + (leftOf(body, box) - body.x) / CM, place.y - box.top / CM];
  const [width, height] = [(rightOf(body, box) - leftOf(body, box)) / CM, (box.top - box.bottom) / CM];
  const rect = (left: number, top: number, across: number, down: number, alpha = 1): void =>
    sprites.draw(swatch, left, top, { scaleX: across / swatch.bounds[2], scaleY: down / swatch.bounds[3], alpha });
  rect(x, y, width, height, fill);
  for (const top of [y, y + height - line]) rect(x, top, width, line);
  for (const left of [x, x + width - line]) rect(left, y, line, height);
}

export function drawBoxes(sprites: SpriteLayer, images: ImageCache, match: Match, blend: number): void {
  for (const fighter of match.fighters) {
    const { halfWidth, offset, bottom, top } = pushboxOf(fighter);
    drawBox(
      sprites,
      images,
      fighter,
      { back: offset - halfWidth, front: offset + halfWidth, bottom, top },
      'push',
      blend,
    );
  }
  const bodies = [...match.fighters, ...match.sides.flatMap((side) => side.entities.filter((entity) => entity.alive))];
  for (const body of bodies) for (const box of hurtboxesOf(body)) drawBox(sprites, images, body, box, 'hurt', blend);
  for (const body of bodies) for (const box of hitboxesOf(body)) drawBox(sprites, images, body, box, 'hit', blend);
}
