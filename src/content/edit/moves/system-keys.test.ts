import { expect, test } from 'vitest';
import { Window } from '../../../core/definitions/move.ts';
import { opened } from '../testing/edited.ts';
import { boxesOfMove } from './boxes.ts';
import { TimingEditor } from './timing-editor.ts';

const stretched = (mine, id, window, to) =>
  mine.after(new TimingEditor(mine.editable, mine.move(id)).stretch(window, to).changes);
const boxes = (mine, id) => boxesOfMove(mine.editable, mine.move(id), mine.editable.loaded.character.forms[0].physique);
const reshaped = (mine, id, name, shape) =>
  mine.after([
    boxes(mine, id)
      .find((box) => box.name === name)
      .reshape(shape),
  ]);

const BEAM = `moves:
  beam:
    frames: { startup: 5, active: 6, recovery: 2 }
    hitbox: { x: [0, 50], y: [90, 120], frames: [7, 10], to: { x: [0, 300] } }
    reflect: { frames: [5, 10], speed: 1500 }
    parry: { frames: [1, 3] }
  heir: { like: beam, reflect: { speed: 900 } }
  short: { like: beam, frames: { active: 8 } }
`;

test("retiming a system's move changes it for this character, and keeps the rest of it", async () => {
  const before = await opened('');
  const { ends, spend } = before.move('parry');
  const mine = await stretched(before, 'parry', Window.Active, ends[Window.Active] + 4);
  expect(Object.keys(mine.texts)).toEqual(['character.yaml']);
  expect(mine.text).toMatch(/parry:[\s{]+like: parry/);
  expect(mine.text).not.toContain('on_parry');
  expect(mine.move('parry')).toMatchObject({ isSystem: true, duration: before.move('parry').duration + 4 });
  expect(mine.move('parry').spend).toHaveLength(spend.length);
});

test('an override is edited in the file that holds it', async () => {
  const main = 'format: 1\nname: Mine\ninclude: more.yaml\n';
  const before = await opened({
    'character.yaml': main,
    'more.yaml': 'moves:\n  burst: { like: burst, name: Boom }\n',
  });
  const mine = await reshaped(before, 'burst', 'Hitbox', { x: [-77, 77], y: [0, 99] });
  expect([mine.text, mine.texts['more.yaml']]).toEqual([main, expect.stringContaining('[-77, 77]')]);
});

test('the frames of boxes and reflections follow the active window, and a parry outside it stays', async () => {
  const mine = await stretched(await opened(BEAM), 'beam', Window.Commit, 14);
  expect(mine.text).toContain('frames: [17, 20], to: { x: [0, 300] }');
  expect(mine.text).toContain('heir: { like: beam, reflect: { speed: 900 } }');
  expect(mine.move('heir').reflect.spans).toEqual([{ from: 15, to: 20 }]);
  expect(mine.move('beam').parry.spans).toEqual([{ from: 1, to: 3 }]);
  const shortest = await stretched(mine, 'beam', Window.Active, 0);
  expect(shortest.move('beam').reflect.spans).toEqual([{ from: 15, to: 15 }]);
  expect(shortest.move('short').reflect.spans).toEqual([{ from: 15, to: 20 }]);
});

test('a moving hitbox has a handle at each end, and dragging one keeps the other', async () => {
  const before = await opened(BEAM);
  const liveOn = (frame) =>
    boxes(before, 'beam').flatMap((box) => (box.kind === 'hit' && box.isLive(frame) ? box.name : []));
  expect([5, 7, 10].map(liveOn)).toEqual([[], ['Hitbox'], ['Hitbox end']]);
  const start = await reshaped(before, 'beam', 'Hitbox', { x: [0, 60], y: [90, 120] });
  const end = await reshaped(start, 'beam', 'Hitbox end', { x: [0, 300], y: [90, 200] });
  expect(end.text).toContain('{ x: [0, 60], y: [90, 120], frames: [7, 10], to: { x: [0, 300], y: [90, 200] } }');
});

test("a partner's move is edited under its entity", async () => {
  const dog = (active, front) => `entities:
  dog:
    moves:
      bite: { frames: { startup: 2, active: ${active}, recovery: 9 }, hitbox: { x: [0, ${front}], y: [0, 40] } }
`;
  const retimed = await stretched(await opened(dog(1, 50)), 'bite', Window.Active, 4);
  const mine = await reshaped(retimed, 'bite', 'Hitbox', { x: [0, 80], y: [0, 40] });
  expect(mine.text).toBe(`format: 1\nname: Mine\n${dog(3, 80)}`);
});
