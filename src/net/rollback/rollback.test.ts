import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { EventLog } from '../../core/events.ts';
import { Input } from '../../core/motion/buttons.ts';
import { hash } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { brawler, rosterOf } from '../../lab/replay/testing/matches.ts';
import { EventFilter } from './event-filter.ts';
import { decodePacket, encodePacket } from './packet.ts';
import { delayFor, PingMeter } from './ping.ts';
import { MOST_PREDICTED, RollbackSession } from './session.ts';

const SEED = { seed: 14, numRuns: 300 };
const { rules, roster } = await rosterOf({ 'data/own/ash.yaml': brawler('Ash', 300) });
/** Player 1's jab reaches player 2 at once, and knocks out. */
const setup = {
  rules: { ...rules, rounds: { ...rules.rounds, toWin: 1, entrance: 0, announce: 1 } },
  characters: roster.map(({ character }) => character),
  seed: 1,
  starts: [{ x: -4000 }, { x: 4000 }],
};

/** Two sessions with no input delay, whose packets pass only when the test says. */
function pair(secondSetup = setup) {
  const sessions = [setup, secondSetup].map((own, seat) => new RollbackSession({ setup: own, seat, matchId: 7 }));
  const shown = createMatch(setup);
  const events = [];
  const exchange = () => [0, 1].map((seat) => sessions[1 - seat].receive(sessions[seat].packet(0), 0));
  const play = (ticks, words = [0, 0], isConnected = true) => {
    for (let tick = 0; tick < ticks; tick++) {
      if (isConnected) exchange();
      for (const seat of [0, 1]) sessions[seat].advance(words[seat]);
      sessions[0].showIn(shown);
      events.push(...[...shown.events].map(({ type }) => type));
    }
  };
  for (const session of sessions) session.chosenDelay = 0;
  play(10);
  events.length = 0;
  return { sessions, one: sessions[0], two: sessions[1], shown, events, play, exchange };
}

describe('a predicted KO', () => {
  test('is neither drawn nor announced, and is forgotten when the opponent turns out to have blocked', () => {
    const { shown, events, play } = pair();
    play(6, [Input.L, Input.Right], false);
    expect([events.includes('hit'), shown.round.phase, shown.fighters[1].health]).toEqual([true, RoundPhase.Fight, 1]);
    play(30);
    expect([events.filter((type) => ['ko', 'block'].includes(type)), shown.fighters[1].health]).toEqual([
      ['block'],
      300,
    ]);
  });

  test('is announced once when it is confirmed', () => {
    const { shown, events, play } = pair();
    play(6, [Input.L, Input.Down], false);
    expect(events).not.toContain('ko');
    play(30);
    expect(events.filter((type) => ['hit', 'ko'].includes(type))).toEqual(['hit', 'ko']);
    expect([shown.round.phase, shown.fighters[1].health]).toEqual([RoundPhase.Finish, 0]);
  });
});

test('the match waits at the prediction limit, and a rollback out of that wait is right', () => {
  const { one, two, play } = pair();
  play(40, [Input.Left, Input.Up], false);
  expect(one.tick - one.confirmed.match.tick).toBe(MOST_PREDICTED);
  play(60);
  expect([one.rollbacks > 0, one.isDesynced, hash(one.confirmed.match)]).toEqual([
    true,
    false,
    hash(two.confirmed.match),
  ]);
});

test('changing the delay in mid-match keeps both sides on one match', () => {
  const { one, two, play } = pair();
  for (const delay of [6, 0, 8, 3]) {
    one.chosenDelay = delay;
    play(15, [Input.Left, Input.Right]);
    play(15, [Input.Down, Input.Up]);
  }
  expect([one.delay, one.tick, one.confirmed.checks]).toEqual([3, 130, two.confirmed.checks]);
  expect(one.confirmed.checks).toHaveLength(2);
});

test('different states are found within a second, by both sides', () => {
  const { one, two, play } = pair({ ...setup, starts: [{ x: -4001 }, { x: 4000 }] });
  play(55);
  expect([one.isDesynced, two.isDesynced]).toEqual([true, true]);
});

test('an event that a rollback moves is shown once, and one that it adds is shown late', () => {
  const filter = new EventFilter();
  const happen = (type, tick) => filter.add(new EventLog().add(tick, type, 1));
  const shownOn = (tick) => {
    const log = new EventLog();
    filter.takeInto(log, tick);
    return [...log].map(({ type }) => type);
  };
  happen('swing', 10);
  expect(shownOn(10)).toEqual(['swing']);
  filter.rollBackTo(6);
  happen('jump', 7);
  happen('swing', 12);
  expect(shownOn(13)).toEqual(['jump']);
  happen('swing', 15);
  expect(shownOn(15)).toEqual(['swing']);
});

test('after a rollback, a visual is shown again only if it is another action’s or another body’s', () => {
  const filter = new EventFilter();
  const [parry, perfect] = ['Parry', 'Perfect'].map((text) => ({ kind: 'callout', text }));
  const play = (tick, ...events) => {
    for (const event of events)
      filter.add(Object.assign(new EventLog().add(tick, 'visual', 1), { name: 'callout' }, event));
    const log = new EventLog();
    filter.takeInto(log, tick);
    return [...log].map(({ visual, slot }) => `${visual.text} ${slot}`);
  };
  expect(play(10, { visual: parry, slot: 0 })).toEqual(['Parry 0']);
  filter.rollBackTo(6);
  const corrected = [
    { visual: perfect, slot: 0 },
    { visual: parry, slot: 1 },
    { visual: parry, slot: 0 },
  ];
  expect(play(11, ...corrected)).toEqual(['Perfect 0', 'Parry 1']);
});

test.each([
  [undefined, 2],
  [1, 0],
  [50, 1],
  [110, 2],
  [150, 3],
  [900, 4],
])('a ping of %s ms gets a delay of %i', (ping, delay) => expect(delayFor(ping)).toBe(delay));

test('the ping is that of the link, though the page was busy for half the round trips, and the clock wraps', () => {
  const meter = new PingMeter();
  for (let index = 0; index < 200; index++) {
    const sentAt = 63_000 + index * 17;
    meter.receive(0, sentAt % 65_536, sentAt + (index % 2 === 0 ? 400 : 40));
  }
  expect(meter.ms).toBe(40);
});

describe('packets', () => {
  const uint = (bits) => fc.integer({ min: 0, max: 2 ** bits - 1 });
  const packets = fc.record({
    matchId: uint(32),
    tick: uint(20),
    acknowledged: uint(20),
    advantage: fc.integer({ min: -50, max: 50 }),
    sentAt: uint(16),
    echo: fc.option(uint(16), { nil: undefined }),
    checkCount: uint(16),
    check: uint(32),
    inputsFrom: uint(20),
    inputs: fc.array(fc.constantFrom(0, 0, 8, 512, 1023), { maxLength: 128 }),
  });

  test('decode to what was encoded', () => {
    fc.assert(
      fc.property(packets, (packet) => void expect(decodePacket(encodePacket(packet))).toEqual(packet)),
      SEED,
    );
  });

  test('that are noise, or a true packet with bytes changed, never throw or run the receiver away', () => {
    const { one, two, play } = pair();
    const changes = fc.array(fc.tuple(fc.nat(40), uint(8)), { maxLength: 3 });
    let accepted = 0;
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 80 }), changes, (noise, edits) => {
        const bytes = two.packet(0);
        for (const [index, byte] of edits) if (index < bytes.length) bytes[index] = byte;
        expect(one.receive(noise, 0)).toBe(false);
        accepted += Number(one.receive(bytes, 0));
        play(1);
        expect(one.remoteInputCount - one.tick).toBeLessThan(40);
        expect(one.pace).toBeGreaterThanOrEqual(0.5);
      }),
      SEED,
    );
    expect(accepted).toBeGreaterThan(50);
    expect(accepted).toBeLessThan(SEED.numRuns);
  });
});
