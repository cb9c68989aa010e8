import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { cpuAt } from '../../app/fight/cpu-input.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Stage } from '../../content/stage/load.ts';
import { type LadderFight, planLadder } from '../../lab/arcade/ladder.ts';
import { ArcadeRun } from '../../lab/arcade/run.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { isScenic } from '../../ui/select/lineup.ts';
import type { ListedFighter } from '../../ui/select/listed.ts';
import { quoteOf } from '../../ui/select/quotes-and-endings.ts';
import { SoloModePanel } from '../../ui/select/solo-mode-panel.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Progress } from '../../util/progress.ts';
import { Continue } from './continue-screen.tsx';
import { Ending } from './ending-screen.tsx';
import { ARCADE } from './info.ts';
import { Ladder } from './ladder-screen.tsx';
import type { ArcadeSession } from './session.ts';
import './arcade.css';

function bestScore({ storage }: AppContext, { id }: { id: string }): number | undefined {
  return storage.open(PLAYER_RECORDS).value.arcade.find(({ fighter }) => fighter === id)?.score;
}

type Plan = LadderFight<LoadedCharacter, Stage>[];

/** Plans a ladder, and loads only those whom it meets. One who turns out to have errors is replaced. */
function loadLadder(
  { content: { fighters, stages } }: AppContext,
  fighter: LoadedCharacter,
  progress: Progress,
): Promise<Plan> {
  const scenic = stages.usable.filter(isScenic);
  const seed = Math.random() * 2 ** 31;
  const planned = planLadder(
    fighters.itemOf(fighter),
    fighters.usable,
    scenic.length > 0 ? scenic : stages.usable,
    seed,
  );
  const load = async ({ opponent, stage, level }: (typeof planned)[number]): Promise<Plan[number]> => {
    const [rival, place] = await Promise.all([
      opponent && progress.track(fighters.loadOrRandom(opponent), 3),
      progress.track(stages.loadOrRandom(stage, isScenic)),
    ]);
    return { opponent: rival ?? fighter, stage: place, level };
  };
  return Promise.all(planned.map(load));
}

async function startRun(app: AppContext, fighter: LoadedCharacter, palette: number): Promise<void> {
  const fights = await waitFor(app, 'Loading', (progress) => loadLadder(app, fighter, progress));
  if (fights) showLadder(app, startSession(fights, fighter, palette));
}

function startSession(fights: Plan, fighter: LoadedCharacter, palette: number): ArcadeSession {
  // A repeated opponent, or a mirror match, gets the next palette.
  const palettes = fights.map(({ opponent }, index) => {
    const meetings = fights.slice(0, index).filter((earlier) => earlier.opponent === opponent).length;
    const count = paletteCount(opponent);
    return (opponent === fighter ? palette + 1 + (meetings % Math.max(1, count - 1)) : meetings) % count;
  });
  return { fighter, palette, palettes, run: new ArcadeRun(fights) };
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

function showLadder(app: AppContext, session: ArcadeSession): void {
  const { fighter, palette, palettes, run } = session;
  const { currentFight } = run;
  if (!currentFight) return;
  const { opponent, stage } = currentFight;
  const lineup: Lineup = { fighters: [fighter, opponent], palettes: [palette, palettes[run.fightIndex] ?? 0], stage };
  const mode: Mode = { ...arcadeMode(app), createController: () => createController(app, session) };
  app.sound.music(stage.music);
  app.screens.push(() => (
    <Ladder
      session={session}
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
      ? { label: 'Next fight', run: () => showLadder(app, session) }
      : recordVictory(app, session);
    app.showResults(fight, [next], ['P1', `CPU ${level}`]);
    return;
  }
  const quote = quoteOf(fight.lineup.fighters[1]);
  const goOn = (): void => {
    run.continue();
    // Close the continue screen, or its countdown would keep running under the ladder.
    app.screens.pop();
    showLadder(app, session);
  };
  app.screens.push(() => <Continue session={session} quote={quote} onContinue={goOn} onQuit={app.goHome} />);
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
      text="Five fights, each harder than the last. Win them all to see how the story ends."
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
