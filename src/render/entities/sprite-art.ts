import { around } from '../../content/look/bounds.ts';
import type { EntitySprite } from '../../content/look/entity-sprite.ts';
import type { Look } from '../../content/look/load.ts';
import type { Bounds } from '../../content/look/puppet.ts';
import { at } from '../../util/lists.ts';
import { WHITE } from '../paint/canvas.ts';
import { loadDrawings, loadPictures, paintCommands } from '../puppet/drawing/canvas-painter.ts';
import { drawCommandsOf } from '../puppet/drawing/draw-commands.ts';
import type { SvgPainter } from '../puppet/drawing/svg-painter.ts';
import { smallPop } from './energy-art.ts';
import type { EntityArt } from './entity-art.ts';

/** Must come before a character's partners and projectiles are painted. */
export function loadEntityPictures({ partners, sprites }: Look): Promise<unknown> {
  return Promise.all([
    ...partners.flatMap((partner) => partner?.puppets.map(loadPictures) ?? []),
    loadDrawings(sprites.flatMap((sprite) => sprite?.frames ?? [])),
  ]);
}

/** What a sprite's frames cover, and the point of them that is put on the entity. */
function extentOf({ frames, hasOrigin }: EntitySprite): Bounds & { x: number; y: number } {
  const bounds = around(frames.map((frame) => frame.bounds));
  const [x, y] = hasOrigin ? [0, 0] : [(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2];
  return { ...bounds, x, y };
}

/** One frame of a sprite as SVG, placed as `spriteArt` paints it. */
export function spriteSvg(painter: SvgPainter, sprite: EntitySprite, frame: number): string {
  const { x, y } = extentOf(sprite);
  return `<g transform="translate(${-x} ${-y})">${painter.drawing(at(sprite.frames, frame), new Map())}</g>`;
}

export function spriteArt(sprite: EntitySprite, loops: boolean): EntityArt {
  const { frames, ends } = sprite;
  const { left, top, right, bottom, x, y } = extentOf(sprite);
  return {
    color: WHITE,
    bounds: [left - x - 1, top - y - 1, right - left + 2, bottom - top + 2],
    fit: 'both',
    frames: frames.length,
    frameAt(age) {
      const time = loops ? age % at(ends, ends.length - 1) : age;
      const frame = ends.findIndex((end) => time < end);
      return frame < 0 ? frames.length - 1 : frame;
    },
    endEffect: smallPop,
    paint(context, _color, phase) {
      context.translate(-x, -y);
      paintCommands(context, drawCommandsOf(at(frames, Math.round(phase * frames.length)), new Map(), false));
    },
  };
}
