import { describe, expect, test } from 'vitest';
import { jabbing } from '../../lab/testing/effects.ts';
import { pose, spar } from '../../lab/testing/spar.ts';

describe('forms', () => {
  const swap = (form) => pose('5H', { script: [{ change_form: form }] });
  const forms = {
    mech: {
      body: { height: 240 },
      movement: { walk: 1 },
      moves: { out: swap('pilot'), stomp: pose('5L') },
      effects: [{ add_resist: { resistance: 'all' } }],
    },
    pilot: { body: { height: 90 }, movement: { walk: 5 }, moves: { back: swap('mech') } },
  };
  const shared = { wave: pose('5M'), poke: pose('5L', { pilot: true }) };

  test('each has its own moves, beside the shared ones', async () => {
    const fight = await spar({
      forms,
      moves: shared,
      inputs: ['5L', '5M', '5H', '5L', '5M', '5H', '5L'].join(' 5*12 '),
    });
    expect(fight.moves()).toEqual(['stomp', 'wave', 'out', 'poke', 'wave', 'back', 'stomp']);
  });

  test('what a form puts on the enemy ends when its source changes form, not its bearer', async () => {
    const cursing = { ...forms, mech: { ...forms.mech, effects: [{ add_status: 'hex' }] } };
    const fight = await spar({ forms: cursing, statuses: { hex: {} }, inputs: '5*29 5H' }, { forms, inputs: '5H' });
    expect([fight.ticks('form', 2), fight.ticks('status_end')]).toEqual([[1], [30]]);
  });

  test('each has its own body and effects', async () => {
    expect((await spar({ forms, x: -300, inputs: '6*10 5H 5*12 6*10' })).p1.x).toBe(-240);
    const low = jabbing('5*20 5L', { hitbox: { x: [20, 110], y: [0, 50] } });
    expect([(await spar({ forms }, low)).p1.health, (await spar({ forms, inputs: '5H' }, low)).p1.health]).toEqual([
      950, 900,
    ]);
    expect((await spar({ forms, inputs: '5H' }, jabbing('5*20 5L'))).p1.health).toBe(1000);
  });
});
