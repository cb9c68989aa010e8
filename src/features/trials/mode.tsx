import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { MatchController } from '../../app/fight/controller.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { isDownloadError } from '../../browser/retry.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { TrialSession } from '../../lab/trials/session.ts';
import { nameOf, setupOf, type Trial } from '../../lab/trials/trial.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { SoloModePanel } from '../../ui/select/solo-mode-panel.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { findTrials } from './find-trials.ts';
import { TRIALS } from './info.ts';
import { TrialCard } from './trial-card.tsx';
import { Searching, TrialList } from './trial-list.tsx';
import './trials.css';

/** A fighter's trials, and the lineup that they are all played with. */
interface TrialSet {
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

function showList(app: AppContext, trialSet: TrialSet, at?: number): void {
  const { lineup, trials: all } = trialSet;
  const [fighter] = lineup.fighters;
  app.sound.setPaused(false);
  app.screens.push(() => (
    <TrialList
      fighter={fighter}
      palette={lineup.palettes[0]}
      trials={all}
      cleared={all.map((trial) => isCleared(app, fighter, trial))}
      at={at}
      onPlay={(index) => play(app, trialSet, index)}
      onBack={() => openTrials(app)}
    />
  ));
}

function play(app: AppContext, trialSet: TrialSet, index: number): void {
  const trial = trialSet.trials[index];
  if (!trial) {
    showList(app, trialSet);
    return;
  }
  const mode: Mode = {
    ...trialsMode(app),
    createController: (lineup) => createController(app, { ...trialSet, lineup }, trial),
  };
  app.play(mode, trialSet.lineup);
}

function createController(app: AppContext, trialSet: TrialSet, trial: Trial): MatchController {
  const [fighter, dummy] = trialSet.lineup.fighters;
  const index = trialSet.trials.indexOf(trial);
  let session: TrialSession | undefined;
  const resuming = (act: () => void) => () => {
    act();
    app.resume();
  };
  const list = { label: 'All trials', run: () => showList(app, trialSet, index) };
  const next = { label: 'Next trial', run: () => play(app, trialSet, index + 1) };
  const again = { label: 'Again', run: resuming(() => session?.reset()) };
  const showCleared = (): void => {
    const count = trialSet.trials.filter((each) => isCleared(app, fighter, each)).length;
    const answers = index + 1 < trialSet.trials.length ? [next, list] : [list];
    app.screens.push(() => (
      <Dialog
        name="cleared"
        heading={`Trial ${index + 1} cleared`}
        answers={answers}
        cancel="Again"
        onCancel={again.run}
      >
        <p>
          {count} of {trialSet.trials.length} done with {fighter.character.name}.
        </p>
      </Dialog>
    ));
  };
  return {
    inputs: [() => session?.input(app.input.word(0)) ?? 0, () => 0],
    setup: setupOf({ rules: app.content.rules, characters: [fighter.character, dummy.character] }, trial),
    firstPauseEntries: [{ label: 'Demonstration', run: resuming(() => session?.demonstrate()) }, next, list],
    onStart(fight) {
      session = new TrialSession(fight.match, trial, () => fight.jump());
    },
    speed: () => session?.speed() ?? 1,
    afterTick() {
      session?.afterTick();
      if (!session?.isCleared) return;
      record(app, fighter, trial);
      if (session.hasSettled) showCleared();
    },
    overlay: () => session && <TrialCard session={session} character={fighter.character} number={index + 1} />,
  };
}

async function search(app: AppContext, fighter: LoadedCharacter, palette: number): Promise<void> {
  const { screens, content } = app;
  const stop = new AbortController();
  const shown = { percent: 0, failure: '' };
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
    const [found, stage] = await Promise.all([
      findTrials(app, fighter, stop.signal, (percent) => show({ percent })),
      content.stages.loadOrFirst('training'),
    ]);
    if (stop.signal.aborted) return;
    const lineup: Lineup = { fighters: [fighter, found.dummy], palettes: [palette, 0], stage };
    screens.pop();
    showList(app, { lineup, trials: found.trials });
  } catch (error) {
    if (isDownloadError(error) && !stop.signal.aborted) {
      giveUp();
      throw error;
    }
    show({ failure: error instanceof Error ? error.message : String(error) });
  }
}

function openTrials(app: AppContext): void {
  const count = ({ id }: ListedFighter): string =>
    String(app.storage.open(PLAYER_RECORDS).value.trials.filter(({ fighter }) => fighter === id).length);
  const prospect = (fighter: ListedFighter | undefined): VNode => (
    <SoloModePanel
      heading="Combo trials"
      text="The game searches a fighter's moves for the best combos. Can you land them?"
      label="Cleared"
      value={fighter && count(fighter)}
    />
  );
  void chooseFighter(app, prospect, (fighter, palette) => void search(app, fighter, palette));
}

export function trialsMode(app: AppContext): Mode {
  return {
    ...TRIALS,
    open: () => openTrials(app),
    openWith: (fighter) => (fighter ? void search(app, fighter, 0) : openTrials(app)),
    createController() {
      throw new Error('A combo trial is played from its list.');
    },
  };
}
