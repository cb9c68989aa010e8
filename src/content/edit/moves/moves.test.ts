import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Window } from '../../../core/definitions/move.ts';
import { opened } from '../testing/edited.ts';
import { addBox, boxesOfEntity, boxesOfMove } from './boxes.ts';
import { newMove } from './new-move.ts';
import { TimingEditor } from './timing-editor.ts';

const JAB = `moves:
  jab:
    input: 5L
    frames: { startup: 4, active: 3, recovery: 7 } # quick
    hitbox: { x: [20, 110], y: [100, 150] }
`;
const WIDE = { x: [20, 130], y: [100, 150] };

function boxes(mine, id) {
  return boxesOfMove(mine.editable, mine.move(id), mine.editable.loaded.character.forms[0].physique);
}

function reshaped(mine, id, name, shape) {
  return mine.after([
    boxes(mine, id)
      .find((box) => box.name === name)
      .reshape(shape),
  ]);
}

describe('boxes', () => {
  test('a side is changed where it is written', async () => {
    const mine = await opened(JAB);
    expect((await reshaped(mine, 'jab', 'Hitbox', WIDE)).text).toBe(mine.text.replace('110', '130'));
  });

  test('an inherited box is overridden in the move', async () => {
    const mine = await opened(`${JAB}  long: { like: jab, input: 5M }\n`);
    const after = await reshaped(mine, 'long', 'Hitbox', WIDE);
    expect(after.text).toBe(mine.text.replace('5M }', '5M, hitbox: { x: [20, 130], y: [100, 150] } }'));
  });

  test("the body's box is replaced for that move alone", async () => {
    const mine = await opened(JAB);
    const after = await reshaped(mine, 'jab', 'Body', { x: [-30, 30], y: [0, 120] });
    expect(after.text).toBe(`${mine.text}    body: { x: [-30, 30], y: [0, 120] }\n`);
  });

  test("an extended character's move is overridden in the author's file, and in its form", async () => {
    const base = `format: 1\nname: Base\nforms:\n  big:\n${JAB.replace(/^(?=.)/gm, '    ')}`;
    const mine = await opened({ 'character.yaml': 'extend: base.yaml\n', 'base.yaml': base });
    mine.editable.owns = (file) => file === 'mine/character.yaml';
    const after = await reshaped(mine, 'jab', 'Hitbox', WIDE);
    expect(after.texts['base.yaml']).toBe(base);
    expect(after.text).toContain(
      'forms:\n  big:\n    moves:\n      jab:\n        hitbox: { x: [20, 130], y: [100, 150] }',
    );
  });

  test('a move in an included file is changed there', async () => {
    const mine = await opened({ 'character.yaml': 'format: 1\nname: A\ninclude: n.yaml\n', 'n.yaml': JAB });
    expect((await reshaped(mine, 'jab', 'Hitbox', WIDE)).texts).toEqual({
      ...mine.texts,
      'n.yaml': JAB.replace('110', '130'),
    });
  });

  test('each hit has its own boxes, live on its frames', async () => {
    const mine = await opened(
      `${JAB}    hits:\n      - { frames: [4, 4] }\n      - { frames: [6, 6], hitbox: [{ x: [0, 9], y: [0, 9] }, { x: [0, 8], y: [0, 8] }] }\n`,
    );
    const live = (frame) =>
      boxes(mine, 'jab')
        .filter((box) => box.isLive(frame))
        .map(({ name }) => name);
    expect([4, 5, 6].map(live)).toEqual([['Body', 'Hitbox'], ['Body'], ['Body', 'Hit 2 hitbox 1', 'Hit 2 hitbox 2']]);
    const after = await reshaped(mine, 'jab', 'Hit 2 hitbox 2', { x: [0, 8], y: [1, 8] });
    expect(after.text).toBe(mine.text.replace('y: [0, 8]', 'y: [1, 8]'));
  });

  test('an entity that is like another gets its own box', async () => {
    const mine = await opened('entities:\n  a: { hitbox: { x: [-5, 5], y: [-5, 5] } }\n  b: { like: a }\n');
    const [box] = boxesOfEntity(mine.editable, mine.editable.loaded.character.entities[1]);
    expect((await mine.after([box.reshape({ x: [-5, 9], y: [-5, 5] })])).text).toContain(
      'b: { like: a, hitbox: { x: [-5, 9], y: [-5, 5] } }',
    );
  });

  test('boxes and moves can be added', async () => {
    const mine = await opened(JAB);
    const added = ['hitbox', 'hurtbox'].map((key) => addBox(mine.editable, mine.move('jab'), key, 4));
    const after = await mine.after([...added, newMove(mine.editable)]);
    expect(boxes(after, 'jab').map(({ name }) => name)).toEqual(['Body', 'Hurtbox', 'Hitbox 1', 'Hitbox 2']);
    expect(after.move('new_move').inputs).toEqual(['5M']);
  });
});

describe('windows', () => {
  const timing = (mine, id) => new TimingEditor(mine.editable, mine.move(id));
  const PHASED = `${JAB}  ram:
    input: 5H
    ticks: 48
    phases:
      commit: [0, 9] # no way back
      active: [10, 13]
      recovery: [14, 23]
    hitbox: { x: [0, 9], y: [0, 9] }
    hits: [{ frames: [21, 24] }, { frames: [25, 28] }]
  flurry: { like: jab, input: 5M, hits: [{ frames: [4, 4] }, { frames: [6, 6] }], leap: { frame: 12, y: 3 } }
  slow: { like: flurry, input: 6M, frames: { startup: 3, active: 9 } }
`;

  test('the wheel keeps the length, and the timeline does not', async () => {
    const mine = await opened(JAB);
    expect((await mine.after(timing(mine, 'jab').shift(Window.Active, 8).changes)).text).toContain(
      '{ startup: 4, active: 5, recovery: 5 } # quick',
    );
    expect((await mine.after(timing(mine, 'jab').stretch(Window.Commit, 5).changes)).text).toContain(
      '{ startup: 6, active: 3, recovery: 7 } # quick',
    );
  });

  test('inherited frames are overridden key by key, and hits follow', async () => {
    const mine = await opened(PHASED);
    const after = await mine.after(timing(mine, 'flurry').stretch(Window.Commit, 5).changes);
    expect(after.text).toContain(
      'hits: [{ frames: [6, 6] }, { frames: [8, 8] }], leap: { frame: 12, y: 3 }, frames: { startup: 6 } }',
    );
  });

  test('phases stay phases, and a window can be made', async () => {
    const mine = await opened(PHASED);
    const after = await mine.after(timing(mine, 'ram').shift(Window.Anticipation, 3).changes);
    expect(after.text).toContain(
      '    phases:\n      anticipation: [0, 2]\n      commit: [3, 9] # no way back\n      active: [10, 13]',
    );
    expect((await mine.after(timing(mine, 'ram').stretch(Window.Reset, 50).changes)).text).toContain('ticks: 50');
  });

  test('wherever a boundary is dragged, the move loads with the windows that were shown', async () => {
    const mine = await opened(PHASED);
    const drag = [
      fc.constantFrom('jab', 'ram', 'flurry'),
      fc.boolean(),
      fc.integer({ min: 0, max: 4 }),
      fc.integer({ min: -3, max: 30 }),
    ] as const;
    let retimed = 0;
    const property = fc.asyncProperty(...drag, async (id, onWheel, window, step) => {
      const result = timing(mine, id)[onWheel && window < 4 ? 'shift' : 'stretch'](window, step);
      // The only drag that may be refused makes `ram` so short that its four active phases could miss every tick.
      if (!result && id === 'ram' && window === Window.Reset && step < 6) return;
      expect(result).toBeDefined();
      const { ends } = (await mine.after(result.changes)).move(id);
      expect(ends).toEqual(result.ends);
      if (ends[window] !== mine.move(id).ends[window]) retimed++;
    });
    await fc.assert(property, { seed: 8, numRuns: 30 });
    // A few drags end where they began, or push against a limit.
    expect(retimed).toBeGreaterThan(20);
  });
});
