import { expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { listNotes } from './effect-notes.ts';
import { listMoves } from './listing.ts';

const PROBE = `
format: 1
name: Probe
forms: { mech: {}, pilot: {} }
statuses:
  wet: { detail: Slower., color: "#00aaff", stats: { speed: -100 } }
  plain: { stats: { speed: 100 } }
effects:
  - { name: Plating, detail: Starts shielded., mech: true, add_other: { type: overshield, val: 20 } }
  - { condition: When an ally is adjacent., add_status: plain }
  - { add_status: { id: plain, target: self } }
entities:
  drop: { effects: [{ name: Soak, add_status: wet, add_marker: { attribute: Tagged, detail: Easy to find. } }] }
  mine: { effects: [{ name: Burst, add_marker: { attribute: Tagged, detail: Easy to find. } }] }
moves:
  spray: { input: 236S, frames: &frames { startup: 9, active: 1, recovery: 9 }, shoot: { entity: drop } }
  spray_ex: { like: spray, input: 236E, effects: [{ name: Surge, bonus_damage: 5 }] }
  brace: { activation: reaction, trigger: You are hit by an attack., pilot: true, frames: *frames, cancels: [{ into: [shove] }] }
  shove: { input: 5H, follow_up: true, frames: *frames, script: [spawn_entity: mine] }
  twitch: { activation: reaction, trigger: was_hit, hidden: true, frames: *frames }
`;

const loading = { files: memoryFiles({ 'probe.yaml': PROBE }, diskFiles), report: new Report() };
const { character } = await loadCharacter(loading, await loadRuleset(loading, 'data', { system: [] }), 'probe.yaml');
const [specials, reactions] = listMoves(character);
const names = (notes) => notes.map(({ name }) => name);

test('described effects, statuses and markers are each listed once', () => {
  expect(listNotes(character)).toEqual([
    {
      heading: 'Effects',
      notes: [
        { name: 'Plating', detail: 'Starts shielded.', forms: ['mech'] },
        { name: '', detail: '<b>Condition:</b> When an ally is adjacent.', forms: [] },
        { name: 'Burst', detail: '', forms: [] },
      ],
    },
    {
      heading: 'Statuses and markers',
      notes: [
        { name: 'Wet', detail: 'Slower.', forms: [], color: '#00aaff' },
        { name: 'Tagged', detail: 'Easy to find.', forms: [] },
      ],
    },
  ]);
});

test('a move lists the effects of its shots, and a variant only what it adds', () => {
  const [{ notes, variants }] = specials.moves;
  expect([names(notes), names(variants[0].notes)]).toEqual([['Soak'], ['Surge']]);
});

test('a reaction with no input is listed with its sentence and follow-ups, unless it is hidden', () => {
  expect(reactions).toMatchObject({
    heading: 'Reactions',
    moves: [
      {
        move: { detail: '<b>Trigger:</b> You are hit by an attack.' },
        forms: ['pilot'],
        followUps: [{ move: { id: 'shove' } }],
      },
    ],
  });
});
