import { expect, test } from 'vitest';
import { openSaved } from './saved-records.ts';

const KEY = 'phasebreak.settings';

function browser(items = {}) {
  const notices = [];
  const shelf = {
    full: false,
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (shelf.full) throw new Error('QuotaExceededError');
      items[key] = value;
    },
  };
  return {
    items,
    notices,
    shelf,
    open: () =>
      openSaved(
        () => shelf,
        (notice) => notices.push(notice),
      ),
  };
}
const set = (saved, change) => saved.settings.update((value) => ({ ...value, ...change }));

test('a change is stored with its format, and keys from a later release are kept', () => {
  const { items, open, notices } = browser({ [KEY]: '{"format":1,"later":[1]}' });
  set(open(), { shake: false });
  expect(JSON.parse(items[KEY])).toEqual({ format: 1, later: [1], shake: false });
  expect(open().settings.value.shake).toBe(false);
  expect(notices).toEqual([]);
});

test.each(['{"format":1,', '', 'null', '[]', '{"shake":true}', '{"format":1,"music_volume":"loud"}'])(
  'damaged data is set aside beside what was set aside before: %j',
  (text) => {
    const { items, open, notices } = browser({ [KEY]: text, [`${KEY}.damaged1`]: 'older' });
    set(open(), { shake: false });
    expect(items).toEqual({
      [KEY]: '{"shake":false,"format":1}',
      [`${KEY}.damaged1`]: 'older',
      [`${KEY}.damaged2`]: text,
    });
    expect(notices).toEqual([expect.stringContaining(`${KEY}.damaged2`)]);
  },
);

test('damaged data that cannot be set aside is never written over', () => {
  const { items, open, shelf } = browser({ [KEY]: 'oops' });
  shelf.full = true;
  const saved = open();
  shelf.full = false;
  set(saved, { shake: false });
  expect([items, saved.settings.value]).toEqual([{ [KEY]: 'oops' }, { shake: false }]);
});

test('data in a newer format is left as it is', () => {
  const { items, open, notices } = browser({ [KEY]: '{"format":2}' });
  set(open(), { shake: false });
  expect(items).toEqual({ [KEY]: '{"format":2}' });
  expect(notices).toEqual([expect.stringContaining('newer version')]);
});

test('full storage keeps changes in memory, says so once, and saves them all when there is room', () => {
  const { open, shelf, notices } = browser({ [KEY]: '{"format":1}' });
  const saved = open();
  shelf.full = true;
  set(saved, { shake: false });
  set(saved, { flashes: false });
  shelf.full = false;
  set(saved, { music_volume: 0 });
  expect(notices).toEqual([expect.stringContaining('full or blocked')]);
  expect(open().settings.value).toEqual({ format: 1, shake: false, flashes: false, music_volume: 0 });
});

test('blocked storage keeps changes in memory, and says so when there is one', () => {
  const notices = [];
  const blocked = () => {
    throw new Error('SecurityError');
  };
  const saved = openSaved(blocked, (notice) => notices.push(notice));
  expect(notices).toEqual([]);
  set(saved, { shake: false });
  expect([saved.settings.value, notices]).toEqual([{ shake: false }, [expect.stringContaining('full or blocked')]]);
});

test('two tabs keep each other’s changes', () => {
  const { open } = browser();
  const [one, two] = [open(), open()];
  set(one, { shake: false });
  set(two, { flashes: false });
  expect(open().settings.value).toMatchObject({ shake: false, flashes: false });
});
