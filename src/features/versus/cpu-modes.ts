import { LEVELS } from '../../lab/cpu/levels.ts';
import { chooseLevel, chooseLineup } from '../../app/flow/choose.tsx';
import type { Game } from '../../app/app.tsx';
import { contestMode } from './rematch-mode.ts';
import { cpuAt, studyPairing } from '../../app/fight/cpu-input.ts';
import type { Mode } from '../../app/mode.ts';

function rememberedLevel({ saved }: Game): number {
  return Math.min(saved.settings.value.cpu_level ?? 1, LEVELS.length);
}

function pickLevel(game: Game, from: number, then: (mode: Mode) => void): void {
  chooseLevel(game, from, (level) => {
    game.saved.settings.update((settings) => ({ ...settings, cpu_level: level }));
    then(versusCpu(level));
  });
}

/** With no level, it is the one last chosen. */
export function versusCpu(given?: number): Mode {
  return contestMode(
    {
      id: 'cpu',
      name: 'Versus CPU',
      blurb: 'Pick both fighters, and one of five levels.',
      players: 1,
      atLevel: versusCpu,
      open: (game) => pickLevel(game, rememberedLevel(game), (mode) => chooseLineup(game, mode)),
    },
    (game, lineup) => {
      const level = given ?? rememberedLevel(game);
      return {
        inputs: [() => game.input.word(0), cpuAt(1, level)],
        ready: studyPairing(game, lineup),
        names: ['P1', `CPU ${level}`],
        ways: [{ label: 'CPU level', run: () => pickLevel(game, level, (mode) => game.play(mode, lineup)) }],
      };
    },
  );
}

export function watch(level = LEVELS.length): Mode {
  return contestMode(
    {
      id: 'watch',
      name: 'Watch',
      blurb: 'CPU against CPU. See what a fighter can do.',
      players: 1,
      isWatched: true,
      atLevel: watch,
      open: (game) => chooseLevel(game, level, (chosen) => chooseLineup(game, watch(chosen))),
    },
    (game, lineup) => ({
      inputs: [cpuAt(0, level), cpuAt(1, level)],
      isCpuOnly: true,
      ready: studyPairing(game, lineup),
      names: [`CPU ${level}`, `CPU ${level}`],
      ways: [{ label: 'CPU level', run: () => chooseLevel(game, level, (next) => game.play(watch(next), lineup)) }],
    }),
  );
}
