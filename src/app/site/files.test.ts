import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { siteFiles } from './files.ts';

describe('the site’s files', () => {
  const read = (body, init) => siteFiles(async () => new Response(body, init)).read('data/a.yaml');
  const html = { headers: { 'content-type': 'text/html' } };

  test('a 404, or a page in place of the file, is a missing file', async () => {
    expect(await read('gone', { status: 404 })).toBeUndefined();
    expect(await read('\n<!DOCTYPE html><p>Home')).toBeUndefined();
    expect(await read('<!-- home --><p>', html)).toBeUndefined();
  });

  test('YAML that a host labels as HTML is still read', async () => {
    expect(await read('a: 1', html)).toHaveLength(4);
  });

  test('a file is fetched once, by a relative and escaped address', async () => {
    const asked = [];
    const files = siteFiles(async (url) => new Response(String(asked.push(url))));
    await Promise.all([files.read('data/é #1.yaml'), files.read('data/é #1.yaml')]);
    expect(asked).toEqual(['./data/%C3%A9%20%231.yaml']);
  });
});

describe('a request that fails', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  const answer = (status, body = '', type = 'text/html') =>
    new Response(body, { status, headers: { 'content-type': type } });
  const dropped = () => Promise.reject(new TypeError('Failed to fetch'));
  const cutShort = () => new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError('reset')) }));
  async function outcome(files) {
    const reading = files.read('data/a.yaml').then(
      (bytes) => bytes?.length ?? 'missing',
      ({ message }) => message,
    );
    await vi.runAllTimersAsync();
    return reading;
  }

  test.each([
    ['a 503', () => answer(503)],
    ['a 429', () => answer(429)],
    ['a dropped connection', dropped],
    ['a body that is cut short', cutShort],
  ])('with %s three times still gives the file', async (_, fail) => {
    let asked = 0;
    expect(await outcome(siteFiles(async () => (++asked <= 3 ? fail() : answer(200, 'a: 1'))))).toBe(4);
  });

  test.each([
    [() => answer(503), 'the server answered 503', 4],
    [() => answer(401), 'the server answered 401', 1],
    [dropped, 'the server did not answer', 4],
  ])('every time is reported as what it was, and is asked for afresh later: %#', async (fail, cause, attempts) => {
    let asked = 0;
    const files = siteFiles(async () => (++asked <= attempts ? fail() : answer(200, 'a: 1')));
    expect([await outcome(files), await outcome(files)]).toEqual([`Could not download data/a.yaml: ${cause}.`, 4]);
  });

  test('with 403 is a missing file only on a host that answers so for every missing file', async () => {
    const itch = async (url) => answer(url.endsWith('index.json') ? 200 : 403);
    const oneForbidden = async (url) => answer(url.endsWith('a.yaml') ? 403 : 404);
    const wrongHost = async () => answer(403, 'This server does not answer to that host name.', 'text/plain');
    expect(await Promise.all([itch, oneForbidden, wrongHost].map((host) => outcome(siteFiles(host))))).toEqual([
      'missing',
      'Could not download data/a.yaml: the server answered 403.',
      'Could not download data/a.yaml: the server answered 403 (This server does not answer to that host name).',
    ]);
  });
});
