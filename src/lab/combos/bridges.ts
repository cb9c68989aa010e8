import { type Move, Window } from '../../core/definitions/move.ts';
import { Outcome } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, neutralRoutes } from '../move-inputs.ts';
import { type CancelTime, cancelTimes } from './cancel-times.ts';
import { expand, isWithinMeter, type MoveFilter } from './explorer.ts';
import { type ComboNode, movesIn, slackOf } from './node.ts';
import type { ComboPlayer } from './player.ts';
import { inputsFor } from './typing.ts';

// A bridge is a move that a combo goes on from without waiting for it to hit. Any move with no attack of its own is
// played, and kept if it gains time, closes the gap or opens cancels. So is a partner's move, which hits later.

/** One way to make a bridge. `later` has the times after it at which it is cheaper. */
interface BridgeTry {
  readonly route: CommandRoute;
  readonly when: number;
  readonly later: readonly CancelTime[];
}

/** Enough for a stance and then a dash out of it. */
const MOST_IN_A_ROW = 2;
const MOST_MADE_CHEAPER = 5;

export function mayBridge({ hits, shots, performer }: Move): boolean {
  return (hits.length === 0 && shots.length === 0) || performer !== NONE;
}

function helps(bridge: ComboNode, node: ComboNode): boolean {
  const { move, hitsLater } = bridge;
  const slack = slackOf(bridge);
  if (move?.performer !== NONE) return hitsLater && slack > 0;
  // A move whose script attacks is tried as any other attack is.
  if (hitsLater) return false;
  const opensCancels = move.cancels.all.some(({ window }) => window && window.after & Outcome.Whiff);
  return opensCancels || (slack > 0 && (slack > slackOf(node) || bridge.gap < node.gap));
}

function bridgeTries(player: ComboPlayer, node: ComboNode): BridgeTry[] {
  const { me } = player;
  player.goTo(node);
  const moveFor = (route: CommandRoute): Move => at(me.character.moves, route.move);
  const isWanted = (route: CommandRoute): boolean => mayBridge(moveFor(route)) && isWithinMeter(player, moveFor(route));
  const isStriking = (node.move?.hits.length ?? 0) > 0;
  const routes = cancelRoutes(me).filter(isWanted);
  const cancels = cancelTimes(player, node, routes).flatMap((times, index) => {
    // A move of several hits is cut short after its last, but a projectile goes on hitting by itself.
    const afterHits = times.find(({ when }) => when > node.lastHitIn + 1);
    const first = (node.lastHitIn > 0 && isStriking ? afterHits : undefined) ?? times[0];
    if (!first) return [];
    const later = times.filter(({ when, price }) => when > first.when && price < first.price);
    return { route: at(routes, index), when: first.when, later };
  });
  const fromNeutral = (node.isBridge ? [] : neutralRoutes(me).filter(isWanted)).flatMap((route) => {
    if (moveFor(route).activation === 'free') return { route, when: 0, later: [] };
    return slackOf(node) > 0 ? { route, when: node.freeIn, later: [] } : [];
  });
  return [...cancels, ...fromNeutral];
}

function playBridge(player: ComboPlayer, node: ComboNode, route: CommandRoute, when: number): ComboNode | undefined {
  player.goTo(node);
  const { command } = route;
  const move = at(player.me.character.moves, route.move);
  return player.attempt(node, { move, command, typed: inputsFor(player, command, when) }, true);
}

/** The most promising children after a later and cheaper bridge, each at the latest of a few times that still works. */
function cheaperChildren(
  player: ComboPlayer,
  { route, later }: BridgeTry,
  early: ComboNode,
  children: readonly ComboNode[],
): ComboNode[] {
  const { parent } = early;
  const strongest = children.toSorted((a, b) => b.damage + b.potential - (a.damage + a.potential));
  const wanted = new Set(movesIn(strongest.slice(0, MOST_MADE_CHEAPER)));
  if (!parent || wanted.size === 0) return [];
  const quickest = Math.min(...[...wanted].map(({ ends }) => ends[Window.Commit]));
  const spare = slackOf(early) - quickest;
  const latest = (share: number): CancelTime | undefined =>
    later.findLast(({ when }) => when <= early.words.length + spare * share);
  return [...new Set([latest(1), latest(0.5)])].flatMap((time) => {
    const bridge = time && wanted.size > 0 && playBridge(player, parent, route, time.when);
    const found = bridge ? expand(player, bridge, (move) => wanted.has(move)) : [];
    for (const move of movesIn(found)) wanted.delete(move);
    return found;
  });
}

/** Every way to add a bridge to a combo, and then an allowed move that hits. */
export function expandBridged(
  player: ComboPlayer,
  node: ComboNode,
  allows: MoveFilter,
  most = MOST_IN_A_ROW,
): ComboNode[] {
  if (node.depth === 0 || most === 0) return [];
  const played = new Set<string>();
  return bridgeTries(player, node).flatMap((each) => {
    // A move with several inputs has a route for each.
    const name = `${each.route.move} ${each.when}`;
    const bridge = !played.has(name) && playBridge(player, node, each.route, each.when);
    if (!bridge) return [];
    played.add(name);
    if (!helps(bridge, node)) return [];
    const children = expand(player, bridge, allows);
    const isNew: MoveFilter = (move) => allows(move) && !children.some((child) => child.move === move);
    return [
      ...children,
      ...cheaperChildren(player, each, bridge, children),
      ...expandBridged(player, bridge, isNew, most - 1),
    ];
  });
}
