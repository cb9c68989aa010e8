import { describe, expect, test } from 'vitest';
import { siteFiles } from './files.ts';
import { readAddress } from './page-address.ts';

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

  test('a file is fetched once, by a relative and escaped address', async () => {
    const asked = [];
    const files = siteFiles(async (url) => new Response(String(asked.push(url))));
    await Promise.all([files.read('data/é #1.yaml'), files.read('data/é #1.yaml')]);
    expect(asked).toEqual(['./data/%C3%A9%20%231.yaml']);
  });
});

describe('a link', () => {
  const content = { roster: [{ id: 'ann' }, { id: 'Bo' }, { id: 'cy' }], stages: [{ id: 'quay' }, { id: 'roof' }] };
  const read = (search) => {
    const { fight, renderer, notices } = readAddress(search, content, [{ id: 'versus' }]);
    const ids = fight && [fight.mode, ...fight.lineup.fighters, fight.lineup.stage].map(({ id }) => id).join(' ');
    return { ids, renderer, notices };
  };

  test.each([
    ['', undefined],
    ['?utm_source=x', undefined],
    ['?mode=versus', 'versus ann Bo quay'],
    ['?p1=bo', 'versus Bo ann quay'],
    ['?mode=VERSUS&p1=cy&p2=ann&stage=roof', 'versus cy ann roof'],
  ])('%j opens %s', (search, ids) => {
    expect(read(search)).toEqual({ ids, renderer: undefined, notices: [] });
  });

  test('a level is given to a mode that has a CPU', () => {
    const modes = [{ id: 'versus' }, { id: 'cpu', atLevel: (level) => ({ id: `cpu at ${level}` }) }];
    const links = ['?mode=cpu&level=4', '?p1=cy&level=4', '?mode=cpu&level=9'].map((each) =>
      readAddress(each, content, modes),
    );
    expect(links.map(({ fight }) => fight.mode.id)).toEqual(['cpu at 4', 'versus', 'cpu']);
    expect(links[2].notices).toEqual(['There is no CPU level "9". In a link, level= can be: 1, 2, 3, 4, 5.']);
  });

  test('each unknown value is named with what it could be', () => {
    expect(read('?mode=versus&p2=zed&stage=moon&renderer=gpu')).toEqual({
      ids: 'versus ann Bo quay',
      renderer: undefined,
      notices: [
        'There is no fighter "zed". In a link, p2= can be: ann, Bo, cy.',
        'There is no stage "moon". In a link, stage= can be: quay, roof.',
        'There is no renderer "gpu". In a link, renderer= can be: auto, canvas, webgl.',
      ],
    });
    expect(read('?mode=golf&renderer=canvas')).toMatchObject({ ids: undefined, renderer: 'canvas' });
  });
});
