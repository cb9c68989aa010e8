import type { LoadedCharacter } from '../../content/character/load.ts';
import type { EntitySprite } from '../../content/look/entity-sprite.ts';
import { frameAt, regionOf } from '../../content/look/frame-list.ts';
import { inPalette } from '../../content/look/palettes.ts';
import type { Recoloring } from '../../content/look/recoloring.ts';
import { recoloringOf } from '../../content/look/recoloring.ts';
import { type Entity, kindOf, type Match, teamOf } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { compose, transformAt } from '../../util/transform.ts';
import { drawPositionOf } from '../body-position.ts';
import type { CharacterArt } from '../character-art.ts';
import { bakeParticleShape } from '../effects/particle-shapes.ts';
import type { ParticleEffect, Particles } from '../effects/particles.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { fillPath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import type { FrameTextures } from '../sprites/frame-textures.ts';
import { arenaToScreen } from '../viewport.ts';
import { appearanceOf, type EntityAppearance, type EntityPlacement, placementOf } from './appearance.ts';
import { smallPop } from './energy-art.ts';
import { greatestDensity } from './entity-art.ts';
import { isCountedByGauge } from './health-bar.ts';
import { PartnersView } from './partners-view.ts';
import { REFLECTED_COLORS, reflectionMark } from './reflection-mark.ts';

const TICKS_PER_FRAME = 3;
const HEALTH_STEPS = 20;

/** `key` names its images in the cache. */
type KeyedAppearance = EntityAppearance & { readonly key: string };

/** An entity that is drawn from a sheet, in its owner's palette. */
interface SpriteAppearance extends EntityPlacement {
  readonly sprite: EntitySprite;
  readonly recoloring: Recoloring;
}

type Appearance = KeyedAppearance | SpriteAppearance;

function imageOf(
  images: ImageCache,
  { key, style, color, scaleX, scaleY }: KeyedAppearance,
  frame: number,
): BakedImage {
  const paint = (context: CanvasRenderingContext2D): void => style.paint(context, color, frame / style.frames);
  const scale = style.span ? Math.min(scaleX, scaleY, 0.8) : scaleX * 1.25;
  return images.get(
    `${key} ${frame}`,
    style.bounds,
    paint,
    Math.min(1.5, scale, greatestDensity(style) / images.density),
  );
}

function endEffectOf(appearance: Appearance): ParticleEffect {
  return 'style' in appearance ? appearance.style.endEffect(appearance.color) : smallPop(WHITE);
}

/** A beam is light, and so is a frame that is blended. Neither casts a shadow. */
function castsShadow(entity: Entity, appearance: Appearance): boolean {
  if ('style' in appearance) return !appearance.style.span;
  const region = regionOf(frameAt(appearance.sprite, entity.frame - 1));
  return region !== undefined && (region.style?.blend ?? 'normal') === 'normal';
}

function living(match: Match): Entity[] {
  return match.sides.flatMap((side) => side.entities.slice(0, side.entityCount).filter((entity) => entity.alive));
}

/** Which way an entity faces, and its tilt from there. A stuck arrow keeps its velocity, and so its angle. */
function headingOf(entity: Entity, appearance: EntityPlacement): { direction: number; tilt: number } {
  const hasMomentum = entity.vx !== 0 || entity.vy !== 0;
  const [x, y] = hasMomentum ? [entity.vx, entity.vy] : [entity.x - entity.previousX, entity.y - entity.previousY];
  if (!appearance.aims) return { direction: entity.facing, tilt: 0 };
  return { direction: Math.sign(x) || entity.facing, tilt: Math.atan2(-y, Math.abs(x)) };
}

/** Draws projectiles and summons. */
export class EntitiesView {
  /** The partners that look like fighters are drawn among the fighters, and so apart from the rest. */
  readonly partners: PartnersView;
  private readonly fighters: readonly LoadedCharacter[];
  private readonly palettes: readonly number[];
  private readonly appearances = new Map<string, Appearance>();
  private readonly textures: FrameTextures | undefined;

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[], art: CharacterArt) {
    this.textures = art.frameTextures;
    this.partners = new PartnersView(fighters, palettes, art);
    this.fighters = fighters;
    this.palettes = palettes;
  }

  tick(match: Match, particles: Particles): void {
    this.partners.tick(match, particles);
    for (const event of match.events) {
      if (event.type !== 'vanish' || event.player === 0) continue;
      const kind = at(match.sides, seatOf(event.player)).character.entities.findIndex(({ id }) => id === event.name);
      const { look, entityLooks } = at(this.fighters, seatOf(event.player));
      if (kind < 0 || look.partners[kind] || entityLooks[kind]?.vanish) continue;
      const appearance = this.appearanceAt(seatOf(event.player), kind, false);
      const { x, y, scaleX, scaleY } = appearance;
      const isBeam = 'style' in appearance && appearance.style.span;
      const [ahead, down] = isBeam ? [x * event.direction, y] : [0, 0];
      const origin = { x: event.x / CM + ahead, y: down - event.y / CM, direction: event.direction };
      particles.play(endEffectOf(appearance), origin, match.tick, isBeam ? Math.min(scaleX, scaleY) : scaleY);
    }
    for (const entity of this.shapesOf(match)) {
      const appearance = this.figureOf(entity);
      const isFlying = entity.x !== entity.previousX || entity.y !== entity.previousY;
      if ('sprite' in appearance || !appearance.style.trail || !isFlying || entity.frame % 2) continue;
      const { direction, tilt } = headingOf(entity, appearance);
      const trail = appearance.style.trail(appearance.color).map((emitter) => {
        const behind = emitter.offset?.[0] ?? 0;
        const offset = [behind * Math.cos(tilt), behind * Math.sin(tilt)] as const;
        return { turn: (tilt * 180) / Math.PI, ...emitter, offset };
      });
      const { x, y } = drawPositionOf(entity);
      particles.play(trail, { x, y: y + appearance.y, direction }, match.tick, appearance.scaleY);
    }
  }

  /** Calls `cast` with the position and width of each entity's shadow. */
  shadows(match: Match, blend: number, cast: (x: number, y: number, width: number) => void): void {
    this.partners.shadows(match, blend, cast);
    for (const entity of this.shapesOf(match)) {
      const { x, y } = drawPositionOf(entity, blend);
      const appearance = this.figureOf(entity);
      if (castsShadow(entity, appearance)) cast(x, y, appearance.width * 1.2);
    }
  }

  draw(frame: Frame, sprites: SpriteLayer, images: ImageCache, match: Match): void {
    const { blend } = frame;
    for (const entity of living(match)) {
      const figure = this.partners.figureOf(entity);
      if (!figure) this.drawShape(frame, sprites, images, entity);
      if (entity.health === 0 || isCountedByGauge(entity)) continue;
      const { x, y } = drawPositionOf(entity, blend);
      this.drawHealth(sprites, images, entity, x, y + (figure ? -figure.height : this.figureOf(entity).top) - 16);
    }
  }

  /** Every frame of these entities, and every trail and end effect that they can show. */
  *bakeTextures(images: ImageCache, particleImages: ImageCache): BakeQueue {
    yield* this.partners.bakeMoves(particleImages);
    for (const [seat, { character, look }] of this.fighters.entries()) {
      const mayBeReflected = at(this.fighters, 1 - seat).character.moves.some(({ reflect }) => reflect);
      if (mayBeReflected) yield reflectionMark(images, at(REFLECTED_COLORS, 1 - seat)).texture;
      for (const { index: kind, reflectable } of character.entities.filter(({ index }) => !look.partners[index])) {
        for (const isReflected of mayBeReflected && reflectable ? [false, true] : [false]) {
          const appearance = this.appearanceAt(seat, kind, isReflected);
          yield;
          for (const { shape, color } of endEffectOf(appearance))
            yield* bakeParticleShape(particleImages, shape, color);
          if ('sprite' in appearance) continue;
          for (let frame = 0; frame < appearance.style.frames; frame++)
            yield imageOf(images, appearance, frame).texture;
          for (const { shape, color } of appearance.style.trail?.(appearance.color) ?? [])
            yield* bakeParticleShape(particleImages, shape, color);
        }
      }
    }
  }

  /** The living entities, other than the partners that look like fighters. */
  private shapesOf(match: Match): Entity[] {
    return living(match).filter((entity) => !this.partners.figureOf(entity));
  }

  private drawShape(frame: Frame, sprites: SpriteLayer, images: ImageCache, entity: Entity): void {
    const { blend, viewport } = frame;
    const appearance = this.figureOf(entity);
    const { width, height, scaleX, scaleY } = appearance;
    const place = drawPositionOf(entity, blend);
    const { direction, tilt } = headingOf(entity, appearance);
    const age = entity.frame - (entity.frozen ? 0 : 1 - blend);
    const x = place.x + appearance.x * direction * Math.cos(tilt);
    const y = place.y + appearance.y + appearance.x * Math.sin(tilt);
    const rotation = (tilt + (entity.stuck ? 0 : appearance.spin * age)) * direction;
    if ('sprite' in appearance) {
      const toArena = transformAt({ x, y }, rotation, scaleX * direction, scaleY);
      const shown = frameAt(appearance.sprite, entity.frame - 1);
      this.textures?.draw(frame, shown, appearance.recoloring, compose(arenaToScreen(viewport), toArena));
    } else {
      const { style } = appearance;
      // A beam only thickens as it appears.
      const growth = entity.reflected ? 1 : Math.min(1, 0.6 + age * 0.1);
      sprites.draw(imageOf(images, appearance, Math.floor(entity.frame / TICKS_PER_FRAME) % style.frames), x, y, {
        scaleX: scaleX * direction * (style.span && width >= height ? 1 : growth),
        scaleY: scaleY * (style.span && width < height ? 1 : growth),
        rotation,
      });
    }
    if (!entity.reflected) return;
    sprites.draw(reflectionMark(images, at(REFLECTED_COLORS, seatOf(teamOf(entity).player))), x, y, {
      scale: clamp(Math.min(width, height) * 1.5, 50, 200) / 100,
      scaleX: entity.facing,
    });
  }

  /** Worked out on first use, since measuring an author's art is too slow for the start of a fight. */
  private appearanceAt(seat: number, kind: number, isReflected: boolean): Appearance {
    const { character, look, entityLooks } = at(this.fighters, seat);
    const sprite = look.sprites[kind];
    const color = isReflected && !sprite ? at(REFLECTED_COLORS, 1 - seat) : undefined;
    const key = `entity ${seat} ${kind} ${color}`;
    const known = this.appearances.get(key);
    if (known) return known;
    const own = inPalette(entityLooks[kind] ?? {}, look, at(this.palettes, seat));
    const entity = at(character.entities, kind);
    const made = sprite
      ? { ...placementOf(entity, own, sprite), sprite, recoloring: recoloringOf(sprite, at(this.palettes, seat)) }
      : { ...appearanceOf(entity, color ? { ...own, color } : own), key };
    this.appearances.set(key, made);
    return made;
  }

  private drawHealth(sprites: SpriteLayer, images: ImageCache, entity: Entity, x: number, y: number): void {
    const steps = Math.ceil(Math.min(1, entity.health / kindOf(entity).health) * HEALTH_STEPS);
    const bar = images.get(`summon health ${steps}`, [-25, -5, 50, 10], (context) => {
      fillPath(context, 'M-22-2H22V2H-22Z', '#4a4260', 1.5);
      fillPath(context, `M-22-2h${(44 * steps) / HEALTH_STEPS}v4H-22Z`, steps > HEALTH_STEPS / 3 ? '#62f5b0' : WHITE);
    });
    sprites.draw(bar, x, y);
  }

  private figureOf(entity: Entity): Appearance {
    return this.appearanceAt(seatOf(entity.owner.player), entity.kind, entity.reflected === 1);
  }
}
