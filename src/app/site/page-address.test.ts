import { expect, test } from 'vitest';
import { PageAddress } from './page-address.ts';
import { openTestSite } from './testing/open-test-site.ts';
import { smallSite } from './testing/small-site.ts';

const offer = (mode) => ({ ...mode, load: async () => mode });
const MODES = [
  { id: 'versus' },
  { id: 'cpu', atLevel: (level) => ({ id: `cpu at ${level}` }) },
  { id: 'arcade', opensOnScreens: true },
].map(offer);

async function read(search, edits) {
  const { content } = await openTestSite(smallSite(edits));
  const address = new PageAddress(search);
  const offered = address.mode(MODES);
  const link = offered && (await address.load(offered, content));
  const parts = link && [link.mode, ...(link.lineup ? [...link.lineup.fighters, link.lineup.stage] : [link.p1])];
  const loaded = content.items.filter(({ value }) => value).map(({ id }) => id);
  return {
    ids: parts?.map((part) => part?.id).join(' '),
    renderer: address.renderer(),
    notices: address.notices,
    loaded,
  };
}

test.each([
  ['', undefined, []],
  ['?utm_source=x', undefined, []],
  ['?mode=versus', 'versus ann Bo quay', ['ann', 'Bo', 'quay']],
  ['?p1=bo', 'versus Bo ann quay', ['ann', 'Bo', 'quay']],
  ['?mode=VERSUS&p1=cy&p2=ann&stage=roof', 'versus cy ann roof', ['cy', 'ann', 'roof']],
  ['?mode=arcade&p1=cy', 'arcade cy', ['cy']],
])('%j opens %s, and loads nothing else', async (search, ids, loaded) => {
  expect(await read(search)).toEqual({ ids, renderer: undefined, notices: [], loaded });
});

test('a level is given to a mode that has a CPU', async () => {
  const links = await Promise.all(
    ['?mode=cpu&level=4', '?p1=cy&level=4', '?mode=cpu&level=9'].map((each) => read(each)),
  );
  expect(links.map(({ ids }) => ids)).toEqual(['cpu at 4 ann Bo quay', 'versus cy ann quay', 'cpu ann Bo quay']);
  expect(links[2].notices).toEqual(['There is no CPU level "9". In a link, level= can be: 1, 2, 3, 4, 5.']);
});

test('each unknown value is named with what it could be', async () => {
  expect(await read('?mode=versus&p2=zed&stage=moon&renderer=gpu')).toMatchObject({
    ids: 'versus ann Bo quay',
    renderer: undefined,
    notices: [
      'There is no fighter "zed". In a link, p2= can be: ann, Bo, cy.',
      'There is no stage "moon". In a link, stage= can be: quay, roof.',
      'There is no renderer "gpu". In a link, renderer= can be: auto, canvas, webgl.',
    ],
  });
  expect(await read('?mode=golf&renderer=canvas')).toMatchObject({ ids: undefined, renderer: 'canvas' });
});

test('the next fighter stands in for one that turns out to have errors, whether it is named or not', async () => {
  const broken = { 'data/own/ann.yaml': 'name: [' };
  expect(await read('?mode=versus', broken)).toMatchObject({ ids: 'versus Bo cy quay', notices: [] });
  expect(await read('?p1=ann', broken)).toMatchObject({
    ids: 'versus Bo cy quay',
    notices: ['There is no fighter "ann". In a link, p1= can be: Bo, cy.'],
  });
});
