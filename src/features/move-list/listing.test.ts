import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { listNotes } from './effect-notes.ts';
import { listMoves } from './listing.ts';
import { Prices } from './prices.ts';
import { traitsOf } from './traits.ts';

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
    ['System moves', 'parry', 'break', 'burst'],
  ]);
});

const SYSTEM = `
format: 1
gauges:
  wind: { max: 1000, start: 1000, segments: 10, detail: Pays for everything. }
  luck: { max: 300 }
moves:
  catch:
    input: 5Z
    spend: { wind: 250 }
    frames: &short { startup: 1, active: 6, recovery: 9 }
    parry: { frames: [1, 6], height: [high, mid], to: strike }
    cancels: [{ into: riposte, after: parry }]
  riposte: { input: 5H, follow_up: true, frames: *short, spend: { luck: 1d6 * 10 } }
  snap:
    input: 5Z
    follow_up: true
    cancel_from: { moves: any, after: [hit, shot] }
    spend: { wind: (24 - self.phase) * 25 }
    frames: *short
  escape: { input: 5Z, from: [hitstun, blockstun], spend: { wind: 1000 }, frames: *short }
`;
const OWNER = `
format: 1
name: Owner
moves:
  jab: &jab { input: 5L, frames: { startup: 4, active: 2, recovery: 19 }, hitbox: { x: [0, 60], y: [90, 120] } }
  charged: { <<: *jab, input: "5[H]", hold: 20, whiff_recovery: 6 }
  mirror: { input: 2S, frames: { startup: 3, active: 5, recovery: 5 }, reflect: { during: active }, spend: { luck: 40 } }
  call: { input: 5E, frames: { startup: 3, active: 1, recovery: 5 }, shoot: { entity: old_dog } }
entities:
  old_dog: { moves: { bite: { <<: *jab, input: 5S } } }
`;

describe("under an author's system", async () => {
  const loading = { files: memoryFiles({ 'own.yaml': SYSTEM, 'owner.yaml': OWNER }, diskFiles), report: new Report() };
  const ruleset = await loadRuleset(loading, 'data', { system: ['own.yaml'] });
  const { character } = await loadCharacter(loading, ruleset, 'owner.yaml');
  const prices = new Prices(character, ruleset.rules);

  test("the system's moves and a partner's have sections of their own, and the gauges are explained", () => {
    expect(listMoves(character).map(({ heading, moves }) => [heading, ...moves.map(outline)])).toEqual([
      ['Special moves', 'charged', 'mirror', 'call'],
      ['Normal moves', 'jab'],
      ['Partner: Old Dog', 'bite'],
      ['System moves', 'catch > riposte', 'snap', 'escape'],
    ]);
    expect(listNotes(character)).toMatchObject([
      { heading: 'Gauges', notes: [{ name: 'Wind', detail: 'Pays for everything.' }] },
    ]);
  });

  test.each([
    ['jab', [], ''],
    ['catch', ['2.5 Wind segments'], 'Parries strikes on ticks 1 to 6, but not low or overhead ones.'],
    ['riposte', ['Luck: varies'], ''],
    [
      'snap',
      ['0.3 to 5 Wind segments'],
      'Cancels your own moves once they have hit or fired. The later you cancel, the less it costs.',
    ],
    ['escape', ['Full Wind gauge'], 'Only while you are blocking or being hit.'],
    ['mirror', ['40 Luck'], 'Sends projectiles back on ticks 3 to 7.'],
    ['charged', [], 'Keep the button down for 20 ticks. A miss takes 6 ticks longer to recover from.'],
  ])('%s is priced and described', (id, tags, words) => {
    const move = character.moves.find((each) => each.id === id);
    expect([prices.tagsOf(move), [...traitsOf(move, character), ...prices.notesOf(move)].join(' ')]).toEqual([
      tags,
      words,
    ]);
  });
});
