import { type Snapshot, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { anyPair, anyStage, type Lineup } from '../../ui/select/lineup.ts';
import type { Fight } from '../fight/fight.ts';
import type { Game } from '../game.tsx';
import { backstage } from './backstage/backstage.ts';
import type { Bout, InputSource } from './mode.ts';

const LEVEL = 4;
const ROUND_TICKS = 45 * TICKS_PER_SECOND;
/** Whoever presses straight through the title never pays for the worker. */
const LINGER = 45;
/** Preparing the next fight's art holds up the page, so it waits until the menus have been left alone this long. */
const LULL = 3 * TICKS_PER_SECOND;

let rehearsing = new AbortController();

/** Another pair than the last fight's, on another stage, as far as there are any. */
export function attractLineup({ content: { roster, stages }, fight }: Game): Lineup {
  const [first = stages[0], ...rest] = stages.filter(({ id }) => id !== fight?.lineup.stage.id && id !== 'training');
  const [one, two, ...more] = roster.filter(({ id }) => id !== fight?.lineup.fighters[0].id);
  return { ...anyPair(one && two ? [one, two, ...more] : roster), stage: anyStage([first, ...rest]) };
}

/**
 * The fight behind the title. Two CPUs play it in a worker first, so the page only steps their inputs; until those
 * come, the fighters wait. With reduced motion it is a still picture.
 */
export function attractBout(game: Game, { fighters }: Lineup): Bout {
  const { rules } = game.content;
  const entrance = game.preferences.reduced_motion ? 0 : rules.rounds.entrance;
  const rounds = { ...rules.rounds, toWin: 1, tieBreaks: 0, time: ROUND_TICKS, entrance, announce: 20 };
  const seed = Math.floor(Math.random() * 2 ** 30);
  let words: readonly (readonly number[])[] = [];
  let opening: Snapshot | undefined;
  let age = 0;
  let lull = 0;
  let isReplaced = false;

  const rehearse = async (fight: Fight): Promise<void> => {
    rehearsing.abort();
    rehearsing = new AbortController();
    words = await backstage({ kind: 'duel', rounds, seed, level: LEVEL }, fighters, rehearsing.signal);
    if (opening && game.fight === fight) fight.jump(opening);
  };
  const playing =
    (seat: number): InputSource =>
    ({ tick }) =>
      words[seat]?.[tick] ?? 0;
  return {
    inputs: [playing(0), playing(1)],
    setup: { rules: { ...rules, rounds }, seed },
    speed: (fight) => (fight.view.options.reducedMotion ? 0 : 1),
    afterTick(fight) {
      // It is only a backdrop: without a worker the fighters stand, and nobody needs telling.
      if (++age === LINGER) rehearse(fight).catch(console.warn);
      if (fight.match.round.phase === RoundPhase.Fight) opening ??= save(fight.match);
      lull = game.input.presses.length > 0 ? 0 : lull + 1;
      if (!fight.isOver || lull < LULL || isReplaced) return;
      isReplaced = true;
      game.attract();
    },
    onEnd: () => undefined,
  };
}
