import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { loadControls } from './load.ts';

const shipped = readFileSync('data/controls.yaml', 'utf8');

test.each([
  ['keys1: KeyH', 'keys1: h', 'must be a key code'],
  ['x: [left, right]', 'x: [lefft, right]', 'there is no action "lefft"'],
  ['Pause, category: menu, rebind: false', 'Pause, category: menu', 'the menus need the action "pause"'],
])('changing %j to %j is refused at its line', async (from, to, message) => {
  const report = new Report();
  const files = memoryFiles({ 'controls.yaml': shipped.replace(from, to) });
  expect(await loadControls({ files, report }, 'controls.yaml')).toBeUndefined();
  expect(report.diagnostics).toMatchObject([
    { message: expect.stringContaining(message), text: expect.stringContaining(to) },
  ]);
});

async function changed(text) {
  const report = new Report();
  const files = memoryFiles({ 'shipped.yaml': shipped, 'controls.yaml': text });
  const controls = await loadControls({ files, report }, 'shipped.yaml', 'controls.yaml');
  const said = report.diagnostics.map(
    ({ file, severity, message, mend }) => `${file} ${severity}: ${message} [${mend}]`,
  );
  return { actions: Object.fromEntries(controls?.actions.map((action) => [action.id, action]) ?? []), said };
}

test('an author’s file changes, adds and removes actions', async () => {
  const { actions, said } = await changed(`actions:
  light: { keys1: KeyV }
  tech: off
  super: { name: Super, category: macro, holds: [S, E], keys1: KeyB }`);
  expect([said, actions.tech, actions.light, actions.super]).toMatchObject([
    [],
    undefined,
    { name: 'Light', keys1: 'KeyV', pad: 'button2' },
    { bits: actions.special.bits | actions.enhance.bits },
  ]);
});

test.each([
  ['light: { keys1: KeyG }', 'KeyG is also in "keys1" of "medium"'],
  ['light: { keys1: Comma }', 'Comma is also in "keys2" of "light"'],
  ['light: { pad: button9 }', 'button9 is also in "pad" of "pause"'],
  ['light: { keys1: Shift }', 'no key has the code "Shift" [did you mean "ShiftLeft"?]'],
  ['light: { keys1: ControlLeft }', 'ControlLeft is not safe to play with: with other keys it makes browser shortcuts'],
  ['training_reset: { keys: F5 }', 'the browser reloads the page with it'],
  ['light: { keys2: Backspace }', 'Backspace is also in "keys" of "pause", so it does not pause'],
  ['up: { keys1: Up }', 'did you mean "ArrowUp"?'],
  ['up: { pad: hat_up }', 'a standard pad has no hat'],
  ['light: { keys: KeyJ }', 'they have no effect when two play'],
  ['light: { keys1: [KeyJ, KeyU, KeyI] }', 'shows only 2 of these 3 controls'],
  ['pause: { holds: L }', '"holds" has no effect'],
  ['pause: { most: 3 }', '"most" has no effect'],
  ['taunt: { name: Taunt, category: attack, keys1: KeyJ }', 'the action "taunt" does nothing'],
  ['menu_conferm: { name: Go, category: menu, keys: KeyJ }', 'did you mean "menu_confirm"?'],
  ['tehc: off', 'there is no "tehc" to turn off'],
])('%s gets a warning', async (line, warning) => {
  const { said } = await changed(`actions:\n  ${line}\n`);
  expect(said).toEqual([expect.stringContaining(warning)]);
  expect(said[0]).toMatch(/^controls\.yaml warning/);
});

test('a whole copy gets no warning until an action is deleted from it', async () => {
  expect([(await changed(shipped)).said, (await changed(shipped.replace(/ {2}tech:.*\n/, ''))).said]).toEqual([
    [],
    [expect.stringContaining('leaves out: tech [to remove one, write tech: off]')],
  ]);
});

test('Phase gives way to an author’s keys, and its spares do too', async () => {
  const { actions, said } = await changed('actions:\n  light: { keys1: [KeyB, KeyJ] }\n  medium: { keys1: KeyE }\n');
  expect([said, actions.phase]).toMatchObject([
    [],
    { keys1: ['KeyQ'], keys2: ['KeyO'], spare: { keys1: ['KeyQ', 'KeyZ'] } },
  ]);
});

test('an author who takes Phase’s only button keeps it, and is told until Phase is given something', async () => {
  const heavy = 'actions:\n  heavy: { pad: [button5, button7] }\n';
  const { actions, said } = await changed(heavy);
  expect([actions.heavy.pad, actions.phase.pad]).toEqual([['button5', 'button7'], []]);
  expect(said).toEqual([expect.stringContaining('takes button7 from "phase", which is left with no control')]);
  expect((await changed(`${heavy}  phase: { pad: [] }\n`)).said).toEqual([]);
});
