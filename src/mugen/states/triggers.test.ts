import { expect, test } from 'vitest';
import { SeededRandom } from '../../lab/seeded-random.ts';
import { readAir } from '../files/air.ts';
import { readSections } from '../files/sections.ts';
import { SkippedList } from '../files/skipped.ts';
import { readCommands } from './commands.ts';
import { Constants } from './constants.ts';
import { parseValues } from './expression.ts';
import { fold } from './fold.ts';
import { Moment, Program } from './moment.ts';
import { readStates } from './state-files.ts';

const actions = readAir(readSections('a.air', '[Begin Action 1]\n0,0,0,0,3\n0,1,0,0,4\n0,2,0,0,5'), new SkippedList());
const moment = new Moment(new Program(new Map(), actions, new Constants(undefined, 1))).with({
  ...{ state: 200, time: 8, animation: 1, animationTime: 5, vy: -2.5 },
  ...{ variables: new Map([['var3', 7]]), controls: { commands: new Set(['QCF x']), variables: new Map() } },
});
const folded = (text) => parseValues(text)?.map((value) => fold(value, moment));

test.each([
  ['1 + 2 * 3 ** 2, -4 % 3', [19, -1]],
  ['7 / 2, 7 / 2.0, vel y / 2', [3, 3.5, -1.25]],
  ['1 || 0 && 0, 6 & 3 | 8, 1 ^^ 1', [1, 10, 0]],
  ['Time = [8, 9], time = (8, 9], TIME != [0,8), time = (4 + 4)', [1, 0, 1, 1]],
  ['!StateType = A && statetype != C', [1]],
  ['command = "QCF x", command = "qcf x"', [1, 0]],
  ['AnimElem = 2', [0]],
  ['AnimElem = 2, 2', [1]],
  ['AnimElem = 3, < 0 && AnimElem = 1, >= 5', [1]],
  ['AnimElemTime(3), AnimElemNo(0), AnimTime', [-2, 2, -7]],
  ['ifelse(AnimElem = 2, 10, 20), 1', [20, 1]],
  ['TimeMod = 3, 2', [1]],
  ['ceil(var(3) * .5), var(1 + 2), fvar(3)', [4, 7, 0]],
  ['EnemyNear, StateType = S, (enemy(0), stateno) + 1', [1, 1]],
  ['const(movement.yaccel), , 5f', [0.44, undefined, 5]],
  ['(stateno = 200 && (time > 1)', [1]],
  ['wibble > 3, wibble || 1, wibble && 0, 1 / 0', [undefined, 1, 0, undefined]],
  ['constructor, __proto__(1), const(toString)', [undefined, undefined, 0]],
])('%s comes to %j', (text, values) => {
  expect(folded(text)).toEqual(values);
});

test('what cannot be read gives nothing, however it is nested', () => {
  for (const text of ['1 +', '= 3', 'command "x"', '('.repeat(500), `${'1+'.repeat(50_000)}1`])
    expect(parseValues(text)).toBeUndefined();
});

test('no jumble of tokens throws or comes to anything but a finite number', () => {
  const random = new SeededRandom(19);
  const tokens = '( ) [ ] , = != ! - / ** && 0 2.5 "x" animelem timemod root, var ifelse pos y hitdefattr SA'.split(
    ' ',
  );
  for (let round = 0; round < 3000; round++) {
    const text = Array.from({ length: 1 + (round % 9) }, () => random.pick(tokens)).join(' ');
    expect((folded(text) ?? []).filter((value) => value !== undefined && !Number.isFinite(value))).toEqual([]);
  }
});

test('duplicate, stranded and broken lines are taken as MUGEN takes them, and listed', () => {
  const text = `[Statedef 200]
    anim = 1
    anim = 2
    [State 200, Step]
    type = PosAdd
    trigger1 = time = 0
    trigger3 = time = 5
    triggerall = time +
    x 5
    [Statedef 200]
    [State 200]
    type = Null`;
  const skipped = new SkippedList();
  const { parameters, controllers } = readStates([readSections('a.cns', text)], skipped).get(200);
  expect([parameters.get('anim').value, controllers.length, controllers[0].alternatives.length]).toEqual(['1', 1, 1]);
  expect(skipped.items.map(({ line, what }) => `${line} ${what}`)).toEqual([
    '3 a second "anim" line: the first is used',
    '7 "trigger3" and those after it: there is no trigger2',
    '8 a trigger that cannot be read, which is taken as false: time +',
    '9 a line with no "=": x 5',
    '10 a second state 200: the first is used',
  ]);
});

test.each([
  ['~D, DF, F, x+y', { motion: '236', buttons: 'xy' }],
  ['~30$B, $F, ~a', { motion: '[4]6', buttons: 'a', onRelease: true }],
  ['F, DF, D, DB, B, UB, U, z', { motion: '360' }],
  ['/$D, b', { motion: '', direction: 2, buttons: 'b', takesDiagonals: true, isHeld: false }],
  ['/B', { direction: 4, buttons: '', isHeld: true }],
  ['B+X', { direction: 4, buttons: 'x' }],
  ['x, x, F, a', { buttons: 'a', before: [{ buttons: 'x' }, { buttons: 'x' }, { direction: 6 }] }],
  ['c', { buttons: 'z' }],
])('the command %s is read', (command, shape) => {
  const file = readSections('a.cmd', `[Remap]\nc = z\n[Command]\nname = "n"\ncommand = ${command}`);
  expect(readCommands(file, new SkippedList())).toMatchObject([shape]);
});
