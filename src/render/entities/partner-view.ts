import type { Hit } from '../../core/definitions/attack.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import { type Entity, partnerMoveOf } from '../../core/match.ts';
import { clamp } from '../../core/units.ts';
import { type Point, transformAt } from '../../util/transform.ts';
import { drawPositionOf } from '../body-position.ts';
import type { Frame } from '../frame.ts';
import { WHITE } from '../paint/canvas.ts';
import type { Glow } from '../puppet/drawing/part-texture-cache.ts';
import { PartnerPoser } from '../puppet/posing/partner-poser.ts';
import { lerp, smooth } from '../puppet/posing/pose.ts';
import { solveRig } from '../puppet/posing/rig.ts';
import { SecondaryMotion } from '../puppet/posing/secondary-motion.ts';
import { blendOf, isSkippedTick } from '../slowed-time.ts';
import { originAt } from '../viewport.ts';
import type { PartnerFigure } from './partner-figure.ts';

const APPEAR_TICKS = 7;
const LEAVE_TICKS = 8;
/** A destroyed partner falls for this many ticks, this far back and this high, before it leaves. */
const FALL = { ticks: 20, back: 70, height: 28 };
/** It comes in front of the fighters only this long before its first hit, so that it seldom hides its owner. */
const LEAD_TICKS = 5;
const SMEAR_TICKS = 5;
const FLASH_TICKS = 6;
const SHAKE = 3;

/** One partner on screen, from when it appears until a little after the match has removed it. */
export class PartnerView {
  readonly figure: PartnerFigure;
  readonly serial: number;
  readonly kind: number;
  /** Whether it is drawn in front of the fighters. */
  isStriking = false;
  facing: number;
  /** Its slot, which is no longer its own once it is leaving. */
  private readonly partner: Entity;
  private readonly poser: PartnerPoser;
  private readonly secondaryMotion: SecondaryMotion;
  /** Its feet on the last two ticks, in centimetres with y down. */
  private from: Point;
  private to: Point;
  /** Ticks on screen, which go on through freezes. */
  private age: number;
  private health: number;
  private sinceHit = Number.POSITIVE_INFINITY;
  private isShaking = false;
  private smear: { readonly move: Move; readonly hit: Hit; readonly serial: number; age: number } | undefined;
  private leaving: { readonly fallTicks: number; age: number } | undefined;

  constructor(figure: PartnerFigure, partner: Entity) {
    this.figure = figure;
    this.partner = partner;
    this.serial = partner.serial;
    this.kind = partner.kind;
    this.facing = partner.facing;
    this.health = partner.health;
    this.age = partner.frame - 1;
    this.from = this.to = drawPositionOf(partner);
    this.poser = new PartnerPoser(figure.animator, partner);
    this.secondaryMotion = new SecondaryMotion(figure.animator.puppet);
  }

  /** Call once after every stepped tick, while the partner is in the match. */
  tick(): void {
    const { partner } = this;
    this.age++;
    this.sinceHit++;
    for (const { type, player, slot, name, value } of partner.owner.match.events)
      if (type === 'animation' && player === partner.owner.player && slot === partner.slot)
        this.poser.play(name, value);
    if (partner.health < this.health || (partner.stun > 0 && partner.stun === partner.stunLength && !this.isShaking))
      this.sinceHit = 0;
    this.health = partner.health;
    this.isShaking = partner.stun > 0 && partner.hitstop > 0;

    const move = partnerMoveOf(partner);
    const hit = move?.hits.findLast(({ from }) => from <= partner.moveFrame);
    const { smear } = this;
    if (hit && smear?.hit === hit && smear.serial === partner.moveSerial) smear.age += partner.frozen ? 0.3 : 1;
    else this.smear = move && hit && { move, hit, serial: partner.moveSerial, age: partner.moveFrame - hit.from };
    this.isStriking =
      move !== undefined &&
      partner.moveFrame > (move.hits[0]?.from ?? Number.POSITIVE_INFINITY) - LEAD_TICKS &&
      partner.moveFrame <= move.ends[Window.Recovery];

    if (isSkippedTick(partner)) return;
    const turned = partner.facing !== this.facing;
    this.facing = partner.facing;
    this.poser.advance(partner, turned);
    this.moveTo(drawPositionOf(partner), turned);
  }

  /** The match has removed the partner. */
  leave(wasDestroyed: boolean): void {
    this.leaving = { fallTicks: wasDestroyed ? FALL.ticks : 0, age: 0 };
    this.smear = undefined;
    this.isShaking = false;
    if (wasDestroyed) this.sinceHit = -1;
  }

  /** Call once after every tick from `leave` on. */
  tickLeaving(): 'falling' | 'starts_to_fade' | 'fading' | 'gone' {
    const { leaving, to } = this;
    if (!leaving) return 'gone';
    const { fallTicks } = leaving;
    const age = leaving.age++;
    this.sinceHit++;
    if (age >= fallTicks) {
      this.from = to;
      return age === fallTicks ? 'starts_to_fade' : age < fallTicks + LEAVE_TICKS ? 'fading' : 'gone';
    }
    this.poser.advanceFall(age / (fallTicks - 1));
    const arcAt = (tick: number): number => FALL.height * Math.sin((Math.PI * tick) / fallTicks);
    // One that was in the air comes down as well.
    const floor = (to.y + arcAt(age)) * (1 - 1 / (fallTicks - age));
    this.moveTo({ x: to.x - (this.facing * FALL.back) / fallTicks, y: floor - arcAt(age + 1) }, false);
    return 'falling';
  }

  feetAt(blend: number): Point {
    if (!this.leaving) return drawPositionOf(this.partner, blend);
    return { x: lerp(this.from.x, this.to.x, blend), y: lerp(this.from.y, this.to.y, blend) };
  }

  /** Rises from 0 to 1 as it appears, and goes back as it leaves. */
  presenceAt(blend: number): number {
    const { leaving } = this;
    const gone = leaving ? (leaving.age - 1 + blend - leaving.fallTicks) / LEAVE_TICKS : 0;
    return clamp(Math.min((this.age + blend) / APPEAR_TICKS, 1 - gone), 0, 1);
  }

  draw(frame: Frame): void {
    const { blend, options, quality, viewport, bodyVisuals } = frame;
    const { animator, bodyView } = this.figure;
    const presence = this.presenceAt(blend);
    if (presence === 0) return;
    const [originX, originY] = originAt(viewport, 1);
    const { zoom } = viewport;
    const feet = this.feetAt(blend);
    const shakes = this.isShaking && options.shake && !options.reducedMotion;
    const shake = shakes ? SHAKE * Math.cos((this.sinceHit * Math.PI) / 1.5) : 0;
    // It comes and goes as a sliver of light, which lies on the floor if it has fallen.
    const thickness = smooth(presence);
    const [across, down] = this.leaving?.fallTicks ? [1, thickness] : [thickness, 1 + 0.2 * (1 - thickness)];
    const place = { x: originX + (feet.x + shake) * zoom, y: originY + feet.y * zoom };
    if (thickness < 0.05) return;
    const toScreen = transformAt(place, 0, zoom * this.facing * across, zoom * down);

    const { smear, partner, leaving } = this;
    const share = leaving ? blend : Math.min(1, blendOf(partner, blend));
    const pose = this.poser.poseAt(share);
    const bones = solveRig(animator.puppet, pose, this.secondaryMotion.sway(share));
    if (!leaving) bodyVisuals.drawAfterimages(partner, frame, toScreen, (color) => bodyView.copyOf(pose, bones, color));
    if (quality.hasSmears && smear && smear.age < SMEAR_TICKS) {
      const drawing = this.figure.smearOf(smear.move, smear.hit);
      if (drawing) bodyView.drawSmear?.(frame, toScreen, drawing, 1 - smear.age / SMEAR_TICKS);
    }
    const damping = options.flashes && !options.reducedMotion ? 1 : 0.4;
    const strength = damping * Math.max(0.62 * (1 - this.sinceHit / FLASH_TICKS), 0.9 * (1 - presence));
    const glow: Glow | undefined =
      strength > 0 ? { color: WHITE, strength } : leaving ? undefined : bodyVisuals.tintOf(partner, frame);
    bodyView.drawPose(frame, toScreen, pose, bones, glow);
  }

  private moveTo(feet: Point, turned: boolean): void {
    const moved = { x: (feet.x - this.to.x) * this.facing, y: feet.y - this.to.y };
    this.secondaryMotion.advance(this.poser.poseAt(1), moved, -feet.y, turned);
    this.from = this.to;
    this.to = feet;
  }
}
