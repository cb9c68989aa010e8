import type { EntityLook, EntityStyle } from '../../content/look/entity-look.ts';
import { PATH_OUTLINE, paintedBounds } from '../../content/look/entity-paths.ts';
import type { EntitySprite } from '../../content/look/entity-sprite.ts';
import type { EntityKind } from '../../core/definitions/character.ts';
import { CM } from '../../core/units.ts';
import { STOCK_EFFECTS } from '../effects/stock.ts';
import { fillPath } from '../paint/canvas.ts';
import { beamArt } from './beam-art.ts';
import { ENERGY_ART, smallPop } from './energy-art.ts';
import type { EntityArt } from './entity-art.ts';
import { MACHINE_ART, wreck } from './machine-art.ts';
import { spriteArt } from './sprite-art.ts';

const STYLES: Readonly<Record<Exclude<EntityStyle, 'beam'>, EntityArt>> = { ...ENERGY_ART, ...MACHINE_ART };
const NO_BOX = { back: -20 * CM, front: 20 * CM, bottom: -20 * CM, top: 20 * CM };

/** An entity's art, scaled to fit its boxes. Lengths are centimetres, ahead and down from the entity. */
export interface EntityAppearance {
  readonly style: EntityArt;
  readonly color: string;
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** The size and top of the entity's boxes. */
  readonly width: number;
  readonly height: number;
  readonly top: number;
  readonly aims: boolean;
  /** Radians a tick. */
  readonly spin: number;
}

/**
 * An entity with custom paths explodes as it ends if it is at least this many centimetres across. A smaller one pops.
 */
const MIN_EXPLODING_SIZE = 100;

function customArt(paths: NonNullable<EntityLook['paths']>, size: number): EntityArt {
  const { left, top, right, bottom } = paintedBounds(paths);
  return {
    color: ENERGY_ART.orb.color,
    bounds: [left, top, right - left, bottom - top],
    fit: 'both',
    frames: 1,
    endEffect: (color) =>
      size >= MIN_EXPLODING_SIZE ? [...STOCK_EFFECTS.explosion, ...wreck(color)] : smallPop(color),
    paint(context, color) {
      for (const { path, fill = color, outline = PATH_OUTLINE } of paths) fillPath(context, path, fill, outline);
    },
  };
}

function artOf(look: EntityLook, sprite: EntitySprite | undefined, width: number, height: number): EntityArt {
  const { paths, style = 'orb', loop = true } = look;
  if (sprite) return spriteArt(sprite, loop);
  if (paths) return customArt(paths, Math.min(width, height));
  return style === 'beam' ? beamArt(width, height) : STYLES[style];
}

export function appearanceOf(kind: EntityKind, look: EntityLook, sprite?: EntitySprite): EntityAppearance {
  // A summon is sized by its hurtboxes.
  const boxes = [kind.hurtboxes, kind.boxes].find((each) => each.length > 0) ?? [NO_BOX];
  const [back, front] = [
    Math.min(...boxes.map((box) => box.back)) / CM,
    Math.max(...boxes.map((box) => box.front)) / CM,
  ];
  const [bottom, top] = [
    Math.min(...boxes.map((box) => box.bottom)) / CM,
    Math.max(...boxes.map((box) => box.top)) / CM,
  ];
  const [width, height] = [front - back, top - bottom];
  const style = artOf(look, sprite, width, height);
  const hasOwnSize = sprite !== undefined || look.paths !== undefined;
  const hasOwnOrigin = sprite ? sprite.hasOrigin : hasOwnSize;
  const span = (length: number, units = 100): number =>
    (look.scale ?? 1) * (hasOwnSize ? 1 : Math.max(length, style.minSpan ?? 10) / units);
  const scaleX = span(style.fit === 'height' ? height : width, style.span?.[0]);
  // Something drawn longer than its box keeps its tip on the box's front.
  const overhang = style.aims && style.fit === 'width' ? Math.max(0, scaleX * 100 - width) / 2 : 0;
  return {
    style,
    color: look.color ?? style.color,
    x: (hasOwnOrigin ? 0 : (back + front) / 2 - overhang) + (look.offset?.x ?? 0),
    y: (hasOwnOrigin ? 0 : -(style.stands ? bottom : (bottom + top) / 2)) - (look.offset?.y ?? 0),
    scaleX,
    scaleY: span(style.fit === 'width' ? width : height, style.span?.[1]),
    width,
    height,
    top: -top,
    aims: look.aim ?? style.aims ?? false,
    spin: ((look.spin ?? style.spin ?? 0) * Math.PI) / 180,
  };
}
