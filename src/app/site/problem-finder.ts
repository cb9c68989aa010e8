import { describePlace } from '../../content/source/diagnostics.ts';
import type { SiteContent } from './content.ts';

interface ProblemFinderParts {
  readonly content: SiteContent;
  /** Shows the list of problems, if that interrupts nothing. Returns whether it did. */
  showList(): boolean;
  notify(message: string): void;
}

/**
 * Reads the rest of the site's files in idle moments, so that every edit and every error comes to light, and tells the
 * player of the first error.
 */
export class ProblemFinder {
  /** Set once live reload has its own panel of problems. */
  isShownElsewhere = false;
  private readonly parts: ProblemFinderParts;
  private readonly tried = new WeakSet<object>();
  private isLoading = false;
  private hasTold = false;

  constructor(parts: ProblemFinderParts) {
    this.parts = parts;
  }

  /** Call on every idle tick. One fighter or stage is read at a time. */
  readMore(): void {
    if (this.isLoading) return;
    const item = this.parts.content.items.find((each) => !each.diagnostics && !this.tried.has(each));
    if (!item) return;
    this.tried.add(item);
    this.isLoading = true;
    const done = (): void => {
      this.isLoading = false;
    };
    // A failed download is reported if the player asks for the item, which tries it again.
    item.load().then(done, done);
  }

  /** Call when the first screen is up, and whenever a file has been read after that. */
  report(): void {
    const { content, showList, notify } = this.parts;
    if (this.hasTold || this.isShownElsewhere) return;
    const error = content.diagnostics.find(({ severity }) => severity === 'error');
    if (!error) return;
    this.hasTold = true;
    if (!showList()) notify(`${describePlace(error)}: ${error.message}. The main menu lists every problem.`);
  }
}
