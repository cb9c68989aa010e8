import { isFree } from '../../../core/action/states.ts';
import { anyWithin } from '../../../core/body/boxes.ts';
import { defendingMove } from '../../../core/combat/parries.ts';
import { AttackKind, HEIGHT_NAMES } from '../../../core/definitions/attack.ts';
import type { Move, Parry } from '../../../core/definitions/move.ts';
import { type Fighter, isAirborne, type Match, performedMoveOf } from '../../../core/match.ts';
import { commandTick } from '../../../core/motion/presses.ts';
import { seatOf } from '../../../core/seat.ts';
import { Outcome } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { type LandedAttack, landedAttack } from '../landed-attack.ts';
import { playOut } from '../readings/advantage.ts';
import { canCatch, firstParryFrame, parryRoutes, type SystemRoute } from '../system-moves.ts';
import { buttonsText, type Explanation, NEAR_MISS_TICKS, nameOf, ticks } from './wording.ts';

// Why a parry failed, and what a good one earned.

/** What is remembered of the player's parries from tick to tick. */
export interface ParryWatch {
  /** The parry that has caught nothing yet, and its last open tick on the input clock. */
  readonly opened?: { readonly move: Move; readonly clock: number } | undefined;
  /** An attack that reached the player while they were free, and the parries that could have caught it. */
  readonly struck?:
    | { readonly name: string; readonly tick: number; readonly routes: readonly SystemRoute[] }
    | undefined;
}

/** The attack that hit the fighter, was blocked or caught them on this tick. */
function attackOn({ opponent }: Fighter): LandedAttack | undefined {
  const { match, player } = opponent.owner;
  const event = [...match.events].findLast(
    (each) => each.player === player && ['hit', 'block', 'throw'].includes(each.type),
  );
  return event && landedAttack(opponent, event);
}

function missedBy(move: Move, count: number, text: string): Explanation {
  return { topic: 'timing', heading: `${move.name} missed by ${ticks(count)}`, text, move };
}

function explainUncatchable(move: Move, parry: Parry, landed: LandedAttack): Explanation {
  const { attack, kind, name } = landed;
  const judged = (heading: string, text: string): Explanation => ({ topic: 'judge', heading, text, move });
  if (kind === AttackKind.Throw) return judged(`Throw beats ${move.name}`, `${name} cannot be parried.`);
  if (!attack?.parryable) return judged(`No ${move.name}`, `${name} cannot be parried.`);
  if ((parry.kinds & kind) === 0)
    return judged(
      `No ${move.name}`,
      `${name} is a ${kind === AttackKind.Strike ? 'strike' : 'projectile'}, which it does not catch.`,
    );
  return judged('Wrong height', `${move.name} does not catch ${name}, which is ${at(HEIGHT_NAMES, attack.height)}.`);
}

function begunBy({ owner, character }: Fighter): Move | undefined {
  const begun = [...owner.match.events].findLast(({ type, player }) => type === 'move' && player === owner.player);
  return begun && character.moves.find(({ id }) => id === begun.move);
}

/** The parrying move that the fighter was in as this tick's attack landed, and its frame. */
function attemptOf(fighter: Fighter, was: Fighter): { move: Move; frame: number } | undefined {
  const fresh = begunBy(fighter);
  if (fresh) return fresh.parry && (fresh.activation !== 'free' || isFree(was)) ? { move: fresh, frame: 1 } : undefined;
  const [move, frame] =
    was.guardingMove && isFree(was)
      ? [was.character.moves[was.guardingMove - 1], was.guardingFrame]
      : [was.outcome === Outcome.Whiff ? performedMoveOf(was) : undefined, was.frame];
  const now = frame + 1 - fighter.frozen;
  return move?.parry && now <= move.duration ? { move, frame: now } : undefined;
}

/** Explains an attack that landed on a fighter who had begun a parry. */
function explainBeaten({ opened }: ParryWatch, landed: LandedAttack, fighter: Fighter, was: Fighter): Explanation[] {
  const attempt = attemptOf(fighter, was);
  const early = opened ? fighter.controls.clock - opened.clock : 0;
  const move = attempt?.move ?? (early <= NEAR_MISS_TICKS ? opened?.move : undefined);
  if (!move?.parry) return [];
  if (!canCatch(move.parry, landed.attack, landed.kind))
    return attempt ? [explainUncatchable(move, move.parry, landed)] : [];
  const { name } = landed;
  const late = attempt ? firstParryFrame(move.parry) - attempt.frame : 0;
  if (late > 0) return [missedBy(move, late, `It came ${ticks(late)} late: ${name} landed before it was ready.`)];
  if (early === 0 || (attempt && anyWithin(move.parry.spans, attempt.frame))) return [];
  return [missedBy(move, early, `It came ${ticks(early)} early, and had closed when ${name} landed.`)];
}

/** Explains a parry's input that was made in the hitstop or the stun of the attack that it was meant for. */
function explainLatePress({ struck }: ParryWatch, fighter: Fighter): Explanation[] {
  const { tick } = fighter.owner.match;
  // A free move starts even in stun, where it catches nothing, and has used up its input by now.
  const route = struck?.routes.find(
    ({ command, move, target }) =>
      commandTick(fighter, command, move, command.buttons) === tick || begunBy(fighter) === target,
  );
  if (!struck || !route?.target.parry) return [];
  const late = tick - struck.tick + firstParryFrame(route.target.parry) - 1;
  const input = buttonsText(route.command.buttons) || 'The tap';
  return [missedBy(route.target, late, `${input} came ${ticks(late)} late, after ${struck.name} had landed.`)];
}

function explainCatches(match: Match, scratch: Match): Explanation[] {
  return [...match.events].flatMap(({ type, player, move: id, name }): Explanation[] => {
    if (player === 0 || (type !== 'parry' && type !== 'reflect')) return [];
    const fighter = match.fighters[seatOf(player)];
    const move = fighter.character.moves.find((each) => each.id === id);
    const [who, caught] = [fighter.character.name, nameOf(fighter.opponent, name)];
    const note = (heading: string, text: string): Explanation[] => [
      { topic: 'judge', heading, text, move, isSuccess: true },
    ];
    if (type === 'reflect') return note('Reflected', `${caught} now fights for ${who}.`);
    const { advantage = 0, isHit } = playOut(match, scratch, seatOf(player));
    if (isHit) return note('Parried', `${who} caught one hit of ${caught}, and another is coming.`);
    const heading = `Parried: ${advantage > 0 ? '+' : advantage < 0 ? '−' : ''}${Math.abs(advantage)}`;
    const order =
      advantage === 0 ? 'as soon as' : `${ticks(Math.abs(advantage))} ${advantage > 0 ? 'before' : 'after'}`;
    return note(heading, `${who} caught ${caught}, and can act ${order} the attacker.`);
  });
}

function openedAfter({ opened }: ParryWatch, fighter: Fighter): ParryWatch['opened'] {
  const { match, player } = fighter.owner;
  if ([...match.events].some((event) => event.type === 'parry' && event.player === player)) return undefined;
  const move = defendingMove(fighter, 'parry');
  const hasCaught = move?.activation !== 'free' && fighter.outcome === Outcome.Parry;
  return move && !hasCaught ? { move, clock: fighter.controls.clock } : opened;
}

function struckBy(landed: LandedAttack, fighter: Fighter, was: Fighter): ParryWatch['struck'] {
  const routes = parryRoutes(was).filter(
    ({ target: { parry }, command }) =>
      parry && command.air === isAirborne(was) && canCatch(parry, landed.attack, landed.kind),
  );
  return { name: landed.name, tick: fighter.owner.match.tick, routes };
}

export interface ParryNotes {
  readonly found: readonly Explanation[];
  readonly watch: ParryWatch;
  /** Whether this tick's press was taken for a late parry. */
  readonly isLatePress: boolean;
}

/** `was` is the player's fighter a tick ago, and `scratch` is a spare match for simulating ahead. */
export function explainParries(last: ParryWatch, fighter: Fighter, was: Fighter, scratch: Match): ParryNotes {
  const { match } = fighter.owner;
  const landed = attackOn(fighter);
  const beaten = landed ? explainBeaten(last, landed, fighter, was) : [];
  const late = explainLatePress(last, fighter);
  const isPending = late.length === 0 && !isFree(fighter) && match.tick - (last.struck?.tick ?? NONE) < NEAR_MISS_TICKS;
  const pending = isPending ? last.struck : undefined;
  const struck = landed && isFree(was) && beaten.length === 0 ? struckBy(landed, fighter, was) : pending;
  return {
    found: [...beaten, ...late, ...explainCatches(match, scratch)],
    watch: { opened: landed ? undefined : openedAfter(last, fighter), struck },
    isLatePress: late.length > 0,
  };
}
