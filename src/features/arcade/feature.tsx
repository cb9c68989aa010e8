import type { VNode } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { cpuAt, studyPairing } from '../../app/fight/cpu-input.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { planLadder } from '../../lab/arcade/ladder.ts';
import { Run } from '../../lab/arcade/run.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { paletteCount } from '../../render/puppet/portrait.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Prospect } from '../../ui/select/prospect.tsx';
import { quoteOf } from '../../ui/select/story.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Climb } from './arcade-attempt.ts';
import { Continue } from './continue-screen.tsx';
import { Ending } from './ending-screen.tsx';
import { Ladder } from './ladder-screen.tsx';
import './arcade.css';

function bestScore({ storage }: AppContext, { id }: LoadedCharacter): number | undefined {
  return storage.open(PLAYER_RECORDS).value.arcade.find(({ fighter }) => fighter === id)?.score;
}

function beginClimb({ content: { roster, stages } }: AppContext, fighter: LoadedCharacter, palette: number): Climb {
  const scenic = stages.filter(({ id }) => id !== 'training');
  const rungs = planLadder(fighter, roster, scenic.length > 0 ? scenic : stages, Math.random() * 2 ** 31);
  // Whoever is met again, the player's own fighter too, comes in the next colour.
  const palettes = rungs.map(({ opponent }, index) => {
    const meetings = rungs.slice(0, index).filter((earlier) => earlier.opponent === opponent).length;
    const count = paletteCount(opponent);
    return (opponent === fighter ? palette + 1 + (meetings % Math.max(1, count - 1)) : meetings) % count;
  });
  return { fighter, palette, palettes, run: new Run(rungs) };
}

/** Records a finished climb at once, whether or not its ending is then watched. */
function crown(app: AppContext, climb: Climb): MenuEntry {
  const { fighter, run } = climb;
  const best = bestScore(app, fighter);
  app.storage.open(PLAYER_RECORDS).update((records) => {
    const own = records.arcade.find((record) => record.fighter === fighter.id);
    const record = { ...own, fighter: fighter.id, score: Math.max(own?.score ?? 0, run.score) };
    return { ...records, arcade: [...records.arcade.filter((other) => other !== own), record] };
  });
  const showEnding = (): void => {
    app.sound.music('menu');
    app.screens.push(() => <Ending climb={climb} best={best} onDone={app.goHome} />);
  };
  return { label: 'Ending', run: showEnding };
}

function showLadder(app: AppContext, climb: Climb): void {
  const { fighter, palette, palettes, run } = climb;
  const { rung } = run;
  if (!rung) return;
  const { opponent, stage } = rung;
  const lineup: Lineup = { fighters: [fighter, opponent], palettes: [palette, palettes[run.at] ?? 0], stage };
  const mode: Mode = { ...arcadeMode(app), createController: (latest) => createController(app, latest, climb) };
  app.sound.music(stage.music);
  app.screens.push(() => (
    <Ladder
      climb={climb}
      onFight={() => app.play(mode, lineup)}
      setupPrompts={app.setupPrompts}
      onQuit={() => (run.at + run.continues === 0 ? openArcade(app) : app.goHome())}
    />
  ));
}

function settle(app: AppContext, fight: Fight, climb: Climb, level: number): void {
  const { run } = climb;
  if (run.settle(fight.match)) {
    const next = run.rung ? { label: 'Next fight', run: () => showLadder(app, climb) } : crown(app, climb);
    app.showResults(fight, [next], ['P1', `CPU ${level}`]);
    return;
  }
  const quote = quoteOf(fight.lineup.fighters[1]);
  const goOn = (): void => {
    run.continue();
    // Left beneath the ladder, it would go on counting.
    app.screens.pop();
    showLadder(app, climb);
  };
  app.screens.push(() => <Continue climb={climb} quote={quote} onContinue={goOn} onQuit={app.goHome} />);
}

function createController(app: AppContext, lineup: Lineup, climb: Climb): MatchController {
  const { run } = climb;
  const level = run.rung?.level ?? 1;
  return {
    inputs: [() => app.input.word(0), cpuAt(1, level)],
    ready: studyPairing(app, lineup),
    setup: { starts: [{ mission: run.mission }, {}] },
    afterTick: ({ match }) => run.watch(match),
    onEnd: (fight) => settle(app, fight, climb, level),
  };
}

function openArcade(app: AppContext): void {
  const prospect = (fighter: LoadedCharacter | undefined): VNode => (
    <Prospect
      heading="Arcade"
      text="Five fights, each harder than the last. Win them all to see how the story ends."
      label="Best score"
      value={fighter && (bestScore(app, fighter)?.toLocaleString('en') ?? 'None yet')}
    />
  );
  chooseFighter(app, prospect, (fighter, palette) => showLadder(app, beginClimb(app, fighter, palette)));
}

function arcadeMode(app: AppContext): Mode {
  return {
    id: 'arcade',
    name: 'Arcade',
    blurb: "Five fights, each harder than the last, for your fighter's ending.",
    section: 'fight',
    players: 1,
    open: () => openArcade(app),
    openWith: (fighter) => (fighter ? showLadder(app, beginClimb(app, fighter, 0)) : openArcade(app)),
    createController: (lineup) =>
      createController(app, lineup, beginClimb(app, lineup.fighters[0], lineup.palettes[0])),
  };
}

export function arcade(app: AppContext): Feature {
  // Opened now, so that any damage is reported as the page loads.
  app.storage.open(PLAYER_RECORDS);
  return { modes: [arcadeMode(app)] };
}
