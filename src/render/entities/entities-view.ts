import type { LoadedCharacter } from '../../content/character/load.ts';
import { inPalette } from '../../content/look/palettes.ts';
import { type Entity, kindOf, type Match, teamOf } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { drawPositionOf } from '../body-position.ts';
import { bakeParticleShape } from '../effects/particle-shapes.ts';
import type { Particles } from '../effects/particles.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { fillPath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import type { RendererKind } from '../renderers/renderer.ts';
import { appearanceOf, type EntityAppearance } from './appearance.ts';
import { greatestDensity } from './entity-art.ts';
import { isCountedByGauge } from './health-bar.ts';
import { PartnersView } from './partners-view.ts';
import { REFLECTED_COLORS, reflectionMark } from './reflection-mark.ts';

const TICKS_PER_FRAME = 3;
const HEALTH_STEPS = 20;

/** `key` names its images in the cache. */
type KeyedAppearance = EntityAppearance & { readonly key: string };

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

function living(match: Match): Entity[] {
  return match.sides.flatMap((side) => side.entities.slice(0, side.entityCount).filter((entity) => entity.alive));
}

/** Which way an entity faces, and its tilt from there. A stuck arrow keeps its velocity, and so its angle. */
function headingOf(entity: Entity, appearance: EntityAppearance): { direction: number; tilt: number } {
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
  private readonly appearances = new Map<string, KeyedAppearance>();

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[], kind: RendererKind) {
    this.partners = new PartnersView(fighters, palettes, kind);
    this.fighters = fighters;
    this.palettes = palettes;
  }

  tick(match: Match, particles: Particles): void {
    this.partners.tick(match, particles);
    for (const event of match.events) {
      if (event.type !== 'vanish' || event.player === 0) continue;
      const kind = at(match.sides, seatOf(event.player)).character.entities.findIndex(({ id }) => id === event.name);
      if (kind < 0 || at(this.fighters, seatOf(event.player)).look.partners[kind]) continue;
      const { style, color, x, y, scaleX, scaleY } = this.appearanceAt(seatOf(event.player), kind, false);
      const [ahead, down] = style.span ? [x * event.direction, y] : [0, 0];
      const origin = { x: event.x / CM + ahead, y: down - event.y / CM, direction: event.direction };
      particles.play(style.endEffect(color), origin, match.tick, style.span ? Math.min(scaleX, scaleY) : scaleY);
    }
    for (const entity of this.shapesOf(match)) {
      const appearance = this.figureOf(entity);
      const isFlying = entity.x !== entity.previousX || entity.y !== entity.previousY;
      if (!appearance.style.trail || !isFlying || entity.frame % 2) continue;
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
      const { style, width } = this.figureOf(entity);
      // A beam is light, and casts none.
      if (!style.span) cast(x, y, width * 1.2);
    }
  }

  draw(sprites: SpriteLayer, images: ImageCache, match: Match, blend: number): void {
    for (const entity of living(match)) {
      const figure = this.partners.figureOf(entity);
      if (!figure) this.drawShape(sprites, images, entity, blend);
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
          const { style, color } = appearance;
          yield;
          for (let frame = 0; frame < style.frames; frame++) yield imageOf(images, appearance, frame).texture;
          for (const emitter of [...style.endEffect(color), ...(style.trail?.(color) ?? [])])
            yield* bakeParticleShape(particleImages, emitter.shape, emitter.color);
        }
      }
    }
  }

  /** The living entities, other than the partners that look like fighters. */
  private shapesOf(match: Match): Entity[] {
    return living(match).filter((entity) => !this.partners.figureOf(entity));
  }

  private drawShape(sprites: SpriteLayer, images: ImageCache, entity: Entity, blend: number): void {
    const appearance = this.figureOf(entity);
    const { style, width, height } = appearance;
    const frame = style.frameAt?.(entity.frame - 1) ?? Math.floor(entity.frame / TICKS_PER_FRAME) % style.frames;
    const place = drawPositionOf(entity, blend);
    const { direction, tilt } = headingOf(entity, appearance);
    const age = entity.frame - (entity.frozen ? 0 : 1 - blend);
    const x = place.x + appearance.x * direction * Math.cos(tilt);
    const y = place.y + appearance.y + appearance.x * Math.sin(tilt);
    // A sheet's own frames show it appearing, and a beam only thickens.
    const growth = style.frameAt || entity.reflected ? 1 : Math.min(1, 0.6 + age * 0.1);
    sprites.draw(imageOf(images, appearance, frame), x, y, {
      scaleX: appearance.scaleX * direction * (style.span && width >= height ? 1 : growth),
      scaleY: appearance.scaleY * (style.span && width < height ? 1 : growth),
      rotation: (tilt + (entity.stuck ? 0 : appearance.spin * age)) * direction,
    });
    if (!entity.reflected) return;
    sprites.draw(reflectionMark(images, at(REFLECTED_COLORS, seatOf(teamOf(entity).player))), x, y, {
      scale: clamp(Math.min(width, height) * 1.5, 50, 200) / 100,
      scaleX: entity.facing,
    });
  }

  /** Worked out on first use, since measuring an author's art is too slow for the start of a fight. */
  private appearanceAt(seat: number, kind: number, isReflected: boolean): KeyedAppearance {
    const { character, look, entityLooks } = at(this.fighters, seat);
    const sprite = look.sprites[kind];
    const color = isReflected && !sprite ? at(REFLECTED_COLORS, 1 - seat) : undefined;
    const key = `entity ${seat} ${kind} ${color}`;
    const known = this.appearances.get(key);
    if (known) return known;
    const own = inPalette(entityLooks[kind] ?? {}, look, at(this.palettes, seat));
    const made = { ...appearanceOf(at(character.entities, kind), color ? { ...own, color } : own, sprite), key };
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

  private figureOf(entity: Entity): KeyedAppearance {
    return this.appearanceAt(seatOf(entity.owner.player), entity.kind, entity.reflected === 1);
  }
}
