import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { hash, restore, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { FIRST_CHECK, nextCheck } from './checksum.ts';
import { decodeReplayFile, encodeReplayFile, fileNameOf, LARGEST_FILE } from './file.ts';
import { accepted } from './testing/accepted.ts';
import { brawler, recordMatch, rosterOf, startRecording } from './testing/matches.ts';
import { mutateReplay, outcomeOf } from './testing/mutate.ts';
import { loadAndVerify } from './verified-replay.ts';

const site = await rosterOf();
const { replay, hashes, match: played } = recordMatch(site);
const file = accepted(encodeReplayFile(replay));

const openFile = async (bytes) => accepted(await loadAndVerify(accepted(decodeReplayFile(bytes))));

/** The match of an opened replay, at a tick. */
function matchAt({ setup, verified }, tick = verified.length) {
  const match = createMatch(setup);
  verified.seek(match, tick);
  return match;
}

function edited(change) {
  const data = JSON.parse(gunzipSync(file).toString());
  change(data);
  return Buffer.from(JSON.stringify(data));
}

describe('a recorded match', () => {
  test('plays again from its file, and any tick can be sought in any order', async () => {
    const opened = await openFile(file);
    expect(opened.verified).toMatchObject({ length: played.tick, failure: undefined });
    expect(opened.verified.rounds).toHaveLength(played.round.number);
    expect(played.fighters.some(({ health }) => health < 300)).toBe(true);
    const match = createMatch(opened.setup);
    for (const tick of [played.tick, 0, 301, 299, 300, 1, 777, 776, -5, 1e9]) {
      opened.verified.seek(match, tick);
      expect(hash(match)).toBe(hashes[Math.max(0, Math.min(tick, played.tick))]);
    }
    expect(replay.recording).toMatchObject({ finished: true, players: played.fighters.map(({ wins }) => ({ wins })) });
    expect(fileNameOf(replay.recording)).toBe('ash-vs-birch-2026-12-20-0800.replay');
  });

  test("keeps the player's options, the author's rule changes, the starts and files of any encoding", async () => {
    const own = await rosterOf(
      {
        'data/changes.yaml': 'arena: { start: 60 }\nrounds: { to_win: 5 }',
        'data/own/ash.yaml': `\uFEFF${brawler('Ash', 60, { include: 'more.yaml' })}`,
        'data/own/more.yaml': Buffer.from('\uFEFFtitle: Cendré', 'utf16le'),
      },
      { rules: 'changes.yaml' },
    );
    const starts = [
      { meter: 500, mission: [0] },
      { x: 9000, health: 120 },
    ];
    const recorded = recordMatch(own, { seed: -3, rounds: { toWin: 1, time: 300 }, starts });
    const opened = await openFile(accepted(encodeReplayFile(recorded.replay)));
    expect(opened.setup).toMatchObject({ starts, seed: -3, rules: recorded.match.rules });
    expect(opened.fighters[0].title).toBe('Cendré');
    expect(hash(matchAt(opened))).toBe(recorded.hashes.at(-1));
  });

  test.each([0, 1, 60, 300, 301])('that is abandoned after %i ticks plays that far', async (ticks) => {
    const recorded = recordMatch(site, { ticks });
    const opened = await openFile(accepted(encodeReplayFile(recorded.replay)));
    expect(opened.replay.recording).toMatchObject({ ticks, finished: false });
    expect(hash(matchAt(opened))).toBe(recorded.hashes[ticks]);
  });

  test('ends where the match jumps in time, and keeps a tick that an error cut short', () => {
    const { match, recorder } = startRecording(site);
    const start = save(match);
    const play = (ticks) => {
      for (let tick = 0; tick < ticks; tick++) {
        step(match, 8, 4);
        recorder.record([8, 4]);
      }
    };
    play(10);
    expect(recorder.replay([8, 4]).recording.failed_on).toBeUndefined();
    step(match, 16, 0);
    expect(recorder.replay([16, 0]).recording).toMatchObject({ ticks: 10, failed_on: [16, 0] });
    restore(match, start);
    play(20);
    expect(recorder.replay().recording).toMatchObject({ ticks: 10, players: [{ words: [8], holds: [10] }, {}] });
  });

  test('that plays differently is shown only as far as it is verified', async () => {
    const swapped = edited(({ players: [one] }) => {
      let tick = 0;
      one.words = one.words.map((word, index) => {
        tick += one.holds[index];
        return tick > 500 ? 4 : word;
      });
    });
    const opened = await openFile(swapped);
    expect(opened.verified.failure).toMatch(/^it no longer plays as it was recorded, from 0:0\d of 0:\d\d$/);
    expect(opened.verified.length).toBeGreaterThan(400);
    expect(hash(matchAt(opened, 1e9))).toBe(hashes[opened.verified.length]);
  });
});

test("the check follows what a player sees, and not the core's bookkeeping", () => {
  const checkWith = (change) => {
    const { match } = startRecording(site);
    change(match.fighters[1], match);
    return nextCheck(FIRST_CHECK, match);
  };
  const plain = checkWith(() => undefined);
  for (const field of ['x', 'y', 'facing', 'health', 'meter', 'guard', 'wins', 'state', 'move']) {
    expect(
      checkWith((fighter) => fighter[field]++),
      field,
    ).not.toBe(plain);
  }
  for (const field of ['number', 'phase', 'timer']) {
    expect(
      checkWith((_, { round }) => round[field]++),
      field,
    ).not.toBe(plain);
  }
  expect(checkWith((fighter) => fighter.moveSerial++)).toBe(plain);
  const [first, second] = [0, 1].map((slot) =>
    checkWith(({ owner }) => {
      owner.entityCount = 2;
      Object.assign(owner.entities[slot], { alive: 1, x: 70 });
    }),
  );
  expect(first).toBe(second);
  expect(first).not.toBe(plain);
});

describe('a file is refused, with the reason', () => {
  const wrongSum = Uint8Array.from(file, (byte, index) => (index === file.length - 6 ? byte ^ 1 : byte));
  test.each([
    ['empty', new Uint8Array(), 'it is empty'],
    ['a picture', Buffer.from('\x89PNG\r\n'), 'it is not a Phasebreak replay'],
    ['a profile', Buffer.from('{"format":1,"profile":{}}'), 'it is not a Phasebreak replay'],
    ['cut short', file.subarray(0, file.length / 2), 'damaged or cut short'],
    ['of the wrong checksum', wrongSum, 'damaged or cut short'],
    ['too large', new Uint8Array(LARGEST_FILE + 1), 'larger than the 32 MB'],
    ['too large unpacked', gzipSync(new Uint8Array(LARGEST_FILE + 1)), 'larger than the 32 MB'],
    ['newer', edited((data) => Object.assign(data, { format: 2 })), 'format 2, from a newer version'],
    ['of a newer edition', edited(({ rules }) => rules.edition++), 'in a newer version'],
    ['of an unknown button', edited(({ players }) => players[1].words.fill(1024)), 'at "players.1.words.0"'],
    ['short of inputs', edited(({ players }) => players[0].holds[0]++), "player 1's inputs do not last"],
    ['short of checks', edited(({ checks }) => checks.pop()), 'checks, not'],
    ['short of a file', edited(({ content }) => content.files.pop()), 'not those it was recorded with'],
    ['of impossible rules', edited(({ rules }) => Object.assign(rules.rounds, { to_win: 0 })), 'to_win'],
  ])('%s', async (_, bytes, reason) => {
    expect(await outcomeOf(bytes)).toEqual({ kind: 'refused', reason: expect.stringContaining(reason) });
  });
});

test('a mutated file plays, stops short with a reason or is refused', async () => {
  const short = accepted(encodeReplayFile(recordMatch(site, { ticks: 400 }).replay));
  const kinds = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const { kind, reason } = await outcomeOf(mutateReplay(short, seed));
    if (kind !== 'plays') expect(reason, `seed ${seed}`).toMatch(/^its? \w+/);
    expect(reason ?? '', `seed ${seed}`).not.toContain('stops with an error');
    kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['plays', 'refused', 'stops']);
});

// These files are never rewritten. If one fails, players' replays have been broken: mend the game.
test.each([
  ['kaiya-vs-bollard', 3286, 714],
  ['wren-vs-pim', 4388, 264],
])('the format 1 sample %s still plays to the same result', async (name, tick, health) => {
  const sample = readFileSync(new URL(`../../../fixtures/format-1/${name}.replay`, import.meta.url));
  const opened = await openFile(sample);
  expect(opened.verified.failure).toBeUndefined();
  const { fighters, round } = matchAt(opened);
  expect([opened.verified.length, round.phase]).toEqual([tick, RoundPhase.MatchOver]);
  expect(fighters.map((fighter) => [fighter.wins, fighter.health])).toEqual([
    [0, 0],
    [2, health],
  ]);
});
