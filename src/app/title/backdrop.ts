import { runInWorker } from '../../browser/worker.ts';
import { storedTextOf } from '../../content/compiled/restore.ts';
import type { Seat } from '../../core/seat.ts';
import { type Snapshot, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { at } from '../../util/lists.ts';
import type { AppContext } from '../context.ts';
import type { Fight, InputSource, MatchController } from '../fight/controller.ts';
import type { PlayDuel } from './cpu-duel.worker.ts';
import { spar, standsAt, walkTo } from './warm-up.ts';

const CPU_LEVEL = 4;
const ROUND_TICKS = 45 * TICKS_PER_SECOND;
/** Ticks before the worker starts, so that whoever presses straight through the title never pays for it. */
const WORKER_DELAY = 45;
/** The longest that the fighters are given to walk back to their starting places. */
const WALK_BACK_TICKS = 3 * TICKS_PER_SECOND;
/** The next fight is loaded only once the menus have been left alone this long. */
const IDLE_TICKS = 3 * TICKS_PER_SECOND;

let stopWorker = new AbortController();

/**
 * Plays one fight behind the title. Two CPUs play it in a worker first, so the page only steps their inputs. Until
 * those come, the fighters warm up, and then walk back to their starting places, where the cut to the round's start is
 * not seen. With reduced motion the fight is a still picture.
 */
export function backdropController(app: AppContext, { fighters }: Lineup, playNext: () => void): MatchController {
  const { rules } = app.content;
  const entrance = app.settings.value.reduced_motion ? 0 : rules.rounds.entrance;
  const rounds = { ...rules.rounds, toWin: 1, tieBreaks: 0, time: ROUND_TICKS, entrance, announce: 20 };
  const seed = Math.floor(Math.random() * 2 ** 30);
  /** The CPUs' input words, and the age at which the worker delivered them. */
  let duel: { readonly words: readonly (readonly number[])[]; readonly since: number } | undefined;
  /** The match on the round's first tick, and where each fighter stood. */
  let roundStart: { readonly snapshot: Snapshot; readonly places: readonly number[] } | undefined;
  let hasBegun = false;
  let age = 0;
  let idleTicks = 0;
  let isReplaced = false;

  const playDuelInWorker = async (): Promise<void> => {
    stopWorker.abort();
    stopWorker = new AbortController();
    const [one, two] = fighters.map(storedTextOf);
    if (!one || !two) return;
    const words = await runInWorker<PlayDuel, number[][]>(
      () => new Worker(new URL('./cpu-duel.worker.ts', import.meta.url), { type: 'module' }),
      (playDuel) => playDuel([one, two], { rules: { ...rules, rounds }, seed, level: CPU_LEVEL }),
      stopWorker.signal,
    );
    duel = { words, since: age };
    hasBegun = !roundStart;
  };
  const beginIfReady = (fight: Fight): void => {
    if (hasBegun || !duel || !roundStart) return;
    const { places, snapshot } = roundStart;
    const areBack = fight.match.fighters.every((fighter, seat) => standsAt(fighter, at(places, seat)));
    hasBegun = areBack || age - duel.since > WALK_BACK_TICKS;
    if (hasBegun) fight.jump(snapshot);
  };
  const inputOf =
    (seat: Seat): InputSource =>
    (match) => {
      const fighter = match.fighters[seat];
      if (hasBegun) return duel?.words[seat]?.[match.tick] ?? 0;
      if (!roundStart) return 0;
      return duel ? walkTo(fighter, at(roundStart.places, seat)) : spar(fighter, seed);
    };
  return {
    inputs: [inputOf(0), inputOf(1)],
    setup: { rules: { ...rules, rounds }, seed },
    speed: (fight) => (fight.presenter.view.options.reducedMotion ? 0 : 1),
    afterTick(fight) {
      // If the worker fails, the warm-up goes on, and the player need not be told.
      if (++age === WORKER_DELAY) playDuelInWorker().catch(console.warn);
      const { match } = fight;
      if (match.round.phase === RoundPhase.Fight)
        roundStart ??= { snapshot: save(match), places: match.fighters.map(({ x }) => x) };
      beginIfReady(fight);
      idleTicks = app.input.presses.length > 0 ? 0 : idleTicks + 1;
      if (!fight.isOver || idleTicks < IDLE_TICKS || isReplaced) return;
      isReplaced = true;
      playNext();
    },
  };
}
