import { SeededRandom } from '../seeded-random.ts';

const ODDITIES = [
  '',
  '~',
  '-1',
  '0',
  '1e99',
  '.nan',
  '.inf',
  '99999999999',
  '0.001',
  'true',
  '[]',
  '{}',
  '[[1]]',
  '"',
  '*a',
  '&a',
  '!!binary x',
  '__proto__',
  'constructor',
  'toString',
  '../x',
  '\u0000',
  '🥊',
  '? ',
  '- ',
  ': ',
  '\t',
  '<<',
];

/** One to three seeded typos: a word or line swapped, lost, doubled or cut short. */
export function mutated(text, seed) {
  const random = new SeededRandom(seed);
  let result = text;
  for (let slips = 1 + random.below(3); slips > 0; slips--) {
    const parts = random.percent(70) ? result.split(/([\w.]+)/) : result.split(/(.*\n)/);
    const [at, other] = [0, 1].map(() => random.below(parts.length) | 1);
    const kind = random.below(20);
    if (kind === 0) parts.length = at;
    else parts[at] = kind < 9 ? random.pick(ODDITIES) : kind < 17 ? (parts[other] ?? '') : (parts[at] ?? '').repeat(2);
    result = parts.join('');
  }
  return result;
}
