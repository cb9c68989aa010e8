import { createMatch } from '../../src/core/create.ts';
import type { MatchSetup } from '../../src/core/match.ts';
import { masher } from '../../src/lab/masher.ts';
import { MOST_PREDICTED, RollbackSession } from '../../src/net/rollback/session.ts';

/** How long each tick of the loop that made the deepest rollback took, in milliseconds, over one match. */
export function timeDeepestRollbacks(setup: MatchSetup): number[] {
  const one = new RollbackSession({ setup, seat: 0, matchId: 1 });
  const two = new RollbackSession({ setup, seat: 1, matchId: 1 });
  const shown = createMatch(setup);
  const [mashOne, mashTwo] = [masher(setup.seed), masher(setup.seed + 1)];
  const times: number[] = [];
  one.chosenDelay = two.chosenDelay = 0;
  for (let loop = 0; !one.confirmed.isOver && !two.confirmed.isOver; loop++) {
    // Packets pass only when both have guessed as far as they may.
    if (loop % MOST_PREDICTED === 0) {
      one.receive(two.packet(0), 0);
      two.receive(one.packet(0), 0);
    }
    const word = mashOne(shown.fighters[0]);
    const [before, start] = [one.rolledBackTicks, performance.now()];
    one.advance(word);
    one.showIn(shown);
    const elapsed = performance.now() - start;
    if (one.rolledBackTicks - before === MOST_PREDICTED) times.push(elapsed);
    two.advance(mashTwo(shown.fighters[1]));
  }
  return times;
}
