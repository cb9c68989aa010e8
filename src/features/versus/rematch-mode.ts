import { missionOf } from '../../core/effect/allowances.ts';
import type { MatchSetup } from '../../core/match.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../../app/fight/fight.ts';
import { chooseLineup } from '../../app/flow/choose.tsx';
import { showResults } from '../../app/flow/results.tsx';
import type { Game } from '../../app/app.tsx';
import type { Bout, Mode } from '../../app/mode.ts';

/** What sets one kind of plain match apart from another. */
export interface Contest extends Pick<Bout, 'inputs' | 'ready' | 'isCpuOnly'> {
  /** What the results call the two players. */
  readonly names?: readonly [string, string];
  /** More ways on, in the pause menu and the results. */
  readonly ways?: readonly MenuEntry[];
}

/** A mode of single matches and rematches. `1/mission` allowances last for a run of rematches. */
export function contestMode(
  own: Omit<Mode, 'bout'>,
  contestOf: (game: Game, lineup: Lineup) => Contest,
  starts?: MatchSetup['starts'],
): Mode {
  const mode: Mode = {
    ...own,
    bout(game, lineup) {
      const { names, ways = [], ...playing } = contestOf(game, lineup);
      const others = [
        ...ways,
        { label: 'Character select', run: () => chooseLineup(game, contestMode(own, contestOf), lineup) },
      ];
      const rematch = ({ match: { sides } }: Fight): MenuEntry => {
        const next = contestMode(own, contestOf, [{ mission: missionOf(sides[0]) }, { mission: missionOf(sides[1]) }]);
        return { label: 'Rematch', run: () => game.play(next, lineup) };
      };
      return {
        ...playing,
        setup: { starts },
        pauseEntries: [{ label: 'Restart match', run: () => game.play(mode, lineup) }, ...others],
        onEnd: (fight) => showResults(game, fight, [rematch(fight), ...others], names),
      };
    },
  };
  return mode;
}
