import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import { profileMovesGradually } from '../../lab/cpu/move-profiles.ts';
import { cpuDriver, type Driver } from '../../lab/duel.ts';
import type { Pairing } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { InputSource } from './controller.ts';

const SLICE_MILLISECONDS = 24;

/** Measures both fighters' moves, as a CPU must before it plays, in slices that leave the page alive. */
export async function prepareCpus({ content }: AppContext, { fighters: [one, two] }: Pairing): Promise<void> {
  let since = performance.now();
  for (const [own, other] of [
    [one, two],
    [two, one],
  ] as const) {
    for (const _ of profileMovesGradually(content.rules, own.character, other.character)) {
      if (performance.now() - since < SLICE_MILLISECONDS) continue;
      await new Promise((resume) => setTimeout(resume));
      since = performance.now();
    }
  }
}

/** A CPU for one match. Its controller should be `ready` only after `studyPairing`. */
export function cpuAt(seat: Seat, level: number): InputSource {
  let drive: Driver | undefined;
  return (match) => {
    drive ??= cpuDriver(level)(match, playerOf(seat));
    return drive(match);
  };
}
