import type { Sound } from '../audio/sound.ts';
import type { InputDevices } from '../input/input-devices.ts';
import type { RendererChoice } from '../render/display.ts';
import { Menus } from '../ui/navigation/menus.ts';
import type { ScreenContext } from '../ui/screen-context.ts';
import type { AppContext } from './context.ts';
import type { CreateFeature, Feature } from './feature.ts';
import { FightHost } from './fight/fight-host.tsx';
import type { Notifications } from './notifications.ts';
import { ScreenStack } from './screen-stack.tsx';
import { Settings } from './settings.ts';
import type { SiteContent } from './site/content.ts';
import { ProblemFinder } from './site/problem-finder.ts';
import type { SavedRecords } from './storage/saved-records.ts';
import { IdleTimer } from './time/idle-timer.ts';
import type { LoopTarget } from './time/loop.ts';
import { TitleScreens } from './title/title-screens.tsx';

interface AppParts {
  readonly content: SiteContent;
  readonly features: readonly CreateFeature[];
  readonly input: InputDevices;
  readonly sound: Sound;
  readonly storage: SavedRecords;
  readonly notices: Notifications;
  /** The element that the screens are drawn in. */
  readonly host: HTMLElement;
  /** The element that the fight is drawn in. */
  readonly arena: HTMLElement;
  readonly renderer: RendererChoice;
  /** Ends the game with a message. */
  fail(error: unknown): void;
}

/** The shell: it joins the fight, the screens and the features, and ticks them. */
export class App implements LoopTarget {
  readonly context: AppContext;
  readonly features: readonly Feature[];
  readonly fights: FightHost;
  readonly title: TitleScreens;
  readonly problems: ProblemFinder;
  readonly idle = new IdleTimer();
  private isReady = false;
  private readonly notices: Notifications;
  private readonly shell: ScreenContext;

  constructor(parts: AppParts) {
    const { input, sound, notices, content, arena, renderer, fail } = parts;
    this.notices = notices;
    this.shell = { input, sound, menus: new Menus(), tickListeners: new Set(), notify: notices.post };
    this.context = this.createContext(parts);
    this.features = parts.features.map((create) => create(this.context));
    this.fights = new FightHost({ app: this.context, features: this.features, arena, renderer, fail });
    this.title = new TitleScreens(this.context, this.features, this.fights);
    this.problems = new ProblemFinder({ content, showList: () => this.title.offerProblems(), notify: notices.post });
    content.listeners.add(() => this.context.screens.redraw());
    this.applySettings();
  }

  get pace(): number {
    return this.fights.pace;
  }

  /** Call once, when the first screen is showing. */
  onReady(): void {
    this.isReady = true;
    this.problems.report();
    this.context.content.listeners.add(() => this.problems.report());
    for (const feature of this.features) feature.onReady?.();
  }

  /** Call when an author's edits have been loaded. Resolves when the fight shows them. */
  followEdits(hasNewRules: boolean): Promise<void> {
    this.context.screens.redraw();
    return this.fights.followEdits(hasNewRules);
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
    else if (!this.interruptMenu()) shell.menus.press(input.presses);
    fights.tick();
    for (const watcher of shell.tickListeners) watcher();
    if (fights.isFighting || fights.isUnpausable) this.idle.tick('fighting');
    else this.idle.tick(!this.isReady || fights.isLoading || input.presses.length > 0 ? 'busy' : 'waiting');
    if (this.idle.isIdle) this.problems.readMore();
    if (this.notices.tick()) screens.redraw();
  }

  draw(blend: number): void {
    this.fights.draw(blend);
  }

  private interruptMenu(): boolean {
    const { fights, features, context } = this;
    const canWait = context.screens.canWait && !fights.isUnpausable && !context.input.isCaptured;
    return canWait && features.some((feature) => feature.interruptMenu?.());
  }

  private createContext({ content, input, sound, storage, notices, host }: AppParts): AppContext {
    const app = this;
    return {
      content,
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
        () => content.rules,
        () => this.applySettings(),
      ),
      notify: notices.post,
      play: (mode, lineup) => this.fights.play(mode, lineup),
      randomLineup: () => this.title.lineup(),
      pause: () => this.fights.pause(),
      resume: () => this.fights.resume(),
      showResults: (fight, entries, names) => this.fights.code?.showResults(this.context, fight, entries, names),
      resultsEntries: (fight, back) => this.features.flatMap((feature) => feature.resultsEntries?.(fight, back) ?? []),
      goHome: () => this.title.goHome(),
    };
  }
}
