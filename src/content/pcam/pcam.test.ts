import { describe, expect, test } from 'vitest';
import { AttackKind, Height } from '../../core/definitions/attack.ts';
import { faults, load } from '../../lab/testing/spar.ts';

const span = (start_phase, end_phase, more) => ({ start_phase, end_phase, ...more });
const action = ({ map, properties, tags } = {}) => ({
  metadata: { id: 'SWING', name: 'Swing', description: 'A test.', version: '1.0' },
  phase_map: {
    anticipation: span(0, 5),
    commit: span(6, 9),
    active: span(10, 13),
    recovery: span(14, 21),
    reset: span(22, 23),
    ...map,
  },
  attributes: {
    damage: { base_value: 80, chip_damage: 8 },
    stun: { hit_stun: 12, block_stun: 5 },
    pushback: { on_hit: 3, on_block: 0 },
    meter: { gain_on_hit: 15, gain_on_whiff: 5, cost: 0 },
  },
  tags: { weight_class: { value: 'HEAVY' }, height: { value: 'LOW' }, type: { value: 'STRIKE' }, properties, ...tags },
});
const character = (move) => ({
  format: 1,
  name: 'A',
  moves: { swing: { input: '5H', pcam: { file: 'p.yaml', id: 'SWING' }, ...move } },
});
const moveFrom = async (file, move) => (await load({ 'a.yaml': character(move), 'p.yaml': file })).character.moves[0];

describe('PCAM-24 files', () => {
  test.each([
    ['actions', { actions: [action()] }],
    [
      'example_actions beside the standard’s other sections',
      {
        global: { a: 1 },
        action_schema: { metadata: { id: 'string' } },
        interaction_matrix: {},
        example_actions: [action()],
      },
    ],
    ['a bare list', [action()]],
  ])('load from %s', async (_, file) => {
    const move = await moveFrom(file);
    expect(move).toMatchObject({ name: 'Swing', ends: [15, 25, 35, 55, 60], weight: 2, whiffMeter: 5 });
    expect(move.hits[0].attack).toMatchObject({
      height: Height.Low,
      numbers: { damage: 80, chip: 8, hitstun: 30, blockstun: 13, hitPushback: 4500, blockPushback: 0, hitMeter: 15 },
    });
    expect(await faults({ 'p.yaml': file })).toEqual([]);
  });

  test('the move’s own keys win, and ticks leave the stuns alone', async () => {
    const move = await moveFrom([action()], { ticks: 24, damage: 1, pushback: { block: 7 }, advantage: { block: 0 } });
    expect([move.duration, move.hits[0].attack.numbers]).toMatchObject([
      24,
      { damage: 1, hitstun: 30, blockstun: 14, hitPushback: 4500, blockPushback: 700 },
    ]);
  });

  test('an empty hitbox list makes a dodge of it', async () => {
    expect((await moveFrom([action()], { hitbox: [] })).hits).toEqual([]);
  });

  test('a move without a hitbox gets one that suits its height', async () => {
    const bottoms = [];
    for (const height of ['low', 'mid', 'high'])
      bottoms.push((await moveFrom([action()], { height })).hits[0].boxes[0].bottom / 100);
    expect(bottoms).toEqual([0, 80, 125]);
  });

  test.each([
    [{ properties: { is_invincible: true } }, { invincible: [{ from: 26, to: 35 }] }],
    [{ map: { commit: span(6, 9, { armor_active: true }) } }, { armor: [{ from: 16, to: 25 }] }],
    [{ properties: { is_armored: true } }, { armor: [{ from: 1 }, {}, { to: 35 }] }],
    [{ properties: { is_grab: true } }, { hits: [{ attack: { kind: AttackKind.Throw } }] }],
    [{ properties: { is_reversal: true } }, { reversal: true }],
    [{ map: { reset: span(22, 23, { combo_window: true }) } }, { chain: true }],
    [{ map: { anticipation: span(0, 5, { cancelable: true }) } }, { cancelable: true }],
  ])('%j', async (changes, expected) => {
    expect(await moveFrom([action(changes)])).toMatchObject(expected);
  });

  test.each([
    [{ map: { active: span(10, 14) } }, /recovery window overlaps active/],
    [{ map: { commit: span(7, 9) } }, /gap before the commit window/],
    [{ map: { active: span(10, 12.5) } }, /"end_phase" of "active" must be a whole number/],
    [{ tags: { weight_class: { value: 'HUGE' } } }, /"value" of "weight_class" cannot be "HUGE"/],
  ])('%j is an error in the PCAM-24 file', async (changes, message) => {
    const files = { 'p.yaml': [action(changes)], 'a.yaml': character() };
    for (const path of Object.keys(files))
      expect(await faults(files, [path])).toEqual([
        expect.stringMatching(new RegExp(`^p\\.yaml:\\d\\d:.*(${message.source})`)),
      ]);
  });

  test.each([
    [{ frame_lock: { phases_per_second: 48 } }, [/warning: "phases_per_second" has no effect.*ticks: 30/]],
    [{ frame_lock: { simulation_rate_hz: 120 } }, [/warning: "simulation_rate_hz" has no effect: it is always 60/]],
    [{ phase_cycle: { total_segments: 12, max_phase: 11 } }, [/"total_segments"/, /"max_phase".*always 23/]],
    [{ frame_lock: { phases_per_second: 24, simulation_rate_hz: 60 }, phase_cycle: { min_phase: 0 } }, []],
  ])('the constants %j change nothing, and are warned of if they differ', async (global, messages) => {
    const file = { global, actions: [action()] };
    const expected = messages.map((message) => expect.stringMatching(message));
    expect(await faults({ 'a.yaml': character(), 'p.yaml': file })).toEqual(expected);
    expect((await moveFrom(file)).duration).toBe(60);
  });

  test('an unknown id gets a suggestion', async () => {
    expect(
      await faults({ 'a.yaml': character({ pcam: { file: 'p.yaml', id: 'SWNG' } }), 'p.yaml': [action()] }),
    ).toEqual([expect.stringMatching(/no action "SWNG".*"SWING"/)]);
  });
});
