import type { LoadedCharacter } from '../../content/character/load.ts';
import { inPalette } from '../../content/look/palettes.ts';
import { type Entity, kindOf, type Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { drawPositionOf } from '../body-position.ts';
import { bakeParticleShape } from '../effects/particle-shapes.ts';
import type { Particles } from '../effects/particles.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { fillPath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import { appearanceOf, type EntityAppearance } from './appearance.ts';
import { greatestDensity } from './entity-art.ts';

const TICKS_PER_FRAME = 3;
const HEALTH_STEPS = 20;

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
  private readonly fighters: readonly LoadedCharacter[];
  private readonly palettes: readonly number[];
  private readonly appearances = new Map<string, EntityAppearance>();

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[]) {
    this.fighters = fighters;
    this.palettes = palettes;
  }

  tick(match: Match, particles: Particles): void {
    for (const event of match.events) {
      if (event.type !== 'vanish' || event.player === 0) continue;
      const kind = at(match.sides, seatOf(event.player)).character.entities.findIndex(({ id }) => id === event.name);
      if (kind < 0) continue;
      const appearance = this.appearanceAt(seatOf(event.player), kind);
      const origin = { x: event.x / CM, y: -event.y / CM, direction: event.direction };
      particles.play(appearance.style.endEffect(appearance.color), origin, match.tick, appearance.scaleY);
    }
    for (const entity of living(match)) {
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
    for (const entity of living(match)) {
      const { x, y } = drawPositionOf(entity, blend);
      cast(x, y, this.figureOf(entity).width * 1.2);
    }
  }

  draw(sprites: SpriteLayer, images: ImageCache, match: Match, blend: number): void {
    for (const entity of living(match)) {
      const appearance = this.figureOf(entity);
      const frame = Math.floor(entity.frame / TICKS_PER_FRAME) % appearance.style.frames;
      const image = this.imageOf(images, seatOf(entity.owner.player), entity.kind, frame);
      const { x, y } = drawPositionOf(entity, blend);
      const { direction, tilt } = headingOf(entity, appearance);
      const age = entity.frame - (entity.frozen ? 0 : 1 - blend);
      sprites.draw(
        image,
        x + appearance.x * direction * Math.cos(tilt),
        y + appearance.y + appearance.x * Math.sin(tilt),
        {
          scaleX: appearance.scaleX * direction,
          scaleY: appearance.scaleY,
          scale: Math.min(1, 0.6 + age * 0.1),
          rotation: (tilt + (entity.stuck ? 0 : appearance.spin * age)) * direction,
        },
      );
      if (entity.health > 0) this.drawHealth(sprites, images, entity, x, y + appearance.top - 16);
    }
  }

  /** Every frame of these entities, and every trail and end effect that they can show. */
  *bakeTextures(images: ImageCache, particleImages: ImageCache): BakeQueue {
    for (const [seat, { character }] of this.fighters.entries()) {
      for (const kind of character.entities.keys()) {
        const { style, color } = this.appearanceAt(seat, kind);
        yield;
        for (let frame = 0; frame < style.frames; frame++) yield this.imageOf(images, seat, kind, frame).texture;
        for (const emitter of [...style.endEffect(color), ...(style.trail?.(color) ?? [])])
          yield* bakeParticleShape(particleImages, emitter.shape, emitter.color);
      }
    }
  }

  /** Worked out on first use, since measuring an author's art is too slow for the start of a fight. */
  private appearanceAt(seat: number, kind: number): EntityAppearance {
    const key = `${seat} ${kind}`;
    const { character, look, entityLooks } = at(this.fighters, seat);
    const appearance =
      this.appearances.get(key) ??
      appearanceOf(at(character.entities, kind), inPalette(entityLooks[kind] ?? {}, look, at(this.palettes, seat)));
    this.appearances.set(key, appearance);
    return appearance;
  }

  private imageOf(images: ImageCache, seat: number, kind: number, frame: number): BakedImage {
    const { style, color, scaleX } = this.appearanceAt(seat, kind);
    const paint = (context: CanvasRenderingContext2D): void => style.paint(context, color, frame / style.frames);
    const detail = Math.min(1.5, scaleX * 1.25, greatestDensity(style) / images.density);
    return images.get(`entity ${seat} ${kind} ${frame}`, style.bounds, paint, detail);
  }

  private drawHealth(sprites: SpriteLayer, images: ImageCache, entity: Entity, x: number, y: number): void {
    const steps = Math.ceil(Math.min(1, entity.health / kindOf(entity).health) * HEALTH_STEPS);
    const bar = images.get(`summon health ${steps}`, [-25, -5, 50, 10], (context) => {
      fillPath(context, 'M-22-2H22V2H-22Z', '#4a4260', 1.5);
      fillPath(context, `M-22-2h${(44 * steps) / HEALTH_STEPS}v4H-22Z`, steps > HEALTH_STEPS / 3 ? '#62f5b0' : WHITE);
    });
    sprites.draw(bar, x, y);
  }

  private figureOf(entity: Entity): EntityAppearance {
    return this.appearanceAt(seatOf(entity.owner.player), entity.kind);
  }
}
