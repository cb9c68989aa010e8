import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { cpuAt } from '../../app/fight/cpu-input.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import { loadField, loadMeeting } from '../../app/flow/meetings.ts';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { planLadder } from '../../lab/arcade/ladder.ts';
import { ArcadeRun } from '../../lab/arcade/run.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { quoteOf } from '../../ui/select/quotes-and-endings.ts';
import { SoloModePanel } from '../../ui/select/solo-mode-panel.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { Challenger } from './challenger-screen.tsx';
import { Continue } from './continue-screen.tsx';
import { Ending } from './ending-screen.tsx';
import { ARCADE } from './info.ts';
import { Ladder } from './ladder-screen.tsx';
import type { ArcadeSession } from './session.ts';
import './arcade.css';

function bestScore({ storage }: AppContext, { id }: { id: string }): number | undefined {
  return storage.open(PLAYER_RECORDS).value.arcade.find(({ fighter }) => fighter === id)?.score;
}

async function startRun(app: AppContext, fighter: LoadedCharacter, palette: number): Promise<void> {
  const field = await loadField(app, fighter);
  if (!field) return;
  const run = new ArcadeRun(planLadder(field, Math.random() * 2 ** 31));
  await goToNextFight(app, { fighter, palette, run, lineups: [] });
}

/** Saves the score at once, whether or not the ending is watched. Returns the menu entry for the ending. */
function recordVictory(app: AppContext, session: ArcadeSession): MenuEntry {
  const { fighter, run } = session;
  const best = bestScore(app, fighter);
  app.storage.open(PLAYER_RECORDS).update((records) => {
    const own = records.arcade.find((record) => record.fighter === fighter.id);
    const record = { ...own, fighter: fighter.id, score: Math.max(own?.score ?? 0, run.score) };
    return { ...records, arcade: [...records.arcade.filter((other) => other !== own), record] };
  });
  const showEnding = (): void => {
    app.sound.music('menu');
    app.screens.push(() => <Ending session={session} best={best} onDone={app.goHome} />);
  };
  return { label: 'Ending', run: showEnding };
}

async function goToNextFight(app: AppContext, session: ArcadeSession): Promise<void> {
  const { fights, fightIndex, currentFight } = session.run;
  const met = fights.slice(0, fightIndex).map(({ opponent }) => opponent);
  const lineup = currentFight && (await loadMeeting(app, session, currentFight, met));
  if (!lineup) return;
  session.lineups[fightIndex] = lineup;
  app.sound.music(lineup.stage.music);
  const goOn = (): void => showLadder(app, session, lineup);
  if (fightIndex < fights.length - 1) goOn();
  else app.screens.push(() => <Challenger lineup={lineup} onDone={goOn} />);
}

function showLadder(app: AppContext, session: ArcadeSession, lineup: Lineup): void {
  const { run } = session;
  const mode: Mode = { ...arcadeMode(app), createController: () => createController(app, session) };
  app.screens.push(() => (
    <Ladder
      session={session}
      lineup={lineup}
      onFight={() => app.play(mode, lineup)}
      setupPrompts={app.setupPrompts}
      onQuit={() => (run.fightIndex + run.continues === 0 ? openArcade(app) : app.goHome())}
    />
  ));
}

function finishMatch(app: AppContext, fight: Fight, session: ArcadeSession, level: number): void {
  const { run } = session;
  if (run.finishMatch(fight.match)) {
    const next = run.currentFight
      ? { label: 'Next fight', run: () => goToNextFight(app, session) }
      : recordVictory(app, session);
    app.showResults(fight, [next], ['P1', `CPU ${level}`]);
    return;
  }
  const quote = quoteOf(fight.lineup.fighters[1]);
  const goOn = (): void => {
    run.continue();
    // Close the continue screen, or its countdown would keep running under the ladder.
    app.screens.pop();
    showLadder(app, session, fight.lineup);
  };
  app.screens.push(() => (
    <Continue run={run} lineup={fight.lineup} quote={quote} onContinue={goOn} onQuit={app.goHome} />
  ));
}

function createController(app: AppContext, session: ArcadeSession): MatchController {
  const { run } = session;
  const level = run.currentFight?.level ?? 1;
  return {
    inputs: [() => app.input.word(0), cpuAt(1, level)],
    setup: { starts: [{ mission: run.mission }, {}] },
    afterTick: ({ match }) => run.afterTick(match),
    onEnd: (fight) => finishMatch(app, fight, session, level),
  };
}

function openArcade(app: AppContext): void {
  const prospect = (fighter: ListedFighter | undefined): VNode => (
    <SoloModePanel
      heading="Arcade"
      text="Fight your way up through the roster. Beat the last opponent to see how the story ends."
      label="Best score"
      value={fighter && (bestScore(app, fighter)?.toLocaleString('en') ?? 'None yet')}
    />
  );
  void chooseFighter(app, prospect, (fighter, palette) => startRun(app, fighter, palette));
}

export function arcadeMode(app: AppContext): Mode {
  return {
    ...ARCADE,
    open: () => openArcade(app),
    openWith: (fighter) => (fighter ? startRun(app, fighter, 0) : openArcade(app)),
    createController() {
      throw new Error('An arcade fight is started from its ladder.');
    },
  };
}
