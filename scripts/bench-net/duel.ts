import type { Match } from '../../src/core/match.ts';
import { hash } from '../../src/core/snapshot.ts';
import type { Fighters } from '../../src/lab/replay/match-files.ts';
import { Recorder } from '../../src/lab/replay/recorder.ts';
import type { RollbackSession } from '../../src/net/rollback/session.ts';
import { PlayedMatch } from '../../src/net/room/played-match.ts';
import { auditEvents, type EventAudit, playOffline } from './audit.ts';
import { type LinkQuality, SimulatedNetwork } from './network.ts';
import { SimulatedPage } from './page.ts';

export interface DuelOptions {
  readonly rules: Match['rules'];
  readonly fighters: Fighters;
  readonly link: LinkQuality;
  readonly seed: number;
  readonly hertz?: readonly [number, number];
  /** Cuts player 2's link, or hides that player's tab, for a while. */
  readonly outage?: { readonly kind: 'link' | 'hidden'; readonly atMs: number; readonly forMs: number } | undefined;
}

/** How a match went for one of its players. */
export interface PlayerFigures extends EventAudit {
  /** Whether the match was played to its end, and both players' replays are the same match as an offline one. */
  readonly isFaithful: boolean;
  readonly isDesynced: boolean;
  readonly ticks: number;
  readonly events: number;
  readonly knockouts: number;
  readonly stallsAfterFirstSecond: number;
  readonly longestDelay: number;
  /** Ticks played, as a share of those that full speed would have given. */
  readonly speed: number;
  readonly rollbacks: number;
  readonly meanRollback: number;
  readonly bytesPerSecond: number;
}

const LONGEST_MATCH_MS = 900_000;

function sessionOf({ room: { match } }: SimulatedPage): RollbackSession {
  if (!(match instanceof PlayedMatch) || !match.session) throw new Error('The match never began.');
  return match.session;
}

/** Two simulated pages meet in a room and play one match. */
export function playDuel({ rules, fighters, link, seed, hertz = [60, 60], outage }: DuelOptions): PlayerFigures[] {
  const network = new SimulatedNetwork(link, seed);
  const setup = { rules, characters: [fighters[0].character, fighters[1].character] as const };
  const pages = hertz.map((rate, seat) => new SimulatedPage(network, { setup, seed: seed * 2 + seat, hertz: rate }));
  const recorders = new Map<SimulatedPage, Recorder>();
  for (const page of pages) {
    page.onBegin = () => {
      const { match, stepper } = sessionOf(page).confirmed;
      const content = { data: '', characters: ['', ''] as [string, string], files: new Map() };
      const recorder = new Recorder(match, { fighters, palettes: [0, 0], content, stage: '', mode: '', playedAt: '' });
      stepper.listeners.push(() => recorder.record(stepper.words));
      recorders.set(page, recorder);
    };
  }
  const [, second] = pages;
  if (outage && second) {
    network.after(outage.atMs, () => {
      if (outage.kind === 'link') return network.cut(second.room.selfId, outage.forMs);
      second.isHidden = true;
      network.after(outage.forMs, () => Object.assign(second, { isHidden: false }));
    });
  }
  network.runUntil(() => pages.every(({ room }) => room.match?.outcome), LONGEST_MATCH_MS);
  const seconds = network.now / 1000;

  const recordings = [...recorders.values()].map((recorder) => recorder.replay().recording);
  const [recording] = recordings;
  if (!recording) throw new Error('The match never began.');
  const offline = playOffline(recording, sessionOf(second as SimulatedPage).confirmed.match.setup);
  const areSame = recording.finished && JSON.stringify(recording) === JSON.stringify(recordings[1]);
  return pages.map((page) => {
    const { confirmed, rollbacks, rolledBackTicks, tick } = sessionOf(page);
    const outcome = page.room.match?.outcome;
    return {
      ...auditEvents(page, offline),
      isFaithful: areSame && outcome === 'finished' && hash(confirmed.match) === hash(offline.match),
      isDesynced: outcome === 'desync',
      ticks: tick,
      events: offline.events.length,
      knockouts: offline.events.filter(({ type }) => type === 'ko').length,
      stallsAfterFirstSecond: page.stalls.filter((ms) => ms > 1000).length,
      longestDelay: page.longestDelay,
      speed: tick / page.ticksDue,
      rollbacks,
      meanRollback: rolledBackTicks / Math.max(1, rollbacks),
      bytesPerSecond: (network.bytesSent.get(page.room.selfId) ?? 0) / seconds,
    };
  });
}
