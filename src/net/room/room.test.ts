import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { playDuel } from '../../../scripts/bench-net/duel.ts';
import { SimulatedNetwork } from '../../../scripts/bench-net/network.ts';
import { SimulatedPage } from '../../../scripts/bench-net/page.ts';
import { hash } from '../../core/snapshot.ts';
import { brawler, rosterOf } from '../../lab/replay/testing/matches.ts';
import { decodeMessage, encodeMessage } from './messages.ts';

const site = await rosterOf({ 'data/own/ash.yaml': brawler('Ash', 100), 'data/own/birch.yaml': brawler('Birch', 100) });
const rules = { ...site.rules, rounds: { ...site.rules.rounds, toWin: 1, time: 1200 } };
const setup = { rules, characters: site.roster.map(({ character }) => character) };
const GOOD = { roundTripMs: 100, jitterMs: 10, lossPercent: 2 };
const BAD = { roundTripMs: 200, jitterMs: 30, lossPercent: 10, reorders: true, duplicatePercent: 5 };
const bundle = (bytes, fill = 1) => ({
  main: 'a.yaml',
  files: new Map([['a.yaml', new Uint8Array(bytes).fill(fill)]]),
});

/** Pages that enter one after another, with these options. */
function roomOf(...options) {
  const network = new SimulatedNetwork(GOOD, 1);
  const wait = (ms) => network.runUntil(() => false, ms);
  const until = (isDone, ms = 120_000) => expect(network.runUntil(isDone, ms), String(isDone)).toBe(true);
  const pages = [];
  const enter = (own = {}) => {
    pages.push(new SimulatedPage(network, { setup, seed: pages.length + 1, ...own }));
    wait(300);
    return pages.at(-1);
  };
  for (const own of options) enter(own);
  return { network, pages, rooms: pages.map(({ room }) => room), enter, wait, until };
}
const tickOf = ({ match }) => match?.session?.confirmed.match.tick ?? 0;
const outcomes = (rooms) => rooms.map(({ match }) => match?.outcome);

describe('a match over a bad link is the offline match, with nothing shown twice or falsely', () => {
  test.each([
    ['steady', undefined],
    ['that drops for 25 seconds', { kind: 'link', atMs: 5000, forMs: 25_000 }],
    ['with a tab hidden for two minutes', { kind: 'hidden', atMs: 5000, forMs: 120_000 }],
  ])('%s', (_, outage) => {
    for (const figures of playDuel({ rules, fighters: site.roster, link: BAD, seed: 3, outage })) {
      expect(figures).toMatchObject({ isFaithful: true, repeated: 0, missed: 0, falseResults: 0 });
      expect(figures.rollbacks).toBeGreaterThan(20);
    }
  });
});

test.each([
  [[59, 61], 1],
  [[60, 13], 2],
])('displays at %j Hz share the rollbacks', (hertz, most) => {
  const [one, two] = playDuel({ rules, fighters: site.roster, link: GOOD, seed: 2, hertz });
  expect(Math.abs(one.meanRollback - two.meanRollback)).toBeLessThan(most);
});

test('the last round ends for both, though one leaves the moment that it ends for them', () => {
  const { rooms, until, wait } = roomOf({}, {});
  until(() => outcomes(rooms).some(Boolean));
  rooms.find(({ match }) => match.outcome).leave();
  wait(2000);
  expect(outcomes(rooms)).toEqual(['finished', 'finished']);
});

test.each([
  ['leaves', ({ rooms }) => rooms[1].leave(), 500, 'opponent_left'],
  ['closes the tab', ({ network, rooms }) => network.remove(rooms[1].selfId), 500, 'opponent_left'],
  ['gives the match up', ({ rooms }) => rooms[1].match.end('forfeit'), 500, 'opponent_left'],
  ['is cut off for 29 seconds', ({ network, rooms }) => network.cut(rooms[1].selfId, 29_000), 30_500, undefined],
  ['is cut off for longer', ({ network, rooms }) => network.cut(rooms[1].selfId, 60_000), 46_000, 'link_lost'],
])('when the opponent %s', (_, act, ms, outcome) => {
  const room = roomOf({}, {});
  room.until(() => tickOf(room.rooms[0]) > 30);
  act(room);
  room.wait(ms);
  expect(room.rooms[0].match.outcome).toBe(outcome);
});

test('a desync ends the match for both players and the spectator, and nobody wins it', () => {
  const { rooms, until, wait } = roomOf({}, { setup: { ...setup, starts: [{ health: 299 }, {}] } }, {});
  until(() => outcomes(rooms).every(Boolean), 5000);
  wait(500);
  expect([outcomes(rooms), rooms[0].state.members.map(({ wins }) => wins)]).toEqual([
    Array(3).fill('desync'),
    [0, 0, 0],
  ]);
});

test('a spectator arrives in mid-match, sees the same end, and takes the side of the loser', () => {
  const { rooms, enter, until, wait } = roomOf({}, {});
  until(() => tickOf(rooms[0]) > 250);
  const all = [...rooms, enter().room];
  until(() => tickOf(rooms[0]) - tickOf(all[2]) < 45, 2000);
  until(() => outcomes(all).every(Boolean));
  expect(new Set(all.map(({ match }) => hash(match.session.confirmed.match))).size).toBe(1);

  const { players } = rooms[0].match.info;
  const winner = players[rooms[0].choices.report.winner - 1];
  for (const room of rooms) room.choose({ isReady: true });
  wait(1000);
  const expected = players.map((id) => (id === winner ? id : all[2].selfId));
  expect(all.map(({ state }) => state.match.players)).toEqual([expected, expected, expected]);
  expect(rooms[1].state.members.filter(({ wins }) => wins === 1).map(({ id }) => id)).toEqual([winner]);
});

test('the first to enter is the host, a ninth is turned away, and the room outlives its host', () => {
  const { rooms, wait } = roomOf(...Array(9).fill({}));
  expect(rooms.map(({ hostId, isFull }) => [hostId, isFull])).toEqual(
    rooms.map((_, at) => [rooms[0].selfId, at === 8]),
  );
  rooms[0].leave();
  wait(1500);
  const others = rooms.slice(1);
  expect(others.map(({ hostId, isFull }) => [hostId, isFull])).toEqual(others.map(() => [rooms[1].selfId, false]));
});

test('the host can skip a player who is not ready, and nobody else can', () => {
  const { rooms, enter, wait } = roomOf({});
  const idle = enter({ isReady: false }).room;
  const next = enter().room;
  next.skip(idle.selfId);
  wait(500);
  expect(next.state.match).toBeUndefined();
  rooms[0].skip(idle.selfId);
  wait(500);
  expect(idle.state.match.players).toEqual([rooms[0].selfId, next.selfId]);
});

test('a member who was cut off returns as a guest', () => {
  const { network, rooms, wait } = roomOf({}, {}, {});
  network.cut(rooms[0].selfId, 50_000);
  wait(53_000);
  expect(rooms.map(({ hostId, state }) => [hostId, state.members.length])).toEqual(Array(3).fill([rooms[1].selfId, 3]));
});

test('another version is named, and is not let in', () => {
  const { rooms } = roomOf({ version: 'old' }, { version: 'new' });
  expect(rooms.map(({ otherVersion, state }) => [otherVersion, state.members.length])).toEqual([
    ['new', 1],
    ['old', 1],
  ]);
});

describe('a fighter that the other side lacks', () => {
  const fighter = bundle(200_000);

  test('is sent only once it is accepted, across an outage, while the rules come unasked', () => {
    const { network, rooms, wait, until } = roomOf({ rules: bundle(3000, 2) }, { fighter });
    wait(3000);
    const [offer] = rooms[0].files.offers;
    expect([offer.status, offer.pick.bundle.bytes, rooms[0].match]).toEqual(['offered', 200_000, undefined]);
    expect(network.bytesSent.get(rooms[1].selfId)).toBeLessThan(10_000);
    expect(rooms[1].files.store.get(rooms[1].state.settings.rules)).toEqual(bundle(3000, 2));

    rooms[0].answer(offer.pick, true);
    until(() => rooms[0].files.offers[0].progress > 0.2);
    network.cut(rooms[1].selfId, 5000);
    until(() => tickOf(rooms[0]) > 0);
    expect(
      Buffer.compare(rooms[0].files.store.get(offer.pick.bundle).files.get('a.yaml'), fighter.files.get('a.yaml')),
    ).toBe(0);
  });

  test('that is declined starts no match, and its owner is told', () => {
    const { rooms, wait } = roomOf({}, { fighter });
    const [{ pick }] = rooms[0].files.offers;
    rooms[0].answer(pick, false);
    wait(2000);
    expect([rooms[1].presences.get(rooms[0].selfId).declined, rooms[1].match]).toEqual([
      [pick.bundle.digest],
      undefined,
    ]);
  });

  test.each([
    ['is larger than it was offered as', fighter, { bytes: 10 }],
    ['has a path outside its folder', { main: 'a.yaml', files: new Map([['../a.yaml', Uint8Array.of(1)]]) }, {}],
  ])('that %s is never held', (_, files, lie) => {
    const { rooms, wait } = roomOf({}, { fighter: files });
    const { pick } = rooms[1].choices;
    rooms[1].choose({ pick: { ...pick, bundle: { ...pick.bundle, ...lie } } });
    wait(500);
    rooms[0].answer(rooms[0].files.offers[0].pick, true);
    rooms[0].files.store.addFile(rooms[1].files.store.file(pick.bundle.digest));
    wait(5000);
    expect([rooms[0].files.offers[0].status, rooms[0].match]).toEqual(['invalid', undefined]);
  });
});

/** A bare transport in the room, and the messages that it has been sent. */
function strangerIn(network) {
  const heard = [];
  const ignore = () => undefined;
  const stranger = network.connect('BENCH', {
    ...{ onStatus: ignore, onPeerJoin: ignore, onPeerLeave: ignore, onNoRoute: ignore, onPacket: ignore },
    onMessage: (_, bytes) => heard.push(decodeMessage(bytes)),
  });
  return { stranger, heard };
}

test('a member who asks without end gets a bounded answer, and never a fighter that is not picked', () => {
  const { network, rooms, until, wait } = roomOf({ rules: bundle(100_000) }, {});
  const unpicked = rooms[0].files.store.add(bundle(10, 7));
  const { stranger, heard } = strangerIn(network);
  const send = (message, times = 1) => {
    for (let count = 0; count < times; count++) stranger.sendMessage(rooms[0].selfId, encodeMessage(message));
    wait(1200);
  };
  const answers = (type) => heard.filter((message) => message.type === type);
  until(() => tickOf(rooms[0]) > 30);
  send({ type: 'hello', version: 'simulated' });
  send({ type: 'presence', presence: { ...rooms[1].choices, has: [], declined: [] } });
  send({ type: 'watch', match: rooms[0].match.info.id, from: 0 }, 50);
  send({ type: 'want', digest: unpicked.digest, offset: 0 });
  expect([answers('inputs').filter(({ from }) => from === 0).length, answers('chunk').length]).toEqual([1, 0]);
  send({ type: 'ping', sentAt: 0 }, 5000);
  expect(answers('pong').length).toBeLessThanOrEqual(2000);
  const [, { digest }] = rooms[0].files.store.partsOf(rooms[0].state.settings.rules);
  for (let second = 0; second < 3; second++) send({ type: 'want', digest, offset: 0 }, 700);
  expect(answers('chunk')).toHaveLength(Math.ceil(64_000_000 / 48_000));
});

test("noise, and a room's own messages with any value changed, never crash a member", () => {
  const { network, rooms, until, wait } = roomOf({}, {});
  const { stranger, heard } = strangerIn(network);
  until(() => tickOf(rooms[0]) > 30);
  const { id } = rooms[0].match.info;
  const { digest } = rooms[0].state.settings.rules;
  const samples = [
    ...heard.filter(({ type }) => type !== 'ping'),
    { type: 'watch', match: id, from: 0 },
    { type: 'want', digest, offset: 0 },
    { type: 'inputs', match: id, from: 0, inputs: [[1], [2]], checkCount: 0, check: 0 },
  ];
  const pathsIn = (value) =>
    Object.entries(value instanceof Object ? value : {}).flatMap(([key, inner]) => [
      [key],
      ...pathsIn(inner).map((path) => [key, ...path]),
    ]);
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.nat(9),
    fc.constantFrom(stranger.selfId, rooms[1].selfId, digest),
  );
  let valid = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.nat(),
      values,
      fc.uint8Array({ maxLength: 40 }),
      (sample, at, value, noise) => {
        const message = structuredClone(sample);
        const paths = pathsIn(message);
        const path = paths[at % paths.length];
        path.slice(0, -1).reduce((inner, key) => inner[key], message)[path.at(-1)] = value;
        const bytes = new TextEncoder().encode(JSON.stringify(message));
        valid += Number(decodeMessage(bytes) !== undefined);
        for (const { selfId } of rooms) {
          for (const each of [encodeMessage({ type: 'hello', version: 'simulated' }), bytes, noise])
            stranger.sendMessage(selfId, each);
          stranger.sendPacket(selfId, noise);
        }
        wait(20);
        expect(rooms.every(({ state }) => state.members.length <= 8)).toBe(true);
      },
    ),
    { seed: 14, numRuns: 600 },
  );
  expect(valid).toBeGreaterThan(60);
});
