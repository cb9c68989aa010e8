import { Dialog } from '../../ui/widgets/dialog.tsx';
import { ProgressBar } from '../../ui/widgets/progress-bar.tsx';
import { Progress } from '../../util/progress.ts';
import type { AppContext } from '../context.ts';
import { trackImport } from '../loading-progress.ts';

const SLICE_MS = 12;

/**
 * Runs a long job in slices, so that the page stays alive. The job yields its share done, which fills what is left of
 * the bar. Rejects once the player has given up.
 */
type InSlices = <T>(job: Generator<number, T>) => Promise<T>;

/** Holds the screen while `work` is done, and shows the progress that it reports. Undefined if the player gives up. */
export async function waitFor<T>(
  { screens }: AppContext,
  heading: string,
  work: (progress: Progress, inSlices: InSlices) => Promise<T>,
): Promise<T | undefined> {
  const givenUp = new AbortController();
  const progress = new Progress(() => screens.redraw());
  const close = (): void => {
    if (!givenUp.signal.aborted) screen.close();
    givenUp.abort();
  };
  const inSlices: InSlices = async (job) => {
    const report = progress.addPart(4);
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      givenUp.signal.throwIfAborted();
      const until = performance.now() + SLICE_MS;
      let next = job.next();
      while (!next.done && performance.now() < until) next = job.next();
      if (next.done) return next.value;
      report(next.value);
    }
  };
  const screen = screens.open(
    () => (
      <Dialog name="waiting" heading={heading} onCancel={close}>
        <ProgressBar share={progress.share} label={heading} />
      </Dialog>
    ),
    { isLive: !screens.isEmpty && screens.isLive },
  );
  try {
    const result = await work(progress, inSlices);
    return givenUp.signal.aborted ? undefined : result;
  } catch (error) {
    if (givenUp.signal.aborted) return undefined;
    throw error;
  } finally {
    close();
  }
}

/** Waits for a download, such as a module's, and then uses it, unless the player gives up. */
export function whenLoaded<T>(app: AppContext, loading: Promise<T>, use: (loaded: T) => unknown): void {
  void waitFor(app, 'Loading', (progress) => trackImport(loading, progress)).then((loaded) => loaded && use(loaded));
}
