import { expect, test } from 'vitest';
import { SETTINGS } from '../settings.ts';
import { SavedRecords } from './saved-records.ts';

const KEY = 'phasebreak.settings';

function browser(items = {}) {
  const notices = [];
  const storage = {
    full: false,
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (storage.full) throw new Error('QuotaExceededError');
      items[key] = value;
    },
  };
  return {
    items,
    notices,
    storage,
    open: () =>
      new SavedRecords(
        () => storage,
        (notice) => notices.push(notice),
      ).open(SETTINGS),
  };
}
const set = (saved, change) => saved.update((value) => ({ ...value, ...change }));

test('a change is stored with its format, and keys from a later release are kept', () => {
  const { items, open, notices } = browser({ [KEY]: '{"format":1,"later":[1]}' });
  set(open(), { shake: false });
  expect(JSON.parse(items[KEY])).toEqual({ format: 1, later: [1], shake: false });
  expect(open().value.shake).toBe(false);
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
  const { items, open, storage } = browser({ [KEY]: 'oops' });
  storage.full = true;
  const saved = open();
  storage.full = false;
  set(saved, { shake: false });
  expect([items, saved.value]).toEqual([{ [KEY]: 'oops' }, { shake: false }]);
});

test('data in a newer format is left as it is', () => {
  const { items, open, notices } = browser({ [KEY]: '{"format":2}' });
  set(open(), { shake: false });
  expect(items).toEqual({ [KEY]: '{"format":2}' });
  expect(notices).toEqual([expect.stringContaining('newer version')]);
});

test('full storage keeps changes in memory, says so once, and saves them all when there is room', () => {
  const { open, storage, notices } = browser({ [KEY]: '{"format":1}' });
  const saved = open();
  storage.full = true;
  set(saved, { shake: false });
  set(saved, { flashes: false });
  storage.full = false;
  set(saved, { music_volume: 0 });
  expect(notices).toEqual([expect.stringContaining('full or blocked')]);
  expect(open().value).toEqual({ format: 1, shake: false, flashes: false, music_volume: 0 });
});

test('blocked storage keeps changes in memory, and says so when there is one', () => {
  const notices = [];
  const blocked = () => {
    throw new Error('SecurityError');
  };
  const saved = new SavedRecords(blocked, (notice) => notices.push(notice)).open(SETTINGS);
  expect(notices).toEqual([]);
  set(saved, { shake: false });
  expect([saved.value, notices]).toEqual([{ shake: false }, [expect.stringContaining('full or blocked')]]);
});

test('two tabs keep each other’s changes', () => {
  const { open } = browser();
  const [one, two] = [open(), open()];
  set(one, { shake: false });
  set(two, { flashes: false });
  expect(open().value).toMatchObject({ shake: false, flashes: false });
});
