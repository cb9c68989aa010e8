import { Container } from 'pixi.js';
import type { LoadedCharacter } from '../content/character/load.ts';
import { type Fighter, type Match, physiqueOf } from '../core/match.ts';
import { seatOf } from '../core/seat.ts';
import { State } from '../core/state/fighter.ts';
import { CM } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { drawPositionOf } from './body-position.ts';
import { drawBoxes } from './boxes-view.ts';
import { commonEffects, movementEffectOf } from './effects/event-effects.ts';
import { bakeParticleShape, particleImage } from './effects/particle-shapes.ts';
import { Particles } from './effects/particles.ts';
import { EntitiesView } from './entities/entities-view.ts';
import type { ViewOptions } from './options.ts';
import type { BakeQueue } from './paint/bake-queue.ts';
import { BLACK } from './paint/canvas.ts';
import { ImageCache } from './paint/image-cache.ts';
import { SpriteLayer } from './paint/sprite-layer.ts';
import { FighterView } from './puppet/fighter-view.ts';
import type { Foot } from './puppet/posing/footsteps.ts';
import type { RendererKind } from './renderer-choice.ts';
import { originAt, type Viewport } from './viewport.ts';

/** The fighter with the higher priority is drawn in front. A tie keeps the order as it is. */
function drawPriorityOf(fighter: Fighter): number {
  if (fighter.state === State.Throwing || fighter.state === State.Win) return 2;
  return fighter.state === State.Move && !fighter.inOpponentState ? 1 + 1 / (2 + fighter.frame) : 0;
}

/** Draws the fighters, entities, particles, shadows and boxes. Its units are centimetres. */
export class ArenaView {
  readonly root = new Container();
  readonly particles = new Particles();
  private readonly under = new SpriteLayer();
  private readonly over = new SpriteLayer();
  private readonly bodies = new Container();
  private readonly views: readonly FighterView[];
  private readonly entities: EntitiesView;
  private readonly images: ImageCache;
  private readonly dust: string;

  constructor(
    fighters: readonly LoadedCharacter[],
    palettes: readonly number[],
    dust: string,
    density: number,
    kind: RendererKind,
  ) {
    this.views = fighters.map((loaded, index) => new FighterView(loaded, at(palettes, index), kind));
    this.entities = new EntitiesView(fighters, palettes);
    this.images = new ImageCache(density);
    this.dust = dust;
    for (const view of this.views.toReversed()) this.bodies.addChild(view.root);
    this.root.addChild(this.under.root, this.bodies, this.over.root);
  }

  tick(match: Match): void {
    this.particles.prune(match.tick);
    for (const [index, fighter] of match.fighters.entries()) {
      const view = at(this.views, index);
      view.tick(fighter);
      if (drawPriorityOf(fighter) > drawPriorityOf(fighter.opponent)) this.bodies.setChildIndex(view.root, 1);
      const origin = { ...drawPositionOf(fighter), direction: Math.sign(fighter.x - fighter.previousX) };
      this.particles.play(movementEffectOf(fighter, match.tick, this.dust), origin, match.tick);
    }
    this.entities.tick(match, this.particles);
  }

  footfallOf(fighter: Fighter): Foot | undefined {
    return at(this.views, seatOf(fighter.owner.player)).footfallOf(fighter);
  }

  cut(match: Match): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.views, index).cut(fighter);
  }

  draw(match: Match, blend: number, viewport: Viewport, options: ViewOptions): void {
    const { under, over, images } = this;
    const time = match.tick - 1 + blend;
    this.root.position.set(...originAt(viewport, 1));
    this.root.scale.set(viewport.zoom);
    for (const [index, fighter] of match.fighters.entries()) {
      const view = at(this.views, index);
      const { x, y } = drawPositionOf(fighter, blend);
      view.root.position.set(x, y);
      view.flashes = options.flashes && !options.reducedMotion;
      view.shakes = options.shake && !options.reducedMotion;
      view.draw(fighter, blend, viewport.screen);
      const girth = physiqueOf(fighter).pushboxes.stand.halfWidth / CM;
      this.castShadow(x, y, girth * 2 + (fighter.state === State.Down ? 150 : 76));
    }
    this.entities.shadows(match, blend, (x, y, width) => this.castShadow(x, y, width));
    this.particles.draw(under, images, time, true);
    this.entities.draw(over, images, match, blend);
    this.particles.draw(over, images, time, false);
    if (options.boxes) drawBoxes(over, images, match, blend);
    under.endFrame();
    over.endFrame();
  }

  *bakeParts(): BakeQueue {
    for (const view of this.views) yield* view.bakeParts();
  }

  *bakeTextures(match: Match): BakeQueue {
    for (const { shape, color } of [...commonEffects(this.dust), ...this.entities.effects()].flat())
      yield* bakeParticleShape(this.images, shape, color);
    for (const [index, { character }] of match.fighters.entries()) yield* at(this.views, index).bakeMoves(character);
    yield* this.entities.bakeTextures(this.images);
  }

  destroy(): void {
    for (const view of this.views) view.destroy();
    this.images.destroy();
  }

  private castShadow(x: number, y: number, width: number): void {
    const nearness = 1 / (1 + Math.max(0, -y) / 260);
    this.under.draw(particleImage(this.images, 'shadow', BLACK), x, 0, {
      scale: (width * nearness) / 100,
      scaleY: 0.17,
      alpha: nearness,
    });
  }
}
