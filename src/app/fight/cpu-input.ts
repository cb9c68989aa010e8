import { nextTask } from '../../browser/next-task.ts';
import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import { LIVE_BUDGET } from '../../lab/cpu/cpu.ts';
import { measureDuringIntro, measurePairing } from '../../lab/cpu/preparation.ts';
import { cpuDriver, type Driver } from '../../lab/duel.ts';
import type { Pairing } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { InputSource } from './controller.ts';

const SLICE_MILLISECONDS = 4;
/** Simulated ticks between looks at the clock. */
const STEP_TICKS = 32;

/**
 * Measures both fighters' moves in short tasks. It is for a mode that needs them at once, with no intro to measure in.
 */
export async function prepareCpus({ content }: AppContext, { fighters: [one, two] }: Pairing): Promise<void> {
  let since = performance.now();
  while (!measurePairing(content.rules, [one.character, two.character], STEP_TICKS)) {
    if (performance.now() - since < SLICE_MILLISECONDS) continue;
    await nextTask();
    since = performance.now();
  }
}

/** A CPU for one match. It measures the fighters' moves during the intro, so the match need not wait for it. */
export function cpuAt(seat: Seat, level: number): InputSource {
  let drive: Driver | undefined;
  return (match) => {
    drive ??= cpuDriver(level, LIVE_BUDGET)(match, playerOf(seat));
    measureDuringIntro(match);
    return drive(match);
  };
}
