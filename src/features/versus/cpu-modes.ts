import type { AppContext } from '../../app/context.ts';
import { cpuAt } from '../../app/fight/cpu-input.ts';
import { showBriefing } from '../../app/flow/briefing.tsx';
import { chooseLevel, chooseLineup } from '../../app/flow/choose.tsx';
import type { Mode } from '../../app/mode.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { VERSUS_CPU, WATCH } from './info.ts';
import { rematchMode } from './rematch-mode.ts';

function rememberedLevel({ settings }: AppContext): number {
  return Math.min(settings.value.cpu_level, LEVELS.length);
}

function pickLevel(app: AppContext, from: number, then: (mode: Mode) => void): void {
  chooseLevel(app, from, (level) => {
    app.settings.change({ cpu_level: level });
    then(versusCpuMode(app, level));
  });
}

/** With no level given, the CPU plays at the one last chosen. */
export function versusCpuMode(app: AppContext, given?: number): Mode {
  return rematchMode(
    app,
    {
      ...VERSUS_CPU,
      atLevel: (level) => versusCpuMode(app, level),
      open: () => pickLevel(app, rememberedLevel(app), (mode) => chooseLineup(app, mode)),
    },
    (lineup) => {
      const level = given ?? rememberedLevel(app);
      return {
        inputs: [() => app.input.word(0), cpuAt(1, level)],
        names: ['P1', `CPU ${level}`],
        entries: [{ label: 'CPU level', run: () => pickLevel(app, level, (mode) => app.play(mode, lineup)) }],
      };
    },
  );
}

export function watchMode(app: AppContext, level = LEVELS.length): Mode {
  const atLevel = (chosen: number): Mode => watchMode(app, chosen);
  return rematchMode(
    app,
    {
      ...WATCH,
      atLevel,
      open: () => chooseLevel(app, level, (chosen) => chooseLineup(app, atLevel(chosen))),
    },
    (lineup) => ({
      inputs: [cpuAt(0, level), cpuAt(1, level)],
      isCpuOnly: true,
      names: [`CPU ${level}`, `CPU ${level}`],
      entries: [{ label: 'CPU level', run: () => chooseLevel(app, level, (next) => app.play(atLevel(next), lineup)) }],
    }),
  );
}

/** Leads straight to a fight against the easiest CPU. */
export function quickFight(app: AppContext, lineup: Lineup): void {
  showBriefing(app, versusCpuMode(app, 1), lineup);
}
