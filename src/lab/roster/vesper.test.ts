import { describe, expect, test } from 'vitest';
import { spar } from '../testing/spar.ts';

const FLOOD = 1;
const FULL_TIDE = { gauges: { tide: 1200 } };
const FULL_METER = { meter: 1000 };
const SUPER = '5SE';

const fight = (vesper: object, rival: object = {}, ticks = 160) =>
  spar({ id: 'vesper', ...vesper }, { id: 'kaiya', ...rival }, { ticks });

describe('Vesper', () => {
  const jump = '8 5*10';
  test.each([
    ['tick', '5L'],
    ['minute_hand', '5M'],
    ['full_swing', '5H'],
    ['tock', '2L'],
    ['low_water', '2M'],
    ['upswing', '2H'],
    ['dredge', '3H'],
    ['hour_hand', '6M'],
    ['air_tick', `${jump} 5L`],
    ['air_hand', `${jump} 5M`],
    ['air_swing', `${jump} 5H`],
    ['dismissal', '5LM'],
    ['turn_back', '4LM'],
    ['plumb_line', `${jump} 5LM`],
    ['toll', '2 3 6S'],
    ['toll_easy', '5S'],
    ['toll_ex', '2 3 6E'],
    ['backwash', '2 5 2S'],
    ['backwash_easy', '2S'],
    ['backwash_ex', '2 5 2E'],
    ['slack_water', '2 1 4S'],
    ['slack_water_easy', '4S'],
    ['slack_water_ex', '2 1 4E'],
    ['high_water', '6 2 3S'],
    ['high_water_easy', '6S'],
    ['high_water_ex', '6 2 3E'],
    ['stop_the_clock', '2 3 6 2 3 6S'],
    ['stop_the_clock', SUPER],
  ])('%s comes out from %s', async (move, inputs) => {
    expect((await fight({ inputs, start: FULL_METER }, {}, 16)).moves()).toEqual([move]);
  });

  test('a Toll lands a second after it is set, unless the opponent moves or hits her', async () => {
    const toll = { inputs: '2 3 6S' };
    const stayed = await fight(toll, { x: 200 });
    expect(stayed.ticks('hit')[0] - stayed.ticks('spawn')[0]).toBe(59);
    expect((await fight(toll, { x: 200, inputs: '5*20 6*60' })).damages()).toEqual([]);
    const interrupted = await fight(toll, { inputs: '5*16 5L' });
    expect([interrupted.damages(1), interrupted.damages(2).length]).toEqual([[], 1]);
  });

  test('Backwash comes from behind the opponent, is blocked as usual, and carries them towards her', async () => {
    const blocked = await fight({ inputs: '2S', x: -150 }, { x: 150, inputs: '3*160' });
    expect(blocked.of('block')).toHaveLength(1);
    expect(blocked.p2.x).toBeLessThan(110);
  });

  test('the slowing from Slack Water lets a medium link', async () => {
    expect((await fight({ inputs: '2 1 4S 5*52 5M' })).combo()).toBe(2);
  });

  test('the health that she pays comes back if she stays safe, and is lost if she is hit', async () => {
    const paid = await fight({ inputs: '6S' }, { x: 400 }, 320);
    expect(paid.at(20).p1).toMatchObject({ health: 950, greyHealth: 50 });
    expect(paid.p1.health).toBe(1000);
    const punished = await fight({ inputs: '6S' }, { inputs: '3*48 5M' }, 320);
    expect(punished.p1).toMatchObject({ health: 950 - punished.damages(2)[0], greyHealth: 0 });
  });

  test('paying never knocks her out', async () => {
    expect((await fight({ inputs: '6S', start: { health: 20 } }, { x: 400 }, 30)).p1.health).toBe(1);
  });

  test('a full tide makes her the Flood until it has drained', async () => {
    const { at, p1, of } = await fight({ inputs: '5*80 5S', start: FULL_TIDE }, { x: 200 }, 660);
    expect(at(60).p1.form).toBe(FLOOD);
    expect(of('spawn').map(({ name }) => name)).toContain('geyser');
    expect(p1).toMatchObject({ form: 0, gauges: { tide: 0 } });
  });

  test.each([
    ['in the corner', { inputs: SUPER, x: 630 }, { x: 720 }],
    ['from the corner', { inputs: SUPER, x: -720 }, { x: -640 }],
    ['though she tries to Break', { inputs: `${SUPER} 5*46 ${'5Z 5 '.repeat(60)}` }, {}],
    ['on a launched victim', { inputs: `2H 2*14 ${SUPER}` }, {}],
    ['on a large victim who tries to burst', { inputs: SUPER }, { id: 'bollard', inputs: `5*60 ${'5Z 5 '.repeat(70)}` }],
  ])('the super lands its last blow %s, within three seconds', async (_, vesper, rival) => {
    const { of, moves } = await fight({ ...vesper, start: FULL_METER }, rival, 220);
    const [opener, last] = of('hit', 1).slice(-2);
    expect([opener.move, last.move]).toEqual(['stop_the_clock', 'midnight']);
    expect(last.tick - opener.tick).toBeLessThan(150);
    expect(moves(2)).toEqual([]);
  });

  test('the super knocks out only with its last blow, and has no cinematic on block', async () => {
    const attack = { inputs: SUPER, start: FULL_METER };
    const won = await fight(attack, { start: { health: 1 } }, 220);
    expect(won.ticks('ko')).toEqual(won.ticks('hit').slice(1));
    expect(won.of('ko')).toHaveLength(1);
    expect((await fight(attack, { inputs: '3*160' })).moves()).toEqual(['stop_the_clock']);
  });
});
