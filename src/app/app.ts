import type { Sound } from '../audio/sound.ts';
import type { InputDevices } from '../input/input-devices.ts';
import type { Display } from '../render/display.ts';
import { Menus } from '../ui/navigation/menus.ts';
import type { ScreenContext } from '../ui/screen-context.ts';
import type { AppContext } from './context.ts';
import type { CreateFeature, Feature } from './feature.ts';
import { FightHost } from './fight/fight-host.tsx';
import { showResults } from './flow/results.tsx';
import type { Notifications } from './notifications.ts';
import { ScreenStack } from './screen-stack.tsx';
import { Settings } from './settings.ts';
import type { SiteContent } from './site/content.ts';
import type { SavedRecords } from './storage/saved-records.ts';
import type { LoopTarget } from './time/loop.ts';
import { TitleScreens } from './title/title-screens.tsx';

interface AppParts {
  readonly content: SiteContent;
  readonly features: readonly CreateFeature[];
  readonly input: InputDevices;
  readonly sound: Sound;
  readonly display: Display;
  readonly storage: SavedRecords;
  readonly notices: Notifications;
  /** The element that the screens are drawn in. */
  readonly host: HTMLElement;
  /** Ends the game with a message. */
  fail(error: unknown): void;
}

/** The shell: it joins the fight, the screens and the features, and ticks them. */
export class App implements LoopTarget {
  readonly context: AppContext;
  readonly features: readonly Feature[];
  readonly fights: FightHost;
  readonly title: TitleScreens;
  private content: SiteContent;
  private readonly notices: Notifications;
  private readonly shell: ScreenContext;

  constructor(parts: AppParts) {
    const { input, sound, notices, display, fail } = parts;
    this.content = parts.content;
    this.notices = notices;
    this.shell = { input, sound, menus: new Menus(), tickListeners: new Set(), notify: notices.post };
    this.context = this.createContext(parts);
    this.features = parts.features.map((create) => create(this.context));
    this.fights = new FightHost({ app: this.context, features: this.features, display, fail });
    this.title = new TitleScreens(this.context, this.features, this.fights);
    this.applySettings();
  }

  get pace(): number {
    return this.fights.pace;
  }

  /** Takes the site's files anew, after an author has edited them. */
  update(content: SiteContent): void {
    const hasNewRules = content.rules !== this.content.rules;
    this.content = content;
    this.context.screens.redraw();
    this.fights.followEdits(hasNewRules);
  }

  /** Call when the player's settings, or the system's, have changed. */
  applySettings(): void {
    const { settings, sound } = this.context;
    const { master_volume, music_volume, effects_volume, reduced_motion } = settings.value;
    sound.setVolumes({ master: master_volume / 100, music: music_volume / 100, effects: effects_volume / 100 });
    document.documentElement.classList.toggle('reduced-motion', reduced_motion);
    this.fights.applySettings();
  }

  tick(): void {
    const { fights, shell } = this;
    const { input, sound, screens } = this.context;
    input.poll();
    if (input.presses.length > 0 && sound.blocked) sound.unlock();
    if (fights.isFighting) fights.watchForPause();
    else shell.menus.press(input.presses);
    fights.tick();
    for (const watcher of shell.tickListeners) watcher();
    if (this.notices.tick()) screens.redraw();
  }

  draw(blend: number): void {
    this.fights.draw(blend);
  }

  private createContext({ input, sound, storage, notices, host }: AppParts): AppContext {
    const app = this;
    return {
      get content() {
        return app.content;
      },
      get modes() {
        return app.features.flatMap(({ modes = [] }) => modes);
      },
      get setupPrompts() {
        return app.features.flatMap(({ setupPrompts = [] }) => setupPrompts);
      },
      input,
      sound,
      storage,
      screens: new ScreenStack(host, this.shell, notices, () => this.fights.overlay()),
      settings: new Settings(
        storage,
        () => this.content.rules,
        () => this.applySettings(),
      ),
      notify: notices.post,
      play: (mode, lineup) => this.fights.play(mode, lineup),
      pause: () => this.fights.pause(),
      resume: () => this.fights.resume(),
      showResults: (fight, entries, names) => showResults(this.context, this.features, fight, entries, names),
      goHome: () => this.title.goHome(),
    };
  }
}
