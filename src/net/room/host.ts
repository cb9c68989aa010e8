import { type PeerId, ROOM_SIZE } from '../transport.ts';
import type { MatchInfo, MatchSettings, Member, Presence, RoomState } from './messages.ts';

// The host's decisions, as pure functions: who is in the room, whose turn it is, and when a match starts and ends.

/** What everyone who is present says of themselves, the host included. */
export type Presences = ReadonlyMap<PeerId, Presence>;

export interface HostClaim {
  readonly id: PeerId;
  readonly state: RoomState;
}

/** Sorts the better claim first. No server picks a host, so everyone starts as one and yields to a better claim. */
export function compareClaims(a: HostClaim, b: HostClaim): number {
  return b.state.term - a.state.term || a.state.since - b.state.since || (a.id < b.id ? -1 : 1);
}

/** The two whose turn it is, or as many as there are. */
export function nextPlayers({ members }: RoomState, presences: Presences): PeerId[] {
  return members
    .map(({ id }) => id)
    .filter((id) => presences.get(id)?.takesTurns)
    .slice(0, 2);
}

function admit(members: readonly Member[], presences: Presences): Member[] {
  const staying = members.filter(({ id }) => presences.has(id));
  for (const id of presences.keys()) {
    if (staying.length === ROOM_SIZE || staying.some((member) => member.id === id)) continue;
    let number = 1;
    while (staying.some((member) => member.number === number)) number++;
    staying.push({ id, number, wins: 0 });
  }
  return staying;
}

/** Who won and who lost, once the match is over. Both are undefined for a draw, or a match that has no result. */
function resultOf(match: MatchInfo, presences: Presences): { winner?: PeerId; loser?: PeerId } | undefined {
  const [one, two] = match.players.map((id) => {
    const report = presences.get(id)?.report;
    const own = report?.match === match.id ? report : undefined;
    return { id, report: own, hasQuit: own?.outcome === 'forfeit' || !presences.has(id) };
  });
  if (!one || !two) return {};
  if (one.hasQuit !== two.hasQuit)
    return one.hasQuit ? { winner: two.id, loser: one.id } : { winner: one.id, loser: two.id };
  if (one.hasQuit || [one, two].some(({ report }) => report && report.outcome !== 'finished')) return {};
  if (!one.report || !two.report) return undefined;
  const { winner, check } = one.report;
  if (winner !== two.report.winner || check !== two.report.check || !winner) return {};
  return winner === 1 ? { winner: one.id, loser: two.id } : { winner: two.id, loser: one.id };
}

/** Of two `players`, the one who is not `loser` stays on the same side. The next in line takes the other side. */
export function rotate(
  members: readonly Member[],
  presences: Presences,
  players: readonly PeerId[],
  loser: PeerId | undefined,
): Member[] {
  const next = members.find(({ id }) => presences.get(id)?.takesTurns && !players.includes(id));
  const leaving = members.find(({ id }) => id === loser);
  if (!next || !leaving) return [...members];
  return [
    ...members.filter((member) => member !== next).map((member) => (member === leaving ? next : member)),
    leaving,
  ];
}

function startMatch(state: RoomState, presences: Presences, draw: () => MatchDraw): MatchInfo | undefined {
  const [one = '', two = ''] = nextPlayers(state, presences);
  const [first, second] = [presences.get(one), presences.get(two)];
  if (!first?.pick || !second?.pick) return undefined;
  const needed = [state.settings.rules, first.pick.bundle, second.pick.bundle];
  const canStart = ({ isReady, has }: Presence): boolean =>
    isReady && needed.every(({ digest }) => has.includes(digest));
  if (!canStart(first) || !canStart(second)) return undefined;
  const { id, seed, stage } = draw();
  const picks: MatchInfo['picks'] = [first.pick, second.pick];
  return { ...state.settings, stage: state.settings.stage || stage, id, seed, players: [one, two], picks };
}

/** What is left to chance in a match. */
export type MatchDraw = Pick<MatchInfo, 'id' | 'seed' | 'stage'>;

/** The room after whatever its members have just said. */
export function nextRoomState(
  last: RoomState,
  presences: Presences,
  settings: MatchSettings,
  draw: () => MatchDraw,
): RoomState {
  const members = admit(last.members, presences);
  const state = { ...last, members, settings, term: Math.max(last.term, members.length > 1 ? 1 : 0) };
  if (!last.match) return { ...state, match: startMatch(state, presences, draw) };
  const result = resultOf(last.match, presences);
  if (!result) return state;
  const scored = members.map((member) => (member.id === result.winner ? { ...member, wins: member.wins + 1 } : member));
  return { ...state, members: rotate(scored, presences, last.match.players, result.loser), match: undefined };
}
