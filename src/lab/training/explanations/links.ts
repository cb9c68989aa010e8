import { isFree } from '../../../core/action/states.ts';
import type { Move } from '../../../core/definitions/move.ts';
import type { MatchEvent } from '../../../core/events.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { buttonBit } from '../../../core/motion/buttons.ts';
import { Outcome, State } from '../../../core/state/fighter.ts';
import { hasTrait, Trait } from '../../../core/state/traits.ts';
import { buttonsText, type Explanation, NEAR_MISS_TICKS, nameOf, ticks } from './wording.ts';

/** What has happened since a fighter's last attack hit or was blocked. */
export interface Pressure {
  readonly stun: 'hit' | 'block';
  /** Ticks for which the victim has been out of stun. */
  readonly gap: number;
  /** Ticks by which the attacker could have started its next move sooner. */
  readonly waited: number;
  /** The move that the attacker was in, and its frame. */
  readonly from: Move | undefined;
  readonly frame: number;
  readonly isCancel: boolean;
}

function hitOrBlockBy({ owner }: Fighter): Readonly<MatchEvent> | undefined {
  return [...owner.match.events].find(
    ({ type, player }) => player === owner.player && (type === 'hit' || type === 'block'),
  );
}

/** The first frame on which the pressure's move could have been cancelled into `id`. */
function cancelFrom({ from, frame, stun }: Pressure, { character }: Fighter, id: string): number | undefined {
  const outcome = stun === 'hit' ? Outcome.Hit : Outcome.Block;
  const frames = (from?.cancels.all ?? []).flatMap(({ move, window }) =>
    window && window.after & outcome && character.moves[move]?.id === id ? Math.max(window.from, frame + 1) : [],
  );
  return frames.length > 0 ? Math.min(...frames) : undefined;
}

/** `was` is the attacker a tick ago. */
export function followPressure(last: Pressure | undefined, attacker: Fighter, was: Fighter): Pressure | undefined {
  const { opponent, frame } = attacker;
  const [contact, move] = [hitOrBlockBy(attacker), moveOf(attacker)];
  if (contact)
    return { stun: contact.type === 'hit' ? 'hit' : 'block', gap: 0, waited: 0, from: move, frame, isCancel: false };
  if (!last || opponent.state === State.Down || last.gap >= NEAR_MISS_TICKS) return undefined;
  const gap = last.gap + Number(!opponent.frozen && !hasTrait(opponent.state, Trait.Stun));
  const isCut = attacker.moveSerial !== was.moveSerial && moveOf(was) === last.from && was.frame < was.duration;
  const earliest = isCut && move ? cancelFrom(last, attacker, move.id) : undefined;
  if (earliest !== undefined) return { ...last, gap, waited: was.frame + 1 - earliest, isCancel: true };
  return { ...last, gap, waited: last.waited + Number(!attacker.frozen && isFree(attacker)) };
}

/** Explains an attack that connected after the victim had recovered from the last. `was` is the victim a tick ago. */
export function explainLate(last: Pressure | undefined, attacker: Fighter, was: Fighter): Explanation[] {
  const contact = hitOrBlockBy(attacker);
  if (!last || !contact || contact.combo > 1) return [];
  const isStillStunned = hasTrait(was.state, Trait.Stun) && (was.frame < was.duration || attacker.opponent.frozen);
  const late = last.gap + 1;
  if (isStillStunned || late > NEAR_MISS_TICKS) return [];
  const name = nameOf(attacker, contact.move);
  if (last.stun === 'block')
    return [{ topic: 'timing', heading: `Gap of ${ticks(late)}`, text: `The blocker could act before ${name}.` }];
  const heading = `${last.isCancel ? 'Cancel' : 'Link'} missed by ${ticks(late)}`;
  if (late <= last.waited) return [{ topic: 'timing', heading, text: `${name} came ${ticks(late)} late.` }];
  const mayCancel = !last.isCancel && cancelFrom(last, attacker, contact.move) !== undefined;
  const text = `Even at the earliest, ${name} is ${ticks(late - last.waited)} too slow${mayCancel ? '. Try a cancel' : ' to combo here'}.`;
  return [{ topic: 'timing', heading: last.isCancel ? 'No combo' : 'No link', text }];
}

const WAITS: Readonly<Record<State, string | undefined>> = {
  [State.Blockstun]: 'blockstun',
  [State.Hitstun]: 'hitstun',
  [State.Rising]: 'getting up',
  [State.Land]: 'the landing',
  [State.Dash]: 'the dash',
  [State.Backdash]: 'the backdash',
  [State.Stand]: undefined,
  [State.Crouch]: undefined,
  [State.Walk]: undefined,
  [State.WalkBack]: undefined,
  [State.PreJump]: undefined,
  [State.Jump]: undefined,
  [State.Run]: undefined,
  [State.AirDash]: undefined,
  [State.Move]: undefined,
  [State.Throwing]: undefined,
  [State.Thrown]: undefined,
  [State.Tech]: undefined,
  [State.GuardBreak]: undefined,
  [State.Juggle]: undefined,
  [State.AirRecovery]: undefined,
  [State.Down]: undefined,
  [State.Intro]: undefined,
  [State.Win]: undefined,
  [State.Lose]: undefined,
};

/**
 * When a fighter becomes free, explains a press that left the input buffer just before. `was` is the fighter a tick
 * ago, and `explainedPress` is the tick of a press that needs no more said.
 */
export function explainEarly(fighter: Fighter, was: Fighter, explainedPress: number): Explanation[] {
  const wait = moveOf(was)?.name ?? WAITS[was.state];
  if (!isFree(fighter) || wait === undefined) return [];
  const { presses, clock } = fighter.controls;
  // A press that was used has no expiry left.
  const latest = Math.max(...presses.map(({ expires, tick }) => (tick === explainedPress ? 0 : expires)));
  const early = clock - latest;
  if (latest === 0 || early < 1 || early > NEAR_MISS_TICKS) return [];
  const buttons = presses.reduce((bits, { expires }, index) => bits | (expires === latest ? buttonBit(index) : 0), 0);
  const { state } = fighter.opponent;
  const heading = state === State.Hitstun || state === State.Juggle ? `Link missed by ${ticks(early)}` : 'Too early';
  return [{ topic: 'timing', heading, text: `${buttonsText(buttons)} came ${ticks(early)} early, during ${wait}.` }];
}
