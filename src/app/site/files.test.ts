import { describe, expect, test } from 'vitest';
import { siteFiles } from './files.ts';

describe('the site’s files', () => {
  const read = (body, init) => siteFiles(async () => new Response(body, init)).read('data/a.yaml');
  const html = { headers: { 'content-type': 'text/html' } };

  test('an error, or a page in place of the file, is a missing file', async () => {
    expect(await read('gone', { status: 404 })).toBeUndefined();
    expect(await read('\n<!DOCTYPE html><p>Home')).toBeUndefined();
    expect(await read('<!-- home --><p>', html)).toBeUndefined();
  });

  test('YAML that a host labels as HTML is still read', async () => {
    expect(await read('a: 1', html)).toHaveLength(4);
  });

  test('a download that failed is tried again', async () => {
    const answers = [() => Promise.reject(new TypeError('offline')), async () => new Response('a: 1')];
    const files = siteFiles(() => answers.shift()());
    await expect(files.read('data/a.yaml')).rejects.toThrow('Could not download data/a.yaml');
    expect(await files.read('data/a.yaml')).toHaveLength(4);
  });

  test('a file is fetched once, by a relative and escaped address', async () => {
    const asked = [];
    const files = siteFiles(async (url) => new Response(String(asked.push(url))));
    await Promise.all([files.read('data/é #1.yaml'), files.read('data/é #1.yaml')]);
    expect(asked).toEqual(['./data/%C3%A9%20%231.yaml']);
  });
});
