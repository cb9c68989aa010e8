import type { AppContext } from '../../app/context.ts';
import { loadPicked } from '../../app/flow/choose.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { SEATS } from '../../core/seat.ts';
import { PlayedMatch } from '../../net/room/played-match.ts';
import type { Room } from '../../net/room/room.ts';
import type { WatchedMatch } from '../../net/room/watched-match.ts';
import type { ChosenNetwork } from '../../net/transports/choose.ts';
import { CharacterSelect } from '../../ui/select/character-select.tsx';
import { type ListedFighter, listLoaded } from '../../ui/select/listed.ts';
import { SoloModePanel } from '../../ui/select/solo-mode-panel.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { describeRoom, type OnlineInfo } from './describe-room.ts';
import { keepAsDraft, loadDraftFighters } from './drafts.ts';
import { FighterPicks } from './fighter-picks.ts';
import { MatchLoader } from './load-match.ts';
import { OnlineController } from './online-controller.tsx';
import { openRoom } from './open-room.ts';
import { ONLINE_PREFERENCES } from './preferences.ts';
import { DelayChoice, RoomScreen } from './room-screen.tsx';
import { nameOf } from './wording.ts';

interface RoomVisitOptions {
  readonly mode: Mode;
  readonly network: ChosenNetwork;
  readonly code: string;
  /** Whether the player has just made the room, and so expects nobody in it. */
  readonly isNew: boolean;
  /** The fighter of the site that the player enters with. */
  readonly firstPick: LoadedCharacter;
}

/** One stay in a room: it shows the room, lets the player pick, and puts each of the room's matches on screen. */
export class RoomVisit {
  private readonly app: AppContext;
  private readonly options: RoomVisitOptions;
  private readonly room: Room;
  private readonly picks: FighterPicks;
  private readonly loader: MatchLoader;
  private readonly left = new AbortController();
  private readonly enteredAt = performance.now();
  private expectsCompany: boolean;
  /** The last edited fighter that was picked, or refused. */
  private lastEdit: LoadedCharacter | undefined;
  private stage = '';
  /** The last match that was put on screen, or that is loading. */
  private started: PlayedMatch | WatchedMatch | undefined;
  private controller: OnlineController | undefined;
  /** Whether the player is picking a fighter or watching a replay, which another pair's match must not interrupt. */
  private isBusy = false;

  constructor(app: AppContext, options: RoomVisitOptions) {
    this.app = app;
    this.options = options;
    this.expectsCompany = !options.isNew;
    this.room = openRoom(app, {
      code: options.code,
      connect: options.network.connect,
      stage: () => this.stage,
      siteFighter: () => this.latest(options.firstPick),
      signal: this.left.signal,
      onChange: () => this.onRoomChange(),
    });
    this.picks = new FighterPicks(
      this.room.files.store,
      app.content.fighters,
      () => this.left.signal.aborted || this.room.choose({}),
    );
    this.loader = new MatchLoader(this.room.files.store, app.content);
  }

  private get delay(): number | undefined {
    return this.app.storage.open(ONLINE_PREFERENCES).value.delay;
  }

  /** A player who is ready at once has come by a link, and the room is theirs if nobody is in it. */
  start(isReady: boolean): void {
    const { name = '' } = this.app.storage.open(ONLINE_PREFERENCES).value;
    this.expectsCompany &&= !isReady;
    this.room.choose({ name, isHidden: document.hidden });
    this.pick(this.options.firstPick, 0, isReady);
    this.showRoom();
  }

  leave(): void {
    this.controller?.stop();
    this.left.abort();
  }

  /** Call with the mode of every fight that the shell starts. */
  onFight(mode: Mode | undefined): void {
    if (!mode || mode.id === this.options.mode.id) return;
    this.controller?.stop();
    this.isBusy = true;
  }

  describe(): OnlineInfo {
    return describeRoom(this.room, this.delay);
  }

  private pick(fighter: LoadedCharacter, palette: number, isReady: boolean): void {
    const pick = this.picks.addOwn(fighter, palette);
    if (pick.ok) this.room.choose({ pick: pick.value, isReady });
    else this.app.notify(`${fighter.character.name} cannot be played online: ${pick.reason}.`);
  }

  /** Takes up the fighters that an author has saved. A match that is on keeps the files that it began with. */
  private followEdits(): void {
    const { pick, isReady } = this.room.choices;
    const picked = pick && this.picks.fighterOf(pick);
    const edited = picked && this.latest(picked);
    if (!pick || !edited || edited === picked || edited === this.lastEdit) return;
    this.lastEdit = edited;
    this.pick(edited, pick.palette, isReady);
  }

  private latest(fighter: LoadedCharacter): LoadedCharacter {
    return this.app.content.fighters.itemOf(fighter)?.value ?? fighter;
  }

  private readonly setDelay = (delay: number | undefined): void => {
    const { match } = this.room;
    this.app.storage.open(ONLINE_PREFERENCES).update((stored) => ({ ...stored, delay }));
    if (match instanceof PlayedMatch && match.session) match.session.chosenDelay = delay;
    this.app.screens.redraw();
  };

  private readonly showRoom = (): void => {
    const { app, room, options } = this;
    const { screens } = app;
    const leave = { label: 'Leave', run: app.goHome };
    const askToLeave = (): void =>
      room.state.members.length === 1 || room.isFull
        ? leave.run()
        : screens.push(() => (
            <Dialog
              name="leave-room"
              heading="Leave the room?"
              answers={[leave]}
              cancel="Stay"
              onCancel={screens.pop}
            />
          ));
    this.isBusy = false;
    app.sound.setPaused(false);
    app.sound.music('menu');
    screens.clear();
    screens.push(() => (
      <RoomScreen
        room={room}
        network={options.network}
        waitedMs={this.expectsCompany ? performance.now() - this.enteredAt : 0}
        actions={this.roomActions()}
        stages={app.content.stages.usable}
        offers={room.files.offers.filter(({ pick }) => !this.picks.isLookingFor(pick))}
        delay={this.delay}
        setupPrompts={app.setupPrompts}
        fighterOf={this.picks.fighterOf}
        onStage={(id) => {
          this.stage = id;
          room.choose({});
        }}
        onDelay={this.setDelay}
        onBack={askToLeave}
      />
    ));
    this.onRoomChange();
  };

  private roomActions(): MenuEntry[] {
    const { room } = this;
    const { match, choices } = room;
    const canWatch = match && !(match instanceof PlayedMatch) && !match.outcome && this.loader.hasFiles(match.info);
    return [
      { label: 'Choose fighter', run: () => void this.chooseFighter() },
      { label: choices.isReady ? 'Not ready' : 'Ready', run: () => room.choose({ isReady: !choices.isReady }) },
      ...(canWatch ? [{ label: 'Watch', run: () => void this.startMatch(match) }] : []),
      ...this.keepEntries(),
      ...this.skipEntries(),
    ];
  }

  /** The host can pass over a player who is not ready, when someone else is in line. */
  private skipEntries(): MenuEntry[] {
    const { room } = this;
    const { presences, players, isHost, state } = room;
    const isAnyoneWaiting = [...presences].some(([id, { takesTurns }]) => takesTurns && !players.includes(id));
    const unready = players.filter((id) => id !== room.selfId && !presences.get(id)?.isReady);
    if (!isHost || state.match || !isAnyoneWaiting) return [];
    return unready.map((id) => ({ label: `Skip ${nameOf(room, id)}`, run: () => room.skip(id) }));
  }

  private keepEntries(): MenuEntry[] {
    const { picks, room, app } = this;
    return [...picks.received].slice(-2).map(([digest, pick]) => ({
      label: `Keep ${picks.fighterOf(pick)?.character.name.slice(0, 20)}`,
      run: async () => {
        const bundle = room.files.store.get(pick.bundle);
        if (bundle && picks.received.delete(digest))
          app.notify(await keepAsDraft(app.content.index, pick.name, bundle));
      },
    }));
  }

  private resultsEntries(): MenuEntry[] {
    const { room } = this;
    const isPair = [...room.presences.values()].filter(({ takesTurns }) => takesTurns).length <= 2;
    const ready = (): void => {
      room.choose({ isReady: true });
      this.showRoom();
    };
    const change = (): void => {
      this.showRoom();
      void this.chooseFighter();
    };
    const entries = [
      { label: isPair && room.match instanceof PlayedMatch ? 'Rematch' : 'Ready for my turn', run: ready },
      { label: 'Change fighter', run: change },
    ];
    return [...(room.choices.takesTurns ? entries : []), { label: 'Back to room', run: this.showRoom }];
  }

  private async chooseFighter(): Promise<void> {
    const { app, room } = this;
    this.isBusy = true;
    room.choose({ isReady: false });
    const loaded = await waitFor(app, 'Loading the fighters', (progress) =>
      Promise.all([app.content.fighters.forSelect(progress), loadDraftFighters(app.content, progress)]),
    );
    this.isBusy = loaded !== undefined;
    if (!loaded || this.left.signal.aborted) return;
    const [roster, drafts] = [loaded[0], loaded[1].map(listLoaded)];
    const originOf = (fighter: ListedFighter): string => {
      if (drafts.includes(fighter)) return 'Your Workshop';
      return fighter.isReceived ? 'A link or a zip' : 'This site';
    };
    const aside = (fighter: ListedFighter | undefined): ReturnType<typeof SoloModePanel> => (
      <SoloModePanel
        heading="Online"
        text="Bring any fighter. One that your opponent lacks is offered to them, and sent if they accept."
        label="From"
        value={fighter && originOf(fighter)}
      />
    );
    app.screens.push(() => (
      <CharacterSelect
        roster={[...roster, ...drafts]}
        last={undefined}
        alone={aside}
        onDone={async (picked) => {
          const pairing = await loadPicked(app, picked, 1);
          if (!pairing || this.left.signal.aborted) return;
          const [fighter, palette] = [pairing.fighters[0], pairing.palettes[0]];
          app.storage.open(ONLINE_PREFERENCES).update((stored) => ({ ...stored, fighter: fighter.id }));
          this.pick(fighter, palette, true);
          this.showRoom();
        }}
        setupPrompts={app.setupPrompts}
        onBack={this.showRoom}
      />
    ));
  }

  private onRoomChange(): void {
    this.followEdits();
    for (const { pick } of this.room.files.offers) this.picks.lookFor(pick);
    const { match } = this.room;
    const isWanted =
      match && match !== this.started && !match.outcome && (match instanceof PlayedMatch || !this.isBusy);
    if (isWanted && this.loader.hasFiles(match.info)) void this.startMatch(match);
    this.controller?.onRoomChange();
    if (!this.app.screens.isEmpty) this.app.screens.redraw();
  }

  private async startMatch(match: PlayedMatch | WatchedMatch): Promise<void> {
    const { app, room } = this;
    const { screens } = app;
    this.started = match;
    const loaded = await this.loader.load(match.info);
    if (this.left.signal.aborted || room.match !== match) return;
    this.controller?.stop();
    if (!loaded.ok) {
      if (match instanceof PlayedMatch) match.end('not_loaded');
      this.showRoom();
      screens.push(() => (
        <Dialog name="match-ended" heading="The match did not load" cancel="Back to room" onCancel={screens.pop}>
          <p role="alert">
            A fighter does not load under the host's rules ({loaded.reason}). Choose another, or mend it.
          </p>
        </Dialog>
      ));
      return;
    }
    const { lineup } = loaded.value;
    for (const seat of SEATS) this.picks.addLoaded(match.info.picks[seat], lineup.fighters[seat]);
    const showDelay = (): void =>
      screens.push(() => (
        <Dialog name="input-delay" heading="Input delay" cancel="Close" onCancel={screens.pop}>
          <DelayChoice value={this.delay} onChange={this.setDelay} />
        </Dialog>
      ));
    const controller = new OnlineController(app, {
      ...loaded.value,
      room,
      match,
      resultsEntries: () => this.resultsEntries(),
      delayEntry: { label: 'Input delay', run: showDelay },
      showRoom: this.showRoom,
    });
    this.controller = controller;
    this.isBusy = false;
    if (match instanceof PlayedMatch && match.session) match.session.chosenDelay = this.delay;
    app.play({ ...this.options.mode, createController: () => controller }, lineup);
  }
}
