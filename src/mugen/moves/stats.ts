import type { MugenCharacter } from '../conversion.ts';
import { sectionOf, unquote } from '../files/sections.ts';
import { onePass } from '../states/action-time.ts';
import { CONSTANT_SECTIONS } from '../states/constants.ts';
import type { Moment } from '../states/moment.ts';
import { trace } from '../states/trace.ts';
import { USUAL_LANDING } from './course.ts';
import type { Omission, Omissions } from './omissions.ts';
import { bounded, type Data, oneOrList, type Units } from './units.ts';

// Converts a character's constants into `health`, `body` and `movement`.

/** MUGEN's standard actions and states. */
const ACTIONS = { stand: 0, crouch: 11, air: 41, down: 5110 };
const JUMP_START_ACTION = 40;
const RUN_STATE = 100;
const HOP_BACK_STATE = 105;
const LONGEST_DASH = 60;
/** How long MUGEN's own hop back takes to land and recover, beyond its time in the air. */
const HOP_RECOVERY = 7;
const USUAL_BACKDASH_TICKS = 22;
/** MUGEN has no limit on falling speed. */
const FASTEST_FALL = 100;

const CARRIED_CONSTANTS = [
  'life attack defence xscale yscale ground.back ground.front walk.fwd walk.back run.fwd run.back',
  'jump.neu jump.back jump.fwd airjump.num yaccel stand.friction crouch.friction',
]
  .join(' ')
  .split(' ');

export function gravityOf({ program }: Moment, units: Units): number {
  return bounded(units.speed(program.constants.get('movement.yaccel')), 0.01, 100, 2);
}

/** A character's own dash, if it has a state for it that ends by itself. */
function dashOf(standing: Moment, state: number, units: Units): Data | undefined {
  const follows = (next: number): boolean => next >= RUN_STATE && next < 120;
  const held = { commands: new Set([state === RUN_STATE ? 'holdfwd' : '']), variables: new Map() };
  const { ticks, exit } = trace(standing.with({ nextState: state, controls: held }), {
    follows,
    held,
    limit: LONGEST_DASH,
  });
  const distance = Math.abs(units.whole(exit?.after.x ?? 0));
  return distance > 0 && ticks.length > 1 ? { distance, ticks: ticks.length } : undefined;
}

function movementOf(standing: Moment, units: Units): Data {
  const { constants, actions } = standing.program;
  const speed = (name: string): number => Math.abs(units.speed(constants.get(`velocity.${name}`)));
  const gravity = gravityOf(standing, units);
  const dash = dashOf(standing, RUN_STATE, units);
  const hop = bounded((2 * speed('run.back.y')) / gravity, 0, LONGEST_DASH) || USUAL_BACKDASH_TICKS - HOP_RECOVERY;
  const jumpStart = actions.get(JUMP_START_ACTION);
  return {
    walk: speed('walk.fwd.x'),
    walk_back: speed('walk.back.x'),
    run: dash ? undefined : speed('run.fwd.x'),
    dash,
    backdash: dashOf(standing, HOP_BACK_STATE, units) ?? {
      distance: bounded(speed('run.back.x') * hop, 0, 1000),
      ticks: hop + HOP_RECOVERY,
    },
    pre_jump: jumpStart && bounded(onePass(jumpStart), 1, LONGEST_DASH),
    jump_speed: Math.max(0.01, speed('jump.neu.y')),
    jump_forward: speed('jump.fwd.x'),
    jump_back: speed('jump.back.x'),
    air_jumps: bounded(constants.get('movement.airjump.num'), 0, 100) || undefined,
    landing: USUAL_LANDING,
    gravity,
    terminal_velocity: FASTEST_FALL,
    air_block: true,
  };
}

function bodyOf({ program: { actions, constants } }: Moment, units: Units): Data {
  const boxesIn = (action: number): ReturnType<Units['box']>[] =>
    (actions.get(action)?.frames.find(({ hurtboxes }) => hurtboxes.length > 0)?.hurtboxes ?? [])
      .map((box) => units.box(box))
      // The game takes the first box's top for the fighter's height when it chooses a hit's reaction.
      .sort((one, two) => two.y[1] - one.y[1]);
  const heightIn = (action: number): number | undefined => boxesIn(action).map(({ y }) => bounded(y[1], 1, 1000))[0];
  const hurtboxes = Object.entries(ACTIONS).map(([posture, action]) => [posture, oneOrList(boxesIn(action))]);
  const width = (constants.get('size.ground.back') + constants.get('size.ground.front')) * units.scale.x;
  return {
    width: bounded(width, 1, 1000),
    height: heightIn(ACTIONS.stand),
    crouch_height: heightIn(ACTIONS.crouch),
    hurtbox: hurtboxes.some(([, boxes]) => boxes) ? Object.fromEntries(hurtboxes) : undefined,
  };
}

export function statsOf({ constants: file }: MugenCharacter, standing: Moment, units: Units): Data {
  const number = (name: string): number => standing.program.constants.get(`data.${name}`);
  const permille = (value: number): number | undefined =>
    Math.round(value) === 1000 ? undefined : bounded(value, 1, 10_000);
  const stats = {
    damage: permille(number('attack') * 10),
    damage_taken: permille(100_000 / Math.max(1, number('defence'))),
  };
  const quotes = (sectionOf(file, 'quotes')?.entries ?? [])
    .map(({ value }) => unquote(value).slice(0, 1000))
    .filter(Boolean);
  return {
    health: bounded(number('life'), 1, 100_000),
    stats: (stats.damage ?? stats.damage_taken) && stats,
    body: bodyOf(standing, units),
    movement: movementOf(standing, units),
    quotes: quotes.length > 0 ? quotes : undefined,
  };
}

export function constantsLeftOut({ constants: file }: MugenCharacter, omissions: Omissions): Omission[] {
  return CONSTANT_SECTIONS.flatMap((name) => sectionOf(file, name)?.entries ?? [])
    .filter(({ key }) => !CARRIED_CONSTANTS.includes(key))
    .map((entry) => omissions.add(entry, entry.key, 'the game decides this for itself'));
}
