import { nextTask } from '../browser/next-task.ts';
import type { LoadedCharacter } from '../content/character/load.ts';
import type { Stage } from '../content/stage/load.ts';
import type { Character } from '../core/definitions/character.ts';
import type { Fighter, Match } from '../core/match.ts';
import { RoundPhase } from '../core/state/match.ts';
import { clamp, TICKS_PER_SECOND } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { ArenaView } from './arena-view.ts';
import { CameraController } from './camera-controller.ts';
import { CharacterArt } from './character-art.ts';
import type { Display } from './display.ts';
import { eventEffectOf } from './effects/event-effects.ts';
import { paceOf } from './effects/ko-slow-motion.ts';
import { isSameShape, type Size } from './fit.ts';
import type { Frame } from './frame.ts';
import { Hud } from './hud/hud.ts';
import type { ViewOptions } from './options.ts';
import { type BakeQueue, runInSlices } from './paint/bake-queue.ts';
import { WHITE } from './paint/canvas.ts';
import { ImageCache } from './paint/image-cache.ts';
import { SpareTimePainter } from './paint/spare-time.ts';
import { SpriteLayer } from './paint/sprite-layer.ts';
import { loadFonts } from './paint/text.ts';
import type { Texture } from './paint/texture.ts';
import type { Foot } from './puppet/posing/footsteps.ts';
import type { Renderer } from './renderers/renderer.ts';
import { followSlowedTime } from './slowed-time.ts';
import { StageView } from './stage/stage-view.ts';
import { originAt } from './viewport.ts';
import { darknessAt, drawBars, drawLines, flashAt } from './visuals/backdrop.ts';
import { BodyVisuals } from './visuals/body-visuals.ts';
import { addFinishingShot, isSuperFinish } from './visuals/finishing-shot.ts';
import { bakeVisuals } from './visuals/script-visuals.ts';
import { drawWheel } from './visuals/shattered-wheel.ts';
import { VisualTimeline } from './visuals/timeline.ts';

export interface Lineup {
  readonly stage: Stage;
  readonly fighters: readonly [LoadedCharacter, LoadedCharacter];
  readonly palettes: readonly [number, number];
}

export interface FightView {
  /** What the loop multiplies its tick rate by: below 1 in a KO's slow motion. */
  readonly pace: number;
  options: ViewOptions;
  /** Call after every stepped tick. The match may have been rewound, or be a new one with the same lineup. */
  tick(match: Match): void;
  /** A camera cut: snaps to the match as it is now with no easing, however near its tick is to the last one seen. */
  cut(match: Match): void;
  /** The foot that lands on this tick, for its sound. */
  readonly footfallOf: (fighter: Fighter) => Foot | undefined;
  /** Renders one frame, `blend` of the way from the previous tick to this one. */
  draw(match: Match, blend: number): void;
  destroy(): void;
}

/** A rewind of up to this many ticks counts as a rollback, which the camera eases through without cutting. */
const SHORT_REWIND = 12;
const EVENT_FLASH = { kind: 'flash', color: WHITE, after: 0, ticks: 12 } as const;
const MOST_WHEELS = 3;
const FADE_TICKS = 14;
/** Time spent painting ahead in each frame of a round's intro, even if the frame has none to spare. */
const INTRO_BAKE_MILLISECONDS = 3;

/** Opacity of the fade to black between two rounds. */
function fadeOpacityOf({ round, rules, fighters }: Match): number {
  if (round.phase === RoundPhase.Intro) return round.number > 1 ? 1 - round.frame / FADE_TICKS : 0;
  const goesOn = round.phase === RoundPhase.Result && fighters.every((fighter) => fighter.wins < rules.rounds.toWin);
  return goesOn ? 1 - (rules.rounds.result - round.frame) / FADE_TICKS : 0;
}

/** Pixels per centimetre at close range. The minimum allows for a window that is enlarged later. */
function densityOf({ height }: Size): number {
  return clamp(height / 360, 2, 3);
}

interface FightParts {
  readonly display: Display;
  readonly renderer: Renderer;
  readonly lineup: Lineup;
  readonly stage: StageView;
  readonly arena: ArenaView;
  readonly hud: Hud;
}

function cover(renderer: Renderer, color: string, alpha: number): void {
  if (alpha > 0.01) renderer.cover(color, Math.min(1, alpha));
}

class LayeredFightView implements FightView {
  pace = 1;
  options: ViewOptions = { hud: true, boxes: false, shake: true, flashes: true, reducedMotion: false };
  private readonly timeline = new VisualTimeline();
  private readonly bodyVisuals = new BodyVisuals(this.timeline);
  /** The art of scripts' visuals. */
  private readonly images: ImageCache;
  private readonly camera: CameraController;
  private readonly display: Display;
  private readonly renderer: Renderer;
  private readonly characters: readonly Character[];
  private readonly dust: string;
  private readonly stage: StageView;
  private readonly arena: ArenaView;
  private readonly hud: Hud;
  private readonly painter: SpareTimePainter;
  private seen: { match: Match; tick: number; round: number; screen: Size } | undefined;
  /** The size that the art was last fitted to. */
  private fitted: Size | undefined;
  /** Whether the HUD was on when painting ahead last began. The title's fight has none, and may become a real one. */
  private paintsHud = false;
  /** The stage's own clock, which stops in a freeze. */
  private stageTicks = 0;
  private isDestroyed = false;

  constructor({ display, renderer, lineup, stage, arena, hud }: FightParts) {
    this.display = display;
    this.renderer = renderer;
    this.camera = new CameraController(lineup.fighters, this.timeline);
    this.images = new ImageCache(densityOf(display.size));
    this.characters = lineup.fighters.map(({ character }) => character);
    this.dust = lineup.stage.dust;
    this.stage = stage;
    this.arena = arena;
    this.hud = hud;
    this.painter = new SpareTimePainter((texture) => renderer.upload(texture));
    this.fit();
  }

  tick(match: Match): void {
    this.syncTo(match, match.tick - 1);
    if (match.freeze === 0) this.stageTicks++;
    followSlowedTime(match);
    this.camera.tick(match, this.display.size, this.options);
    this.arena.particles.share = this.display.quality.ornament;
    this.arena.tick(match);
    this.hud.tick(match);
    this.stage.reactions.tick(match);
    for (const event of match.events) {
      const eventEffect = eventEffectOf(event, this.dust);
      this.arena.playParticles(event, match, eventEffect);
      if (!eventEffect) continue;
      this.camera.shake.add(eventEffect.shake ?? 0, match.tick);
      if (isSuperFinish(event, match)) addFinishingShot(this.timeline, match, event);
      else if (eventEffect.flash) this.timeline.add(match, event, { ...EVENT_FLASH, strength: eventEffect.flash });
    }
    this.timeline.tick(match, performance.now());
  }

  readonly footfallOf = (fighter: Fighter): Foot | undefined => this.arena.footfallOf(fighter);

  cut(match: Match): void {
    this.syncTo(match, match.tick, true);
    followSlowedTime(match);
    this.arena.cut(match);
    this.hud.tick(match);
  }

  draw(match: Match, blend: number): void {
    this.syncTo(match, match.tick);
    this.fit();
    const { display, renderer, options, painter, bodyVisuals } = this;
    const viewport = this.camera.viewport(match, blend, display.size, options);
    const isWarmingUp = match.round.phase === RoundPhase.Intro && painter.isBusy;
    display.show(renderer, {
      draw: () => this.drawLayers({ renderer, viewport, options, quality: display.quality, bodyVisuals, blend }, match),
      useSpareTime: (deadline) =>
        painter.afterFrame(isWarmingUp ? Math.max(deadline, performance.now() + INTRO_BAKE_MILLISECONDS) : deadline),
      isWarmingUp,
    });
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.painter.stop();
    this.bodyVisuals.clear();
    this.images.destroy();
    this.arena.destroy();
    this.stage.destroy();
    this.hud.destroy();
  }

  private drawLayers(frame: Frame, match: Match): void {
    const { renderer, options, blend } = frame;
    const { camera, stage, hud, timeline } = this;
    const time = match.tick - 1 + blend;
    const seconds = (this.stageTicks + (match.freeze > 0 ? 1 : blend)) / TICKS_PER_SECOND;
    const darkness = darknessAt(timeline, time);
    const showsStage = darkness.strength < 1;
    if (showsStage) stage.drawBack(frame, seconds);
    if (showsStage) cover(renderer, '#0b0820', camera.stageDim * 0.74);
    cover(renderer, darkness.color, darkness.strength);
    drawLines(frame, this.images, darkness, time);
    const flash = flashAt(timeline, time);
    if (options.flashes && !options.reducedMotion) cover(renderer, flash.color, flash.strength);
    this.drawWheels(frame, time);
    const hudFrame = camera.bars > 0.5 ? { ...frame, options: { ...options, hud: false } } : frame;
    hud.drawBack(hudFrame, match);
    this.arena.draw(frame, match);
    if (showsStage) stage.drawFront(frame, seconds);
    // A KO is announced even in the middle of a shot.
    hud.drawFront(match.round.phase === RoundPhase.Fight ? hudFrame : frame, match);
    drawBars(frame, camera.bars);
    cover(renderer, '#0b0a14', fadeOpacityOf(match));
  }

  private drawWheels({ renderer, viewport, quality, options }: Frame, time: number): void {
    for (const cue of this.timeline.showing('wheel', time).slice(-MOST_WHEELS)) {
      const [x, y] = originAt(viewport, 1);
      const sprites = new SpriteLayer(renderer, { x, y, zoom: viewport.zoom, isSmooth: quality.isSmooth });
      drawWheel(sprites, this.images, cue, time, options.reducedMotion);
    }
  }

  /** Follows a change in the picture's size or in the HUD, and starts again on whatever that leaves unpainted. */
  private fit(): void {
    const { size } = this.display;
    if (size === this.fitted && this.options.hud === this.paintsHud) return;
    if (size !== this.fitted) this.hud.fit(size);
    this.fitted = size;
    this.paintsHud = this.options.hud;
    this.painter.start(this.bakeAll(size));
  }

  /** What is needed soonest comes first, since a slow machine may not finish before the round starts. */
  private *bakeAll(screen: Size): BakeQueue {
    const { stage, arena, hud } = this;
    if (this.options.hud) yield* hud.bakeOpening();
    // These are the slowest images to paint in the middle of a frame.
    yield* hud.bakeCutIns();
    yield* stage.bakeNear(screen);
    yield* arena.bakeParts();
    yield* bakeVisuals(this.images, this.characters);
    yield* arena.bakeEffects(this.characters);
    if (this.options.hud) yield* hud.bakeRest();
    yield* stage.bakeRest();
  }

  /** Handles a rewind, a new round or match, or a resize. `tick` is where the view would be if none had happened. */
  private syncTo(match: Match, tick: number, isCut = false): void {
    const { seen } = this;
    const screen = this.display.size;
    const isSameRound = seen?.match === match && seen.round === match.round.number;
    const isShortStep = isSameRound && Math.abs(seen.tick - tick) <= SHORT_REWIND;
    const isNear = isShortStep && !isCut;
    // Visuals outlast a short cut, such as a replay's step back, but not a cut to another match on the same tick.
    const isAfresh = !isShortStep || (isCut && seen.tick === tick);
    if (isAfresh || seen.tick > tick) this.timeline.rewind(isAfresh ? 0 : tick + 1);
    this.stage.reactions.rewind(isAfresh ? 0 : tick + 1, match.tick);
    if (!isNear) this.bodyVisuals.clear();
    // A change of resolution alone leaves the camera as it is.
    if (!isNear || !isSameShape(seen.screen, screen)) this.camera.cut(match, screen);
    if (!isNear) this.arena.clearParticles();
    if (!isNear || seen.tick > tick) {
      this.arena.pruneParticles(tick + 1);
      this.hud.rewind(match, isNear ? tick + 1 : 0);
    }
    this.seen = { match, tick: match.tick, round: match.round.number, screen };
    this.pace = paceOf(match);
  }
}

/**
 * Paints what a fight's first frame shows, in short tasks that go on in a hidden tab. The view paints the rest in spare
 * time. `onProgress` is told how much is done, from 0 to 1.
 */
export async function createFightView(
  display: Display,
  lineup: Lineup,
  onProgress?: (share: number) => void,
): Promise<FightView> {
  const { fighters, palettes } = lineup;
  const fonts = loadFonts();
  const renderer = await display.nextRenderer();
  const [stage, art] = await Promise.all([
    StageView.create(lineup.stage, display.size, renderer.kind),
    CharacterArt.load(fighters, renderer.kind),
  ]);
  await nextTask();
  const arena = new ArenaView(fighters, palettes, lineup.stage.dust, densityOf(display.size), art);
  const portraits = fighters.map(({ look }, seat) =>
    look.puppets.map((each) => art.portraitsOf(each, at(palettes, seat))),
  );
  const characters = fighters.map(({ character }) => character);
  const hud = new Hud(renderer, display.size, characters, portraits);
  const upload = (texture: Texture): void => renderer.upload(texture);
  await runInSlices([...stage.bakeOpening(), ...arena.bakeEntrances()], upload, (share) => onProgress?.(share * 0.9));
  await fonts;
  await runInSlices([hud.bakeFirstFrame()], upload);
  onProgress?.(1);
  return new LayeredFightView({ display, renderer, lineup, stage, arena, hud });
}
