import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { cpuAt } from '../../app/fight/cpu-input.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import { loadField, loadMeeting } from '../../app/flow/meetings.ts';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { boutRules } from '../../lab/bouts.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { mostWins, withWins } from '../../lab/survival/records.ts';
import { SurvivalRun } from '../../lab/survival/run.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { SoloModePanel } from '../../ui/select/solo-mode-panel.tsx';
import { SURVIVAL } from './info.ts';
import { NextOpponent } from './next-opponent-screen.tsx';
import { RunOver } from './run-over-screen.tsx';
import { countWins, describeRecord, type SurvivalSession } from './session.ts';
import './survival.css';

function recordOf({ storage }: AppContext, id: string): number {
  return mostWins(storage.open(PLAYER_RECORDS).value, id);
}

async function startRun(app: AppContext, fighter: LoadedCharacter, palette: number): Promise<void> {
  const field = await loadField(app, fighter);
  if (!field) return;
  const run = new SurvivalRun(field, Math.random() * 2 ** 31);
  await goToNextFight(app, { fighter, palette, run, record: recordOf(app, fighter.id) });
}

async function goToNextFight(app: AppContext, session: SurvivalSession): Promise<void> {
  const { run } = session;
  const lineup = await loadMeeting(app, session, run.fight, run.beaten);
  if (!lineup) return;
  const mode: Mode = { ...survivalMode(app), createController: (latest) => createController(app, session, latest) };
  app.sound.music(lineup.stage.music);
  app.screens.push(() => (
    <NextOpponent
      session={session}
      lineup={lineup}
      setupPrompts={app.setupPrompts}
      onFight={() => app.play(mode, lineup)}
      onQuit={() => (run.wins === 0 ? openSurvival(app) : showEnd(app, session))}
    />
  ));
}

/** `lost` is the fight that ended the run, unless the player retired. */
function showEnd(app: AppContext, session: SurvivalSession, lost?: Fight): void {
  const entries = [
    { label: 'Try again', run: () => startRun(app, session.fighter, session.palette) },
    { label: 'Character select', run: () => openSurvival(app) },
    ...(lost ? app.resultsEntries(lost, () => showEnd(app, session, lost)) : []),
    { label: 'Main menu', run: app.goHome },
  ];
  const records = app.content.fighters.choosable.map((fighter) => ({ fighter, wins: recordOf(app, fighter.id) }));
  app.screens.push(() => (
    <RunOver session={session} lostTo={lost?.lineup.fighters[1]} records={records} entries={entries} />
  ));
}

function finishBout(app: AppContext, session: SurvivalSession, fight: Fight): void {
  const { run, fighter } = session;
  if (!run.finishBout(fight.match)) {
    showEnd(app, session, fight);
    return;
  }
  // Saved after every win, so that closing the page loses none.
  app.storage.open(PLAYER_RECORDS).update((records) => withWins(records, fighter.id, run.wins));
  const next = (): Promise<void> => goToNextFight(app, session);
  void next().finally(() => {
    // The download has failed or been given up, and can be tried again from here.
    if (app.screens.isEmpty) app.showResults(fight, [{ label: 'Next fight', run: next }], ['P1', 'CPU']);
  });
}

function createController(app: AppContext, session: SurvivalSession, { fighters }: Lineup): MatchController {
  const { run } = session;
  return {
    inputs: [() => app.input.word(0), cpuAt(1, run.fight.level)],
    // There is no clock, since a weakened opponent could otherwise be beaten by running away.
    setup: { rules: boutRules(app.settings.rules, 0), starts: run.starts(fighters[1].character) },
    overlay: () => (
      <p class="survival-tally">
        <b class="wins">{countWins(run.wins)}</b> <small>{describeRecord(session)}</small>
      </p>
    ),
    onEnd: (fight) => finishBout(app, session, fight),
  };
}

function openSurvival(app: AppContext): void {
  const prospect = (fighter: ListedFighter | undefined): VNode => {
    const record = fighter && recordOf(app, fighter.id);
    return (
      <SoloModePanel
        heading="Survival"
        text="One life bar, against opponents who keep getting better. Each win gives a little health back."
        label="Record"
        value={fighter && (record ? countWins(record) : 'None yet')}
      />
    );
  };
  void chooseFighter(app, prospect, (fighter, palette) => startRun(app, fighter, palette));
}

export function survivalMode(app: AppContext): Mode {
  return {
    ...SURVIVAL,
    open: () => openSurvival(app),
    openWith: (fighter) => (fighter ? startRun(app, fighter, 0) : openSurvival(app)),
    createController() {
      throw new Error('A survival fight is started from its run.');
    },
  };
}
