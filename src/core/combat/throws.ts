import { at } from '../../util/lists.ts';
import { dropTransition } from '../action/costs.ts';
import { becomeFree, enterState } from '../action/states.ts';
import { keepInside } from '../body/walls.ts';
import { type Grab, type Placement, Window } from '../definitions/move.ts';
import { OPENINGS } from '../events.ts';
import { emit, type Fighter, isAirborne, type Match, moveOf } from '../match.ts';
import { Input } from '../motion/buttons.ts';
import { chordTick, consumeInputs } from '../motion/presses.ts';
import { State } from '../state/fighter.ts';
import { CM, divide, NONE } from '../units.ts';
import { type Contact, emitContact, Verdict } from './contact.ts';
import { addContact } from './detect-contacts.ts';
import { startSlide } from './reactions.ts';

const TECH_BUTTONS = Input.L | Input.M;
const CHEST_HEIGHT = 120 * CM;

function halt(fighter: Fighter): void {
  fighter.vx = fighter.vy = fighter.slide = fighter.slideTicks = fighter.knockPower = 0;
  fighter.hitstop = 0;
  dropTransition(fighter);
}

export function enterTech(fighter: Fighter): void {
  const { throws } = fighter.owner.match.rules;
  halt(fighter);
  consumeInputs(fighter.controls);
  enterState(fighter, State.Tech, throws.techTicks);
  fighter.facing = fighter.side;
  startSlide(fighter, -fighter.side * throws.techPushback, throws.techTicks, true);
}

export function emitTech(fighter: Fighter): void {
  const event = emit(fighter, 'tech');
  event.x = divide(fighter.x + fighter.opponent.x, 2);
  event.y = fighter.y + CHEST_HEIGHT;
}

function breakThrow(victim: Fighter): void {
  enterTech(victim);
  enterTech(victim.opponent);
  emitTech(victim);
}

/** Someone caught while starting a throw of their own has already pressed the buttons. */
function isStartingThrow(fighter: Fighter): boolean {
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  return move?.grab?.breakable === true && fighter.frame <= move.ends[Window.Commit];
}

export function catchVictim(contact: Contact, thrower: Fighter, grab: Grab): void {
  const victim = thrower.opponent;
  emitContact(contact, 'throw');
  if (grab.breakable && isStartingThrow(victim)) {
    breakThrow(victim);
    return;
  }
  halt(thrower);
  halt(victim);
  // The move and its script continue, with frames now counted from the catch.
  thrower.state = State.Throwing;
  thrower.frame = 1;
  thrower.duration = grab.duration;
  thrower.crouching = 0;
  thrower.caughtWith = contact.hit;
  thrower.caughtOpening = OPENINGS.indexOf(contact.opening);
  enterState(victim, State.Thrown);
  victim.facing = -thrower.facing;
}

/** Moves the victim its share of the way to the next point of the path. */
function place(victim: Fighter, thrower: Fighter, path: readonly Placement[]): void {
  let next = 0;
  while (next < path.length - 1 && at(path, next).frame < thrower.frame) next++;
  const point = path[next];
  if (!point) return;
  const ticks = Math.max(1, point.frame - thrower.frame + 1);
  victim.x += divide(thrower.x + thrower.facing * point.x - victim.x, ticks);
  victim.y = Math.max(0, victim.y + divide(thrower.y + point.y - victim.y, ticks));
  victim.y = Math.min(victim.y, victim.owner.match.rules.arena.ceiling);
  // At a wall, the thrower is pushed back instead of the victim.
  thrower.x -= keepInside(victim);
  keepInside(thrower);
}

function hold(thrower: Fighter): void {
  const victim = thrower.opponent;
  const { match } = thrower.owner;
  const grab = thrower.state === State.Throwing ? moveOf(thrower)?.grab : undefined;
  if (!grab || thrower.frame > grab.slam) {
    becomeFree(victim);
    return;
  }
  const pressedAt = chordTick(victim, victim.controls.presses, TECH_BUTTONS);
  const sinceCatch = thrower.frame - 1;
  const inTime =
    sinceCatch <= match.rules.throws.techWindow && match.tick - pressedAt <= sinceCatch + match.rules.input.buffer;
  if (grab.breakable && pressedAt !== NONE && inTime) breakThrow(victim);
  else place(victim, thrower, grab.path);
}

/** Carries a caught fighter through the throw, unless it breaks free. At most one throw is ever in progress. */
export function holdThrow(match: Match): void {
  for (const victim of match.fighters)
    if (victim.state === State.Thrown && !victim.opponent.frozen) hold(victim.opponent);
}

/** On the throw's `slam` frame, adds its hit to this tick's contacts. */
export function addSlam(thrower: Fighter): void {
  const victim = thrower.opponent;
  const move = thrower.state === State.Throwing && victim.state === State.Thrown ? moveOf(thrower) : undefined;
  if (!move || thrower.frame !== move.grab?.slam) return;
  const contact = addContact(thrower, victim, at(move.hits, thrower.caughtWith).attack, thrower.caughtWith);
  contact.verdict = Verdict.Slam;
  contact.opening = at(OPENINGS, thrower.caughtOpening);
  if (!isAirborne(victim)) contact.y += divide(CHEST_HEIGHT, 4);
}
