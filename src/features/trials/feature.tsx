import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { Practice } from '../../lab/trials/practice.ts';
import { nameOf, setupOf, type Trial } from '../../lab/trials/trial.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Prospect } from '../../ui/select/prospect.tsx';
import { TrialCard } from './trial-card.tsx';
import { Searching, TrialList } from './trial-list.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { chooseFighter } from '../../app/flow/choose.tsx';
import type { Game } from '../../app/app.tsx';
import type { Bout, Mode } from '../../app/mode.ts';
import { findTrials } from './find-trials.ts';

/** A fighter's trials, and the lineup that they are all played with. */
interface Course {
  readonly lineup: Lineup;
  readonly trials: readonly Trial[];
}

function isCleared({ saved }: Game, { id }: LoadedCharacter, trial: Trial): boolean {
  return saved.records.value.trials.some(({ fighter, moves }) => fighter === id && moves === nameOf(trial));
}

function record(game: Game, fighter: LoadedCharacter, trial: Trial): void {
  if (isCleared(game, fighter, trial)) return;
  const cleared = { fighter: fighter.id, moves: nameOf(trial) };
  game.saved.records.update((records) => ({ ...records, trials: [...records.trials, cleared] }));
}

function showList(game: Game, course: Course, at?: number): void {
  const { lineup, trials: all } = course;
  const [fighter] = lineup.fighters;
  game.sound.setPaused(false);
  game.screens.push(() => (
    <TrialList
      fighter={fighter}
      palette={lineup.palettes[0]}
      trials={all}
      cleared={all.map((trial) => isCleared(game, fighter, trial))}
      at={at}
      onPlay={(index) => play(game, course, index)}
      onBack={() => trials.open(game)}
    />
  ));
}

function play(game: Game, course: Course, index: number): void {
  const trial = course.trials[index];
  if (trial) game.play({ ...trials, bout: (_, lineup) => boutOf(game, { ...course, lineup }, trial) }, course.lineup);
  else showList(game, course);
}

function boutOf(game: Game, course: Course, trial: Trial): Bout {
  const [fighter, dummy] = course.lineup.fighters;
  const index = course.trials.indexOf(trial);
  let practice: Practice | undefined;
  const resuming = (act: () => void) => () => {
    act();
    game.resume();
  };
  const list = { label: 'All trials', run: () => showList(game, course, index) };
  const next = { label: 'Next trial', run: () => play(game, course, index + 1) };
  const again = { label: 'Again', run: resuming(() => practice?.reset()) };
  const showCleared = (): void => {
    const count = course.trials.filter((each) => isCleared(game, fighter, each)).length;
    const answers = index + 1 < course.trials.length ? [next, list] : [list];
    game.screens.push(() => (
      <Dialog
        name="cleared"
        heading={`Trial ${index + 1} cleared`}
        answers={answers}
        cancel="Again"
        onCancel={again.run}
      >
        <p>
          {count} of {course.trials.length} done with {fighter.character.name}.
        </p>
      </Dialog>
    ));
  };
  return {
    inputs: [() => practice?.input(game.input.word(0)) ?? 0, () => 0],
    setup: setupOf({ rules: game.content.rules, characters: [fighter.character, dummy.character] }, trial),
    firstPauseEntries: [{ label: 'Demonstration', run: resuming(() => practice?.demonstrate()) }, next, list],
    onStart(fight) {
      practice = new Practice(fight.match, trial, () => fight.jump());
    },
    speed: () => practice?.speed() ?? 1,
    afterTick() {
      practice?.watch();
      if (!practice?.isCleared) return;
      record(game, fighter, trial);
      if (practice.hasSettled) showCleared();
    },
    overlay: () => practice && <TrialCard practice={practice} character={fighter.character} number={index + 1} />,
    onEnd: () => undefined,
  };
}

async function search(game: Game, fighter: LoadedCharacter, palette: number): Promise<void> {
  const { screens, content } = game;
  const stop = new AbortController();
  const shown = { percent: 0, fault: '' };
  const show = (change: Partial<typeof shown>): void => {
    Object.assign(shown, change);
    screens.redraw();
  };
  const giveUp = (): void => {
    stop.abort();
    screens.pop();
  };
  screens.push(() => <Searching fighter={fighter} palette={palette} {...shown} onBack={giveUp} />);
  try {
    const found = await findTrials(game, fighter, stop.signal, (percent) => show({ percent }));
    if (stop.signal.aborted) return;
    const stage = content.stages.find(({ id }) => id === 'training') ?? content.stages[0];
    const lineup: Lineup = { fighters: [fighter, found.dummy], palettes: [palette, 0], stage };
    screens.pop();
    showList(game, { lineup, trials: found.trials });
  } catch (error) {
    show({ fault: error instanceof Error ? error.message : String(error) });
  }
}

export const trials: Mode = {
  id: 'trials',
  name: 'Combo trials',
  blurb: "Land any fighter's best combos, from two moves up.",
  players: 1,
  open(game) {
    const count = ({ id }: LoadedCharacter): string =>
      String(game.saved.records.value.trials.filter(({ fighter }) => fighter === id).length);
    const prospect = (fighter: LoadedCharacter | undefined): VNode => (
      <Prospect
        heading="Combo trials"
        text="The game searches a fighter's moves for the best combos. Can you land them?"
        label="Cleared"
        value={fighter && count(fighter)}
      />
    );
    chooseFighter(game, prospect, (fighter, palette) => void search(game, fighter, palette));
  },
  enter: (game, fighter) => (fighter ? void search(game, fighter, 0) : trials.open(game)),
  bout() {
    throw new Error('A combo trial is played from its list.');
  },
};
