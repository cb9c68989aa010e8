import type { ComponentChildren } from 'preact';
import { isDownloadError } from '../../browser/retry.ts';
import { SEATS } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import type { Size } from '../../render/fit.ts';
import { Loading } from '../../ui/screens/loading.tsx';
import type { LostDevice } from '../../ui/screens/pause.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Progress } from '../../util/progress.ts';
import type { AppContext } from '../context.ts';
import { reportDownloadError } from '../flow/offer-reload.tsx';
import type { Mode } from '../mode.ts';
import { followsEdits, latestLineup } from '../site/lineups.ts';
import type { MatchController } from './controller.ts';
import { setCustomSounds } from './custom-sounds.ts';
import { FightLoader, type FightLoaderParts, type Prepared } from './fight-loader.ts';
import type { RunningFight } from './running-fight.ts';

interface FightHostParts extends FightLoaderParts {
  readonly app: AppContext;
  /** Ends the game with a message. */
  fail(error: unknown): void;
}

/** Who fights where, and how. */
interface FightPlan {
  readonly lineup: Lineup;
  readonly controller: MatchController;
}

/** Holds the one fight that is on screen: loads it, runs it, pauses it and replaces it. */
export class FightHost {
  fight: RunningFight | undefined;
  /** Undefined while the fight is only the title's backdrop. */
  mode: Mode | undefined;
  private readonly parts: FightHostParts;
  private readonly app: AppContext;
  private readonly loader: FightLoader;
  /** Each seat's device on the last tick, to notice when one is unplugged. */
  private readonly devices: (Device | undefined)[] = [];
  /** Stands for the latest fight to be asked for, while it loads. An earlier one that finishes loading is dropped. */
  private wanted: { readonly mode: Mode | undefined } | undefined;
  private showsControls = false;
  /** The picture's size when it was last drawn. */
  private drawnAt: Size | undefined;

  constructor(parts: FightHostParts) {
    this.parts = parts;
    this.app = parts.app;
    this.loader = new FightLoader(parts, parts.app);
  }

  /** Whether a match is being played, with no screen over it. */
  get isFighting(): boolean {
    return this.mode !== undefined && this.app.screens.isEmpty;
  }

  /** Whether the match goes on whatever is over it, as an online one does. */
  get isUnpausable(): boolean {
    return this.fight?.feed?.isRunning ?? false;
  }

  get isLoading(): boolean {
    return this.wanted !== undefined;
  }

  /** What only a fight needs. It is there whenever a fight is. */
  get code(): Prepared['code'] | undefined {
    return this.loader.prepared?.code;
  }

  /** Whether the title's backdrop is on screen, or is the next fight to come. */
  get hasBackdrop(): boolean {
    return this.wanted ? !this.wanted.mode : this.fight !== undefined && !this.mode;
  }

  get pace(): number {
    return this.isFighting || this.isUnpausable ? (this.fight?.pace ?? 1) : 1;
  }

  /** Starts to download what every fight needs. A failure is reported by the first fight, which tries again. */
  prepare(): void {
    this.loader.prepare().catch(() => undefined);
  }

  /** Covers the menus until the next fight starts. */
  showLoading(): Progress {
    const { screens } = this.app;
    const progress = new Progress(() => screens.redraw());
    const [code, art] = [progress.addPart(this.loader.prepared ? 0 : 6), progress.addPart(4)];
    this.loader.onProgress = (codeShare, artShare) => {
      code(codeShare);
      art(artShare);
    };
    screens.push(() => <Loading share={progress.share} />);
    return progress;
  }

  /** Starts a match as soon as it can be drawn. `showControls` lists the controls during the entrances. */
  play(mode: Mode, chosen: Lineup, { showControls = false, isLoadingShown = false } = {}): void {
    const { content, sound } = this.app;
    const lineup = latestLineup(content, chosen);
    sound.music(lineup.stage.music);
    const controller = mode.createController(lineup);
    setCustomSounds(sound, lineup, controller);
    if (!isLoadingShown) this.showLoading();
    this.load(mode, { lineup, controller }, () => {
      this.showsControls = showControls;
      this.resume();
    }).catch((error: unknown) => {
      if (!isDownloadError(error)) return this.parts.fail(error);
      this.app.goHome();
      return reportDownloadError(this.app, error);
    });
  }

  /** Replaces the fight with a silent one, to stand behind the title. */
  playBackdrop(plan: Promise<FightPlan>): Promise<void> {
    return this.load(undefined, plan, () => undefined);
  }

  /** Call when files have been edited. A match that they touch goes on from where it stands, with the new versions. */
  async followEdits(hasNewRules: boolean): Promise<void> {
    const { fight, mode } = this;
    const { content, screens } = this.app;
    if (!fight || !mode || fight.isOver || !followsEdits(content, fight.lineup)) return;
    const lineup = latestLineup(content, fight.lineup);
    if (lineup === fight.lineup && !hasNewRules) return;
    await this.load(mode, { lineup, controller: mode.createController(lineup) }, () => {
      if (this.fight) this.code?.resumeAfterEdit(fight.match, this.fight.match);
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
    this.code?.showPause(app, features, this.fight, lost);
  }

  resume(): void {
    const { sound, input, screens } = this.app;
    sound.setPaused(false);
    input.muteMenuButtons(this.fight && !this.fight.feed ? this.fight.stepper.words : [0, 0]);
    this.devices.length = 0;
    screens.clear();
  }

  applySettings(): void {
    this.loader.prepared?.display.chooseQuality(this.app.settings.value.quality);
    const { shake, flashes, reduced_motion } = this.app.settings.value;
    const options = { hud: this.mode !== undefined, shake, flashes, reducedMotion: reduced_motion };
    if (this.fight) Object.assign(this.fight.presenter.view.options, options, { covered: this.app.input.touch });
  }

  /** Pauses if a player asks to, or loses their device. */
  watchForPause(): void {
    const { input } = this.app;
    for (const seat of SEATS) {
      const device = this.devices[seat];
      if (device?.connected === false) this.pause({ seat, device });
      this.devices[seat] = input.deviceAt(seat);
    }
    if (input.presses.some(({ action, device }) => action === 'pause' && !input.seats.isWaiting(device))) this.pause();
  }

  tick(): void {
    // A match that was left for the title stands still there until the backdrop replaces it.
    if (this.mode ? this.isFighting || this.isUnpausable : this.app.screens.isLive) this.fight?.tick();
  }

  /** Behind a menu the picture is still, and costs nothing. */
  draw(blend: number): void {
    const size = this.loader.prepared?.display.size;
    if (!this.fight || !(this.app.screens.isLive || this.isUnpausable || this.drawnAt !== size)) return;
    this.fight.draw(blend);
    if (!this.drawnAt) this.parts.arena.dataset.drawn = '';
    this.drawnAt = size;
  }

  overlay(): ComponentChildren {
    const { fight } = this;
    const { FightOverlay } = this.code ?? {};
    if (!fight || !this.mode || !FightOverlay) return undefined;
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

  private async load(mode: Mode | undefined, plan: FightPlan | Promise<FightPlan>, then: () => void): Promise<void> {
    const { app, features } = this.parts;
    const { loader } = this;
    const wanted = { mode };
    this.wanted = wanted;
    try {
      const [{ code }, { lineup, controller }] = await Promise.all([loader.prepare(), plan]);
      if (this.wanted !== wanted) return;
      const [view] = await Promise.all([loader.viewOf(lineup), controller.ready]);
      if (this.wanted !== wanted) return;
      loader.markShown();
      this.fight = new code.RunningFight(
        app.settings.rules,
        lineup,
        controller,
        new code.MatchPresenter(view, mode && app),
      );
    } finally {
      if (this.wanted === wanted) this.wanted = undefined;
    }
    loader.onProgress = undefined;
    this.mode = mode;
    this.drawnAt = undefined;
    this.applySettings();
    then();
    for (const feature of features) feature.onFight?.(this.fight, mode);
  }
}
