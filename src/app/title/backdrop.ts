import { type Snapshot, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { at } from '../../core/state/record.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Seat } from '../../input/seats.ts';
import { anyPair, anyStage, type Lineup } from '../../ui/select/lineup.ts';
import type { Fight } from '../fight/fight.ts';
import type { Game } from '../app.tsx';
import { backstage } from '../modes/backstage/backstage.ts';
import type { Bout, InputSource } from '../mode.ts';
import { spar, standsAt, walkTo } from './warm-up.ts';

const LEVEL = 4;
const ROUND_TICKS = 45 * TICKS_PER_SECOND;
/** Whoever presses straight through the title never pays for the worker. */
const LINGER = 45;
/** The longest that the fighters are given to walk back to their marks. */
const REGROUP = 3 * TICKS_PER_SECOND;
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
 * come, the fighters warm up, and then go back to their marks, where the cut to the round's start is not seen.
 * With reduced motion it is a still picture.
 */
export function attractBout(game: Game, { fighters }: Lineup): Bout {
  const { rules } = game.content;
  const entrance = game.preferences.reduced_motion ? 0 : rules.rounds.entrance;
  const rounds = { ...rules.rounds, toWin: 1, tieBreaks: 0, time: ROUND_TICKS, entrance, announce: 20 };
  const seed = Math.floor(Math.random() * 2 ** 30);
  let rehearsed: { readonly words: readonly (readonly number[])[]; readonly since: number } | undefined;
  let opening: { readonly snapshot: Snapshot; readonly marks: readonly number[] } | undefined;
  let hasBegun = false;
  let age = 0;
  let lull = 0;
  let isReplaced = false;

  const rehearse = async (): Promise<void> => {
    rehearsing.abort();
    rehearsing = new AbortController();
    const words = await backstage({ kind: 'duel', rounds, seed, level: LEVEL }, fighters, rehearsing.signal);
    rehearsed = { words, since: age };
    hasBegun = !opening;
  };
  const beginIfReady = (fight: Fight): void => {
    if (hasBegun || !rehearsed || !opening) return;
    const { marks, snapshot } = opening;
    const areBack = fight.match.fighters.every((fighter, seat) => standsAt(fighter, at(marks, seat)));
    hasBegun = areBack || age - rehearsed.since > REGROUP;
    if (hasBegun) fight.jump(snapshot);
  };
  const playing =
    (seat: Seat): InputSource =>
    (match) => {
      const fighter = match.fighters[seat];
      if (hasBegun) return rehearsed?.words[seat]?.[match.tick] ?? 0;
      if (!opening) return 0;
      return rehearsed ? walkTo(fighter, at(opening.marks, seat)) : spar(fighter, seed);
    };
  return {
    inputs: [playing(0), playing(1)],
    setup: { rules: { ...rules, rounds }, seed },
    speed: (fight) => (fight.view.options.reducedMotion ? 0 : 1),
    afterTick(fight) {
      // It is only a backdrop: without a worker the warm-up goes on, and nobody needs telling.
      if (++age === LINGER) rehearse().catch(console.warn);
      const { match } = fight;
      if (match.round.phase === RoundPhase.Fight)
        opening ??= { snapshot: save(match), marks: match.fighters.map(({ x }) => x) };
      beginIfReady(fight);
      lull = game.input.presses.length > 0 ? 0 : lull + 1;
      if (!fight.isOver || lull < LULL || isReplaced) return;
      isReplaced = true;
      game.attract();
    },
    onEnd: () => undefined,
  };
}
