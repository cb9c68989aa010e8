import { describe, expect, test } from 'vitest';
import { perform } from '../../lab/testing/spar.ts';

describe('limits', () => {
  const forever = { loop: [{ label: 'a' }, { jump_to: 'a' }] };

  test.each([
    ['steps', [{ call: 'loop' }], { scripts: forever }],
    ['deep', [{ call: 'dive' }], { scripts: { dive: [{ call: 'dive' }] } }],
    ['entities', [{ spawn_entity: { entity: 'post', count: 99 } }], { entities: { post: {} } }],
    [
      'scripts at once',
      [{ call: 'fork' }],
      { scripts: { fork: [{ attach_action: { script: 'fork', who: 'self' } }, { wait: 9 }] } },
    ],
    [
      'set each other off',
      [{ deal_damage: { amount: 1, who: 'self' } }],
      { effects: [{ trigger: 'damaged', damage: { val: 1, target: 'self' } }] },
    ],
  ])('"%s" is reported and the match goes on', async (words, script, more) => {
    const fight = await perform(script, more, { inputs: '4*20' });
    expect(fight.of('limit')[0].name).toContain(words);
    expect([fight.p1.state, fight.p2.x]).toEqual(['Stand', 98]);
  });

  test('a runaway script is reported once, with its place', async () => {
    expect((await perform([{ call: 'loop' }], { scripts: forever })).of('limit').map(({ place }) => place)).toEqual([
      expect.stringMatching(/^a\.yaml:\d+:\d+$/),
    ]);
  });

  const ids = Array.from({ length: 25 }, (_, index) => `s${index}`);
  const posts = { entities: { post: { health: 9 } } };

  test.each([
    ['entities', [{ spawn_entity: { entity: 'post', count: 33 } }], posts],
    ['statuses', ids.map((id) => ({ add_effect: id })), { statuses: Object.fromEntries(ids.map((id) => [id, {}])) }],
    ['flags', ids.slice(0, 17).map((name) => ({ flag: { name, who: 'target' } })), {}],
    [
      'bodies',
      [
        { spawn_entity: { entity: 'post', count: 9 } },
        { project_hitbox: { shape: 'circle', filter: 'allies', actions: [] } },
      ],
      posts,
    ],
  ])('one too many %s is reported with its place', async (words, script, more) => {
    expect((await perform(script, more)).of('limit')).toMatchObject([
      { name: expect.stringContaining(words), place: expect.stringMatching(/^a\.yaml:\d+:\d+$/) },
    ]);
  });
});
