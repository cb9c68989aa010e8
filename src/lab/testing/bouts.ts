import { boutRules } from '../bouts.ts';
import { duel } from '../duel.ts';
import { build, ruleset } from './spar.ts';

export const boxer = await build({ gauges: { kept: { max: 100, carry: true }, lost: { max: 100, carry: false } } });
const quick = { ...ruleset.rules.rounds, entrance: 0, announce: 1, finish: 1, result: 1 };

/** Plays a bout of two ticks in which nobody moves. `changes` are laid over the starts, and so decide how it ends. */
export function playBout(starts, changes) {
  const setup = {
    rules: boutRules({ ...ruleset.rules, rounds: quick }, 2),
    characters: [boxer, boxer],
    seed: 1,
    starts: starts.map((start, seat) => ({ ...start, ...changes[seat] })),
  };
  const idle = () => () => 0;
  return duel(setup, idle, idle);
}
