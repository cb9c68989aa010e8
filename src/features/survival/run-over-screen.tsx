import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { Face } from '../../ui/select/face.tsx';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { Menu, type MenuEntry } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { countWins, type SurvivalSession } from './session.ts';

interface RunOverProps {
  readonly session: SurvivalSession;
  /** Undefined if the player stopped. */
  readonly lostTo: LoadedCharacter | undefined;
  /** Every fighter's record, with this run counted. */
  readonly records: readonly { readonly fighter: ListedFighter; readonly wins: number }[];
  readonly entries: readonly MenuEntry[];
}

const MOST_RECORDS = 8;

function verdictOf({ fighter: { character }, run: { wins }, record }: SurvivalSession): string {
  if (wins > record) return `A new record for ${character.name}${record > 0 ? `, up from ${record}` : ''}`;
  return record > 0 ? `${character.name}'s record is ${countWins(record)}` : `${character.name} has no record yet`;
}

/** The end of a survival run, with the best records. */
export function RunOver({ session, lostTo, records, entries }: RunOverProps): VNode {
  const isTooSoon = useSkipGuard();
  const { fighter, palette, run, record } = session;
  const best = records.toSorted((a, b) => b.wins - a.wins).slice(0, MOST_RECORDS);
  return (
    <Screen name="run-over" label="The run is over" prompts={[CHOOSE]} onPress={isTooSoon}>
      <div class="corner seat0">
        <div class="slab" />
        <Portrait fighter={fighter} palette={palette} crop={run.wins > record ? 'victory' : 'full'} />
      </div>
      <div class="sheet">
        <p class="kicker">{lostTo ? `Stopped by ${lostTo.character.name}` : 'Retired unbeaten'}</p>
        <h1>{countWins(run.wins)}</h1>
        <div class="panel">
          <p class="verdict">{verdictOf(session)}</p>
          <ol class="records" aria-label="Records">
            {best.map(({ fighter: each, wins }) => (
              <li key={each.id} aria-label={`${each.name}: ${countWins(wins)}`} aria-current={each.id === fighter.id}>
                <Face fighter={each} />
                <b>{wins || '–'}</b>
              </li>
            ))}
          </ol>
        </div>
        <Menu entries={entries} />
      </div>
    </Screen>
  );
}
