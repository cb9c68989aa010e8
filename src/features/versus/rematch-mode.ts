import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { chooseLineup } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { missionOf } from '../../core/effect/limited-uses.ts';
import type { MatchSetup } from '../../core/match.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';

/** Who plays one match. */
interface Players extends Pick<MatchController, 'inputs' | 'ready' | 'isCpuOnly'> {
  /** What the results call the two players. */
  readonly names?: readonly [string, string];
  /** More entries for the pause menu and the results. */
  readonly entries?: readonly MenuEntry[];
}

/** A mode of single matches and rematches. Uses that are limited to `1/mission` last for a run of rematches. */
export function rematchMode(
  app: AppContext,
  description: Omit<Mode, 'createController'>,
  playersOf: (lineup: Lineup) => Players,
  starts?: MatchSetup['starts'],
): Mode {
  const startingFrom = (next?: MatchSetup['starts']): Mode => rematchMode(app, description, playersOf, next);
  const mode: Mode = {
    ...description,
    createController(lineup) {
      const { names, entries = [], ...players } = playersOf(lineup);
      const others = [...entries, { label: 'Character select', run: () => chooseLineup(app, startingFrom(), lineup) }];
      const rematch = ({ match: { sides } }: Fight): MenuEntry => {
        const next = startingFrom([{ mission: missionOf(sides[0]) }, { mission: missionOf(sides[1]) }]);
        return { label: 'Rematch', run: () => app.play(next, lineup) };
      };
      return {
        ...players,
        setup: { starts },
        pauseEntries: [{ label: 'Restart match', run: () => app.play(mode, lineup) }, ...others],
        onEnd: (fight) => app.showResults(fight, [rematch(fight), ...others], names),
      };
    },
  };
  return mode;
}
