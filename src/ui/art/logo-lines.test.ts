import { expect, test } from 'vitest';
import { logoLines } from './logo-lines.ts';

test.each([
  ['Zap', ['Zap'], false],
  ['Moon Brawl', ['Moon', 'Brawl'], false],
  ['Counterstrikers', ['Counterstrikers'], false],
  ['The Last Rabbit on the Moon', ['The Last Rabbit', 'on the Moon'], true],
  ['月面兎格闘大会月面兎格闘大会', ['月面兎格闘大会', '月面兎格闘大会'], true],
])('%s is set as %j', (title, parts, isStacked) => {
  expect(logoLines(title)).toMatchObject({ parts, isStacked });
});
