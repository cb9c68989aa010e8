import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { Input } from '../../core/motion/buttons.ts';
import { hash } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { decodeReplayFile, encodeReplayFile } from './file.ts';
import { readLink, writeLink } from './link.ts';
import { accepted } from './testing/accepted.ts';
import { rosterOf, startRecording } from './testing/matches.ts';
import { loadAndVerify } from './verified-replay.ts';

const FIXTURES = 'fixtures/format-1/edition-1';
const site = await rosterOf(
  {
    'data/own/rules.yaml': 'system: [sys/drive.yaml]',
    'data/own/sys/drive.yaml': 'include: moves.yaml\ngauges: { drive: { max: 600, start: 600 } }',
    'data/own/sys/moves.yaml': `moves:
      zap: { input: 5Z, spend: { drive: 100 }, frames: { startup: 2, active: 1, recovery: 9 }, hitbox: { x: [0, 900], y: [0, 150] } }`,
  },
  { rules: 'own/rules.yaml' },
);

test("a match under an author's system plays again from its file and its link, with its presses of Z", async () => {
  const { match, recorder } = startRecording(site);
  for (let left = 130; left > 0; left -= Number(match.round.phase === RoundPhase.Fight)) {
    const words = [left % 60 === 0 ? Input.Z : 0, 0];
    step(match, ...words);
    recorder.record(words);
  }
  expect(match.fighters[1].health).toBeLessThan(300);
  const replay = recorder.replay();
  const fromFile = decodeReplayFile(accepted(encodeReplayFile(replay)));
  const fromLink = await readLink(accepted(await writeLink(replay.recording, site)), site);
  for (const opened of [fromFile, fromLink]) {
    const { setup, verified } = accepted(await loadAndVerify(accepted(opened)));
    const again = createMatch(setup);
    verified.seek(again, verified.length);
    expect([verified.failure, hash(again)]).toEqual([undefined, hash(match)]);
  }
});

test('a file and a link of release 0.1.0 get no system, on a site that has one', async () => {
  const samples = JSON.parse(await readFile(`${FIXTURES}/replays.json`, 'utf8'));
  const fromFile = decodeReplayFile(await readFile(`${FIXTURES}/${samples.find(({ file }) => file).file}`));
  const { link } = samples.find((sample) => sample.link && !sample.folder);
  const fromLink = await readLink(link.slice(link.indexOf('#')), site);
  for (const opened of [fromFile, fromLink]) {
    const { setup, verified } = accepted(await loadAndVerify(accepted(opened)));
    const given = setup.characters.flatMap(({ moves }) => moves.filter(({ isSystem }) => isSystem));
    expect([verified.failure, given]).toEqual([undefined, []]);
  }
});
