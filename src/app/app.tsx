import type { ComponentChildren } from 'preact';
import type { Sound } from '../audio/sound.ts';
import type { Device } from '../input/device.ts';
import type { Input } from '../input/input.ts';
import { SEATS } from '../input/seats.ts';
import { carryOver } from '../lab/carry-over.ts';
import type { Display } from '../render/display.ts';
import { createFightView } from '../render/fight-view.ts';
import type { Size } from '../render/fit.ts';
import { FightOverlay } from '../ui/fight/fight-overlay.tsx';
import { Menus } from '../ui/navigation/menus.ts';
import { Loading } from '../ui/screens/loading.tsx';
import type { Preferences } from '../features/options/options-screen.tsx';
import type { Loss } from '../ui/screens/pause.tsx';
import type { Lineup, Some } from '../ui/select/lineup.ts';
import type { Shell } from '../ui/shell.ts';
import { Fight } from './fight/fight.ts';
import { showPause } from './flow/pause.tsx';
import { attractBout, attractLineup } from './title/backdrop.ts';
import type { Bout, Mode } from './mode.ts';
import type { NoticeBoard } from './notice-board.ts';
import { preferencesOf, rulesFor } from './settings.ts';
import { Keeper } from '../features/replays/autosaver.ts';
import { Screens } from './screens.tsx';
import type { Content } from './site/content.ts';
import { Editions } from './site/latest-versions.ts';
import { siteUrl } from './site/files.ts';
import type { Saved } from './storage/saved-records.ts';
import type { Looped } from './time/loop.ts';

export interface Parts {
  readonly content: Content;
  readonly modes: Some<Mode>;
  readonly input: Input;
  readonly sound: Sound;
  readonly display: Display;
  readonly saved: Saved;
  readonly notices: NoticeBoard;
  /** Where the screens go. */
  readonly host: HTMLElement;
  /** Ends the game with a message. */
  fail(error: unknown): void;
}

/** The running page: one fight, with screens over it. */
export class Game implements Looped {
  content: Content;
  readonly modes: Some<Mode>;
  readonly input: Input;
  readonly sound: Sound;
  readonly saved: Saved;
  readonly screens: Screens;
  readonly replays: Keeper;
  readonly notify: (message: string) => void;
  fight: Fight | undefined;
  /** Undefined while the fight is only the title's backdrop. */
  mode: Mode | undefined;
  private readonly parts: Parts;
  private readonly shell: Shell;
  private readonly editions = new Editions();
  private readonly playing: (Device | undefined)[] = [];
  private loading: object | undefined;
  private remind = false;
  /** The picture's size when it was last drawn. */
  private drawnAt: Size | undefined;

  constructor(parts: Parts) {
    const { input, sound, notices } = parts;
    this.parts = parts;
    this.content = parts.content;
    this.editions.add(parts.content);
    this.modes = parts.modes;
    this.input = input;
    this.sound = sound;
    this.saved = parts.saved;
    this.replays = new Keeper(notices.post);
    this.notify = notices.post;
    this.shell = { input, sound, menus: new Menus(), watchers: new Set(), notify: notices.post };
    this.screens = new Screens(parts.host, this.shell, notices, () => this.overlay());
    this.applyPreferences();
  }

  get preferences(): Preferences {
    return preferencesOf(this.saved, this.content.rules);
  }

  get pace(): number {
    return this.isFighting ? (this.fight?.view.pace ?? 1) : 1;
  }

  private get isFighting(): boolean {
    return this.mode !== undefined && this.screens.isEmpty;
  }

  /** Empties the seats for a mode. A pad or a finger that chose it is player 1. */
  seatPlayers(mode: Mode): void {
    const { input } = this;
    input.seats.open(mode.players);
    if (input.lastUsed.kind !== 'keyboard') input.use(input.lastUsed);
  }

  /** Starts a match as soon as it can be drawn. `remind` shows the controls during the entrances. */
  play(mode: Mode, chosen: Lineup, { remind = false } = {}): void {
    const lineup = this.editions.latest(chosen, this.content);
    this.sound.music(lineup.stage.music);
    for (const seat of SEATS) {
      const files = Object.entries(lineup.fighters[seat].sounds).map(([name, path]) => [name, siteUrl(path)]);
      this.sound.setCustomSounds(seat === 0 ? 1 : 2, Object.fromEntries(files));
    }
    this.screens.push(() => <Loading />);
    this.load(mode, lineup, mode.bout(this, lineup), () => {
      this.remind = remind;
      this.resume();
    });
  }

  /** Takes edited files. A match that they touch goes on from where it stands, with the new versions. */
  update(content: Content): void {
    const { fight, mode, editions } = this;
    const hasNewRules = content.rules !== this.content.rules;
    this.content = content;
    editions.add(content);
    this.screens.redraw();
    if (!fight || !mode || fight.isOver || !editions.follows(fight.lineup)) return;
    const lineup = editions.latest(fight.lineup, content);
    if (lineup === fight.lineup && !hasNewRules) return;
    this.load(mode, lineup, mode.bout(this, lineup), () => {
      if (this.fight) carryOver(fight.match, this.fight.match);
      this.fight?.jump();
      // The pause menu belongs to the match it was opened on.
      if (this.screens.isEmpty) return this.screens.redraw();
      this.resume();
      this.pause();
    });
  }

  /** Replaces the fight with one to stand behind the title. */
  attract(): void {
    const lineup = attractLineup(this);
    this.load(undefined, lineup, attractBout(this, lineup), () => undefined);
  }

  pause(loss?: Loss): void {
    if (!this.isFighting || !this.fight) return;
    this.sound.setPaused(true);
    void this.replays.keep();
    showPause(this, this.fight, loss);
  }

  readonly resume = (): void => {
    this.sound.setPaused(false);
    this.input.muteMenuButtons(this.fight?.words ?? [0, 0]);
    this.playing.length = 0;
    this.screens.clear();
  };

  /** Call when the player's or the system's preferences have changed. */
  applyPreferences(): void {
    const { master_volume, music_volume, effects_volume, shake, flashes, reduced_motion } = this.preferences;
    this.sound.setVolumes({ master: master_volume / 100, music: music_volume / 100, effects: effects_volume / 100 });
    document.documentElement.classList.toggle('reduced-motion', reduced_motion);
    const options = { hud: this.mode !== undefined, shake, flashes, reducedMotion: reduced_motion };
    if (this.fight) Object.assign(this.fight.view.options, options);
  }

  tick(): void {
    const { input, sound, shell } = this;
    input.poll();
    if (input.presses.length > 0 && sound.blocked) sound.unlock();
    if (this.isFighting) this.watchForPause();
    else shell.menus.press(input.presses);
    if (this.fight && this.screens.isLive) this.tickFight(this.fight);
    for (const watcher of shell.watchers) watcher();
    if (this.parts.notices.tick()) this.screens.redraw();
  }

  /** Behind a menu the picture is still, and costs nothing. */
  draw(blend: number): void {
    const { fight, screens } = this;
    const { size } = this.parts.display;
    if (screens.isLive || this.drawnAt !== size) fight?.draw(blend);
    this.drawnAt = size;
  }

  private tickFight(fight: Fight): void {
    // A match that was left for the title waits there only to be replaced.
    if (this.mode && !this.isFighting) return;
    fight.tick();
  }

  private watchForPause(): void {
    const { input, playing } = this;
    for (const seat of SEATS) {
      const device = playing[seat];
      if (device?.connected === false) this.pause({ seat, device });
      playing[seat] = input.deviceAt(seat);
    }
    if (input.presses.some(({ action }) => action === 'pause')) this.pause();
  }

  private load(mode: Mode | undefined, lineup: Lineup, bout: Bout, then: () => void): void {
    const { display, fail } = this.parts;
    this.loading = bout;
    // A rematch needs no new art, and starts at once.
    const kept = this.fight?.lineup === lineup ? this.fight.view : undefined;
    Promise.all([kept ?? createFightView(display, lineup), bout.ready])
      .then(([view]) => {
        const isWanted = this.loading === bout;
        if (!kept) (isWanted ? this.fight?.view : view)?.destroy();
        if (!isWanted) return;
        const rules = rulesFor(this.content.rules, this.preferences);
        this.fight = new Fight(rules, lineup, bout, view, mode && this);
        this.mode = mode;
        this.drawnAt = undefined;
        this.applyPreferences();
        then();
        this.replays.follow(this.fight, mode);
      })
      .catch(fail);
  }

  private overlay(): ComponentChildren {
    const { fight } = this;
    if (!fight || !this.mode) return undefined;
    return (
      <>
        <FightOverlay
          match={fight.match}
          remind={this.remind}
          isWatched={fight.bout.isCpuOnly ?? false}
          onPause={() => this.pause()}
        />
        {fight.bout.overlay?.(fight)}
      </>
    );
  }
}
