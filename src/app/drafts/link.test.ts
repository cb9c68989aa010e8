import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytesOf } from './draft.ts';
import { readFighterLink, writeFighterLink } from './link.ts';

const FILES = {
  'character.yaml': bytesOf('\ufeff# Mine\r\nname: Zoë\r\n'),
  'art/é.png': new Uint8Array([137, 0, 10, 255]),
  'empty.yaml': new Uint8Array(),
};
const LINK = writeFighterLink({ id: 'zoë', files: FILES });
const linkOf = (content) => `#fighter=1.${gzipSync(content).toString('base64url')}`;
const listing = (files, rest = '') => linkOf(`${JSON.stringify({ id: 'a', files })}\n${rest}`);

test.each([
  ['as it is', LINK],
  ["in another site's address", `https://example.org/game/index.html?v=1${LINK}`],
  ['wrapped by email', LINK.replace(/(.{40})/g, '$1\r\n')],
  ['wrapped, and then escaped by the address bar', LINK.replace(/(.{40})/g, '$1%20')],
  ['in a sentence', `Try this (<${LINK}>).`],
  ['before more words', `Try ${LINK} and tell me`],
])('a link gives its files back byte for byte, %s', (_, link) => {
  expect(readFighterLink(link).value).toMatchObject({ id: 'zoë', folder: 'drafts/zoë', files: FILES });
});

test('a link that is cut anywhere is refused, and no changed letter gives other files', () => {
  for (let at = '#fighter='.length; at < LINK.length; at++) {
    expect(readFighterLink(LINK.slice(0, at)).reason).toContain('cut short');
    const changed = readFighterLink(LINK.slice(0, at) + (LINK[at] === 'x' ? 'y' : 'x') + LINK.slice(at + 1));
    expect(changed.value?.files ?? FILES).toEqual(FILES);
  }
});

test.each([
  ['https://example.org/#replay=H4sI', 'no "#fighter="'],
  ['#fighter=2.anything', 'newer version'],
  [`#fighter=1.${'A'.repeat(60_001)}`, '60,000 characters'],
  [linkOf(Buffer.alloc(9_000_000)), 'more than 2 MB'],
  [linkOf('not a list\n'), 'damaged'],
  [listing([['other.yaml', 1]], 'a'), 'damaged'],
  [listing([['character.yaml', 2]], 'a'), 'damaged'],
  [listing([['../rules.yaml', 1]], 'a'), 'no fighter can have'],
  [listing([['page.html', 1]], 'a'), 'no fighter can have'],
])('bad link %# is refused', (link, reason) => {
  expect(readFighterLink(link).reason).toContain(reason);
});

test('an id in a link cannot name another folder', () => {
  const link = linkOf(`${JSON.stringify({ id: '../Kaiya', files: [['character.yaml', 0]] })}\n`);
  expect(readFighterLink(link).value).toMatchObject({ id: 'kaiya', folder: 'drafts/kaiya' });
});

test('no link is made that would be refused', () => {
  const withPicture = (bytes) => writeFighterLink({ id: 'a', files: { ...FILES, 'a.png': bytes } });
  expect(readFighterLink(withPicture(randomBytes(44_000))).ok).toBe(true);
  expect([withPicture(randomBytes(45_000)), withPicture(new Uint8Array(2_000_000))]).toEqual([undefined, undefined]);
});
