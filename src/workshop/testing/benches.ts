import { diskFiles } from '../../cli/disk.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { Bench } from '../bench.ts';

/** A loaded bench on the game's real data. `more` holds further files of the site, by path. */
export async function openBench(draft, index = {}, more = {}) {
  const whole = { characters: [], stages: [], ...index };
  const site = memoryFiles({ 'data/index.json': JSON.stringify(whole), ...more }, diskFiles);
  const fail = (error) => {
    throw error;
  };
  const bench = new Bench(draft, { site, index: whole, keep() {}, measure() {}, fail });
  await bench.load();
  return bench;
}
