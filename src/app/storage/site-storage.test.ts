import { expect, test } from 'vitest';
import { SETTINGS } from '../settings.ts';
import { SavedRecords } from './saved-records.ts';
import { siteKeyOf } from './site-key.ts';
import { storageOfSite } from './site-storage.ts';

function origin(stored = {}) {
  const items = new Map(Object.entries(stored));
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  const notices = [];
  const visit = (site) =>
    new SavedRecords(
      () => storageOfSite(storage, site),
      (notice) => notices.push(notice),
    ).open(SETTINGS);
  return { items, notices, visit };
}

test('each site starts from the shared record, and then keeps its changes to itself', () => {
  const shared = '{"format":1,"shake":false,"future":1}';
  const { items, visit } = origin({ 'phasebreak.settings': shared });
  visit('@/a/').update((value) => ({ ...value, cpu_level: 4 }));
  expect(visit('@/a/').value).toEqual({ format: 1, shake: false, future: 1, cpu_level: 4 });
  expect(visit('@/b/').value).toEqual(JSON.parse(shared));
  expect(items.get('phasebreak.settings')).toBe(shared);
});

test('a damaged shared record is set aside, and told of, once for each site', () => {
  const { items, notices, visit } = origin({ 'phasebreak.settings': '{' });
  for (const site of ['@/a/', '@/a/', '@/b/']) expect(visit(site).value).toEqual({});
  expect([notices.length, items.get('phasebreak.settings.damaged1@/a/')]).toEqual([2, '{']);
});

test.each([
  [{}, '/', '/index.html', true],
  [{}, '/a/', '/a/workshop.html', true],
  [{}, '/a/', '/b/', false],
  [{}, '/', '/a/', false],
  [{ title: 'Brawl' }, '/html/101/index.html', '/html/102-7/game/workshop.html', true],
])('the site %j at %s and at %s is the same: %s', (index, one, other, isSame) => {
  const keyAt = (path) => siteKeyOf({ characters: [], ...index }, path);
  expect(keyAt(one) === keyAt(other)).toBe(isSame);
});

test('on itch.io, games are told apart by their titles, or else by their folders', () => {
  const sites = [
    { title: 'A' },
    { title: 'B' },
    { characters: ['yours/c/x.yaml'] },
    { characters: ['yours/d/x.yaml'] },
    {},
  ];
  const keys = sites.map((site) => siteKeyOf({ characters: [], ...site }, '/html/101/index.html'));
  expect(new Set(keys).size).toBe(sites.length);
});
