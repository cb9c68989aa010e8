import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Drawing } from '../../content/look/puppet.ts';
import type { Hit } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { CM, NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type Point, transformAt } from '../../util/transform.ts';
import type { CharacterArt } from '../character-art.ts';
import { shownOpeningOf } from '../effects/shown-opening.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { blendOf, isSkippedTick } from '../slowed-time.ts';
import type { BodyView } from './drawing/body-view.ts';
import type { Glow } from './drawing/part-texture-cache.ts';
import { smearOf } from './drawing/smear.ts';
import { isFlashEvent } from './flash-events.ts';
import { Animator } from './posing/animator.ts';
import type { Foot } from './posing/footsteps.ts';
import { PoseBlender } from './posing/pose-blender.ts';
import { solveRig } from './posing/rig.ts';
import { SecondaryMotion } from './posing/secondary-motion.ts';

const SMEAR_TICKS = 5;
const ENHANCED = '#ffc21e';

/** The flash and shake on a fighter who takes each kind of blow. */
const BLOWS = {
  hit: { color: '#ffffff', strength: 0.34, ticks: 4, shake: 3 },
  slam: { color: '#ffffff', strength: 0.34, ticks: 4, shake: 4 },
  counter: { color: '#ff3a1c', strength: 0.55, ticks: 7, shake: 4 },
  block: { color: '#3c9cff', strength: 0.42, ticks: 4, shake: 1.5 },
  armor: { color: '#ff8a1e', strength: 0.7, ticks: 12, shake: 1.5 },
  parry: { color: '#b8fff0', strength: 0.8, ticks: 10, shake: 0 },
  guard_break: { color: '#8fd4ff', strength: 0.8, ticks: 14, shake: 5 },
} as const;

interface Form {
  readonly animator: Animator;
  readonly bodyView: BodyView;
  readonly smears: Map<Hit, Drawing | undefined>;
}

/** Visual state that carries over between ticks. It is reset when the form changes or the match is rewound. */
interface VisualState {
  readonly form: number;
  readonly blender: PoseBlender;
  readonly secondaryMotion: SecondaryMotion;
  tick: number;
  facing: number;
  x: number;
  y: number;
  blow?: { readonly look: (typeof BLOWS)[keyof typeof BLOWS]; readonly weight: number; age: number };
  smear?: { readonly hit: Hit; readonly serial: number; age: number };
}

function cachedSmear({ animator, smears }: Form, move: Move, hit: Hit): Drawing | undefined {
  if (!smears.has(hit)) smears.set(hit, smearOf(animator.puppet, animator.moveAnimation(move), hit));
  return smears.get(hit);
}

function drawnFacing(fighter: Fighter): number {
  return fighter.drawnFlipped ? -fighter.facing : fighter.facing;
}

/** A fighter on screen. It only reads the match. */
export class FighterView {
  private readonly forms: readonly Form[];
  private visual: VisualState | undefined;

  constructor(loaded: LoadedCharacter, opponent: LoadedCharacter, palette: number, art: CharacterArt) {
    this.forms = loaded.look.puppets.map((puppet, index) => ({
      animator: new Animator(puppet, at(loaded.character.forms, index).physique, opponent.look.puppets),
      bodyView: art.createBodyView(puppet, palette),
      smears: new Map(),
    }));
  }

  private visualStateOf(fighter: Fighter): VisualState {
    const { form, x, y } = fighter;
    const { tick } = fighter.owner.match;
    if (this.visual?.form === form && tick - this.visual.tick <= 1 && tick >= this.visual.tick) return this.visual;
    const { animator } = at(this.forms, form);
    const [blender, secondaryMotion] = [new PoseBlender(animator, fighter), new SecondaryMotion(animator.puppet)];
    this.visual = { form, blender, secondaryMotion, tick, facing: drawnFacing(fighter), x, y };
    return this.visual;
  }

  private trackBlowAndSmear(fighter: Fighter, visual: VisualState): void {
    if (visual.blow) visual.blow.age++;
    for (const event of fighter.owner.match.events) {
      const { type, player, name, value, weight, x, slot } = event;
      if (player === fighter.owner.player) {
        if (type === 'animation' && slot === NONE) visual.blender.play(name, value);
        if (type === 'parry' || type === 'reflect') visual.blow = { look: BLOWS.parry, weight, age: 0 };
      } else if (isFlashEvent(type) && Math.abs(x - fighter.x) < 200 * CM && (fighter.hitstop > 0 || type === 'slam')) {
        const kind = type === 'hit' && shownOpeningOf(event) !== 'none' ? 'counter' : type;
        visual.blow = { look: BLOWS[kind], weight, age: 0 };
      }
    }
    const move = fighter.state === State.Move && !fighter.inOpponentState ? moveOf(fighter) : undefined;
    const hit = move?.hits.findLast(({ from }) => from <= fighter.frame);
    const { smear } = visual;
    // A smear lingers through hitstop, when the eye has time for it.
    if (hit && smear?.hit === hit && smear.serial === fighter.moveSerial) smear.age += fighter.frozen ? 0.3 : 1;
    else visual.smear = hit && { hit, serial: fighter.moveSerial, age: fighter.frame - hit.from };
  }

  /** Call once after every stepped tick. */
  tick(fighter: Fighter): void {
    const visual = this.visualStateOf(fighter);
    const { x, y } = fighter;
    const facing = drawnFacing(fighter);
    const turned = facing !== visual.facing;
    this.trackBlowAndSmear(fighter, visual);
    visual.tick = fighter.owner.match.tick;
    if (isSkippedTick(fighter)) return;
    visual.blender.advance(fighter, turned);
    const moved = { x: ((x - visual.x) * facing) / CM, y: (visual.y - y) / CM };
    visual.secondaryMotion.advance(visual.blender.poseAt(1), moved, y / CM, turned);
    Object.assign(visual, { facing, x, y });
  }

  footfallOf(fighter: Fighter): Foot | undefined {
    return at(this.forms, fighter.form).animator.footfallOf(fighter);
  }

  /** Snaps to the fighter's current pose, with no blending from the last one. */
  cut(fighter: Fighter): void {
    this.visual = undefined;
    this.tick(fighter);
  }

  private glowOf(fighter: Fighter, { blow, tick }: VisualState, frame: Frame): Glow | undefined {
    const flashes = frame.options.flashes && !frame.options.reducedMotion;
    const tint = frame.bodyVisuals.tintOf(fighter, frame);
    // A full tint is a silhouette, which a blow does not light.
    if (tint?.strength === 1) return tint;
    const damping = flashes ? 1 : 0.4;
    if (blow && blow.age < blow.look.ticks)
      return { color: blow.look.color, strength: damping * blow.look.strength * (1 - blow.age / blow.look.ticks) };
    if (tint) return tint;
    const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
    if (!move || move.cost === 0 || move.type === 'super' || fighter.frame > move.ends[Window.Active]) return undefined;
    return { color: ENHANCED, strength: 0.42 + (flashes ? 0.16 * Math.sin(tick * 0.3) : 0) };
  }

  private shakeOf(fighter: Fighter, { blow }: VisualState): number {
    if (!blow || fighter.hitstop === 0 || blow.age > 30) return 0;
    const size = blow.look.shake * (1 + blow.weight * 0.3) * (fighter.hitstop / (fighter.hitstop + blow.age)) ** 0.7;
    return size * Math.cos((blow.age * Math.PI) / 1.5 + Math.PI);
  }

  /** `feet` is where the fighter stands on the screen, in pixels. */
  draw(frame: Frame, fighter: Fighter, feet: Point): void {
    const { options, quality } = frame;
    const blend = Math.min(1, blendOf(fighter, frame.blend));
    const { zoom } = frame.viewport;
    const visual = this.visualStateOf(fighter);
    const form = at(this.forms, visual.form);
    const { animator, bodyView } = form;
    const shake = options.shake && !options.reducedMotion ? this.shakeOf(fighter, visual) * zoom : 0;
    const place = { x: feet.x + shake * visual.facing, y: feet.y + (isAirborne(fighter) ? shake / 2 : 0) };
    const toScreen = transformAt(place, 0, zoom * visual.facing, zoom);
    const pose = visual.blender.poseAt(blend);
    const bones = solveRig(animator.puppet, pose, visual.secondaryMotion.sway(blend));
    frame.bodyVisuals.drawAfterimages(fighter, frame, toScreen, (color) => bodyView.copyOf(pose, bones, color));

    const move = moveOf(fighter);
    const { smear } = visual;
    if (quality.hasSmears && move && smear && smear.age < SMEAR_TICKS) {
      const drawing = cachedSmear(form, move, smear.hit);
      if (drawing) bodyView.drawSmear?.(frame, toScreen, drawing, 1 - smear.age / SMEAR_TICKS);
    }
    bodyView.drawPose(frame, toScreen, pose, bones, this.glowOf(fighter, visual, frame));
  }

  /** The parts that a match opens with. */
  bakeEntrance(): BakeQueue[] {
    const { animator, bodyView } = at(this.forms, 0);
    return bodyView.bakePose?.(animator.play('intro', 0)) ?? [];
  }

  *bakeParts(): BakeQueue {
    for (const { bodyView } of this.forms) yield* bodyView.bakeTextures?.() ?? [];
  }

  *bakeMoves({ forms, moves }: Character): BakeQueue {
    for (const [index, form] of this.forms.entries()) {
      for (const route of at(forms, index).routes.all) {
        const move = at(moves, route.move);
        form.animator.moveAnimation(move);
        yield;
        for (const hit of move.hits) {
          const smear = cachedSmear(form, move, hit);
          yield smear && form.bodyView.smearTexture?.(smear).texture;
        }
      }
    }
  }

  destroy(): void {
    for (const { bodyView } of this.forms) bodyView.destroy();
  }
}
