import { describe, expect, it } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadCharacter } from '../../content/character/load.ts';
import { loadRuleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { gaugesOf, writeGauges } from '../../core/gauge/gauges.ts';
import { Input } from '../../core/motion/buttons.ts';
import { build, DATA, frames, grab, jab, pose } from '../testing/spar.ts';
import { practice } from './testing/practice.ts';

// A system of the test's own, with other names and numbers than the shipped one.
const SYSTEM = {
  format: 1,
  gauges: {
    wind: { max: 1000, start: 1000, segments: 10 },
    dizzy: { max: 500, on_full: [{ add_stun: 60 }] },
  },
  grey_health: { hit: 500 },
  moves: {
    catch: {
      input: '5Z',
      spend: { wind: 200 },
      ...frames(2, 5, 20),
      parry: { frames: [2, 6], height: ['mid'], hitstop: 4, attacker_hitstop: 10, recovery: 0 },
    },
    step_in: { input: '3', activation: 'free', parry: { frames: [1, 4], height: ['low'], hitstop: 6 } },
    mirror: { input: '2Z', ...frames(1, 40, 2), reflect: { during: 'active' } },
    snap: {
      input: '5Z',
      follow_up: true,
      cancel_from: { moves: 'any', after: ['hit', 'block'] },
      spend: { wind: '300 + 100' },
      ...frames(1, 1, 1),
      script: [{ freeze: 10 }],
    },
    escape: {
      ...pose(['5Z', 'j.Z']),
      from: 'hitstun',
      condition: 'not taken.in_super and self.combo_time - since.Z > 3',
      spend: { wind: 1000 },
    },
  },
};
const box = { x: [20, 110], y: [10, 150] };
const PROBE = {
  format: 1,
  name: 'Probe',
  look: { stock: false },
  moves: {
    jab: { ...jab, on_hit: [{ add_gauge: { gauge: 'dizzy', amount: 100, who: 'opponent' } }] },
    slow: { ...jab, input: '5M', ...frames(12, 2, 20), hitstop: 8, hitstun: 30, damage: 'self.wins + 40' },
    toe: { ...jab, input: '2L', height: 'low', hitbox: box },
    finale: { ...jab, input: '5E', type: 'super', freeze: 0, meter: { cost: 0 }, hitstun: 40 },
    grab,
    bolt: { ...pose('5S'), shoot: { entity: 'bolt', x: 40, y: 100 } },
    linger: pose('5H', { whiff_recovery: 5 }),
  },
  entities: { bolt: { speed: 10, hitbox: { x: [-10, 10], y: [-10, 10] }, damage: 25, height: 'overhead' } },
};
const files = memoryFiles({ 'own.yaml': JSON.stringify(SYSTEM), 'a.yaml': JSON.stringify(PROBE) }, diskFiles);
async function probeUnder(system) {
  const loading = { files, report: new Report() };
  const loaded = await loadCharacter(loading, await loadRuleset(loading, DATA, { system }), 'a.yaml');
  if (!loaded)
    throw new Error(loading.report.diagnostics.map(({ message, mend }) => `${message} [${mend}]`).join('\n'));
  return loaded.character;
}
const fighter = await probeUnder(['own.yaml']);
const room = (settings) => practice(fighter, fighter, settings);

describe('the coach', () => {
  // Slow lands on tick 12, and Catch must start on one of ticks 7 to 11.
  it.each([
    ['5*3 5Z', '5M', 'Catch missed by 3 ticks: It came 3 ticks early, and had closed when Slow landed.'],
    ['5*5 5Z', '5M', 'Catch missed by 1 tick: It came 1 tick early, and had closed when Slow landed.'],
    ['5*6 5Z', '5M', 'Parried: +27: Probe caught Slow, and can act 27 ticks before the attacker.'],
    ['5*10 5Z', '5M', 'Parried: +27: Probe caught Slow, and can act 27 ticks before the attacker.'],
    ['5*11 5Z', '5M', 'Catch missed by 1 tick: It came 1 tick late: Slow landed before it was ready.'],
    ['5*13 5Z', '5M', 'Catch missed by 3 ticks: Phase came 3 ticks late, after Slow had landed.'],
    ['1*12 4Z', '5M', 'Catch missed by 2 ticks: Phase came 2 ticks late, after Slow had landed.'],
    ['5*5 5Z', '5L', 'Catch missed by 3 ticks: Phase came 3 ticks late, after Jab had landed.'],
    ['3', '5*2 2L', 'Step In missed by 2 ticks: It came 2 ticks early, and had closed when Toe landed.'],
    ['5*5 3', '2L', 'Step In missed by 2 ticks: The tap came 2 ticks late, after Toe had landed.'],
    ['5Z', '5LM', 'Throw beats Catch: Grab cannot be parried.'],
    ['5Z', '2L', 'Wrong height: Catch does not catch Toe, which is low.'],
    ['5M 5*2 5Z', '5', 'No Snap: Slow had not made contact yet.'],
    ['5H 5*4 5Z', '5', 'No Snap: Linger touched nothing, so it cannot be cancelled.'],
    ['5*20 5Z', '5E', 'No Escape: It cannot be used while a super is hitting you.'],
    ['5*8 5Z', '5LM', 'No Escape: It cannot be used while you are being thrown.'],
    ['5M 5*3 5Z', '5L', 'No Escape: It came too soon after the first hit.'],
  ])('%s against %s: %s', async (mine, theirs, note) => {
    expect((await room()).play(`${mine} 5*40`, theirs).notes()[0]).toBe(note);
  });

  it.each([
    ['5Z', '5', 'No Catch: It cost 2 Wind segments, and you were 0.5 short.'],
    ['5M 5*12 5Z', '5', 'No Snap: It cost 4 Wind segments, and you were 2.5 short.'],
    ['5*28 5Z', '5M', 'No Escape: It cost 10 Wind segments, and you were 8.5 short.'],
  ])('says how short the gauge was for %s against %s', async (mine, theirs, note) => {
    const stay = await room({ gauges: 'off' });
    writeGauges(stay.p1, { wind: 150 });
    expect(stay.play(`${mine} 5*50`, theirs).notes()).toEqual([note]);
  });

  it('explains a parry against a hit that fires an effect', async () => {
    const hexer = await build({
      moves: { slow: { ...jab, ...frames(12), effects: [{ script: [{ debug: 'hex' }] }] } },
    });
    expect((await practice(fighter, hexer)).play('5*3 5Z 5*20', '5L').notes()[0]).toMatch(/^Catch missed by 3 ticks/);
  });

  it('says nothing of a cancel or an escape that came out', async () => {
    expect((await room()).play('5M 5*12 5Z 5*50').notes()).toEqual([]);
    expect((await room()).play('5*28 5Z 5*50', '5M').notes()).toEqual([]);
  });
});

describe('the dummy', () => {
  it('parries each height with the move for it, by pressing its input', async () => {
    const stay = (await room({ parry: 'on' })).play('5M 5*11');
    expect(stay.p2.controls.presses.at(-1).tick).toBe(11);
    stay.play('5*60 2L 5*40');
    expect([stay.of('parry', 2).map(({ move }) => move), stay.of('hit')]).toEqual([['catch', 'step_in'], []]);
  });

  it('parries some attacks at random, and blocks the rest if told to', async () => {
    const stay = (await room({ parry: 'random', block: 'all' })).play('5L 5*59 '.repeat(12));
    const [parried, blocked] = [stay.of('parry').length, stay.of('block').length];
    expect([parried > 1, blocked > 1, parried + blocked]).toEqual([true, true, 12]);
  });

  const COMBO = '5L 5*12 '.repeat(3);
  const hitsBeforeEscape = (stay, since = 0) => {
    const escaped = stay.ticks('move', 2).find((tick) => tick > since);
    return escaped && stay.ticks('hit', 1).filter((tick) => tick > since && tick < escaped).length;
  };

  it.each([
    [0, undefined],
    [1, 1],
    [3, 3],
    [4, undefined],
  ])('set to burst after hit %i, does so after %s', async (burst, hits) => {
    expect(hitsBeforeEscape((await room({ burst })).play(`${COMBO} 5*20`))).toBe(hits);
  });

  it('bursts at a different hit of each combo at random', async () => {
    const stay = await room({ burst: 'random' });
    const seen = Array.from({ length: 12 }, () => {
      const { tick } = stay.match;
      return hitsBeforeEscape(stay.play(`${COMBO} 5*70`), tick);
    });
    expect(new Set(seen).size).toBeGreaterThan(2);
  });

  it('uses the shipped system too', async () => {
    const plain = await build({ moves: { jab: { ...jab, hitstun: 30 } } });
    expect((await practice(plain, plain, { parry: 'on' })).play('5L 5*9').of('parry', 2)).toHaveLength(1);
    expect((await practice(plain, plain, { burst: 1 })).play('5L 5*30').moves(2)).toEqual(['burst']);
  });
});

describe('refills', () => {
  const SPEND = '5L 5*4 5Z 5*16';

  it.each([
    ['refill', 600, { wind: 1000 }, { dizzy: 0 }],
    ['infinite', 1000, { wind: 1000 }, { dizzy: 0 }],
    ['off', 600, { wind: 600 }, { dizzy: 100 }],
  ])('%s', async (gauges, during, own, theirs) => {
    const stay = (await room({ gauges })).play(SPEND);
    expect([gaugesOf(stay.p1).wind, gaugesOf(stay.p2).dizzy, stay.p2.greyHealth]).toEqual([during, 100, 15]);
    stay.play('5*300');
    expect([gaugesOf(stay.p1), gaugesOf(stay.p2)]).toMatchObject([own, theirs]);
    expect([stay.p2.health, stay.p2.greyHealth]).toEqual([fighter.health, 0]);
  });

  it('leaves alone a gauge that pays for nothing', async () => {
    const stay = await practice({ gauges: { heat: { max: 6 } }, moves: { jab } });
    writeGauges(stay.p1, { heat: 3 });
    expect(gaugesOf(stay.play('5*40', '5L').play('5*60').p1).heat).toBe(3);
  });

  it('a save state keeps the gauges, and a reset starts them again', async () => {
    const stay = (await room({ gauges: 'off' })).play(SPEND);
    const both = () => [gaugesOf(stay.p1).wind, gaugesOf(stay.p2).dizzy, stay.p2.greyHealth];
    stay.room.saveState();
    stay.room.reset();
    expect(both()).toEqual([1000, 0, 0]);
    stay.room.loadState();
    expect(both()).toEqual([600, 100, 15]);
  });
});

describe('the readings', () => {
  const rowOf = ({ room: { readings } }, seat) =>
    readings.meter.columns
      .map((column) => column[seat])
      .filter((_, index, row) => row[index + 1]?.isFirst ?? true)
      .map(({ activity, count }) => `${activity} ${count}`)
      .join(', ');

  it.each([
    ['5Z', 'commit 1, parry 5, recovery 20'],
    ['3', 'parry 4'],
    ['5H', 'commit 1, active 1, recovery 12'],
    ['5L 5*4 5Z', 'commit 3, active 2, active 1, recovery 1, free 10'],
  ])('the frame meter shows %s as %s', async (inputs, row) => {
    expect(rowOf((await room()).play(`${inputs} 5*60`), 0)).toBe(row);
  });

  it('the frame meter counts only the ticks that a slowed or frozen fighter lives', async () => {
    const slowed = await room({ gap: 400 });
    Object.assign(slowed.p1, { slowTicks: 100, slowSpeed: 500 });
    expect(rowOf(slowed.play('5L 5*60'), 0)).toBe('commit 3, active 3, recovery 7');
    expect(rowOf((await room()).play('5*8 5Z 5*60', '5M'), 1)).toBe('commit 11, active 2, recovery 20');
  });

  it('the input history keeps Z', async () => {
    expect((await room()).play('5Z').room.readings.inputs[0].word).toBe(Input.Z);
  });

  it('attack data gives both sides of a parry, and the advantage after a cancel', async () => {
    const parried = (await room()).play('5*8 5Z 5*9', '5M').room.readings.attackData;
    expect(parried).toMatchObject([
      { move: { id: 'catch' }, contact: { outcome: 'parry', advantage: 27 } },
      { move: { id: 'slow' }, contact: { outcome: 'parry', advantage: -27 } },
    ]);
    const [cancelled] = (await room()).play('5L 5*4 5Z 5*3').room.readings.attackData;
    expect(cancelled).toMatchObject({ move: { id: 'snap' }, contact: { outcome: 'cancel', advantage: 10 } });
  });

  it('attack data gives the damage of an expression, and a reflected shot to whoever sent it back', async () => {
    expect((await room()).play('5M 5*12').room.readings.attackData[0].damage).toBe(40);
    const plain = await build({ moves: { mirror: SYSTEM.moves.mirror } });
    const [reflected] = (await practice(plain, fighter, { gap: 300 })).play('2Z 5*80', '5S').room.readings.attackData;
    expect(reflected).toMatchObject({
      move: { id: 'bolt' },
      damage: 25,
      contact: { isReflected: true, height: 'overhead' },
    });
  });

  it("attack data follows a partner's move", async () => {
    const bite = { ...jab, input: '5S', height: 'low', hitbox: { x: [0, 200], y: [10, 150] } };
    const owner = {
      entities: { dog: { moves: { bite } } },
      moves: { call: { ...pose('5L'), shoot: { entity: 'dog' } } },
    };
    const [data] = (await practice(owner)).play('5L 5*20 5S 5*6').room.readings.attackData;
    expect(data).toMatchObject({ move: { id: 'bite' }, damage: 30, contact: { height: 'low', advantage: 13 } });
  });
});
