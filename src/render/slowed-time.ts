import { type Body, type Fighter, type Match, teamOf } from '../core/match.ts';
import { PERMILLE } from '../core/units.ts';

// A slowed side lives only some ticks. The picture spreads each of those over the skipped ones that follow it.

/** Where a body was before and after the last tick that it lived. */
interface Step {
  readonly previousX: number;
  readonly previousY: number;
  readonly x: number;
  readonly y: number;
}

interface SlowedSide {
  readonly tick: number;
  readonly progress: number;
  readonly isSkipped: boolean;
}

const ticksLeft = new WeakMap<Fighter, number>();
const steps = new WeakMap<Body, Step>();
/** Has a fighter only once its side has lived a tick since it was slowed. */
const slowedSides = new WeakMap<Fighter, SlowedSide>();

/** Call once after every stepped tick. */
export function followSlowedTime({ fighters, sides, tick }: Match): void {
  for (const fighter of fighters) {
    const { slowTicks, slowSpeed, slowProgress: progress } = fighter;
    const before = slowedSides.get(fighter);
    const isSkipped = before?.tick === tick - 1 && slowSpeed > 0 && progress === before.progress + slowSpeed;
    // Progress is left below the speed only by a tick that was lived, or by the one on which slowing began.
    const isLived = progress < slowSpeed && !fighter.frozen && slowTicks < (ticksLeft.get(fighter) ?? 0);
    ticksLeft.set(fighter, slowTicks);
    if (slowTicks > 0 && (isSkipped || isLived)) slowedSides.set(fighter, { tick, progress, isSkipped });
    else slowedSides.delete(fighter);
  }
  if (!fighters.some((fighter) => slowedSides.has(fighter))) return;
  for (const { fighter, entities, entityCount } of sides) {
    for (const body of [fighter, ...entities.slice(0, entityCount)]) {
      const { previousX, previousY, x, y } = body;
      if (!isSkippedTick(body)) steps.set(body, { previousX, previousY, x, y });
    }
  }
}

/** Whether the body's side skipped this tick, and nothing else has moved or hit the body. */
export function isSkippedTick(body: Body): boolean {
  const step = slowedSides.get(teamOf(body).fighter)?.isSkipped ? steps.get(body) : undefined;
  return step?.x === body.x && step.y === body.y && body.hitstop === 0;
}

/** The step that a body is drawn along: this tick's, or for a slowed one the last that it lived. */
export function stepOf(body: Body): Step {
  return isSkippedTick(body) ? (steps.get(body) ?? body) : body;
}

/** How far along that step it is drawn. It can be a little over 1, when the speed does not divide a tick evenly. */
export function blendOf(body: Body, blend: number): number {
  const { fighter } = teamOf(body);
  const side = slowedSides.get(fighter);
  return side?.tick === body.owner.match.tick ? (side.progress + blend * fighter.slowSpeed) / PERMILLE : blend;
}
