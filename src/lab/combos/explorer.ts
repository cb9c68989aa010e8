import type { Command, Move } from '../../core/definitions/move.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, neutralRoutes } from '../move-inputs.ts';
import { type CancelTime, cancelTimes, spread } from './cancel-times.ts';
import type { ComboNode } from './node.ts';
import type { Attempt, ComboPlayer } from './player.ts';
import { endingsOf, inputsFor, links, openers, partnerCalls } from './typing.ts';

export type MoveFilter = (move: Move) => boolean;

const CANCEL_SAMPLES = 4;

function canTouch(move: Move): boolean {
  return move.hits.length > 0 || move.shots.length > 0 || move.script !== 0;
}

/** One of the character's own moves that spends no gauge. */
export function isPlain({ isSystem, spend }: Move): boolean {
  return !isSystem && spend.length === 0;
}

/** Whether the meter holds the move's price, or may by the time that it starts. */
export function isWithinMeter({ me, match }: ComboPlayer, { cost }: Move): boolean {
  return cost <= me.meter + match.rules.meter.max / 4;
}

function firstToConnect(player: ComboPlayer, node: ComboNode, attempts: readonly Attempt[]): ComboNode[] {
  for (const attempt of attempts) {
    const child = player.attempt(node, attempt);
    if (child) return [child];
  }
  return [];
}

/** The times at which a cancel costs less than at its first, cheapest first. */
function cheaperTimes(times: readonly CancelTime[]): CancelTime[] {
  const cheaper = times.filter(({ price }) => price < at(times, 0).price);
  return spread(cheaper, CANCEL_SAMPLES).sort((a, b) => a.price - b.price);
}

/**
 * Every way to add one move that hits to a combo: one child for each allowed move that can follow, and a second where
 * a later cancel into it is cheaper.
 */
export function expand(player: ComboPlayer, node: ComboNode, allows: MoveFilter): ComboNode[] {
  const { me } = player;
  player.goTo(node);
  const moveFor = (route: CommandRoute): Move => at(me.character.moves, route.move);
  const isWanted = (route: CommandRoute): boolean =>
    canTouch(moveFor(route)) && isWithinMeter(player, moveFor(route)) && allows(moveFor(route));
  const [ways, cheaperWays] = [new Map<Move, Attempt[]>(), new Map<Move, Attempt[]>()];
  const offer = (list: typeof ways, route: CommandRoute, sequences: (command: Command) => number[][]): void => {
    const move = moveFor(route);
    const typings = endingsOf(route.command, node).flatMap(sequences);
    list.set(move, [...(list.get(move) ?? []), ...typings.map((typed) => ({ move, command: route.command, typed }))]);
  };
  const offerCancel = (list: typeof ways, route: CommandRoute, ticks: readonly number[]): void =>
    offer(list, route, (command) => ticks.map((when) => inputsFor(player, command, when)));

  const cancels = cancelRoutes(me).filter(isWanted);
  const timed = cancels.filter((route) => node.isBridge || moveFor(route).spend.length > 0);
  const times = cancelTimes(player, node, timed);
  // A move of several hits is cancelled after its last if it can be, else at once.
  const afterLastHit = node.lastHitIn > 0 ? [node.lastHitIn + 2] : [];
  for (const route of cancels) {
    const open = times[timed.indexOf(route)];
    // A bridge may be carrying the attacker into range, so a cancel out of it is tried all along it.
    const firsts = open && (node.isBridge ? spread(open, CANCEL_SAMPLES) : open.slice(0, 1));
    offerCancel(ways, route, [...afterLastHit, ...(firsts?.map(({ when }) => when) ?? [0])]);
    const cheaper = cheaperTimes(open ?? []).map(({ when }) => when);
    offerCancel(cheaperWays, route, cheaper);
  }
  for (const route of neutralRoutes(me).filter(isWanted)) {
    const move = moveFor(route);
    const follows = move.performer === NONE ? links : partnerCalls;
    offer(ways, route, (command) =>
      node.depth === 0 ? openers(player, command) : follows(player, node, command, move),
    );
  }
  return [...ways.values(), ...cheaperWays.values()].flatMap((attempts) => firstToConnect(player, node, attempts));
}
