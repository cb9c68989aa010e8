import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { CM } from '../../core/units.ts';
import { playScenario } from '../scenario.ts';
import { DATA, ruleset } from '../testing/spar.ts';

const FLOOD = 1;
const SUPER = '5SE';

const loading = { files: diskFiles, report: new Report() };
const { character } = await loadCharacter(loading, ruleset, `${DATA}/characters/vesper/character.yaml`);

/** Vesper with a full meter against another Vesper, 80 apart unless told otherwise. `trace` has the first on each tick. */
function fight(one, two = {}, ticks = 160) {
  const startOf = ({ inputs, x, ...start }, usualX) => ({ x: (x ?? usualX) * CM, ...start });
  const starts = [startOf({ meter: 1000, ...one }, -40), startOf(two, 40)];
  const setup = { rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true, starts };
  const inputs = [parseInputs(one.inputs, 1).value, parseInputs(two.inputs ?? '', -1).value];
  const trace = [];
  const result = playScenario({ setup, inputs, cpu: [], ticks }, ({ fighters: [{ health, greyHealth, form }] }) =>
    trace.push({ health, greyHealth, form }),
  );
  const of = (type, player = 1) => result.events.filter((event) => event.type === type && event.player === player);
  return { ...result, trace, of, moves: (player = 1) => of('move', player).map(({ move }) => move) };
}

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
  ])('%s comes out from %s', (move, inputs) => {
    expect(fight({ inputs }, {}, 16).moves()).toEqual([move]);
  });

  test('a Toll lands a second after it is set, unless the opponent walks away or hits her', () => {
    const toll = { inputs: '2 3 6S' };
    const stayed = fight(toll, { x: 200 });
    expect(stayed.of('hit')[0].tick - stayed.of('spawn')[0].tick).toBe(59);
    const left = fight(toll, { x: 200, inputs: '5*20 6 5 6*60' });
    expect([...left.of('hit'), ...left.of('block')]).toEqual([]);
    const interrupted = fight(toll, { inputs: '5*14 5L' });
    expect([interrupted.of('hit', 1).length, interrupted.of('hit', 2).length]).toEqual([0, 1]);
  });

  test('Backwash comes from behind the opponent, is blocked as usual, and carries them towards her', () => {
    const blocked = fight({ inputs: '2S', x: -150 }, { x: 150, inputs: '1*160' });
    expect(blocked.of('block')).toHaveLength(1);
    expect(blocked.p2.x).toBeLessThan(110);
  });

  test('the slowing from Slack Water lets a medium link', () => {
    expect(fight({ inputs: '2 1 4S 5*52 5M' }).of('hit')[1]).toMatchObject({ move: 'minute_hand', combo: 2 });
  });

  test('the health that she pays comes back if she stays safe, and is lost if she is hit', () => {
    const paid = fight({ inputs: '6S' }, { x: 400 }, 320);
    expect(paid.trace[20]).toMatchObject({ health: 1070, greyHealth: 50 });
    expect(paid.p1.health).toBe(1120);
    const punished = fight({ inputs: '6S' }, { x: 120, inputs: '5*24 5M' }, 320);
    expect(punished.p1.health).toBe(1070 - punished.of('hit', 2)[0].damage);
  });

  test('High Water ends a combo, even on a slowed opponent in the corner', () => {
    const { of } = fight({ inputs: `2 1 4S 5*50 6 2 3S ${'5 5L '.repeat(50)}`, x: 635 }, { x: 715 }, 170);
    const hits = of('hit').map(({ move, combo }) => `${combo} ${move}`);
    expect(hits).toEqual(['1 slack_water', '2 high_water']);
  });

  test('paying never knocks her out', () => {
    expect(fight({ inputs: '6S', health: 20 }, { x: 400 }, 30).p1.health).toBe(1);
  });

  test('a full tide makes her the Flood until it has drained', () => {
    const { trace, p1, of } = fight({ inputs: '5*80 5S', gauges: { tide: 1200 } }, { x: 200 }, 660);
    expect([trace[60].form, trace.at(-1).form, p1.gauges.tide]).toEqual([FLOOD, 0, 0]);
    expect(of('spawn').map(({ name }) => name)).toContain('geyser');
  });

  const mashedZ = '5Z 5 '.repeat(64);
  test.each([
    ['in the corner', { inputs: SUPER, x: 630 }, { x: 715 }],
    ['from the corner', { inputs: SUPER, x: -715 }, { x: -640 }],
    ['on a launched victim', { inputs: `2H 2*14 ${SUPER}` }, {}],
    ['though she tries to Break', { inputs: `${SUPER} 5*54 ${mashedZ}` }, {}],
    ['though the victim tries to Burst', { inputs: SUPER }, { inputs: `5*54 ${mashedZ}` }],
  ])('the super lands its last blow %s, within three seconds', (_, one, two) => {
    const { of, moves } = fight(one, two, 220);
    const [opener, last] = of('hit').slice(-2);
    expect([opener.move, last.move]).toEqual(['stop_the_clock', 'midnight']);
    expect(last.tick - opener.tick).toBeLessThan(150);
    expect(moves(2)).toEqual([]);
  });

  test('the super knocks out only with its last blow, and has no cinematic on block', () => {
    const won = fight({ inputs: SUPER }, { health: 1 }, 220);
    expect(won.of('ko').map(({ tick }) => tick)).toEqual([won.of('hit')[1].tick]);
    expect(fight({ inputs: SUPER }, { inputs: '1*160' }).moves()).toEqual(['stop_the_clock']);
  });
});
