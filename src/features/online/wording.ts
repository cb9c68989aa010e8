import { GONE_AFTER_MS, LOST_AFTER_MS } from '../../net/room/peers.ts';
import { PlayedMatch } from '../../net/room/played-match.ts';
import type { Room } from '../../net/room/room.ts';
import type { MatchOutcome } from '../../net/room/room-link.ts';
import { type PeerId, ROOM_SIZE } from '../../net/transport.ts';

// What the player is told of a room and a match. Each failure says what happened and what to try.

export function nameOf(room: Room, id: PeerId): string {
  const name = id === room.selfId ? room.choices.name : room.peers.get(id)?.presence?.name;
  const number = room.state.members.find((member) => member.id === id)?.number;
  return name?.trim() || (number ? `Guest ${number}` : 'The other player');
}

/** Milliseconds after which a room's members should have answered: through our own server, and through relays. */
const ANSWER_MS = { server: 2000, relays: 10_000 };
/** trystero takes 23 seconds from meeting a peer to saying that there is no route. Until then, the room may exist. */
const NO_ROUTE_MS = 35_000;

/** What to tell a player who expects company, and has been alone for `waitedMs`. */
export function silenceOf(code: string, isDirect: boolean, waitedMs: number): string | undefined {
  if (waitedMs <= (isDirect ? ANSWER_MS.relays : ANSWER_MS.server)) return undefined;
  if (isDirect && waitedMs <= NO_ROUTE_MS)
    return `Nobody has answered in room ${code} yet. Check the code. Looking for a route can take half a minute.`;
  return `There is no room ${code}, or its host has left. Check the code, or stay, and the room is yours.`;
}

/** What keeps this page out of the room, or others out of it. `silence` is said if nobody has ever been here. */
export function problemOf(room: Room, silence: string | undefined): string | undefined {
  const isAlone = room.state.members.length === 1;
  if (room.isFull) return `This room is full: it holds ${ROOM_SIZE}. Wait here for a place, or make another room.`;
  if (room.status === 'server_full') return 'The server has as many rooms as it allows. Try again in a while.';
  if (room.otherVersion)
    return 'Someone here has another version of the game, so you cannot play together. Both reload the page, and open the same site.';
  if (room.hasNoRoute)
    return "Someone is in this room, but there is no route between your networks. Try another network, such as home Wi-Fi. The lasting mend is a TURN server, which the site's owner can name in online.yaml.";
  if (room.status === 'unreachable' && isAlone)
    return 'The servers that players meet through do not answer. Check your connection. The game keeps trying.';
  return isAlone && room.state.term === 0 ? silence : undefined;
}

/** What the room is waiting for. */
export function statusOf(room: Room): string {
  const { players, presences, state, selfId } = room;
  if (room.status === 'connecting' && state.members.length === 1) return 'Connecting…';
  const names = players.map((id) => nameOf(room, id));
  if (state.match) return `${names.join(' and ')} are fighting.`;
  if (players.length < 2) return 'Waiting for an opponent. Send a friend the link or the code.';
  const own = room.choices.pick?.bundle.digest ?? '';
  const refuser = players.find((id) => id !== selfId && presences.get(id)?.declined.includes(own));
  if (refuser && players.includes(selfId)) return `${nameOf(room, refuser)} has declined your fighter. Choose another.`;
  const unready = players.filter((id) => !presences.get(id)?.isReady);
  if (unready.includes(selfId)) return 'It is your turn. Choose a fighter, or say that you are ready.';
  const declined = room.files.offers.find(({ status }) => status === 'declined');
  if (declined && players.includes(selfId))
    return `Waiting for your opponent to choose someone other than ${declined.pick.name}.`;
  if (unready[0]) return `Waiting for ${nameOf(room, unready[0])} to be ready.`;
  if (players.some((id) => !presences.get(id)?.has.includes(state.settings.rules.digest)))
    return "Fetching the host's rules…";
  return 'Waiting for the fighters to be accepted and sent.';
}

/** What has happened in the room behind the results. A spectator had no `opponent`. */
export function newsOf(room: Room, opponent: { id: PeerId; name: string } | undefined): string | undefined {
  const { players, presences, selfId } = room;
  if (opponent && !presences.has(opponent.id)) return `${opponent.name} has left the room.`;
  const next = players.find((id) => id !== selfId);
  if (room.state.match || !next || !players.includes(selfId)) return undefined;
  const [name, isReady] = [nameOf(room, next), presences.get(next)?.isReady];
  if (next === opponent?.id) return isReady ? `${name} wants a rematch.` : undefined;
  return isReady ? `${name} is ready to fight you.` : `You fight ${name} next.`;
}

/** Why a match stands still. */
export function waitOf(room: Room): string {
  const { match } = room;
  const ids = match instanceof PlayedMatch ? [match.opponent] : (match?.info.players ?? []);
  for (const id of ids) {
    const peer = room.peers.get(id);
    const name = nameOf(room, id);
    const seconds = Math.max(0, Math.ceil((GONE_AFTER_MS - (peer?.silentMs ?? 0)) / 1000));
    if (peer && peer.silentMs >= LOST_AFTER_MS)
      return `The link to ${name} is down. The match goes on if it comes back within ${seconds} s.`;
    if (peer?.presence?.isHidden)
      return `${name} has hidden their tab. The match goes on when they come back, or you can leave it in the menu.`;
  }
  const waitedFor = match instanceof PlayedMatch ? nameOf(room, match.opponent) : 'the players';
  return match?.session?.confirmed.match.tick ? `Waiting for ${waitedFor}…` : `Waiting for ${waitedFor} to load…`;
}

/** The heading and text for a match that did not finish. `other` is the opponent's name, or undefined for a spectator. */
export function endingOf(outcome: Exclude<MatchOutcome, 'finished'>, other: string | undefined): [string, string] {
  switch (outcome) {
    case 'forfeit':
      return ['Match over', other ? `${other} has given up, so the win is yours.` : 'A player has given up.'];
    case 'opponent_left':
      return ['Match over', `${other ?? 'A player'} has left the match. Wait in the room, or invite someone else.`];
    case 'link_lost':
      return [
        'Connection lost',
        `The link to ${other ?? 'a player'} was down for too long. Check your connection. The room takes you both back when it returns.`,
      ];
    case 'desync':
      return [
        'The games disagree',
        "The two games no longer show the same match, so it has ended with no winner. This is a fault in the game. Both reload the page, and please send both players' replays with a bug report.",
      ];
    case 'not_loaded':
      return ['The match did not load', `${other ?? 'A player'} could not load the fighters. Choose other ones.`];
  }
}
