import { Container, Graphics } from 'pixi.js';
import type { LoadedCharacter } from '../content/character/load.ts';
import type { Stage } from '../content/stage/load.ts';
import type { Fighter, Match } from '../core/match.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM, clamp, TICKS_PER_SECOND } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { ArenaView } from './arena-view.ts';
import { Director } from './director.ts';
import type { Display } from './display.ts';
import { cueOf } from './effects/cues.ts';
import { paceOf } from './effects/drama.ts';
import type { Size } from './fit.ts';
import { Hud } from './hud/hud.ts';
import { loadPortraits } from './hud/portraits.ts';
import type { ViewOptions } from './options.ts';
import { type Chores, doChores } from './paint/chores.ts';
import { loadFonts } from './paint/lettering.ts';
import { loadPictures } from './puppet/drawing/bake.ts';
import type { Foot } from './puppet/posing/footing.ts';
import { StageView } from './stage/stage-view.ts';

export interface Cast {
  readonly stage: Stage;
  readonly fighters: readonly [LoadedCharacter, LoadedCharacter];
  readonly palettes: readonly [number, number];
}

export interface FightView {
  /** What the loop multiplies its tick rate by: below 1 in a KO's slow motion. */
  readonly pace: number;
  options: ViewOptions;
  /** Call after every stepped tick. The match may have been rewound, or be a new one with the same cast. */
  tick(match: Match): void;
  /** Starts afresh from the match as it is now, however near its tick is to the last one seen. */
  cut(match: Match): void;
  /** The foot that lands on this tick, for its sound. */
  readonly footfallOf: (fighter: Fighter) => Foot | undefined;
  /** Renders one frame, `blend` of the way from the previous tick to this one. */
  draw(match: Match, blend: number): void;
  destroy(): void;
}

/** A rewind this short is a correction, which the camera rides through. */
const SHORT_REWIND = 12;
const CURTAIN_TICKS = 14;
/** Of each frame before a round. Canvas has little to spare. */
const CHORE_MILLISECONDS = { canvas: 3, webgl: 8 };

/** How black the screen is between two rounds. */
function curtainOf({ round, rules, fighters }: Match): number {
  if (round.phase === RoundPhase.Intro) return round.number > 1 ? 1 - round.frame / CURTAIN_TICKS : 0;
  const goesOn = round.phase === RoundPhase.Result && fighters.every((fighter) => fighter.wins < rules.rounds.toWin);
  return goesOn ? 1 - (rules.rounds.result - round.frame) / CURTAIN_TICKS : 0;
}

function createVeil(color: string): Graphics {
  return new Graphics().rect(0, 0, 1, 1).fill(color);
}

function drawVeil(veil: Graphics, screen: Size, alpha: number): void {
  veil.visible = alpha > 0.01;
  veil.alpha = alpha;
  veil.scale.set(screen.width, screen.height);
}

class Fight implements FightView {
  pace = 1;
  options: ViewOptions = { hud: true, boxes: false, shake: true, flashes: true, reducedMotion: false };
  private readonly scene = new Container();
  private readonly director: Director;
  private readonly veils = {
    gloom: createVeil('#0b0820'),
    flash: createVeil('#fffaf0'),
    curtain: createVeil('#0b0a14'),
  };
  private readonly display: Display;
  private readonly dust: string;
  private readonly stage: StageView;
  private readonly arena: ArenaView;
  private readonly hud: Hud;
  private seen: { match: Match; tick: number; round: number; screen: Size } | undefined;
  /** The stage's own clock, which stops in a super freeze. */
  private stageTicks = 0;
  private chores: Chores | undefined;

  constructor(display: Display, cast: Cast, stage: StageView, arena: ArenaView, hud: Hud) {
    this.display = display;
    this.director = new Director(cast.fighters);
    this.dust = cast.stage.dust;
    this.stage = stage;
    this.arena = arena;
    this.hud = hud;
    const { gloom, flash, curtain } = this.veils;
    this.scene.addChild(
      stage.back.root,
      gloom,
      flash,
      hud.back.root,
      arena.root,
      stage.front.root,
      hud.front.root,
      curtain,
    );
  }

  tick(match: Match): void {
    this.catchUp(match, match.tick - 1);
    if (match.freeze === 0) this.stageTicks++;
    this.director.tick(match, this.display.size, this.options);
    this.arena.tick(match);
    this.hud.tick(match);
    for (const event of match.events) {
      const cue = cueOf(event, this.dust);
      if (!cue) continue;
      const spot = { x: event.x / CM, y: -event.y / CM - (cue.above ?? 0), direction: event.direction };
      this.arena.particles.play(cue.effect, spot, match.tick);
      this.director.shake.add(cue.shake ?? 0, match.tick);
      this.director.flash.add(cue.flash ?? 0, match.tick);
    }
  }

  readonly footfallOf = (fighter: Fighter): Foot | undefined => this.arena.footfallOf(fighter);

  cut(match: Match): void {
    this.seen = undefined;
    this.catchUp(match, match.tick);
    this.arena.cut(match);
    this.hud.tick(match);
  }

  draw(match: Match, blend: number): void {
    this.catchUp(match, match.tick);
    const { director, options, veils } = this;
    const screen = this.display.size;
    const time = match.tick - 1 + blend;
    const lens = director.lens(time, blend, screen, options);
    this.stage.draw(lens, (this.stageTicks + (match.freeze > 0 ? 1 : blend)) / TICKS_PER_SECOND, options);
    this.arena.draw(match, blend, lens, options);
    this.hud.draw(match, blend, screen, options);
    drawVeil(veils.gloom, screen, director.gloom * 0.74);
    drawVeil(veils.flash, screen, options.flashes && !options.reducedMotion ? director.flash.at(time) : 0);
    drawVeil(veils.curtain, screen, curtainOf(match));
    if (options.hud && match.round.phase === RoundPhase.Intro) {
      this.chores ??= this.allChores(match);
      doChores(this.chores, this.display.ready, CHORE_MILLISECONDS[this.display.kind]);
    }
    this.display.show(this.scene);
  }

  /** The likeliest to be needed come first, since a slow machine may not finish before the round starts. */
  private *allChores(match: Match): Chores {
    yield* this.hud.chores();
    yield* this.arena.chores(match);
  }

  destroy(): void {
    if (this.scene.destroyed) return;
    this.arena.destroy();
    this.scene.destroy({ children: true, context: true });
    this.stage.destroy();
    this.hud.destroy();
  }

  /** Deals with whatever has changed, other than by stepping, since the view was last at `tick`. */
  private catchUp(match: Match, tick: number): void {
    const { seen } = this;
    const screen = this.display.size;
    const isSameRound = seen?.match === match && seen.round === match.round.number;
    const isNear = isSameRound && Math.abs(seen.tick - tick) <= SHORT_REWIND;
    if (!isNear || seen.screen !== screen) this.director.cut(match, screen);
    if (!isNear) this.arena.particles.clear();
    if (!isNear || seen.tick > tick) {
      this.arena.particles.age(tick + 1);
      this.hud.rewind(match, isNear ? tick + 1 : 0);
    }
    this.seen = { match, tick: match.tick, round: match.round.number, screen };
    this.pace = paceOf(match);
  }
}

export async function createFightView(display: Display, cast: Cast): Promise<FightView> {
  // Pixels to a centimetre at close range. The least leaves room for a window that is made larger later.
  const density = clamp(display.size.height / 360, 2, 3);
  const [portraits] = await Promise.all([
    Promise.all(cast.fighters.map((loaded, index) => loadPortraits(loaded, at(cast.palettes, index)))),
    loadFonts(),
    ...cast.fighters.flatMap(({ look }) => look.puppets.map(loadPictures)),
  ]);
  const stage = await StageView.bake(cast.stage, density, display.kind);
  const arena = new ArenaView(cast.fighters, cast.palettes, cast.stage.dust, density, display.kind);
  for (const chores of [stage.chores(), arena.bodyChores()]) doChores(chores, display.ready, Number.POSITIVE_INFINITY);
  return new Fight(display, cast, stage, arena, new Hud(portraits));
}
