import { stringify } from 'yaml';
import { DATA } from '../../../../scripts/roster.ts';
import { diskFiles } from '../../../cli/disk.ts';
import { loadCatalogue } from '../../../content/catalogue.ts';
import { formatDiagnostic } from '../../../content/source/diagnostics.ts';
import { memoryFiles } from '../../../content/source/files.ts';
import { createMatch } from '../../../core/create.ts';
import { hash } from '../../../core/snapshot.ts';
import { RoundPhase } from '../../../core/state/match.ts';
import { step } from '../../../core/step.ts';
import { masher } from '../../masher.ts';
import { matchFilesOf } from '../match-files.ts';
import { Recorder } from '../recorder.ts';

/** A small fighter, quick to load, as the text of its file. */
export const brawler = (name, damage = 60, more = {}) =>
  stringify({
    format: 1,
    name,
    health: 300,
    moves: {
      jab: {
        input: '5L',
        frames: { startup: 4, active: 3, recovery: 7 },
        hitbox: { x: [20, 140], y: [40, 150] },
        damage,
      },
    },
    ...more,
  });

/** The roster of a site with the shipped data folder and two brawlers. `texts` adds files or replaces them. */
export async function rosterOf(texts = {}, index = {}) {
  const shipped = { read: (path) => diskFiles.read(path.replace(/^data/, DATA)) };
  const files = memoryFiles(
    {
      'data/index.json': JSON.stringify({ characters: ['own/ash.yaml', 'own/birch.yaml'], stages: [], ...index }),
      'data/own/ash.yaml': brawler('Ash'),
      'data/own/birch.yaml': brawler('Birch'),
      ...texts,
    },
    shipped,
  );
  const { ruleset, roster, jobs, diagnostics } = await loadCatalogue(files, 'data');
  if (!ruleset || diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return {
    rules: ruleset.rules,
    roster,
    files,
    fighter: async (id) => roster.find((each) => each.id === id),
    ruleChanges: jobs.rules.changes,
  };
}

/** A match between a roster's first two, with its recorder. */
export function startRecording({ rules, roster }, { seed = 1, rounds = { time: 600 }, starts = undefined } = {}) {
  const fighters = roster.slice(0, 2);
  const characters = fighters.map(({ character }) => character);
  const match = createMatch({ rules: { ...rules, rounds: { ...rules.rounds, ...rounds } }, characters, seed, starts });
  const info = { stage: 'harbour', mode: 'versus', playedAt: '2026-12-20T08:00:00.000Z', palettes: [0, 1] };
  return { match, recorder: new Recorder(match, { ...info, fighters, content: matchFilesOf(fighters) }) };
}

/** Two mashers' match, as a replay and as the whole state's hash on every tick. */
export function recordMatch(site, options = {}) {
  const { match, recorder } = startRecording(site, options);
  const mashers = [1, 2].map((player) => masher(match.setup.seed * 2 + player));
  const hashes = [hash(match)];
  while (match.round.phase !== RoundPhase.MatchOver && match.tick < (options.ticks ?? Number.POSITIVE_INFINITY)) {
    const words = mashers.map((mash, seat) => mash(match.fighters[seat]));
    step(match, ...words);
    recorder.record(words);
    hashes.push(hash(match));
  }
  return { match, hashes, replay: recorder.replay() };
}
