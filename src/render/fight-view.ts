import { Container, Graphics } from 'pixi.js';
import type { LoadedCharacter } from '../content/character/load.ts';
import type { Stage } from '../content/stage/load.ts';
import type { Fighter, Match } from '../core/match.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM, clamp, TICKS_PER_SECOND } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { ArenaView } from './arena-view.ts';
import { CameraController } from './camera-controller.ts';
import type { Display } from './display.ts';
import { eventEffectOf } from './effects/event-effects.ts';
import { paceOf } from './effects/ko-slow-motion.ts';
import type { Size } from './fit.ts';
import { Hud } from './hud/hud.ts';
import { loadPortraits } from './hud/portraits.ts';
import type { ViewOptions } from './options.ts';
import { type BakeQueue, runBakeQueue } from './paint/bake-queue.ts';
import { loadFonts } from './paint/text.ts';
import { loadPictures } from './puppet/drawing/bake.ts';
import type { Foot } from './puppet/posing/footsteps.ts';
import { StageView } from './stage/stage-view.ts';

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
const FADE_TICKS = 14;
/** Time spent baking textures in each frame of a round's intro. The canvas renderer has little to spare. */
const BAKE_MILLISECONDS = { canvas: 3, webgl: 8 };

/** Opacity of the fade to black between two rounds. */
function fadeOpacityOf({ round, rules, fighters }: Match): number {
  if (round.phase === RoundPhase.Intro) return round.number > 1 ? 1 - round.frame / FADE_TICKS : 0;
  const goesOn = round.phase === RoundPhase.Result && fighters.every((fighter) => fighter.wins < rules.rounds.toWin);
  return goesOn ? 1 - (rules.rounds.result - round.frame) / FADE_TICKS : 0;
}

function createOverlay(color: string): Graphics {
  return new Graphics().rect(0, 0, 1, 1).fill(color);
}

function drawOverlay(overlay: Graphics, screen: Size, alpha: number): void {
  overlay.visible = alpha > 0.01;
  overlay.alpha = alpha;
  overlay.scale.set(screen.width, screen.height);
}

class PixiFightView implements FightView {
  pace = 1;
  options: ViewOptions = { hud: true, boxes: false, shake: true, flashes: true, reducedMotion: false };
  private readonly scene = new Container();
  private readonly camera: CameraController;
  private readonly overlays = {
    stageDim: createOverlay('#0b0820'),
    flash: createOverlay('#fffaf0'),
    fade: createOverlay('#0b0a14'),
  };
  private readonly display: Display;
  private readonly dust: string;
  private readonly stage: StageView;
  private readonly arena: ArenaView;
  private readonly hud: Hud;
  private seen: { match: Match; tick: number; round: number; screen: Size } | undefined;
  /** The stage's own clock, which stops in a super freeze. */
  private stageTicks = 0;
  private bakeQueue: BakeQueue | undefined;

  constructor(display: Display, lineup: Lineup, stage: StageView, arena: ArenaView, hud: Hud) {
    this.display = display;
    this.camera = new CameraController(lineup.fighters);
    this.dust = lineup.stage.dust;
    this.stage = stage;
    this.arena = arena;
    this.hud = hud;
    const { stageDim, flash, fade } = this.overlays;
    this.scene.addChild(
      stage.back.root,
      stageDim,
      flash,
      hud.back.root,
      arena.root,
      stage.front.root,
      hud.front.root,
      fade,
    );
  }

  tick(match: Match): void {
    this.syncTo(match, match.tick - 1);
    if (match.freeze === 0) this.stageTicks++;
    this.camera.tick(match, this.display.size, this.options);
    this.arena.tick(match);
    this.hud.tick(match);
    for (const event of match.events) {
      const eventEffect = eventEffectOf(event, this.dust);
      if (!eventEffect) continue;
      const origin = { x: event.x / CM, y: -event.y / CM - (eventEffect.above ?? 0), direction: event.direction };
      this.arena.particles.play(eventEffect.effect, origin, match.tick);
      this.camera.shake.add(eventEffect.shake ?? 0, match.tick);
      this.camera.flash.add(eventEffect.flash ?? 0, match.tick);
    }
  }

  readonly footfallOf = (fighter: Fighter): Foot | undefined => this.arena.footfallOf(fighter);

  cut(match: Match): void {
    this.seen = undefined;
    this.syncTo(match, match.tick);
    this.arena.cut(match);
    this.hud.tick(match);
  }

  draw(match: Match, blend: number): void {
    this.syncTo(match, match.tick);
    const { camera, options, overlays } = this;
    const screen = this.display.size;
    const time = match.tick - 1 + blend;
    const viewport = camera.viewport(time, blend, screen, options);
    this.stage.draw(viewport, (this.stageTicks + (match.freeze > 0 ? 1 : blend)) / TICKS_PER_SECOND, options);
    this.arena.draw(match, blend, viewport, options);
    this.hud.draw(match, blend, screen, options);
    drawOverlay(overlays.stageDim, screen, camera.stageDim * 0.74);
    drawOverlay(overlays.flash, screen, options.flashes && !options.reducedMotion ? camera.flash.at(time) : 0);
    drawOverlay(overlays.fade, screen, fadeOpacityOf(match));
    if (options.hud && match.round.phase === RoundPhase.Intro) {
      this.bakeQueue ??= this.bakeAll(match);
      runBakeQueue(this.bakeQueue, this.display.upload, BAKE_MILLISECONDS[this.display.kind]);
    }
    this.display.show(this.scene);
  }

  /** The textures likeliest to be needed come first, since a slow machine may not finish before the round starts. */
  private *bakeAll(match: Match): BakeQueue {
    yield* this.hud.bakeTextures();
    yield* this.arena.bakeTextures(match);
  }

  destroy(): void {
    if (this.scene.destroyed) return;
    this.arena.destroy();
    this.scene.destroy({ children: true, context: true });
    this.stage.destroy();
    this.hud.destroy();
  }

  /** Handles a rewind, a new round or match, or a resize. `tick` is where the view would be if none had happened. */
  private syncTo(match: Match, tick: number): void {
    const { seen } = this;
    const screen = this.display.size;
    const isSameRound = seen?.match === match && seen.round === match.round.number;
    const isNear = isSameRound && Math.abs(seen.tick - tick) <= SHORT_REWIND;
    if (!isNear || seen.screen !== screen) this.camera.cut(match, screen);
    if (!isNear) this.arena.particles.clear();
    if (!isNear || seen.tick > tick) {
      this.arena.particles.prune(tick + 1);
      this.hud.rewind(match, isNear ? tick + 1 : 0);
    }
    this.seen = { match, tick: match.tick, round: match.round.number, screen };
    this.pace = paceOf(match);
  }
}

export async function createFightView(display: Display, lineup: Lineup): Promise<FightView> {
  // Pixels per centimetre at close range. The minimum allows for a window that is enlarged later.
  const density = clamp(display.size.height / 360, 2, 3);
  const [portraits] = await Promise.all([
    Promise.all(lineup.fighters.map((loaded, index) => loadPortraits(loaded, at(lineup.palettes, index)))),
    loadFonts(),
    ...lineup.fighters.flatMap(({ look }) => look.puppets.map(loadPictures)),
  ]);
  const stage = await StageView.bake(lineup.stage, density, display.kind);
  const arena = new ArenaView(lineup.fighters, lineup.palettes, lineup.stage.dust, density, display.kind);
  for (const queue of [stage.bakeTextures(), arena.bakeParts()])
    runBakeQueue(queue, display.upload, Number.POSITIVE_INFINITY);
  return new PixiFightView(display, lineup, stage, arena, new Hud(portraits));
}
