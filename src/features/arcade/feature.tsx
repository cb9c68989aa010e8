import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { planLadder } from '../../lab/arcade/ladder.ts';
import { Run } from '../../lab/arcade/run.ts';
import { paletteCount } from '../../render/puppet/portrait.ts';
import type { Climb } from './arcade-attempt.ts';
import { Continue } from './continue-screen.tsx';
import { Ending } from './ending-screen.tsx';
import { Ladder } from './ladder-screen.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Prospect } from '../../ui/select/prospect.tsx';
import { quoteOf } from '../../ui/select/story.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../../app/fight/fight.ts';
import { chooseFighter } from '../../app/flow/choose.tsx';
import { goHome } from '../../app/flow/home.tsx';
import { showResults } from '../../app/flow/results.tsx';
import { showControls } from '../controls/feature.tsx';
import type { Game } from '../../app/app.tsx';
import { cpuAt, studyPairing } from '../../app/fight/cpu-input.ts';
import type { Bout, Mode } from '../../app/mode.ts';

function bestScore({ saved }: Game, { id }: LoadedCharacter): number | undefined {
  return saved.records.value.arcade.find(({ fighter }) => fighter === id)?.score;
}

function beginClimb({ content: { roster, stages } }: Game, fighter: LoadedCharacter, palette: number): Climb {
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
function crown(game: Game, climb: Climb): MenuEntry {
  const { fighter, run } = climb;
  const best = bestScore(game, fighter);
  game.saved.records.update((records) => {
    const own = records.arcade.find((record) => record.fighter === fighter.id);
    const record = { ...own, fighter: fighter.id, score: Math.max(own?.score ?? 0, run.score) };
    return { ...records, arcade: [...records.arcade.filter((other) => other !== own), record] };
  });
  const showEnding = (): void => {
    game.sound.music('menu');
    game.screens.push(() => <Ending climb={climb} best={best} onDone={() => goHome(game)} />);
  };
  return { label: 'Ending', run: showEnding };
}

function showLadder(game: Game, climb: Climb): void {
  const { fighter, palette, palettes, run } = climb;
  const { rung } = run;
  if (!rung) return;
  const { opponent, stage } = rung;
  const lineup: Lineup = { fighters: [fighter, opponent], palettes: [palette, palettes[run.at] ?? 0], stage };
  const mode: Mode = { ...arcade, bout: (_, latest) => boutOf(game, latest, climb) };
  game.sound.music(stage.music);
  game.screens.push(() => (
    <Ladder
      climb={climb}
      onFight={() => game.play(mode, lineup)}
      onControls={() => showControls(game)}
      onQuit={() => (run.at + run.continues === 0 ? arcade.open(game) : goHome(game))}
    />
  ));
}

function settle(game: Game, fight: Fight, climb: Climb, level: number): void {
  const { run } = climb;
  if (run.settle(fight.match)) {
    const next = run.rung ? { label: 'Next fight', run: () => showLadder(game, climb) } : crown(game, climb);
    showResults(game, fight, [next], ['P1', `CPU ${level}`]);
    return;
  }
  const quote = quoteOf(fight.lineup.fighters[1]);
  const goOn = (): void => {
    run.continue();
    // Left beneath the ladder, it would go on counting.
    game.screens.pop();
    showLadder(game, climb);
  };
  game.screens.push(() => <Continue climb={climb} quote={quote} onContinue={goOn} onQuit={() => goHome(game)} />);
}

function boutOf(game: Game, lineup: Lineup, climb: Climb): Bout {
  const { run } = climb;
  const level = run.rung?.level ?? 1;
  return {
    inputs: [() => game.input.word(0), cpuAt(1, level)],
    ready: studyPairing(game, lineup),
    setup: { starts: [{ mission: run.mission }, {}] },
    afterTick: ({ match }) => run.watch(match),
    onEnd: (fight) => settle(game, fight, climb, level),
  };
}

export const arcade: Mode = {
  id: 'arcade',
  name: 'Arcade',
  blurb: "Five fights, each harder than the last, for your fighter's ending.",
  players: 1,
  open(game) {
    const prospect = (fighter: LoadedCharacter | undefined): VNode => (
      <Prospect
        heading="Arcade"
        text="Five fights, each harder than the last. Win them all to see how the story ends."
        label="Best score"
        value={fighter && (bestScore(game, fighter)?.toLocaleString('en') ?? 'None yet')}
      />
    );
    chooseFighter(game, prospect, (fighter, palette) => showLadder(game, beginClimb(game, fighter, palette)));
  },
  enter: (game, fighter) => (fighter ? showLadder(game, beginClimb(game, fighter, 0)) : arcade.open(game)),
  bout: (game, lineup) => boutOf(game, lineup, beginClimb(game, lineup.fighters[0], lineup.palettes[0])),
};
