import type { ComponentChildren } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Stage } from '../../content/stage/load.ts';
import { LevelSelect } from '../../ui/screens/level-select.tsx';
import { CharacterSelect, type PickedFighters } from '../../ui/select/character-select.tsx';
import { isScenic, type Pairing } from '../../ui/select/lineup.ts';
import type { Listed, ListedFighter } from '../../ui/select/listed.ts';
import { StageSelect } from '../../ui/select/stage-select.tsx';
import type { NonEmpty } from '../../util/lists.ts';
import type { AppContext } from '../context.ts';
import type { Mode } from '../mode.ts';
import { showBriefing } from './briefing.tsx';
import { waitFor } from './wait-for.tsx';

/** Loads what the players have chosen. Undefined if they give up, or if it has errors, of which they are told. */
export async function loadChosen<T>(app: AppContext, chosen: readonly Listed<T>[]): Promise<T[] | undefined> {
  const values = await waitFor(app, 'Loading', (progress) =>
    Promise.all(chosen.map((each) => progress.track(each.load()))),
  );
  const broken = chosen.find(({ isBroken }) => isBroken);
  if (broken) app.notify(`${broken.name} has errors in its files. Problems, in the main menu, lists them.`);
  return broken ? undefined : values?.filter((value) => value !== undefined);
}

/** Loads the first `count` of the picked fighters. With one, it stands on both sides. */
export async function loadPicked(
  app: AppContext,
  { fighters, palettes }: PickedFighters,
  count: 1 | 2,
): Promise<Pairing | undefined> {
  const [one, two = one] = (await loadChosen(app, fighters.slice(0, count))) ?? [];
  // A fighter that has been edited since the site was built may have fewer palettes than were offered.
  return (
    one && two && { fighters: [one, two], palettes: [palettes[0] % paletteCount(one), palettes[1] % paletteCount(two)] }
  );
}

export function loadRoster(app: AppContext): Promise<NonEmpty<ListedFighter> | undefined> {
  app.sound.setPaused(false);
  app.sound.music('menu');
  return waitFor(app, 'Reading the fighters', (progress) => app.content.fighters.forSelect(progress));
}

export async function chooseStage(app: AppContext, onDone: (stage: Stage) => void): Promise<void> {
  const { screens, content } = app;
  const stages = await waitFor(app, 'Reading the stages', (progress) => content.stages.inOrder(progress));
  const choose = async (chosen: Listed<Stage> | undefined): Promise<void> => {
    const [stage] = (await loadChosen(app, [chosen ?? content.stages.random(isScenic)])) ?? [];
    if (stage) onDone(stage);
  };
  if (stages) screens.push(() => <StageSelect stages={stages} onDone={choose} onBack={screens.pop} />);
}

/** Character select, stage select and the versus card, and then the match. The cursors start on `last`. */
export async function chooseLineup(app: AppContext, mode: Mode, last?: Pairing): Promise<void> {
  const roster = await loadRoster(app);
  if (!roster) return;
  const onDone = async (picked: PickedFighters): Promise<void> => {
    const pairing = await loadPicked(app, picked, 2);
    if (!pairing) return;
    await chooseStage(app, (stage) => {
      const lineup = { ...pairing, stage };
      if (mode.isWatched) app.play(mode, lineup);
      else showBriefing(app, mode, lineup);
    });
  };
  app.screens.push(
    () => (
      <CharacterSelect
        roster={roster}
        last={last}
        onDone={onDone}
        setupPrompts={app.setupPrompts}
        onBack={app.goHome}
      />
    ),
    { canWait: true },
  );
}

/** Character select for player 1 alone. `aside` says something of the fighter under the cursor. */
export async function chooseFighter(
  app: AppContext,
  aside: (fighter: ListedFighter | undefined) => ComponentChildren,
  onDone: (fighter: LoadedCharacter, palette: number) => void,
): Promise<void> {
  const roster = await loadRoster(app);
  if (!roster) return;
  const onPicked = async (picked: PickedFighters): Promise<void> => {
    const pairing = await loadPicked(app, picked, 1);
    if (pairing) onDone(pairing.fighters[0], pairing.palettes[0]);
  };
  app.screens.clear();
  app.screens.push(
    () => (
      <CharacterSelect
        roster={roster}
        last={undefined}
        alone={aside}
        onDone={onPicked}
        setupPrompts={app.setupPrompts}
        onBack={app.goHome}
      />
    ),
    { canWait: true },
  );
}

export function chooseLevel({ screens }: AppContext, level: number, onDone: (level: number) => void): void {
  screens.push(() => <LevelSelect level={level} onDone={onDone} onBack={screens.pop} />);
}
