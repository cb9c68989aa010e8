import { type Move, Window } from '../../core/definitions/move.ts';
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

export function mayBridge({ hits, shots, performer }: Move): boolean {
  return (hits.length === 0 && shots.length === 0) || performer !== NONE;
}

function helps(bridge: ComboNode, node: ComboNode): boolean {
  const slack = slackOf(bridge);
  // A free move leaves the fighter's own move, and so its cancels, as they were.
  const opensCancels = bridge.move?.activation !== 'free' && (bridge.move?.cancels.all.length ?? 0) > 0;
  const hitsLater = bridge.move?.performer !== NONE && bridge.damage > node.damage;
  return opensCancels || (slack > 0 && (slack > slackOf(node) || bridge.gap < node.gap || hitsLater));
}

function bridgeTries(player: ComboPlayer, node: ComboNode): BridgeTry[] {
  const { me } = player;
  player.goTo(node);
  const moveFor = (route: CommandRoute): Move => at(me.character.moves, route.move);
  const isWanted = (route: CommandRoute): boolean => mayBridge(moveFor(route)) && isWithinMeter(player, moveFor(route));
  const routes = cancelRoutes(me).filter(isWanted);
  const cancels = cancelTimes(player, node, routes).flatMap((times, index) => {
    // A move of several hits is cut short after its last, and also at once, since a projectile goes on hitting.
    const firsts = new Set([times.find(({ when }) => when > node.lastHitIn + 1 && node.lastHitIn > 0), times[0]]);
    return [...firsts].flatMap((first) => {
      if (!first) return [];
      const later = times.filter(({ when, price }) => when > first.when && price < first.price);
      return { route: at(routes, index), when: first.when, later };
    });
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

/** The same children after a later and cheaper bridge, each at the latest of a few times that still works. */
function cheaperChildren(
  player: ComboPlayer,
  { route, later }: BridgeTry,
  early: ComboNode,
  children: readonly ComboNode[],
): ComboNode[] {
  const { parent } = early;
  const wanted = new Set(movesIn(children));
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
    const bridge = playBridge(player, node, each.route, each.when);
    // A move with several inputs has a route for each.
    const name = `${each.route.move} ${bridge?.words.length}`;
    if (!bridge || played.has(name) || !helps(bridge, node)) return [];
    played.add(name);
    const children = expand(player, bridge, allows);
    const isNew: MoveFilter = (move) => allows(move) && !children.some((child) => child.move === move);
    return [
      ...children,
      ...cheaperChildren(player, each, bridge, children),
      ...expandBridged(player, bridge, isNew, most - 1),
    ];
  });
}
