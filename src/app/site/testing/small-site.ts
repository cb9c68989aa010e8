import { DATA } from '../../../../scripts/roster.ts';
import { compileSite } from '../../../cli/compile-site.ts';
import { diskFiles } from '../../../cli/disk.ts';
import { memoryFiles } from '../../../content/source/files.ts';
import { brawler } from '../../../lab/replay/testing/matches.ts';

const shipped = { read: (path) => diskFiles.read(path.replace(/^data/, DATA)) };

export const stage = (name, order) =>
  `format: 1\nname: ${name}\norder: ${order}\nlayers:\n  - shapes: [{ rect: [0, 0, 10, 10], fill: '#123456' }]\n`;

export const INDEX = {
  characters: ['own/cy.yaml', 'own/ann.yaml', 'own/Bo.yaml'],
  stages: ['own/roof.yaml', 'own/quay.yaml'],
};

export const SOURCES = {
  'data/index.json': JSON.stringify(INDEX),
  'data/own/ann.yaml': brawler('Ann', 60, { include: 'more.yaml' }),
  'data/own/more.yaml': 'title: First',
  'data/own/Bo.yaml': brawler('Bo'),
  'data/own/cy.yaml': brawler('Cy'),
  'data/own/quay.yaml': stage('Quay', 1),
  'data/own/roof.yaml': stage('Roof', 2),
};

const built = await compileSite(memoryFiles(SOURCES, shipped), 'test');
if (built.diagnostics.length > 0) throw new Error(built.diagnostics[0].message);

export const COMPILED = Object.fromEntries(built.files);

/** A built site of three fighters and two stages, with `edits` made by hand afterwards. */
export function smallSite(edits = {}) {
  return memoryFiles({ ...SOURCES, ...COMPILED, ...edits }, shipped);
}
