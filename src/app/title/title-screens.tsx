import { Problems } from '../../ui/screens/problems.tsx';
import { MainMenu, type MenuGroup, Title } from '../../ui/screens/title.tsx';
import type { AppContext } from '../context.ts';
import type { Feature, MainMenuEntry } from '../feature.ts';
import type { FightHost } from '../fight/fight-host.tsx';
import { seatPlayers } from '../flow/choose.tsx';
import type { MenuSection, Mode } from '../mode.ts';
import { playBackdrop } from './backdrop.ts';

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

  constructor(app: AppContext, features: readonly Feature[], fights: FightHost) {
    this.app = app;
    this.features = features;
    this.fights = fights;
  }

  /** Leaves whatever is going on for the title. */
  show(): void {
    const { app, fights } = this;
    for (const feature of this.features) feature.onHome?.();
    app.input.seats.open(1);
    app.sound.setPaused(false);
    app.sound.music('menu');
    app.screens.clear();
    app.screens.push(() => <Title onStart={() => this.showMainMenu()} />, { isLive: true });
    if (fights.mode || !fights.fight) playBackdrop(app, fights);
  }

  /** Leaves whatever is going on for the main menu. */
  goHome(): void {
    this.show();
    this.showMainMenu();
  }

  showProblems(): void {
    const { screens, content } = this.app;
    screens.push(() => <Problems diagnostics={content.diagnostics} onBack={screens.pop} />);
  }

  private showMainMenu(): void {
    const { screens } = this.app;
    screens.push(() => <MainMenu groups={this.groups()} onBack={screens.pop} />, { isLive: true });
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

  private entryOf(mode: Mode): MainMenuEntry {
    const run = (): void => {
      seatPlayers(this.app.input, mode);
      mode.open();
    };
    return { section: mode.section, label: mode.name, blurb: mode.blurb, run };
  }
}
