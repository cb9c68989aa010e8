import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { matchWinner } from '../../src/core/round.ts';
import { beginner } from '../../src/lab/cpu/opponents/beginner.ts';
import { repeatedPlansOf, repeating } from '../../src/lab/cpu/opponents/repeated-plans.ts';
import { cpuDriver, duel, type MakeDriver } from '../../src/lab/duel.ts';
import { at } from '../../src/util/lists.ts';
import { type Band, isClear, type Score } from './sequential.ts';
import { countEvents, emptyTally, type Tally } from './tally.ts';
import type { Variant } from './variants.ts';

/** A CPU's level, the first-time player, or one of the fighter's repeated plans by its place in their list. */
export type Player = number | 'beginner' | { readonly plan: number };

/** The matches behind one figure, which is the first player's win rate. It is plain data, so any process can play it. */
export interface Series {
  readonly players: readonly [Player, Player];
  /** The ids of the two players' fighters. Each pair plays two matches in turn, one from each side. */
  readonly pairs: readonly (readonly [string, string])[];
  /** A change to the second player's fighter. */
  readonly variant?: Variant;
  readonly firstSeed: number;
  readonly most: number;
  /** With this, it stops early once the figure is clearly in or out of the band. It looks after every `every` matches. */
  readonly until?: { readonly band: Band; readonly every: number };
}

export interface SeriesResult extends Score {
  readonly tallies: readonly [Tally, Tally];
}

/** A plan that has won no round, and dealt less than this share of the damage that it took, is not played further. */
const HOPELESS = 0.5;

function driverOf(player: Player, character: Character): MakeDriver {
  if (typeof player === 'number') return cpuDriver(player);
  return player === 'beginner' ? beginner : repeating(at(repeatedPlansOf(character), player.plan));
}

function isDecided({ players, until }: Series, result: SeriesResult): boolean {
  const [first, second] = result.tallies;
  const isHopeless = first.rounds === 0 && first.damage < HOPELESS * second.damage;
  if (typeof players[0] === 'object' && result.matches >= 2 && isHopeless) return true;
  return until !== undefined && result.matches % until.every === 0 && isClear(result, until.band);
}

/** `pairs` are the series' own, loaded. */
export function playSeries(
  rules: Rules,
  series: Series,
  pairs: readonly (readonly [Character, Character])[],
): SeriesResult {
  const result = { matches: 0, wins: 0, tallies: [emptyTally(), emptyTally()] as const };
  do {
    const seed = series.firstSeed + result.matches;
    const isSwapped = seed % 2 === 1;
    const seated = <T>([one, two]: readonly [T, T]): [T, T] => (isSwapped ? [two, one] : [one, two]);
    const characters = seated(at(pairs, (result.matches >> 1) % pairs.length));
    const [one, two] = seated(series.players);
    const tallies = seated(result.tallies);
    const match = duel({ rules, characters, seed }, driverOf(one, characters[0]), driverOf(two, characters[1]), (now) =>
      countEvents(now, tallies),
    );
    const winner = matchWinner(match);
    result.wins += winner === 0 ? 0.5 : Number(winner === (isSwapped ? 2 : 1));
    result.matches++;
    for (const tally of tallies) tally.matches++;
  } while (result.matches < series.most && !isDecided(series, result));
  return result;
}
