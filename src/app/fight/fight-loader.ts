import type { Display, RendererChoice } from '../../render/display.ts';
import type { FightView } from '../../render/fight-view.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Progress } from '../../util/progress.ts';
import type { AppContext } from '../context.ts';
import type { Feature } from '../feature.ts';
import { trackImport } from '../loading-progress.ts';

export interface FightLoaderParts {
  readonly features: readonly Feature[];
  /** The element that the fight is drawn in. */
  readonly arena: HTMLElement;
  readonly renderer: RendererChoice;
}

/** What every fight needs, once it has been downloaded and opened. */
export interface Prepared {
  readonly code: typeof import('./fight-code.ts');
  readonly display: Display;
}

interface Art {
  readonly lineup: Lineup;
  readonly view: Promise<FightView>;
}

/** Gets a fight ready to be drawn: its code, the display and the lineup's art. */
export class FightLoader {
  prepared: Prepared | undefined;
  /** Called with how far the code, and then the newest art, have come. Each is from 0 to 1. */
  onProgress: ((code: number, art: number) => void) | undefined;
  private readonly parts: FightLoaderParts;
  private readonly app: AppContext;
  private readonly codeProgress = new Progress(() => this.report());
  private artShare = 0;
  private preparing: Promise<Prepared> | undefined;
  private shown: Art | undefined;
  private newest: Art | undefined;

  constructor(parts: FightLoaderParts, app: AppContext) {
    this.parts = parts;
    this.app = app;
  }

  prepare(): Promise<Prepared> {
    this.preparing ??= this.download().catch((error: unknown) => {
      this.preparing = undefined;
      throw error;
    });
    return this.preparing;
  }

  /** The art for a lineup. A rematch, or the pair that is loading behind the title, shares the art that it has. */
  viewOf(lineup: Lineup): Promise<FightView> {
    const { shown, newest } = this;
    const art = [shown, newest].find((each) => each?.lineup === lineup) ?? this.paint(lineup);
    if (art !== newest && newest !== shown) discard(newest);
    this.newest = art;
    return art.view;
  }

  /** Call when the art that was last asked for goes on screen. The art that it replaces is destroyed. */
  markShown(): void {
    if (this.shown !== this.newest) discard(this.shown);
    this.shown = this.newest;
  }

  private paint(lineup: Lineup): Art {
    const onProgress = (share: number): void => {
      if (this.newest !== art) return;
      this.artShare = share;
      this.report();
    };
    const view = this.prepare().then(({ code, display }) => code.createFightView(display, lineup, onProgress));
    const art = { lineup, view };
    // Art that failed is painted afresh when it is next asked for.
    view.catch(() => {
      if (this.newest === art) this.newest = this.shown;
    });
    this.artShare = 0;
    return art;
  }

  private report(): void {
    this.onProgress?.(this.codeProgress.share ?? 0, this.artShare);
  }

  private async download(): Promise<Prepared> {
    const { features, arena, renderer } = this.parts;
    const importing = import('./fight-code.ts');
    const others = Promise.all(features.map((feature) => feature.prepareForFights?.()));
    const opening = importing.then(({ openAnyDisplay }) => openAnyDisplay(arena, renderer, this.app));
    const [code, display] = await Promise.all([
      trackImport(importing, this.codeProgress),
      this.codeProgress.track(opening, 3),
      others,
    ]);
    this.prepared = { code, display };
    return this.prepared;
  }
}

function discard(art: Art | undefined): void {
  art?.view.then(
    (view) => view.destroy(),
    // Whoever asked for it has been told of the error.
    () => undefined,
  );
}
