import { Problems } from '../../ui/screens/problems.tsx';
import { MainMenu, type MenuGroup, Title } from '../../ui/screens/title.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { Feature, MainMenuEntry } from '../feature.ts';
import type { FightHost } from '../fight/fight-host.tsx';
import { seatPlayers } from '../flow/seat-players.ts';
import { whenLoaded } from '../flow/wait-for.tsx';
import type { MenuSection, OfferedMode } from '../mode.ts';
import type { OpenScreen } from '../screen-stack.tsx';
import { ContentError } from '../site/content.ts';
import { loadRandomLineup } from '../site/lineups.ts';

/** In the order of the menu. The first section has large entries and no heading. */
const HEADINGS: Readonly<Record<MenuSection, string | undefined>> = {
  fight: undefined,
  learn: 'Learn',
  more: 'More',
  settings: 'Settings',
};

/** The title and the main menu, which lists what the features offer. */
export class TitleScreens {
  private readonly app: AppContext;
  private readonly features: readonly Feature[];
  private readonly fights: FightHost;
  private titleScreen: OpenScreen | undefined;
  private menuScreen: OpenScreen | undefined;
  /** The lineup of the fight behind the title, from when it starts to load. */
  private backdropLineup: Promise<Lineup> | undefined;

  constructor(app: AppContext, features: readonly Feature[], fights: FightHost) {
    this.app = app;
    this.features = features;
    this.fights = fights;
  }

  /** Whether the title or the main menu is the screen in front. */
  get isShowing(): boolean {
    return [this.titleScreen, this.menuScreen].some((screen) => screen?.isTop());
  }

  /** Leaves whatever is going on for the title. */
  show(): void {
    const { app, fights } = this;
    for (const feature of this.features) feature.onHome?.();
    app.input.seats.open(1);
    app.sound.setPaused(false);
    app.sound.music('menu');
    app.screens.clear();
    this.titleScreen = app.screens.open(
      () => <Title title={app.content.index.title} onStart={() => this.showMainMenu()} />,
      { isLive: true, canWait: true },
    );
    if (!fights.hasBackdrop) this.playBackdrop();
  }

  /** Leaves whatever is going on for the main menu. */
  goHome(): void {
    this.show();
    this.showMainMenu();
  }

  /** A random lineup: the one behind the title, the first time that it is asked for. */
  lineup(): Promise<Lineup> {
    const { app, backdropLineup } = this;
    this.backdropLineup = undefined;
    return backdropLineup?.catch(() => loadRandomLineup(app.content)) ?? loadRandomLineup(app.content);
  }

  /** Lists the problems if the player has not left the title. Returns whether it did. */
  offerProblems(): boolean {
    const isAtTitle = this.titleScreen?.isTop() ?? false;
    if (isAtTitle) this.showProblems();
    return isAtTitle;
  }

  /** Plays one fight after another. The title does not wait for it, and stands without it if it cannot be loaded. */
  private playBackdrop(): void {
    const { app, fights } = this;
    const loading = loadRandomLineup(app.content, fights.fight?.lineup);
    this.backdropLineup = loading;
    const backdrop = Promise.all([loading, import('./backdrop.ts')]).then(([lineup, { backdropController }]) => ({
      lineup,
      controller: backdropController(app, lineup, () => this.playBackdrop()),
    }));
    fights.playBackdrop(backdrop).catch((error: unknown) => {
      if (error instanceof ContentError) throw error;
      console.warn(error);
    });
  }

  private showProblems(): void {
    const { screens, content } = this.app;
    screens.push(() => <Problems diagnostics={content.diagnostics} onBack={screens.pop} />);
  }

  private showMainMenu(): void {
    const { screens, content } = this.app;
    this.menuScreen = screens.open(
      () => <MainMenu title={content.index.title} groups={this.groups()} onBack={screens.pop} />,
      { isLive: true, canWait: true },
    );
  }

  private groups(): MenuGroup[] {
    const entries = this.features.flatMap(({ menuEntries = [], modes = [] }) => [
      ...menuEntries,
      ...modes.filter(({ isHidden }) => !isHidden).map((mode) => this.entryOf(mode)),
    ]);
    if (this.app.content.diagnostics.length > 0) {
      const blurb = "Faults found in the game's files.";
      entries.push({ section: 'settings', label: 'Problems', blurb, run: () => this.showProblems() });
    }
    return Object.entries(HEADINGS).map(([section, heading]) => ({
      heading,
      entries: entries.filter((entry) => entry.section === section),
    }));
  }

  private entryOf(mode: OfferedMode): MainMenuEntry {
    const run = (): void => {
      seatPlayers(this.app.input, mode);
      whenLoaded(this.app, mode.load(), (loaded) => loaded.open());
    };
    return { section: mode.section, label: mode.name, blurb: mode.blurb, run };
  }
}
