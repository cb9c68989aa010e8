import type { AppContext } from '../../app/context.ts';
import type { Mode } from '../../app/mode.ts';
import { siteFiles } from '../../app/site/files.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { loadOnlineSettings } from '../../content/online/settings.ts';
import { ROOM_CODE } from '../../net/transport.ts';
import { type ChosenNetwork, chooseNetwork } from '../../net/transports/choose.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { Progress } from '../../util/progress.ts';
import { type Result, refuse } from '../../util/result.ts';
import { JoinScreen, LobbyScreen } from './lobby-screen.tsx';
import { ONLINE_PREFERENCES } from './preferences.ts';
import { codeIn, inviteLink, newRoomCode } from './room-code.ts';
import { RoomVisit } from './room-visit.tsx';
import './online.css';

/** The way into a room. Nobody outside the site is contacted until the player makes or joins one. */
export class Lobby {
  visit: RoomVisit | undefined;
  /** The address's fragment while in a room. */
  private fragment = '';
  private readonly app: AppContext;
  private readonly mode: Mode;
  private readonly firstPick: LoadedCharacter;
  private readonly network: Result<ChosenNetwork>;

  constructor(app: AppContext, mode: Mode, network: Result<ChosenNetwork>, firstPick: LoadedCharacter) {
    this.firstPick = firstPick;
    this.app = app;
    this.mode = mode;
    this.network = network;
  }

  /** With a `code`, goes straight to that room, and with a `fighter` too, is ready there at once. */
  open(code: string | undefined, fighter: LoadedCharacter | undefined): void {
    const { app, network } = this;
    const { screens } = app;
    if (!network.ok) {
      screens.push(() => (
        <Dialog name="online-unavailable" heading="No online play" cancel="Close" onCancel={screens.pop}>
          <p role="alert">{network.reason}</p>
        </Dialog>
      ));
      return;
    }
    const preferences = app.storage.open(ONLINE_PREFERENCES);
    const join = (typed: string): void => this.enter(network.value, codeIn(typed), false, fighter);
    screens.push(() => (
      <LobbyScreen
        network={network.value}
        name={preferences.value.name ?? ''}
        onName={(name) => preferences.update((stored) => ({ ...stored, name }))}
        onMake={() => this.enter(network.value, newRoomCode(), true, fighter)}
        onJoin={() => screens.push(() => <JoinScreen onJoin={join} onBack={screens.pop} />)}
        onBack={app.goHome}
      />
    ));
    if (code !== undefined) join(code);
  }

  leave(): void {
    if (!this.visit) return;
    this.visit.leave();
    this.visit = undefined;
    // The address may name another room already, if that is why this one is being left.
    if (location.hash === this.fragment) history.replaceState(null, '', location.pathname);
  }

  private enter(network: ChosenNetwork, code: string, isNew: boolean, fighter: LoadedCharacter | undefined): void {
    if (!ROOM_CODE.test(code)) {
      this.app.notify('A room code is 4 to 32 letters and digits. Check the code, or ask for the link again.');
      return;
    }
    // With the room in the address, a reload comes back to it.
    if (codeIn(location.hash) !== code) history.replaceState(null, '', inviteLink(code));
    this.fragment = location.hash;
    this.visit = new RoomVisit(this.app, { mode: this.mode, network, code, isNew, firstPick: this.firstPick });
    this.visit.start(fighter !== undefined);
  }
}

/** The fighter that the player enters a room with: the link's, or the one last chosen online, or else the first. */
async function loadFirstPick(
  { content, storage }: AppContext,
  linked: LoadedCharacter | undefined,
): Promise<LoadedCharacter> {
  return linked ?? content.fighters.loadOrFirst(storage.open(ONLINE_PREFERENCES).value.fighter);
}

export async function loadLobby(
  app: AppContext,
  mode: Mode,
  progress: Progress,
  linked: LoadedCharacter | undefined,
): Promise<Lobby> {
  const { content } = app;
  const [settings, firstPick] = await Promise.all([
    loadOnlineSettings(content.index, siteFiles(fetch), content.compile).catch((error: Error) => refuse(error.message)),
    progress.track(loadFirstPick(app, linked), 2),
    content.stages.inOrder(progress, { trustsSummaries: true }),
  ]);
  const page = { href: location.href, hasWebRtc: 'RTCPeerConnection' in window, isSecure: isSecureContext };
  return new Lobby(app, mode, settings.ok ? await chooseNetwork(settings.value, page) : settings, firstPick);
}
