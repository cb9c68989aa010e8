import { isFree, isInHitReaction } from '../action/states.ts';
import { pushboxOf } from '../body/boxes.ts';
import { isAtEdge, isAtWall, isCornered, screenEdge } from '../body/walls.ts';
import { type Attack, AttackKind, DAMAGE_TYPES, HEIGHT_NAMES, WEIGHT_NAMES } from '../definitions/attack.ts';
import { STAT_NAMES } from '../definitions/effect.ts';
import { PHASES, phaseAt, WINDOW_NAMES, windowAt } from '../definitions/move.ts';
import { statOf } from '../effect/stats.ts';
import { isIdle } from '../entity/partner.ts';
import { type Body, type Fighter, isAirborne, kindOf, moveFrameOf, moveOf, performedMoveOf } from '../match.ts';
import { Outcome, State } from '../state/fighter.ts';
import { CM, divide } from '../units.ts';
import type { ScriptRunner } from './runner.ts';

// What expressions can read. Each is declared once, with its line in the reference.

export interface Property<T> {
  readonly doc: string;
  readonly read: (subject: T, run: ScriptRunner) => number | boolean;
  /** Whether it depends on both fighters, whoever it is asked of. */
  readonly readsOpponent?: boolean;
}

function ofBody(doc: string, read: Property<Body>['read']): Property<Body> {
  return { doc, read };
}

/** A property that only fighters have. It reads as 0 for an entity. */
function ofFighter(doc: string, read: (fighter: Fighter) => number | boolean): Property<Body> {
  return { doc, read: (body) => body.isFighter && read(body) };
}

/** Whole centimetres the way `self` faces, so that a script reads the same from either side. */
function ahead(units: number, run: ScriptRunner): number {
  return divide(units * run.viewOf(run.self).facing, CM);
}

/** An entity has no pushbox, so it is measured from its centre. */
function gapBetween(one: Body, two: Body): number {
  const middleOf = (body: Body): number => body.x + (body.isFighter ? body.facing * pushboxOf(body).offset : 0);
  const halfWidthOf = (body: Body): number => (body.isFighter ? pushboxOf(body).halfWidth : 0);
  return Math.max(0, Math.abs(middleOf(one) - middleOf(two)) - halfWidthOf(one) - halfWidthOf(two));
}

/** Where the fighter other than this body's is. */
function otherX(body: Body, run: ScriptRunner): number {
  const { fighter } = body.owner.player === run.side.player ? run.side.other : run.side;
  return run.viewOf(fighter).x;
}

/** How far the screen's edge is from a body: ahead of it for 1, behind it for -1. */
function toEdge(doc: string, way: number): Property<Body> {
  const read = (body: Body, run: ScriptRunner): number => {
    const side = body.facing * way;
    const edge = screenEdge(run.side.match.rules, run.side.fighter.x, run.opponentSnapshot.fighter.x, side);
    return divide((edge - body.x) * side, CM);
  };
  return { doc, read, readsOpponent: true };
}

/** 1 for a fighter who walks, dashes or jumps towards the opponent, -1 for away, else 0. */
function headingOf({ state, jumpDirection, side }: Fighter): number {
  if (state === State.Walk || state === State.Dash || state === State.Run) return 1;
  if (state === State.WalkBack || state === State.Backdash) return -1;
  return state === State.Jump || state === State.AirDash ? jumpDirection * side : 0;
}

function phaseOf(body: Body): number {
  const move = performedMoveOf(body);
  return move ? phaseAt(move, Math.max(1, moveFrameOf(body))) : PHASES;
}

const inWindow = WINDOW_NAMES.map((name, index): [string, Property<Body>] => [
  name,
  ofFighter(`In its move's ${name} window.`, (fighter) => {
    const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
    return move !== undefined && !move.isState && windowAt(move.ends, fighter.frame) === index;
  }),
]);

export const BODY_PROPERTIES: Readonly<Record<string, Property<Body>>> = {
  exists: ofBody('1, or 0 for an entity that has gone.', () => true),
  x: ofBody("Its distance from the arena's centre, positive in the direction that `self` faces.", (body, run) =>
    ahead(body.x, run),
  ),
  y: ofBody('Height above the floor.', (body) => divide(body.y, CM)),
  world_x: ofBody("Its distance from the arena's centre, positive to the right.", (body) => divide(body.x, CM)),
  dx: ofBody('How far ahead of `self` it is.', (body, run) => ahead(body.x - run.viewOf(run.self).x, run)),
  dy: ofBody('How far above `self` it is.', (body, run) => divide(body.y - run.viewOf(run.self).y, CM)),
  distance: ofBody('How far from `self` it is, sideways.', (body, run) =>
    divide(Math.abs(body.x - run.viewOf(run.self).x), CM),
  ),
  gap: ofBody('The space between its pushbox and that of `self`, sideways; 0 if they touch.', (body, run) =>
    divide(gapBetween(body, run.viewOf(run.self)), CM),
  ),
  vx: ofBody('Its speed the way `self` faces.', (body, run) => ahead(body.vx, run)),
  vy: ofBody('Its speed upwards.', (body) => divide(body.vy, CM)),
  facing: ofBody('1 for right, -1 for left.', (body) => body.facing),
  frame: ofBody("The frame of its move or state, or an entity's age.", (body) => body.frame),
  health: ofBody('Health left.', (body) => body.health),
  is_fighter: ofBody('A fighter, not an entity.', (body) => body.isFighter),
  grounded: ofBody('On the floor.', (body) => !isAirborne(body)),
  airborne: ofBody('Off the floor.', isAirborne),
  at_ceiling: ofBody('At the ceiling.', (body) => body.y >= body.owner.match.rules.arena.ceiling),
  at_wall: ofBody('Touching a wall.', (body) =>
    body.isFighter ? isAtWall(body) : Math.abs(body.x) >= body.owner.match.rules.arena.wall,
  ),
  at_edge: {
    doc: "A fighter that can go no further from the opponent, because of a wall or the screen's edge.",
    read: (body, run) => body.isFighter && isAtEdge(body, otherX(body, run)),
    readsOpponent: true,
  },
  edge_ahead: toEdge("How far ahead of it the screen's edge is, with the screen at its widest.", 1),
  edge_behind: toEdge('The same, behind it.', -1),
  phase: ofBody('Which of the 24 phases of its move it is in, from 0 to 23; 24 outside a move.', phaseOf),
  reflected: ofBody('A projectile that fights for the other player.', (body) => !body.isFighter && body.reflected),
  stuck: ofBody('An entity that is stuck where it landed.', (body) => !body.isFighter && body.stuck > 0),
  bounces: ofBody("An entity's ricochets so far.", (body) => !body.isFighter && body.bounces),
  landing: ofFighter('It has just touched down.', (fighter) => fighter.landed),
  cornered: ofFighter('Its back is to a wall.', isCornered),
  max_health: ofFighter('Health at the start of a round.', (fighter) => fighter.character.health),
  meter: ofFighter('Meter held.', (fighter) => fighter.meter),
  guard: ofFighter('What is left of the guard gauge.', (fighter) => fighter.guard),
  grey_health: ofFighter('Lost health that can still come back.', (fighter) => fighter.greyHealth),
  overshield: ofFighter('Overshield left.', (fighter) => fighter.overshield),
  repairs: ofFighter('Repair charges held.', (fighter) => fighter.repairs),
  wins: ofFighter('Rounds won.', (fighter) => fighter.wins),
  combo: ofFighter('How many hits it has taken in the current combo.', (fighter) => fighter.combo.hits),
  combo_time: ofBody('Ticks since the first hit of the combo that it is in, hitstop included.', (body, run) =>
    body.isFighter && body.combo.hits > 0 ? run.side.match.tick - body.combo.since : 0,
  ),
  slowed: ofFighter('Its time is slowed.', (fighter) => fighter.slowTicks > 0),
  advancing: ofFighter('Walking, dashing or jumping towards the opponent.', (fighter) => headingOf(fighter) > 0),
  retreating: ofFighter('Walking, dashing or jumping away.', (fighter) => headingOf(fighter) < 0),
  crouching: ofFighter('Crouching.', (fighter) => fighter.crouching),
  free: ofBody('A fighter or partner that is free to act.', (body) =>
    body.isFighter ? isFree(body) : kindOf(body).isPartner && isIdle(body),
  ),
  dashing: ofFighter('Dashing or running forwards.', ({ state }) => state === State.Dash || state === State.Run),
  attacking: ofFighter('Doing a move.', (fighter) => fighter.state === State.Move && !moveOf(fighter)?.isState),
  hitstun: ofFighter('In hitstun of any kind, including being juggled, knocked down or thrown.', isInHitReaction),
  thrown: ofFighter('Held in a throw, which no `transition` can end.', (fighter) => fighter.state === State.Thrown),
  blockstun: ofFighter('In blockstun.', (fighter) => fighter.state === State.Blockstun),
  downed: ofFighter('Lying down.', (fighter) => fighter.state === State.Down),
  rising: ofFighter('Getting up.', (fighter) => fighter.state === State.Rising),
  has_hit: ofFighter('Its current or last move has hit.', (fighter) => fighter.outcome === Outcome.Hit),
  was_blocked: ofFighter(
    'Its current or last move was blocked, or absorbed by armor.',
    (fighter) => fighter.outcome === Outcome.Block,
  ),
  has_parried: ofFighter(
    'Its current or last move has parried or reflected.',
    ({ outcome }) => outcome === Outcome.Parry,
  ),
  has_fired: ofFighter('Its current or last move has made an entity.', (fighter) => fighter.fired !== 0),
  ...Object.fromEntries(inWindow),
  ...Object.fromEntries(
    STAT_NAMES.map((name, stat) => [
      name,
      ofFighter('The stat of that name, including any changes from statuses.', (fighter) => statOf(fighter, stat)),
    ]),
  ),
};

/** `kind` is strike, throw or projectile. It is separate because for script damage it depends on the `proxy`. */
interface AttackProperty {
  readonly doc: string;
  readonly read: (attack: Attack, kind: number) => boolean;
}

function among(
  words: readonly string[],
  what: string,
  index: (attack: Attack) => number,
): Record<string, AttackProperty> {
  const entries = words.map((word, position) => [
    word,
    { doc: `Its ${what} is ${word}.`, read: (attack: Attack) => index(attack) === position },
  ]);
  return Object.fromEntries(entries);
}

/** The properties of `given` and `taken`, other than `damage`, `flags` and `params`. */
export const ATTACK_PROPERTIES: Readonly<Record<string, AttackProperty>> = {
  strike: { doc: 'It was a strike.', read: (_, kind) => kind === AttackKind.Strike },
  throw: { doc: 'It was a throw.', read: (_, kind) => kind === AttackKind.Throw },
  projectile: { doc: 'It was a projectile.', read: (_, kind) => kind === AttackKind.Projectile },
  ...among(WEIGHT_NAMES, 'weight', (attack) => attack.weight),
  ...among(HEIGHT_NAMES, 'height', (attack) => attack.height),
  ...among(DAMAGE_TYPES, 'damage type', (attack) => attack.damageType),
};
