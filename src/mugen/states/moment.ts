import type { Action } from '../files/air.ts';
import { ImportRefusal } from '../files/limits.ts';
import { frameIndexAt, timingOf } from './action-time.ts';
import type { Constants } from './constants.ts';
import type { Trigger } from './expression.ts';
import type { Facts } from './fold.ts';
import { type Controller, holds, lettersOf, type State } from './state-files.ts';

/** The most triggers that are looked at in one import. A very large character needs a fifth of this. */
const MOST_TESTS = 100_000_000;

/** By custom, the taunt. The states below it and those from 5000 to 5999 are MUGEN's. */
const FIRST_MOVE_STATE = 195;
const COMMON_STATES = [0, 10, 11, 12, 20, 40, 45, 50, 51, 52, 100, 105, 106];

/** The parts of a character that its triggers can name. */
export class Program {
  readonly states: ReadonlyMap<number, State>;
  readonly actions: ReadonlyMap<number, Action>;
  readonly constants: Constants;
  /** The state of each helper that is out all the time, by its id. Such helpers often read the commands. */
  readonly residents = new Map<number, State>();
  /** A variable that switches the character's AI on for good, and which is therefore kept at 0. */
  aiSwitch: string | undefined;
  private tests = 0;

  constructor(states: ReadonlyMap<number, State>, actions: ReadonlyMap<number, Action>, constants: Constants) {
    this.states = states;
    this.actions = actions;
    this.constants = constants;
  }

  controllersOf(state: number): readonly Controller[] {
    return this.states.get(state)?.controllers ?? [];
  }

  /** Whether a state belongs to a move, and not to standing, walking, jumping, blocking or reeling. */
  isMoveState(number: number): boolean {
    if (number >= FIRST_MOVE_STATE && Math.floor(number / 1000) !== 5) return true;
    // Some characters put attacks, and their victims' states, in the gaps between MUGEN's own.
    const state = COMMON_STATES.includes(number) ? undefined : this.states.get(number);
    const moveType = state && lettersOf(state, 'movetype');
    return moveType === 'A' || (moveType === 'H' && number < 120);
  }

  countTest(): void {
    if (++this.tests > MOST_TESTS)
      throw new ImportRefusal(`Its states need more than ${MOST_TESTS / 1e6} million tests of a trigger, the limit.`);
  }
}

export type Variables = ReadonlyMap<string, number>;

/** What the player is doing with the controls. */
export interface Controls {
  readonly commands: ReadonlySet<string>;
  /** The variables that those commands change. */
  readonly variables: Variables;
}

export const NO_CONTROLS: Controls = { commands: new Set(), variables: new Map() };

/** A controller whose triggers held, and the moment at which they did. */
export interface Firing {
  readonly controller: Controller;
  readonly moment: Moment;
}

export type Contact = 'hit' | 'block';

/** In the pixels of a screen 320 wide. */
export const FAR = 400;
const ROOM_TO_EDGE = 150;
/** `Random` is from 0 to 999, and is taken to be in the middle. */
const MIDDLE_CHANCE = 500;

/** Triggers whose value is taken to be the same at all times: a person is playing the first round, one against one. */
const ASSUMED = new Map<string, number>([
  ...['alive', 'numenemy', 'roundno', 'matchno', 'palno', 'teamside', 'id', 'hitshakeover'].map(
    (name) => [name, 1] as const,
  ),
  ...[
    ...[
      'ailevel',
      'numpartner',
      'roundsexisted',
      'matchover',
      'win',
      'winko',
      'lose',
      'loseko',
      'drawgame',
      'ishometeam',
    ],
    ...['hitpausetime', 'movereversed', 'inguarddist', 'numexplod', 'projcontact', 'hitfall', 'hitover', 'canrecover'],
    ...['name', 'p1name', 'p2name', 'p3name', 'p4name', 'authorname', 'playeridexist', 'stagevar'],
  ].map((name) => [name, 0] as const),
  ...['projhittime', 'projcontacttime', 'projguardedtime', 'projcanceltime'].map((name) => [name, -1] as const),
  ['roundstate', 2],
  ['p2life', 1000],
  ['random', MIDDLE_CHANCE],
  ['tickspersecond', 60],
  ['pi', Math.PI],
  ['e', Math.E],
]);

const NOTHING = new Map<never, never>();

export const VARIABLE = /^(sys)?f?var$/;

/** A helper that is asked about has its own variables, and is otherwise taken to be as its fighter is. */
class HelperFacts implements Facts {
  private readonly fighter: Moment;
  private readonly id: number | undefined;

  constructor(fighter: Moment, id: number | undefined) {
    this.fighter = fighter;
    this.id = id;
  }

  read(trigger: Trigger, argument: number | undefined): number | undefined {
    const { fighter, id } = this;
    if (!VARIABLE.test(trigger.name)) return fighter.read(trigger, argument);
    fighter.program.countTest();
    return fighter.variable(fighter.variableKey(trigger.name, argument, id));
  }

  about(): Facts {
    return this.fighter;
  }
}

/** One body at one tick, in circumstances that are assumed: everything that its triggers are folded against. */
export class Moment implements Facts {
  readonly program: Program;
  state = 0;
  previousState = 0;
  /** The state that it enters as the next tick begins. */
  nextState: number | undefined;
  time = 0;
  /** Ticks since the trace began. */
  age = 0;
  stateType = 'S';
  moveType = 'I';
  physics = 'S';
  hasControl = true;
  animation = 0;
  animationTime = 0;
  /** In pixels, with y down. `facing` is 1 or -1, and `vx` is the way that it faces. */
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  facing = 1;
  /** The HitDef in force. */
  hit: Firing | undefined;
  isHitSpent = false;
  /** The HitDef that last connected, in this state or an earlier one. */
  lastHit: Firing | undefined;
  contact: Contact | undefined;
  contactTime = 0;
  hitCount = 0;
  hasTarget = false;
  /** For a throw's victim, whether it is being held in place. */
  isBound = false;
  /** How often each controller with `persistent` has held in this state. */
  counts: ReadonlyMap<Controller, number> = NOTHING;
  /** Everyone's variables. A helper's have its id before their names. */
  variables: Variables = NOTHING;
  helperId: number | undefined;
  /** For a helper, the fighter who made it. */
  root: Moment | undefined;
  controls = NO_CONTROLS;
  /** The space between the two fighters' bodies. */
  gap: number;
  opponent: 'standing' | 'airborne' | 'reeling' = 'standing';
  isAtWall = false;
  power: number;
  life: number;
  /** How many of its projectiles are out. */
  shots = 0;

  /** It starts with full power and life, or with those of `original`. */
  constructor(program: Program, original?: Moment) {
    this.program = program;
    this.gap = FAR * program.constants.pixel;
    this.power = original?.power ?? program.constants.get('data.power');
    this.life = original?.life ?? program.constants.get('data.life');
  }

  with(changes: Partial<Moment> = {}): Moment {
    return Object.assign(new Moment(this.program, this), this, changes);
  }

  get action(): Action | undefined {
    return this.program.actions.get(this.animation);
  }

  /** Whether a controller's triggers hold, or undefined if that depends on something unknown. */
  allows(controller: Controller): boolean | undefined {
    return holds(controller, this);
  }

  variableKey(name: string, index: number | undefined, helperId = this.helperId): string {
    return `${helperId ?? ''}${name}${index}`;
  }

  variable(key: string): number {
    return this.controls.variables.get(key) ?? this.variables.get(key) ?? 0;
  }

  about(who: string, id: number | undefined): Facts | undefined {
    if (who === 'root' || who === 'parent') return this.root;
    if (who === 'helper') return new HelperFacts(this, id);
    if (!who.startsWith('enemy') && who !== 'target') return undefined;
    return Object.assign(new Moment(this.program), {
      state: this.opponentState,
      stateType: this.opponent === 'airborne' ? 'A' : 'S',
      moveType: this.opponent === 'reeling' ? 'H' : 'I',
      hasControl: this.opponent !== 'reeling',
      x: this.x + this.distance,
      facing: -1,
    });
  }

  private get opponentState(): number {
    return { standing: 0, airborne: 50, reeling: 5000 }[this.opponent];
  }

  private get distance(): number {
    return this.gap + 2 * this.program.constants.get('size.ground.front');
  }

  read(trigger: Trigger, argument: number | undefined): number | undefined {
    this.program.countTest();
    const value = this.lookUp(trigger, argument);
    return typeof value === 'boolean' ? Number(value) : value;
  }

  private lookUp({ name, words }: Trigger, argument: number | undefined): number | boolean | undefined {
    const { constants, actions, residents } = this.program;
    switch (name) {
      case 'var':
      case 'fvar':
      case 'sysvar':
      case 'sysfvar':
        return this.variable(this.variableKey(name, argument));
      case 'command':
        return this.controls.commands.has(words[0] ?? '');
      case 'stateno':
        return this.state;
      case 'prevstateno':
        return this.previousState;
      case 'time':
      case 'statetime':
        return this.time;
      case 'gametime':
        return this.age;
      case 'ctrl':
        return this.hasControl;
      case 'statetype':
        return words[0]?.[0] === this.stateType;
      case 'movetype':
        return words[0]?.[0] === this.moveType;
      case 'anim':
        return this.animation;
      case 'animtime':
      case 'animelemtime':
      case 'animelemno':
        return this.animationFact(name, argument ?? 0);
      case 'animexist':
      case 'selfanimexist':
        return actions.has(argument ?? 0);
      case 'movecontact':
        return this.contactTime;
      case 'movehit':
        return this.contact === 'hit' && this.contactTime;
      case 'moveguarded':
        return this.contact === 'block' && this.contactTime;
      case 'hitcount':
      case 'uniqhitcount':
        return this.hitCount;
      case 'hitdefattr':
        return this.hasAttribute(words);
      case 'gethitvar':
        return words[0] === 'isbound' && this.isBound;
      case 'numtarget':
        return this.hasTarget;
      case 'pos x':
        return this.x;
      case 'pos y':
        return this.y;
      case 'vel x':
        return this.vx;
      case 'vel y':
        return this.vy;
      case 'facing':
        return this.facing;
      case 'power':
        return this.power;
      case 'life':
        return this.life;
      case 'powermax':
      case 'lifemax':
        return constants.get(`data.${name.slice(0, -3)}`);
      case 'const':
        return constants.get(words[0] ?? '');
      case 'const240p':
        return (argument ?? 0) * constants.pixel;
      case 'const480p':
        return ((argument ?? 0) * constants.pixel) / 2;
      case 'const720p':
        return ((argument ?? 0) * constants.pixel) / 4;
      case 'p2bodydist x':
        return this.gap;
      case 'p2dist x':
        return this.distance;
      case 'p2dist y':
      case 'p2bodydist y':
        return this.opponent === 'airborne' ? 0 : -this.y;
      case 'p2stateno':
        return this.opponentState;
      case 'p2statetype':
        return words[0]?.[0] === (this.opponent === 'airborne' ? 'A' : 'S');
      case 'p2movetype':
        return words[0]?.[0] === (this.opponent === 'reeling' ? 'H' : 'I');
      case 'frontedgedist':
      case 'frontedgebodydist':
      case 'backedgedist':
      case 'backedgebodydist':
        return this.isAtWall ? 0 : ROOM_TO_EDGE * constants.pixel;
      case 'teammode':
        return words[0] === 'SINGLE';
      case 'ishelper':
        return this.helperId !== undefined && (argument ?? this.helperId) === this.helperId;
      case 'numhelper':
        return argument !== undefined && residents.has(argument) ? 1 : this.shots;
      case 'numproj':
      case 'numprojid':
        return this.shots;
      default:
        return ASSUMED.get(name);
    }
  }

  private animationFact(name: string, argument: number): number | undefined {
    const { action, animationTime } = this;
    // A missing action is over at once, so that a state which waits for it ends.
    if (!action) return name === 'animtime' ? 0 : undefined;
    const { starts, length } = timingOf(action);
    if (name === 'animtime') return Number.isFinite(length) ? animationTime - length : animationTime + 1;
    if (name === 'animelemno') return frameIndexAt(action, animationTime + argument) + 1;
    const start = starts[argument - 1];
    return start !== undefined && Number.isFinite(start) ? animationTime - start : undefined;
  }

  private hasAttribute([stances = '', ...classes]: readonly string[]): boolean {
    if (!this.hit || this.moveType !== 'A') return false;
    const [stance = '', own = ''] = (lettersOf(this.hit.controller, 'attr') ?? '').split(',');
    const matches = (wanted: string): boolean => wanted === own || wanted === `A${own[1]}`;
    return [...stance].some((letter) => stances.includes(letter)) && classes.some(matches);
  }
}
