import type { VNode } from 'preact';
import type { Seat } from '../../core/seat.ts';
import { SEATS } from '../../core/seat.ts';
import { Headline } from '../art/headline.tsx';
import { Portrait } from '../art/pictures.tsx';
import { Screen } from '../navigation/screen.tsx';
import { useSkipGuard } from '../navigation/skip-guard.ts';
import type { Lineup } from '../select/lineup.ts';
import { Menu, type MenuEntry } from '../widgets/menu.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';

/** One row of the results table, with a value for each seat. */
export interface ResultStat {
  readonly label: string;
  readonly values: readonly [number, number];
}

interface ResultsProps {
  readonly lineup: Lineup;
  /** Undefined for a draw. */
  readonly winner: Seat | undefined;
  /** What the players are called, such as P1 or CPU 3. */
  readonly names: readonly [string, string];
  readonly quote: string | undefined;
  readonly stats: readonly ResultStat[];
  readonly entries: readonly MenuEntry[];
  /** News since the match ended, such as that the other player wants a rematch. */
  readonly note: string | undefined;
}

export function Results({ lineup, winner, names, quote, stats, entries, note }: ResultsProps): VNode {
  const isTooSoon = useSkipGuard();
  const heading = winner === undefined ? 'Draw' : `${lineup.fighters[winner].character.name} wins`;
  return (
    <Screen name="results" label={heading} prompts={[CHOOSE]} onPress={isTooSoon}>
      <div class={`corner seat${winner ?? 0}`}>
        <div class="slab" />
        {SEATS.filter((seat) => seat === (winner ?? seat)).map((seat) => (
          <Portrait
            key={seat}
            fighter={lineup.fighters[seat]}
            palette={lineup.palettes[seat]}
            crop={winner === undefined ? 'full' : 'victory'}
          />
        ))}
        {quote && <blockquote class="quote">{quote}</blockquote>}
      </div>
      <div class="sheet">
        <p class="kicker">{winner === undefined ? 'Nobody gave way' : `Victory for ${names[winner]}`}</p>
        <h1>
          <Headline text={heading} room={10} />
        </h1>
        <table class="panel">
          <thead>
            <tr>
              <td />
              {SEATS.map((seat) => (
                <th key={seat} scope="col" class={`seat${seat}`}>
                  {names[seat]} · {lineup.fighters[seat].character.name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {stats.map(({ label, values }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{values[0]}</td>
                <td>{values[1]}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <Menu entries={entries} />
      </div>
      <p class="news" aria-live="polite">
        {note}
      </p>
    </Screen>
  );
}
