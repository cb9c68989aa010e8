import { TickClock } from '../../src/app/time/clock.ts';
import { createMatch } from '../../src/core/create.ts';
import type { MatchEvent } from '../../src/core/events.ts';
import type { Match, MatchSetup } from '../../src/core/match.ts';
import { RoundPhase } from '../../src/core/state/match.ts';
import { masher } from '../../src/lab/masher.ts';
import { MOST_PREDICTED } from '../../src/net/rollback/session.ts';
import type { Bundle } from '../../src/net/room/bundle-store.ts';
import { PlayedMatch } from '../../src/net/room/played-match.ts';
import { HEARTBEAT_MS, Room } from '../../src/net/room/room.ts';
import { paceOf } from '../../src/render/effects/ko-slow-motion.ts';
import type { SimulatedNetwork } from './network.ts';

export interface PageOptions {
  /** What every match is played with, apart from its seed. */
  readonly setup: Omit<MatchSetup, 'seed'>;
  readonly seed: number;
  /** The display's frames a second. Default 60. */
  readonly hertz?: number;
  /** Default true. */
  readonly isReady?: boolean;
  readonly version?: string;
  readonly fighter?: Bundle;
  readonly rules?: Bundle;
}

const NO_FILES: Bundle = { main: '', files: new Map() };

/** A page in a room, with the game's own loop clock, that mashes buttons and notes what it is shown. */
export class SimulatedPage {
  readonly room: Room;
  /** A hidden page gets no frames. */
  isHidden = false;
  /** Called as each match begins, before its first tick. */
  onBegin: (() => void) | undefined;
  /** The match that is drawn, and every event that it has had. */
  shown: Match | undefined;
  events: MatchEvent[] = [];
  /** The rounds whose end has been drawn, each with the tick on which it was first drawn. */
  readonly roundEnds = new Map<number, number>();
  /** When the match's first and latest ticks were played, and each tick of the loop that the match waited out. */
  startedAt: number | undefined;
  steppedAt = 0;
  stalls: number[] = [];
  /** The ticks that full speed would have given, with the KO's slow motion. */
  ticksDue = 0;
  longestDelay = 0;
  /** The ticks on which a round was drawn as over before that was confirmed. */
  unconfirmedEnds = 0;
  private readonly network: SimulatedNetwork;
  private readonly options: PageOptions;
  private readonly clock = new TickClock();
  private readonly mash: ReturnType<typeof masher>;

  constructor(network: SimulatedNetwork, options: PageOptions) {
    const { seed, hertz = 60, version = 'simulated', fighter = NO_FILES, rules = NO_FILES } = options;
    let draws = 0;
    this.network = network;
    this.options = options;
    this.mash = masher(seed);
    this.room = new Room({
      code: 'BENCH',
      connect: network.connect,
      version,
      enteredAt: network.now,
      now: () => network.now,
      settings: ({ store }) => ({ rules: store.add(rules), toWin: 2, seconds: 99, stage: '' }),
      draw: () => ({ id: seed * 100 + ++draws, seed: seed + draws, stage: '' }),
      onChange: () => undefined,
    });
    const pick = { id: 'fighter', name: 'Fighter', palette: 0, bundle: this.room.files.store.add(fighter) };
    this.room.choose({ pick, isReady: options.isReady ?? true });
    network.every(HEARTBEAT_MS, () => this.room.heartbeat());
    network.after(seed % 17, () => network.every(1000 / hertz, () => this.frame(hertz)));
  }

  private frame(hertz: number): void {
    const { match, files } = this.room;
    if (this.isHidden || !match || match.outcome) return;
    if (!match.session) {
      if (match.info.picks.every(({ bundle }) => files.store.has(bundle))) this.begin(match);
      return;
    }
    const slowMotion = this.shown ? paceOf(this.shown, MOST_PREDICTED) : 1;
    if (this.startedAt !== undefined) this.ticksDue += (60 / hertz) * slowMotion;
    for (let ticks = this.clock.advance(this.network.now, match.session.pace * slowMotion); ticks > 0; ticks--)
      this.tick(match);
  }

  private begin(match: NonNullable<Room['match']>): void {
    const setup = { ...this.options.setup, seed: match.info.seed };
    match.begin(setup);
    Object.assign(this, { shown: createMatch(setup), events: [], stalls: [], startedAt: undefined, ticksDue: 0 });
    this.roundEnds.clear();
    this.onBegin?.();
  }

  private tick(match: NonNullable<Room['match']>): void {
    const { shown, network } = this;
    if (!shown || match.outcome) return;
    const hasStepped =
      match instanceof PlayedMatch ? match.advance(this.mash(shown.fighters[match.seat])) : match.advance();
    if (!hasStepped && !match.outcome) {
      if (this.startedAt !== undefined) this.stalls.push(network.now - this.startedAt);
      return;
    }
    this.startedAt ??= network.now;
    this.steppedAt = network.now;
    match.session?.showIn(shown);
    for (const event of shown.events) this.events.push({ ...event });
    const { number, phase } = shown.round;
    const confirmedPhase = match.session?.confirmed.match.round.phase;
    if (phase > RoundPhase.Fight && confirmedPhase === RoundPhase.Fight) this.unconfirmedEnds++;
    if (phase > RoundPhase.Fight && !this.roundEnds.has(number))
      this.roundEnds.set(number, shown.tick - shown.round.frame);
    if (match instanceof PlayedMatch && phase === RoundPhase.Fight)
      this.longestDelay = Math.max(this.longestDelay, match.session?.delay ?? 0);
  }
}
