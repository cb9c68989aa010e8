import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { MatchController } from '../../app/fight/controller.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { Practice } from '../../lab/trials/practice.ts';
import { nameOf, setupOf, type Trial } from '../../lab/trials/trial.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Prospect } from '../../ui/select/prospect.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { FOUND_TRIALS, findTrials } from './find-trials.ts';
import { TrialCard } from './trial-card.tsx';
import { Searching, TrialList } from './trial-list.tsx';
import './trials.css';

/** A fighter's trials, and the lineup that they are all played with. */
interface Course {
  readonly lineup: Lineup;
  readonly trials: readonly Trial[];
}

function isCleared({ storage }: AppContext, { id }: LoadedCharacter, trial: Trial): boolean {
  return storage
    .open(PLAYER_RECORDS)
    .value.trials.some(({ fighter, moves }) => fighter === id && moves === nameOf(trial));
}

function record(app: AppContext, fighter: LoadedCharacter, trial: Trial): void {
  if (isCleared(app, fighter, trial)) return;
  const cleared = { fighter: fighter.id, moves: nameOf(trial) };
  app.storage.open(PLAYER_RECORDS).update((records) => ({ ...records, trials: [...records.trials, cleared] }));
}

function showList(app: AppContext, course: Course, at?: number): void {
  const { lineup, trials: all } = course;
  const [fighter] = lineup.fighters;
  app.sound.setPaused(false);
  app.screens.push(() => (
    <TrialList
      fighter={fighter}
      palette={lineup.palettes[0]}
      trials={all}
      cleared={all.map((trial) => isCleared(app, fighter, trial))}
      at={at}
      onPlay={(index) => play(app, course, index)}
      onBack={() => openTrials(app)}
    />
  ));
}

function play(app: AppContext, course: Course, index: number): void {
  const trial = course.trials[index];
  if (!trial) {
    showList(app, course);
    return;
  }
  const mode: Mode = {
    ...trialsMode(app),
    createController: (lineup) => createController(app, { ...course, lineup }, trial),
  };
  app.play(mode, course.lineup);
}

function createController(app: AppContext, course: Course, trial: Trial): MatchController {
  const [fighter, dummy] = course.lineup.fighters;
  const index = course.trials.indexOf(trial);
  let practice: Practice | undefined;
  const resuming = (act: () => void) => () => {
    act();
    app.resume();
  };
  const list = { label: 'All trials', run: () => showList(app, course, index) };
  const next = { label: 'Next trial', run: () => play(app, course, index + 1) };
  const again = { label: 'Again', run: resuming(() => practice?.reset()) };
  const showCleared = (): void => {
    const count = course.trials.filter((each) => isCleared(app, fighter, each)).length;
    const answers = index + 1 < course.trials.length ? [next, list] : [list];
    app.screens.push(() => (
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
    inputs: [() => practice?.input(app.input.word(0)) ?? 0, () => 0],
    setup: setupOf({ rules: app.content.rules, characters: [fighter.character, dummy.character] }, trial),
    firstPauseEntries: [{ label: 'Demonstration', run: resuming(() => practice?.demonstrate()) }, next, list],
    onStart(fight) {
      practice = new Practice(fight.match, trial, () => fight.jump());
    },
    speed: () => practice?.speed() ?? 1,
    afterTick() {
      practice?.watch();
      if (!practice?.isCleared) return;
      record(app, fighter, trial);
      if (practice.hasSettled) showCleared();
    },
    overlay: () => practice && <TrialCard practice={practice} character={fighter.character} number={index + 1} />,
  };
}

async function search(app: AppContext, fighter: LoadedCharacter, palette: number): Promise<void> {
  const { screens, content } = app;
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
    const found = await findTrials(app, fighter, stop.signal, (percent) => show({ percent }));
    if (stop.signal.aborted) return;
    const stage = content.stages.find(({ id }) => id === 'training') ?? content.stages[0];
    const lineup: Lineup = { fighters: [fighter, found.dummy], palettes: [palette, 0], stage };
    screens.pop();
    showList(app, { lineup, trials: found.trials });
  } catch (error) {
    show({ fault: error instanceof Error ? error.message : String(error) });
  }
}

function openTrials(app: AppContext): void {
  const count = ({ id }: LoadedCharacter): string =>
    String(app.storage.open(PLAYER_RECORDS).value.trials.filter(({ fighter }) => fighter === id).length);
  const prospect = (fighter: LoadedCharacter | undefined): VNode => (
    <Prospect
      heading="Combo trials"
      text="The game searches a fighter's moves for the best combos. Can you land them?"
      label="Cleared"
      value={fighter && count(fighter)}
    />
  );
  chooseFighter(app, prospect, (fighter, palette) => void search(app, fighter, palette));
}

function trialsMode(app: AppContext): Mode {
  return {
    id: 'trials',
    name: 'Combo trials',
    blurb: "Land any fighter's best combos, from two moves up.",
    section: 'learn',
    players: 1,
    open: () => openTrials(app),
    openWith: (fighter) => (fighter ? void search(app, fighter, 0) : openTrials(app)),
    createController() {
      throw new Error('A combo trial is played from its list.');
    },
  };
}

export function trials(app: AppContext): Feature {
  // Opened now, so that any damage is reported as the page loads.
  app.storage.open(FOUND_TRIALS);
  return { modes: [trialsMode(app)] };
}
