import type { ComponentChildren } from 'preact';
import { playerOf, SEATS } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import { toBase64 } from '../../lab/replay/packing.ts';
import { resumeAfterEdit } from '../../lab/resume-after-edit.ts';
import type { Display } from '../../render/display.ts';
import { createFightView } from '../../render/fight-view.ts';
import type { Size } from '../../render/fit.ts';
import { FightOverlay } from '../../ui/fight/fight-overlay.tsx';
import { Loading } from '../../ui/screens/loading.tsx';
import type { LostDevice } from '../../ui/screens/pause.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { Feature } from '../feature.ts';
import { showPause } from '../flow/pause.tsx';
import type { Mode } from '../mode.ts';
import { EditTracker } from '../site/edit-tracker.ts';
import { siteUrl } from '../site/files.ts';
import type { MatchController } from './controller.ts';
import { MatchPresenter } from './match-presenter.ts';
import { RunningFight } from './running-fight.ts';

interface FightHostParts {
  readonly app: AppContext;
  readonly features: readonly Feature[];
  readonly display: Display;
  /** Ends the game with a message. */
  fail(error: unknown): void;
}

/** Holds the one fight that is on screen: loads it, runs it, pauses it and replaces it. */
export class FightHost {
  fight: RunningFight | undefined;
  /** Undefined while the fight is only the title's backdrop. */
  mode: Mode | undefined;
  private readonly parts: FightHostParts;
  private readonly app: AppContext;
  private readonly edits = new EditTracker();
  /** Each seat's device on the last tick, to notice when one is unplugged. */
  private readonly devices: (Device | undefined)[] = [];
  /** The controller of the latest fight to be asked for. An earlier one that finishes loading is dropped. */
  private wanted: MatchController | undefined;
  private showsControls = false;
  /** The picture's size when it was last drawn. */
  private drawnAt: Size | undefined;

  constructor(parts: FightHostParts) {
    this.parts = parts;
    this.app = parts.app;
    this.edits.add(parts.app.content);
  }

  /** Whether a match is being played, with no screen over it. */
  get isFighting(): boolean {
    return this.mode !== undefined && this.app.screens.isEmpty;
  }

  /** Whether the match goes on whatever is over it, as an online one does. */
  get isUnpausable(): boolean {
    return this.fight?.feed?.isRunning ?? false;
  }

  get pace(): number {
    return this.isFighting || this.isUnpausable ? (this.fight?.pace ?? 1) : 1;
  }

  /** Starts a match as soon as it can be drawn. `showControls` lists the controls during the entrances. */
  play(mode: Mode, chosen: Lineup, { showControls = false } = {}): void {
    const { content, sound, screens } = this.app;
    const lineup = this.edits.latest(chosen, content);
    sound.music(lineup.stage.music);
    const controller = mode.createController(lineup);
    const urlOf = (path: string): string =>
      controller.files
        ? `data:;base64,${toBase64(controller.files.files.get(path) ?? new Uint8Array())}`
        : siteUrl(path);
    for (const seat of SEATS) {
      const files = Object.entries(lineup.fighters[seat].sounds).map(([name, path]) => [name, urlOf(path)]);
      sound.setCustomSounds(playerOf(seat), Object.fromEntries(files));
    }
    screens.push(() => <Loading />);
    this.load(mode, lineup, controller, () => {
      this.showsControls = showControls;
      this.resume();
    });
  }

  /** Replaces the fight with a silent one, to stand behind the title. */
  playBackdrop(lineup: Lineup, controller: MatchController): void {
    this.load(undefined, lineup, controller, () => undefined);
  }

  /** Call when files have been edited. A match that they touch goes on from where it stands, with the new versions. */
  followEdits(hasNewRules: boolean): void {
    const { fight, mode, edits } = this;
    const { content, screens } = this.app;
    edits.add(content);
    if (!fight || !mode || fight.isOver || !edits.follows(fight.lineup)) return;
    const lineup = edits.latest(fight.lineup, content);
    if (lineup === fight.lineup && !hasNewRules) return;
    this.load(mode, lineup, mode.createController(lineup), () => {
      if (this.fight) resumeAfterEdit(fight.match, this.fight.match);
      this.fight?.jump();
      if (screens.isEmpty) return screens.redraw();
      // The pause menu belongs to the match that it was opened on, so it is opened anew.
      this.resume();
      this.pause();
    });
  }

  pause(lost?: LostDevice): void {
    const { app, features } = this.parts;
    if (!this.isFighting || !this.fight) return;
    app.sound.setPaused(!this.isUnpausable);
    for (const feature of features) feature.onPause?.();
    showPause(app, features, this.fight, lost);
  }

  resume(): void {
    const { sound, input, screens } = this.app;
    sound.setPaused(false);
    input.muteMenuButtons(this.fight && !this.fight.feed ? this.fight.stepper.words : [0, 0]);
    this.devices.length = 0;
    screens.clear();
  }

  applySettings(): void {
    this.parts.display.chooseQuality(this.app.settings.value.quality);
    const { shake, flashes, reduced_motion } = this.app.settings.value;
    const options = { hud: this.mode !== undefined, shake, flashes, reducedMotion: reduced_motion };
    if (this.fight) Object.assign(this.fight.presenter.view.options, options);
  }

  /** Pauses if a player asks to, or loses their device. */
  watchForPause(): void {
    const { input } = this.app;
    for (const seat of SEATS) {
      const device = this.devices[seat];
      if (device?.connected === false) this.pause({ seat, device });
      this.devices[seat] = input.deviceAt(seat);
    }
    if (input.presses.some(({ action }) => action === 'pause')) this.pause();
  }

  tick(): void {
    // A match that was left for the title stands still there until the backdrop replaces it.
    if (this.mode ? this.isFighting || this.isUnpausable : this.app.screens.isLive) this.fight?.tick();
  }

  /** Behind a menu the picture is still, and costs nothing. */
  draw(blend: number): void {
    const { size } = this.parts.display;
    if (this.app.screens.isLive || this.isUnpausable || this.drawnAt !== size) this.fight?.draw(blend);
    this.drawnAt = size;
  }

  overlay(): ComponentChildren {
    const { fight } = this;
    if (!fight || !this.mode) return undefined;
    return (
      <>
        <FightOverlay
          match={fight.match}
          showControls={this.showsControls}
          isWatched={fight.controller.isCpuOnly ?? false}
          onPause={() => this.pause()}
        />
        {fight.controller.overlay?.(fight)}
      </>
    );
  }

  private load(mode: Mode | undefined, lineup: Lineup, controller: MatchController, then: () => void): void {
    const { app, features, display, fail } = this.parts;
    this.wanted = controller;
    // A rematch needs no new art, and starts at once.
    const kept = this.fight?.lineup === lineup ? this.fight.presenter.view : undefined;
    Promise.all([kept ?? createFightView(display, lineup), controller.ready])
      .then(([view]) => {
        const isWanted = this.wanted === controller;
        if (!kept) (isWanted ? this.fight?.presenter.view : view)?.destroy();
        if (!isWanted) return;
        this.fight = new RunningFight(app.settings.rules, lineup, controller, new MatchPresenter(view, mode && app));
        this.mode = mode;
        this.drawnAt = undefined;
        this.applySettings();
        then();
        for (const feature of features) feature.onFight?.(this.fight, mode);
      })
      .catch(fail);
  }
}
