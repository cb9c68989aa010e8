import { canAffordGauges } from '../../core/action/costs.ts';
import { isOpen } from '../../core/action/routes.ts';
import { State } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import type { CommandRoute } from '../move-inputs.ts';
import type { ComboNode } from './node.ts';
import type { ComboPlayer } from './player.ts';

/** A tick after a node on which a cancel can be pressed, and what it then takes from the gauges. */
export interface CancelTime {
  readonly when: number;
  readonly price: number;
}

/** For each route, every tick on which it is open and the gauges can pay for it. It leaves the player at the node. */
export function cancelTimes(player: ComboPlayer, node: ComboNode, routes: readonly CommandRoute[]): CancelTime[][] {
  const { me } = player;
  const times = routes.map((): CancelTime[] => []);
  player.goTo(node);
  const { moveSerial } = me;
  const isInMove = (): boolean => me.state === State.Move && me.moveSerial === moveSerial;
  for (let when = 1; routes.length > 0 && when < node.comboWindow && isInMove(); when++) {
    // A press made in a freeze waits for its end, so the first tick stands for them all.
    const isWaiting = when > 1 && (me.hitstop > 0 || player.match.freeze > 0);
    for (const [index, route] of isWaiting ? [] : routes.entries()) {
      const move = at(me.character.moves, route.move);
      if (!route.window || !isOpen(me, route.window, me) || !canAffordGauges(me, move)) continue;
      const price = move.spend.reduce((sum, { amount }) => sum + me.owner.runner.evaluate(amount), 0);
      at(times, index).push({ when, price });
    }
    player.play(0);
  }
  player.goTo(node);
  return times;
}

/** A few of the times, evenly spread from the first to the last. */
export function spread(times: readonly CancelTime[], count: number): CancelTime[] {
  const places = Array.from({ length: count }, (_, index) => Math.round((index * (times.length - 1)) / (count - 1)));
  return [...new Set(places)].flatMap((place) => times[place] ?? []);
}
