import type { LoadedCharacter } from '../content/character/load.ts';
import type { Character } from '../core/definitions/character.ts';
import type { MatchEvent } from '../core/events.ts';
import { type Fighter, type Match, physiqueOf } from '../core/match.ts';
import { seatOf } from '../core/seat.ts';
import { State } from '../core/state/fighter.ts';
import { CM } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { drawPositionOf } from './body-position.ts';
import { drawBoxes } from './boxes-view.ts';
import type { CharacterArt } from './character-art.ts';
import { commonEffects, type EventEffect, movementEffectOf } from './effects/event-effects.ts';
import { bakeParticleShape, particleImage } from './effects/particle-shapes.ts';
import { Particles } from './effects/particles.ts';
import { EntitiesView } from './entities/entities-view.ts';
import type { Frame } from './frame.ts';
import type { BakeQueue } from './paint/bake-queue.ts';
import { BLACK } from './paint/canvas.ts';
import { ImageCache } from './paint/image-cache.ts';
import { SCREEN_BUDGET } from './paint/screen-budget.ts';
import { SpriteLayer } from './paint/sprite-layer.ts';
import { FighterView } from './puppet/fighter-view.ts';
import type { Foot } from './puppet/posing/footsteps.ts';
import { OwnParticles } from './sprites/own-particles.ts';
import { originAt } from './viewport.ts';

/** The fighter with the higher priority is drawn in front. A tie keeps the order as it is. */
function drawPriorityOf(fighter: Fighter): number {
  if (fighter.state === State.Throwing || fighter.state === State.Win) return 2;
  return fighter.state === State.Move && !fighter.inOpponentState ? 1 + 1 / (2 + fighter.frame) : 0;
}

/** Draws the fighters, entities, particles, shadows and boxes. Its units are centimetres. */
export class ArenaView {
  readonly particles = new Particles();
  private readonly ownParticles: OwnParticles;
  private readonly art: CharacterArt;
  private readonly views: readonly FighterView[];
  private readonly entities: EntitiesView;
  private readonly images: ImageCache;
  private readonly particleImages: ImageCache;
  private readonly dust: string;
  /** The seat of the fighter that is drawn in front. */
  private frontSeat = 0;

  constructor(
    fighters: readonly LoadedCharacter[],
    palettes: readonly number[],
    dust: string,
    density: number,
    art: CharacterArt,
  ) {
    this.views = fighters.map(
      (loaded, index) => new FighterView(loaded, at(fighters, 1 - index), at(palettes, index), art),
    );
    this.entities = new EntitiesView(fighters, palettes, art);
    this.ownParticles = new OwnParticles(fighters, palettes, art.frameTextures);
    this.art = art;
    this.images = new ImageCache(density);
    this.particleImages = new ImageCache(Math.min(density, SCREEN_BUDGET.particleDensity));
    this.dust = dust;
  }

  tick(match: Match): void {
    this.pruneParticles(match.tick);
    for (const [index, fighter] of match.fighters.entries()) {
      at(this.views, index).tick(fighter);
      if (drawPriorityOf(fighter) > drawPriorityOf(fighter.opponent)) this.frontSeat = index;
      const origin = { ...drawPositionOf(fighter), direction: Math.sign(fighter.x - fighter.previousX) };
      this.particles.play(movementEffectOf(fighter, match.tick, this.dust), origin, match.tick);
    }
    this.entities.tick(match, this.particles);
  }

  /** Plays an event's particles: those that its character has chosen, or else `stock`. */
  playParticles(event: Readonly<MatchEvent>, match: Match, stock: EventEffect | undefined): void {
    if (this.ownParticles.play(event, match, this.particles) || !stock) return;
    const origin = { x: event.x / CM, y: -event.y / CM - (stock.above ?? 0), direction: event.direction };
    this.particles.play(stock.effect, origin, match.tick);
  }

  /** Removes particles that have expired by `tick`, and those that a rewind to before `tick` has undone. */
  pruneParticles(tick: number): void {
    this.particles.prune(tick);
    this.ownParticles.prune(tick);
  }

  clearParticles(): void {
    this.particles.clear();
    this.ownParticles.clear();
  }

  footfallOf(fighter: Fighter): Foot | undefined {
    return at(this.views, seatOf(fighter.owner.player)).footfallOf(fighter);
  }

  cut(match: Match): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.views, index).cut(fighter);
    this.entities.partners.tick(match);
  }

  draw(frame: Frame, match: Match): void {
    const { renderer, viewport, options, quality, blend } = frame;
    const { images } = this;
    const time = match.tick - 1 + blend;
    const [originX, originY] = originAt(viewport, 1);
    const place = { x: originX, y: originY, zoom: viewport.zoom };
    const sprites = new SpriteLayer(renderer, place);
    const ornaments = new SpriteLayer(renderer, { ...place, isSmooth: quality.isSmooth });
    for (const fighter of match.fighters) {
      const { x, y } = drawPositionOf(fighter, blend);
      const girth = physiqueOf(fighter).pushboxes.stand.halfWidth / CM;
      this.castShadow(ornaments, x, y, girth * 2 + (fighter.state === State.Down ? 150 : 76));
    }
    this.entities.shadows(match, blend, (x, y, width) => this.castShadow(ornaments, x, y, width));
    this.particles.draw(ornaments, this.particleImages, time, true);
    this.ownParticles.draw(frame, match, true);
    this.entities.partners.draw(frame, match, false);
    for (const seat of [1 - this.frontSeat, this.frontSeat]) {
      const fighter = at(match.fighters, seat);
      const { x, y } = drawPositionOf(fighter, blend);
      at(this.views, seat).draw(frame, fighter, { x: originX + x * place.zoom, y: originY + y * place.zoom });
    }
    this.entities.partners.draw(frame, match, true);
    this.entities.draw(frame, sprites, images, match);
    this.particles.draw(ornaments, this.particleImages, time, false);
    this.ownParticles.draw(frame, match, false);
    if (options.boxes) drawBoxes(sprites, images, match, blend);
  }

  bakeEntrances(): BakeQueue[] {
    return [...this.art.decodeSheets(), ...this.views.flatMap((view) => view.bakeEntrance())];
  }

  *bakeParts(): BakeQueue {
    for (const view of this.views) yield* view.bakeParts();
    yield* this.entities.partners.bakeParts();
  }

  *bakeEffects(characters: readonly Character[]): BakeQueue {
    for (const { shape, color } of commonEffects(this.dust).flat())
      yield* bakeParticleShape(this.particleImages, shape, color);
    for (const [index, character] of characters.entries()) yield* at(this.views, index).bakeMoves(character);
    yield* this.entities.bakeTextures(this.images, this.particleImages);
  }

  destroy(): void {
    for (const view of this.views) view.destroy();
    this.entities.partners.destroy();
    this.art.frameTextures?.destroy();
    this.images.destroy();
    this.particleImages.destroy();
  }

  private castShadow(sprites: SpriteLayer, x: number, y: number, width: number): void {
    const nearness = 1 / (1 + Math.max(0, -y) / 260);
    sprites.draw(particleImage(this.images, 'shadow', BLACK), x, 0, {
      scale: (width * nearness) / 100,
      scaleY: 0.17,
      alpha: nearness,
    });
  }
}
