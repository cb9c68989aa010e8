import { expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { listMoves } from './listing.ts';

const PROBE = `
format: 1
name: Probe
moves:
  jab: &jab { input: 5L, frames: { startup: 4, active: 2, recovery: 8 }, hitbox: { x: [0, 60], y: [90, 120] } }
  rush: { <<: *jab, input: 236S, cancels: [{ into: [second] }] }
  rush_easy: { like: rush, input: 5S }
  rush_ex: { like: rush_easy, input: 236E, meter: { cost: 250 } }
  second: { like: rush, input: 6H, follow_up: true, cancels: [{ into: [third] }] }
  third: { <<: *jab, input: 2H, follow_up: true, cancels: [{ into: [second] }] }
  shove: { <<: *jab, input: M+H }
  secret: { <<: *jab, input: 22L, hide_active: true }
  finale: { like: rush, input: 236236S, type: super, cancels: [] }
`;

const outline = ({ move, variants, followUps }) =>
  [move.id, ...variants.map(({ label }) => `(${label})`), ...followUps.map((next) => `> ${outline(next)}`)].join(' ');

test('variants fold under their base, follow-ups come after their opener, and hidden moves are left out', async () => {
  const loading = { files: memoryFiles({ 'probe.yaml': PROBE }, diskFiles), report: new Report() };
  const loaded = await loadCharacter(loading, await loadRuleset(loading, 'data'), 'probe.yaml');
  expect(loading.report.diagnostics).toEqual([]);
  expect(listMoves(loaded.character).map(({ heading, moves }) => [heading, ...moves.map(outline)])).toEqual([
    ['Special moves', 'rush (Shortcut) (Enhanced) > second > third', 'shove'],
    ['Supers', 'finale'],
    ['Normal moves', 'jab'],
  ]);
});
