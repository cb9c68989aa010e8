import { isGroundNeutral } from '../../../core/action/states.ts';
import { anyWithin } from '../../../core/body/boxes.ts';
import type { Contact } from '../../../core/combat/contact.ts';
import { AttackKind, Height, WEIGHT_NAMES } from '../../../core/definitions/attack.ts';
import { type Move, WINDOW_NAMES, windowAt } from '../../../core/definitions/move.ts';
import type { MatchEvent } from '../../../core/events.ts';
import { attackByCode, type Fighter, isAirborne, type Match, moveOf } from '../../../core/match.ts';
import { horizontal } from '../../../core/motion/buttons.ts';
import { otherSeat, seatOf } from '../../../core/seat.ts';
import { State } from '../../../core/state/fighter.ts';
import { assertNever } from '../../../util/assert-never.ts';
import { at } from '../../../util/lists.ts';
import { landedAttack } from '../landed-attack.ts';
import { attackName, capital, type Explanation, ticks } from './wording.ts';

// Explains the outcome of a contact: priority, trades, counter hits, failed blocks, clashes and throw techs.

/** One event, with both fighters as they now are and the victim as it was a tick ago. */
interface ContactContext {
  readonly event: Readonly<MatchEvent>;
  readonly attacker: Fighter;
  readonly victim: Fighter;
  readonly was: Fighter;
  readonly name: string;
}

function explanation(heading: string, text: string): Explanation {
  return { topic: 'judge', heading, text };
}

function contactBy(fighter: Fighter): Readonly<Contact> | undefined {
  return [...fighter.owner.match.contacts].find(({ team }) => team === fighter.owner);
}

/** The move that the victim was in when it was hit. */
function caughtIn({ victim, was }: ContactContext): { move: Move; frame: number } | undefined {
  const { match, player } = victim.owner;
  const begun = [...match.events].findLast((event) => event.type === 'move' && event.player === player);
  const fresh = victim.character.moves.find(({ id, activation }) => id === begun?.move && activation !== 'free');
  if (fresh) return { move: fresh, frame: 1 };
  const move = was.state === State.Move ? moveOf(was) : undefined;
  const frame = was.frame + 1 - victim.frozen;
  const isStillInIt = move && (frame <= move.duration || (move.mustLand && isAirborne(was)));
  return isStillInIt && !move.isState ? { move, frame } : undefined;
}

function explainPriority({ event, attacker, victim, name }: ContactContext): Explanation | undefined {
  const other = event.ruling === 'none' ? undefined : contactBy(victim);
  if (!other) return undefined;
  const loser = attackName(other);
  const weight = at(WEIGHT_NAMES, event.weight);
  if (event.ruling === 'strike_beats_throw')
    return explanation('Strike beats throw', `${name} and ${loser} connected on the same tick.`);
  if (event.ruling === 'heavier') {
    const heading = `${capital(weight)} beats ${at(WEIGHT_NAMES, other.attack.weight)}`;
    return explanation(heading, `${name} and ${loser} connected on the same tick.`);
  }
  if (event.ruling === 'trade')
    return explanation('Trade', `Both attacks are ${weight}, and came out on the same tick.`);
  const lead = ticks(victim.activeSince - attacker.activeSince);
  return explanation('Earlier beats later', `Both are ${weight}, and ${name} was out ${lead} before ${loser}.`);
}

function explainCounter(context: ContactContext): Explanation | undefined {
  const { event, name, was } = context;
  if (event.opening === 'none') return undefined;
  const heading = event.opening === 'counter' ? 'Counter hit' : 'Punish';
  const caught = caughtIn(context);
  if (!caught) {
    const isLanding = was.state === State.Land || was.state === State.Move;
    return isLanding && event.opening === 'punish'
      ? explanation(heading, `${name} caught a move's landing.`)
      : undefined;
  }
  const { move, frame } = caught;
  if (frame > move.duration) return explanation(heading, `${name} caught ${move.name} on its way down.`);
  const window = at(WINDOW_NAMES, windowAt(move.ends, frame));
  const text = `${name} caught ${move.name} in ${window}, on tick ${frame} of ${move.duration}.`;
  if (!anyWithin(move.armor, frame)) return explanation(heading, text);
  if (event.type === 'throw') return explanation('Throw beats armor', text);
  return explanation(was.armorUsed < move.armorHits ? 'Armor broken' : 'Armor used up', text);
}

function explainFailedBlock({ event, attacker, victim, was, name }: ContactContext): Explanation | undefined {
  const held = horizontal(victim.controls.held);
  const isAway = held === -victim.side;
  if (was.state === State.Jump && isAway && event.type === 'hit')
    return explanation('No block in the air', `${name} cannot be blocked off the ground by ${victim.character.name}.`);
  const isGuarding = was.state === State.Blockstun || (isGroundNeutral(was.state) && isAway);
  if (!isGuarding) {
    const isCrossUp =
      isGroundNeutral(was.state) && isAirborne(attacker) && held !== 0 && attacker.facing === victim.side;
    return isCrossUp ? explanation('Cross-up', `${name} hit from behind: hold away from the attacker.`) : undefined;
  }
  if (event.type === 'throw') return explanation('Throw beats blocking', `${name} cannot be blocked.`);
  const height = attackByCode(attacker.owner, attacker.given)?.height;
  if (height === Height.Low) return explanation('Low', `${name} must be blocked crouching.`);
  if (height === Height.Overhead) return explanation('Overhead', `${name} must be blocked standing.`);
  return height === Height.Unblockable ? explanation('Unblockable', `${name} cannot be blocked.`) : undefined;
}

function explainClash({ event, attacker, victim, name }: ContactContext): Explanation | undefined {
  const [own, other] = [contactBy(attacker), contactBy(victim)];
  if (!own || !other) return undefined;
  const theirs = attackName(other);
  if (event.value === 1) {
    const heading = `Clash: ${at(WEIGHT_NAMES, event.weight)} beats ${at(WEIGHT_NAMES, other.attack.weight)}`;
    return explanation(heading, `${theirs} is spent, and ${name} goes on.`);
  }
  if (own.attack.kind === AttackKind.Projectile) return explanation('Clash', 'Projectiles cancel hit for hit.');
  return event.weight === other.attack.weight
    ? explanation('Clash', 'The weights are equal, so both are spent.')
    : undefined;
}

function explain(context: ContactContext): Explanation | undefined {
  const { event, attacker, victim, was, name } = context;
  switch (event.type) {
    case 'hit':
    case 'throw':
      return explainPriority(context) ?? explainFailedBlock(context) ?? explainCounter(context);
    case 'clash':
      return explainClash(context);
    case 'armor':
      return explanation(
        'Armor',
        `${moveOf(victim)?.name ?? victim.character.name} takes ${name}'s damage and goes on.`,
      );
    case 'guard_break':
      return explanation('Guard break', `${name} emptied the guard gauge.`);
    case 'tech': {
      const window = attacker.owner.match.rules.throws.techWindow;
      if (was.state !== State.Throwing) return explanation('Throw broken', 'Two throws at once break each other.');
      return explanation('Throw broken', `L+M came in time, on tick ${was.frame} of the ${window} allowed.`);
    }
    case 'move':
    case 'swing':
    case 'super':
    case 'block':
    case 'slam':
    case 'damage':
    case 'ko':
    case 'jump':
    case 'land':
    case 'dash':
    case 'knockdown':
    case 'ground_bounce':
    case 'wall_bounce':
    case 'air_recovery':
    case 'rise':
    case 'spawn':
    case 'vanish':
    case 'ricochet':
    case 'sound':
    case 'particle':
    case 'animation':
    case 'parry':
    case 'reflect':
    case 'visual':
    case 'debug':
    case 'limit':
    case 'effect':
    case 'status':
    case 'status_end':
    case 'form':
    case 'heal':
    case 'overshield':
    case 'roll':
    case 'round':
    case 'fight':
    case 'time_up':
    case 'round_end':
    case 'match_end':
      return undefined;
    default:
      return assertNever(event.type);
  }
}

export function explainContacts(before: Match, match: Match): Explanation[] {
  return [...match.events].flatMap((event) => {
    if (event.player === 0) return [];
    const seat = seatOf(event.player);
    const attacker = match.fighters[seat];
    const was = before.fighters[otherSeat(seat)];
    const { name } = landedAttack(attacker, event);
    return explain({ event, attacker, victim: attacker.opponent, was, name }) ?? [];
  });
}
