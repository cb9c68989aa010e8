import { SEATS } from '../../core/seat.ts';
import { clamp } from '../../core/units.ts';
import { type Connect, type MeetingStatus, type PeerId, ROOM_SIZE, type Transport } from '../transport.ts';
import {
  compareClaims,
  type HostClaim,
  type MatchDraw,
  nextPlayers,
  nextRoomState,
  type Presences,
  rotate,
} from './host.ts';
import {
  decodeMessage,
  encodeMessage,
  type FighterPick,
  type MatchSettings,
  type Message,
  type Presence,
  type RoomState,
} from './messages.ts';
import { countMessage, GONE_AFTER_MS, type Peer, PeerTable } from './peers.ts';
import { PlayedMatch } from './played-match.ts';
import type { RoomLink } from './room-link.ts';
import { SharedFiles } from './shared-files.ts';
import { WatchedMatch } from './watched-match.ts';

export const HEARTBEAT_MS = 500;

export interface RoomOptions {
  readonly code: string;
  readonly connect: Connect;
  /** Only pages of the same version can share a room. */
  readonly version: string;
  /** When this page entered, in milliseconds since 1970. The earliest to enter becomes the host. */
  readonly enteredAt: number;
  /** The time in milliseconds. It must not jump. */
  now(): number;
  /** What this page would play by, as the host. */
  settings(files: SharedFiles): MatchSettings;
  draw(): MatchDraw;
  /** Called whenever anything that a screen shows may have changed. */
  onChange(): void;
}

/** What the player can change about their place in the room. */
export type Choices = Pick<Presence, 'name' | 'pick' | 'takesTurns' | 'isReady' | 'isHidden' | 'report'>;

/** This page's view of a room. It has no timer of its own: call `heartbeat` every `HEARTBEAT_MS`. */
export class Room {
  readonly code: string;
  readonly selfId: PeerId;
  readonly peers = new PeerTable();
  readonly files = new SharedFiles((peer, message) => this.send(peer, message));
  status: MeetingStatus = 'connecting';
  /** Whether someone was met to whom no route could be made, and nobody has been reached since. */
  hasNoRoute = false;
  choices: Choices = { name: '', takesTurns: true, isReady: false, isHidden: false };
  hostId: PeerId;
  /** The room as its host last described it. */
  state: RoomState;
  /** The match that is on, or that was last. */
  match: PlayedMatch | WatchedMatch | undefined;
  private readonly options: RoomOptions;
  private readonly transport: Transport;
  private readonly link: RoomLink;
  private sentPresence = '';
  private isUpdating = false;
  private isClosed = false;

  constructor(options: RoomOptions) {
    this.options = options;
    this.code = options.code;
    this.transport = options.connect(options.code, {
      onStatus: (status) => this.change(() => Object.assign(this, { status })),
      onNoRoute: () => this.change(() => Object.assign(this, { hasNoRoute: true })),
      onPeerJoin: (id) => this.greet(id),
      onPeerLeave: (id, hasLeft) => this.change(() => hasLeft && Object.assign(this.peers.get(id) ?? {}, { hasLeft })),
      onMessage: (id, bytes) => this.receive(id, decodeMessage(bytes)),
      onPacket: (id, bytes) => this.receive(id, { type: 'packet', bytes }),
    });
    this.selfId = this.hostId = this.transport.selfId;
    this.state = this.emptyState();
    this.link = {
      peers: this.peers,
      now: options.now,
      send: (peer, message) => this.send(peer, message),
      sendPacket: (peer, bytes) => this.transport.sendPacket(peer, bytes),
      report: (report) => this.choose({ report }),
    };
  }

  get isHost(): boolean {
    return this.hostId === this.selfId;
  }

  /** Whether the host has no place for this page. */
  get isFull(): boolean {
    return this.status === 'room_full' || (!this.isMember(this.selfId) && this.state.members.length === ROOM_SIZE);
  }

  /** The version of someone who is here with another version of the game. */
  get otherVersion(): string | undefined {
    return this.peers.present.find(({ version }) => version && version !== this.options.version)?.version;
  }

  get presences(): Presences {
    const others = this.peers.present.flatMap(({ id, presence }) => (presence ? [[id, presence] as const] : []));
    return new Map([[this.selfId, this.presence], ...others]);
  }

  /** The two who are fighting, or else whose turn it is. */
  get players(): readonly PeerId[] {
    return this.state.match?.players ?? nextPlayers(this.state, this.presences);
  }

  private get presence(): Presence {
    const declined = this.files.offers.filter(({ status }) => status === 'declined' || status === 'invalid');
    return {
      ...this.choices,
      has: this.files.held,
      declined: declined.map(({ pick }) => pick.bundle.digest),
      hosting: this.isHost ? this.state : undefined,
    };
  }

  choose(choices: Partial<Choices>): void {
    this.change(() => Object.assign(this, { choices: { ...this.choices, ...choices } }));
  }

  /** Accepts or declines a fighter that this page lacks. */
  answer(pick: FighterPick, isAccepted: boolean): void {
    this.change(() => this.files.answer(pick, isAccepted));
  }

  /** As the host, sends someone whose turn it is, and who keeps the room waiting, to the back of the line. */
  skip(id: PeerId): void {
    const { state, presences, players } = this;
    if (!this.isHost || state.match || !players.includes(id)) return;
    this.change(() =>
      Object.assign(this, { state: { ...state, members: rotate(state.members, presences, players, id) } }),
    );
  }

  heartbeat(): void {
    const now = this.options.now();
    this.peers.age(now);
    for (const { id } of this.peers.present) this.send(id, { type: 'ping', sentAt: now });
    this.update();
  }

  leave(): void {
    for (const { id } of this.peers.present) this.send(id, { type: 'bye' });
    this.isClosed = true;
    this.transport.close();
  }

  private isMember(id: PeerId): boolean {
    return this.state.members.some((member) => member.id === id);
  }

  private emptyState(): RoomState {
    const members = [{ id: this.selfId, number: 1, wins: 0 }];
    return { term: 0, since: this.options.enteredAt, members, settings: this.options.settings(this.files) };
  }

  private send(peer: PeerId, message: Message): void {
    if (!this.isClosed) this.transport.sendMessage(peer, encodeMessage(message));
  }

  private greet(id: PeerId): void {
    if (!this.peers.join(id)) return;
    this.hasNoRoute = false;
    this.send(id, { type: 'hello', version: this.options.version });
    this.send(id, { type: 'presence', presence: this.presence });
    this.update();
  }

  private receive(id: PeerId, message: Message | undefined): void {
    const peer = this.peers.get(id);
    if (!peer || !message || peer.hasLeft || !countMessage(peer, this.options.now())) return;
    const wasSilentMs = peer.silentMs;
    peer.silentMs = 0;
    // Presences are not sent to a peer that seems gone, so one that speaks again has missed some.
    if (wasSilentMs >= GONE_AFTER_MS) this.greet(id);
    if (message.type === 'hello') this.change(() => Object.assign(peer, { version: message.version }));
    else if (message.type === 'bye') this.change(() => Object.assign(peer, { hasLeft: true }));
    else if (message.type === 'ping') this.send(id, { type: 'pong', sentAt: message.sentAt });
    else if (peer.version === this.options.version) this.receiveFromSameVersion(peer, message);
  }

  private receiveFromSameVersion(peer: Peer, message: Message): void {
    const { match } = this;
    const now = this.options.now();
    if (message.type === 'presence') this.change(() => Object.assign(peer, { presence: message.presence }));
    else if (message.type === 'pong') peer.pingMs = clamp(now - message.sentAt, 0, GONE_AFTER_MS);
    else if (message.type === 'chunk') this.change(() => this.files.receive(peer.id, message, now));
    else if (message.type === 'want' && this.isMember(peer.id)) this.files.serve(peer.id, message);
    else if (match instanceof WatchedMatch) {
      if (message.type === 'inputs' && message.match === match.info.id) match.receiveInputs(peer.id, message);
    } else if (message.type === 'packet' && peer.id === match?.opponent) match.receivePacket(message.bytes);
    else if (message.type === 'watch' && message.match === match?.info.id && this.isMember(peer.id)) {
      match.addSpectator(peer.id, message.from);
    }
  }

  private change(apply: () => unknown): void {
    apply();
    this.update();
  }

  /** Works out all that follows from what is known now, and tells the others if our presence has changed. */
  private update(): void {
    if (this.isUpdating || this.isClosed) return;
    this.isUpdating = true;
    try {
      this.match?.checkForEnd();
      this.followHost();
      this.updateFiles();
      if (this.isHost) {
        const { settings, draw } = this.options;
        this.state = nextRoomState(this.state, this.presences, settings(this.files), draw);
      }
      this.followMatch();
      this.updateFiles();
      this.sendPresence();
    } finally {
      this.isUpdating = false;
    }
    this.options.onChange();
  }

  /** Follows the best claim to be host. When the host has gone, the first member in line takes the room over. */
  private followHost(): void {
    const { presences, selfId } = this;
    const claims = [...presences].flatMap(([id, { hosting }]): HostClaim[] =>
      hosting ? [{ id, state: hosting }] : [],
    );
    const [best] = claims.sort(compareClaims);
    // Someone who has only just entered is no successor to the host of a room with members.
    const heir = this.state.members.find(({ id }) => presences.has(id))?.id ?? selfId;
    if (best && (best.state.term > 0 || this.state.term === 0)) {
      this.hostId = best.id;
      this.state = best.state;
    } else if (heir === selfId) {
      const hasCompany = this.state.members.some(({ id }) => id !== selfId && presences.has(id));
      this.hostId = selfId;
      // A page that is cut off alone must not outrank the room when it returns.
      this.state = hasCompany ? { ...this.state, term: this.state.term + 1 } : this.emptyState();
    }
  }

  private followMatch(): void {
    const info = this.state.match;
    const { match } = this;
    if (!info || info.id === match?.info.id || !this.isMember(this.selfId)) return;
    if (match instanceof PlayedMatch && !match.outcome) match.end('link_lost');
    const seat = SEATS.find((each) => info.players[each] === this.selfId);
    this.match = seat === undefined ? new WatchedMatch(info, this.link) : new PlayedMatch(info, seat, this.link);
    if (seat !== undefined) this.choices = { ...this.choices, isReady: false };
  }

  private updateFiles(): void {
    const { presences, state, match, choices } = this;
    const picks = state.match?.picks ?? this.players.flatMap((id) => presences.get(id)?.pick ?? []);
    const recordings = [
      choices.report?.recording,
      match instanceof PlayedMatch ? match.opponentReport?.recording : undefined,
    ];
    const others = [state.settings.rules, state.match?.rules, ...recordings].filter((ref) => ref !== undefined);
    const sources = new Map([...presences].filter(([id]) => id !== this.selfId));
    this.files.update(picks, others, sources, this.options.now());
  }

  private sendPresence(): void {
    const { presence } = this;
    const text = JSON.stringify(presence);
    if (text === this.sentPresence) return;
    this.sentPresence = text;
    for (const { id } of this.peers.present) this.send(id, { type: 'presence', presence });
  }
}
