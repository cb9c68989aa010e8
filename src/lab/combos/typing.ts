import { ButtonTrigger, type Command, type Move, Window } from '../../core/definitions/move.ts';
import { isAirborne, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { at } from '../../util/lists.ts';
import { commandInputs, holdFor } from '../move-inputs.ts';
import { type ComboNode, slackOf } from './node.ts';
import type { ComboPlayer } from './player.ts';

// The input sequences worth trying for a move. Each function expects the player to be at the node.

const JUGGLE_DELAYS = [0, 6, 13, 22];
const JUMP_WAITS = [9, 13, 18];
const JUMP_IN_WAITS = [27, 31, 35];
const CHARGE_TICKS = 31;
const DASH = [5, 6, 5, 6];
/** A button that is to be released goes down this long before, so that its press has left the input buffer. */
const RELEASE_LEAD = 6;

/** `lead` and then the command, timed so that its button falls on tick `when` if there is time. */
export function inputsFor(player: ComboPlayer, command: Command, when: number, lead: readonly number[] = []): number[] {
  const { me, rest } = player;
  const moveInputs = commandInputs(command, me.side);
  const isOneWord = moveInputs.length === 1 + command.hold;
  const mustLetGo = lead.length === 0 && isOneWord && (me.controls.held & command.buttons) !== 0;
  const before = [...lead, ...holdFor(rest, Math.max(when - lead.length - moveInputs.length, Number(mustLetGo)))];
  const downFrom = command.trigger === ButtonTrigger.Release ? before.length - RELEASE_LEAD : before.length;
  return [...before.map((word, tick) => (tick < downFrom ? word : word | command.buttons)), ...moveInputs];
}

/** A command, and for a sequence each of its endings, since the combo's earlier moves may have typed the rest. */
export function endingsOf(command: Command, node: ComboNode): Command[] {
  const skipped = Array.from({ length: Math.min(node.depth, command.before.length) }, (_, index) => index + 1);
  return [...skipped.reverse().map((count) => ({ ...command, before: command.before.slice(count) })), command];
}

export function openers(player: ComboPlayer, command: Command): number[][] {
  if (command.air) return JUMP_IN_WAITS.map((wait) => inputsFor(player, command, wait, [directionBits(8, 1)]));
  return [inputsFor(player, command, player.charges ? CHARGE_TICKS + 1 : 1)];
}

/** For a move once the attacker is free, or out of a jump, while it can still combo. */
export function links(player: ComboPlayer, node: ComboNode, command: Command, move: Move): number[][] {
  const { me, victim } = player;
  const stick = (digit: number, ticks: number): number[] => holdFor(directionBits(digit, me.side), ticks);
  const typed = (when: number, lead?: number[]): number[] => inputsFor(player, command, when, lead);
  const slack = slackOf(node) - move.ends[Window.Commit];
  if (command.air && !isAirborne(me)) {
    if (!isAirborne(victim)) return [];
    const jumpsAt = moveOf(me)?.jumpCancels.length ? me.hitstop + 1 : node.freeIn;
    const waits = JUMP_WAITS.filter((wait) => jumpsAt + wait + move.ends[Window.Commit] <= node.comboWindow);
    return waits.map((wait) => typed(jumpsAt + wait, [...holdFor(0, jumpsAt - 1), ...stick(9, 2)]));
  }
  if (slack < 0) return [];
  const delays = isAirborne(victim) || isAirborne(me) ? JUGGLE_DELAYS.filter((delay) => delay <= slack) : [0];
  // A landing's recovery is not part of `freeIn`.
  const lands = isAirborne(me) && !command.air ? [3, 9].filter((delay) => delay <= slack) : [];
  const ways = [...delays, ...lands].map((delay) => typed(node.freeIn + delay));
  if (command.air || slack < 2) return ways;
  const walked = Math.min(slack, 24);
  const walking = [...holdFor(0, node.freeIn - 1), ...stick(6, walked - (command.motions[0]?.steps.length ?? 0))];
  ways.push(typed(node.freeIn + walked, walking));
  const { dash } = at(me.character.forms, me.form).physique;
  const dashing = [...holdFor(0, node.freeIn - DASH.length), ...DASH.flatMap((digit) => stick(digit, 1))];
  return slack >= dash.ticks ? [...ways, typed(node.freeIn + dash.ticks, dashing)] : ways;
}

/** For a partner's move, which need not wait for the attacker. The latest leaves the attacker most time to recover. */
export function partnerCalls(player: ComboPlayer, node: ComboNode, command: Command, move: Move): number[][] {
  const latest = node.comboWindow - move.ends[Window.Commit] - 1;
  const times = new Set([latest, Math.floor((latest + player.me.hitstop) / 2), 0].map((when) => Math.max(0, when)));
  return [...times].map((when) => inputsFor(player, command, when));
}
