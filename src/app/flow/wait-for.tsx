import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { AppContext } from '../context.ts';

const SLICE_MS = 12;

/** Runs a long job in slices, so that the page stays alive. Rejects once the player has given up. */
type InSlices = <T>(job: Generator<unknown, T>) => Promise<T>;

/** Holds the screen while `work` is done. Undefined if the player gives up first. */
export async function waitFor<T>(
  { screens }: AppContext,
  heading: string,
  work: (inSlices: InSlices) => Promise<T>,
): Promise<T | undefined> {
  const givenUp = new AbortController();
  const close = (): void => {
    if (!givenUp.signal.aborted) screens.pop();
    givenUp.abort();
  };
  const inSlices: InSlices = async (job) => {
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      givenUp.signal.throwIfAborted();
      for (const until = performance.now() + SLICE_MS; ; ) {
        const next = job.next();
        if (next.done) return next.value;
        if (performance.now() > until) break;
      }
    }
  };
  screens.push(() => <Dialog name="waiting" heading={heading} onCancel={close} />);
  try {
    const result = await work(inSlices);
    return givenUp.signal.aborted ? undefined : result;
  } catch (error) {
    if (givenUp.signal.aborted) return undefined;
    throw error;
  } finally {
    close();
  }
}
