import type { EntityLook, EntityStyle } from '../../content/look/entity-look.ts';
import { PATH_OUTLINE, paintedBounds } from '../../content/look/entity-paths.ts';
import type { EntityKind } from '../../core/definitions/character.ts';
import { CM } from '../../core/units.ts';
import { STOCK_EFFECTS } from '../effects/stock.ts';
import { fillPath } from '../paint/canvas.ts';
import { RADIANS } from '../puppet/posing/pose.ts';
import { beamArt } from './beam-art.ts';
import { ENERGY_ART, smallPop } from './energy-art.ts';
import type { EntityArt } from './entity-art.ts';
import { MACHINE_ART, wreck } from './machine-art.ts';

const STYLES: Readonly<Record<Exclude<EntityStyle, 'beam'>, EntityArt>> = { ...ENERGY_ART, ...MACHINE_ART };
const NO_BOX = { back: -20 * CM, front: 20 * CM, bottom: -20 * CM, top: 20 * CM };

/** Where an entity's art goes. Lengths are centimetres, ahead and down from the entity. */
export interface EntityPlacement {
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

/** An entity's style or paths, scaled to fit its boxes. */
export interface EntityAppearance extends EntityPlacement {
  readonly style: EntityArt;
  readonly color: string;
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

function artOf({ paths, style = 'orb' }: EntityLook, width: number, height: number): EntityArt {
  if (paths) return customArt(paths, Math.min(width, height));
  return style === 'beam' ? beamArt(width, height) : STYLES[style];
}

/** The placement of art that has a size of its own. It is at the entity's position if it `hasOrigin`, or else in the middle of its boxes. */
export function placementOf(
  kind: EntityKind,
  look: EntityLook,
  { hasOrigin }: { readonly hasOrigin: boolean },
): EntityPlacement {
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
  return {
    x: (hasOrigin ? 0 : (back + front) / 2) + (look.offset?.x ?? 0),
    y: (hasOrigin ? 0 : -(bottom + top) / 2) - (look.offset?.y ?? 0),
    scaleX: look.scale ?? 1,
    scaleY: look.scale ?? 1,
    width: front - back,
    height: top - bottom,
    top: -top,
    aims: look.aim ?? false,
    spin: (look.spin ?? 0) * RADIANS,
  };
}

export function appearanceOf(kind: EntityKind, look: EntityLook): EntityAppearance {
  const placement = placementOf(kind, look, { hasOrigin: look.paths !== undefined });
  const { x, y, width, height } = placement;
  const style = artOf(look, width, height);
  const color = look.color ?? style.color;
  if (look.paths) return { ...placement, style, color };
  const span = (length: number, units = 100): number =>
    (look.scale ?? 1) * (Math.max(length, style.minSpan ?? 10) / units);
  const scaleX = span(style.fit === 'height' ? height : width, style.span?.[0]);
  // Something drawn longer than its box keeps its tip on the box's front.
  const overhang = style.aims && style.fit === 'width' ? Math.max(0, scaleX * 100 - width) / 2 : 0;
  return {
    ...placement,
    style,
    color,
    x: x - overhang,
    y: style.stands ? y + height / 2 : y,
    scaleX,
    scaleY: span(style.fit === 'width' ? width : height, style.span?.[1]),
    aims: look.aim ?? style.aims ?? false,
    spin: (look.spin ?? style.spin ?? 0) * RADIANS,
  };
}
