import type { AirFrame } from '../files/air.ts';
import { triggersIn } from '../states/expression.ts';
import { type Firing, Moment } from '../states/moment.ts';
import type { Controller } from '../states/state-files.ts';
import { advance, parameterOf, type Tick } from '../states/trace.ts';

// Follows the victim of a hit through the states that its attacker puts it in.

/** The victim on one tick, in the attacker's pixels, with x the way that the attacker first faced and y down. */
export interface VictimPose {
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  readonly facing: number;
  readonly frame: AirFrame | undefined;
  /** Whether the attacker has just placed it, struck it or kept it still. */
  readonly isHeld: boolean;
}

export interface Fate {
  readonly poses: readonly VictimPose[];
  /** All that it loses after the first hit. */
  readonly damage: number;
  /** Its own ticks. */
  readonly ticks: readonly Tick[];
  /** The controllers that acted on it. */
  readonly causes: readonly Controller[];
  readonly bouncesOffWall: boolean;
}

/** How long the victim is followed after the attacker has finished. */
const AFTERMATH = 120;

function giveSpeedOf(hit: Firing, victim: Moment): void {
  victim.vx = parameterOf(hit, 'ground.velocity') ?? 0;
  victim.vy = parameterOf(hit, 'ground.velocity', 1) ?? 0;
}

function watchesEdge({ type, required, alternatives }: Controller): boolean {
  const triggers = type === 'changestate' ? [...required, ...alternatives.flat()].flatMap(triggersIn) : [];
  return triggers.some(({ name }) => name.includes('edge'));
}

class Victim {
  readonly moment: Moment;
  readonly causes: Controller[] = [];
  readonly ticks: Tick[] = [];
  damage = 0;
  private isInCustomState = false;
  private lastHit: Firing;
  private bind = { x: 0, y: 0, ticks: 0 };

  constructor(hit: Firing, attacker: Moment) {
    const front = attacker.program.constants.get('size.ground.front');
    this.moment = Object.assign(new Moment(attacker.program), {
      ...{ x: attacker.x + attacker.facing * 2 * front, y: attacker.y, facing: -attacker.facing },
      ...{ physics: 'N', hasControl: false, animation: -1, gap: 0, variables: attacker.variables },
    });
    this.lastHit = hit;
    this.takeHit(hit, attacker);
  }

  /** Plays one tick, in which the attacker does `tick` if it is still in its move. */
  step(tick: Tick | undefined): VictimPose {
    const { moment } = this;
    for (const firing of tick?.firings ?? []) this.obey(firing);
    moment.isBound = this.bind.ticks-- > 0 && tick !== undefined;
    const own = this.isInCustomState ? this.followState() : undefined;
    if (moment.isBound && tick) {
      moment.x = tick.after.x + tick.after.facing * this.bind.x;
      moment.y = tick.after.y + this.bind.y;
    }
    const hit = tick?.connects ? tick.after.hit : undefined;
    if (hit && tick) {
      this.damage += (parameterOf(hit, 'damage') ?? 0) + (parameterOf(hit, 'fall.damage') ?? 0);
      this.causes.push(hit.controller);
      this.takeHit(hit, tick.after);
    }
    const { x, y, vx, vy, facing } = moment;
    const isStill = own !== undefined && vx === 0 && vy === 0;
    return {
      x,
      y,
      vx: vx * facing,
      vy,
      facing,
      frame: own?.frame,
      isHeld: moment.isBound || isStill || hit !== undefined,
    };
  }

  private takeHit(hit: Firing, attacker: Moment): void {
    const state = parameterOf(hit, 'p2stateno') ?? -1;
    this.lastHit = hit;
    this.moment.facing = (parameterOf(hit, 'p2facing') ?? 1) < 0 ? attacker.facing : -attacker.facing;
    this.isInCustomState = state >= 0;
    if (state >= 0) this.moment.nextState = state;
    else giveSpeedOf(hit, this.moment);
  }

  private followState(): Tick | undefined {
    const tick = advance(this.moment, {});
    this.ticks.push(tick);
    this.isInCustomState = !tick.isOver;
    for (const firing of tick.firings) {
      const { type } = firing.controller;
      if (type === 'lifeadd') this.damage -= parameterOf(firing, 'value') ?? 0;
      else if (type === 'hitvelset') giveSpeedOf(this.lastHit, this.moment);
      else continue;
      this.causes.push(firing.controller);
    }
    return tick.isOver ? undefined : tick;
  }

  private obey(firing: Firing): void {
    const { moment } = this;
    const number = (key: string, index = 0): number | undefined => parameterOf(firing, key, index);
    switch (firing.controller.type) {
      case 'targetbind': {
        const time = number('time') ?? 1;
        this.bind = { x: number('pos') ?? 0, y: number('pos', 1) ?? 0, ticks: time < 0 ? Infinity : time };
        break;
      }
      case 'targetstate':
        moment.nextState = number('value') ?? 0;
        this.isInCustomState = true;
        break;
      case 'targetlifeadd':
        this.damage -= number('value') ?? 0;
        break;
      case 'targetfacing':
        moment.facing = firing.moment.facing * Math.sign(number('value') || 1);
        break;
      case 'targetvelset':
        Object.assign(moment, { vx: number('x') ?? moment.vx, vy: number('y') ?? moment.vy });
        break;
      case 'targetveladd':
        Object.assign(moment, { vx: moment.vx + (number('x') ?? 0), vy: moment.vy + (number('y') ?? 0) });
        break;
      default:
        return;
    }
    this.causes.push(firing.controller);
  }
}

/** `ticks` are the attacker's from the tick after the hit. */
export function fateOf(hit: Firing, ticks: readonly Tick[]): Fate {
  const victim = new Victim(hit, ticks[0]?.before ?? hit.moment);
  const poses = Array.from({ length: ticks.length + AFTERMATH }, (_, index) => victim.step(ticks[index]));
  const states = new Set(victim.ticks.flatMap(({ entered }) => entered));
  const bouncesOffWall = [...states].some(({ controllers }) => controllers.some(watchesEdge));
  return { poses, damage: victim.damage, ticks: victim.ticks, causes: victim.causes, bouncesOffWall };
}
