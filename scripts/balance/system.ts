import { at } from '../../src/util/lists.ts';
import { judge, printTable, type Run, SCORE_HEADINGS } from './run.ts';
import type { Band } from './sequential.ts';
import type { Variant } from './variants.ts';

/** The win percentages against a fighter with no system, and against one that lacks one of its moves. */
const AGAINST_NONE = { min: 65, max: 100 };
const AGAINST_PART = { min: 51, max: 100 };
/** Taking one move away changes little, so these figures never stop early. */
const MATCHES = 400;

/** Prints how often each fighter with the whole system beats itself with each move taken away, and with none. */
export async function measureSystem({ tasks, fighters, firstSeed, most = MATCHES }: Run): Promise<void> {
  const pairs = fighters.map(({ id }) => [id, id] as const);
  const row = async (name: string, variant: Variant, band: Band, stopsEarly = false): Promise<(string | number)[]> => {
    const until = stopsEarly && { until: { band, every: 10 * pairs.length } };
    return judge(name, await tasks.series({ players: [5, 5], pairs, variant, firstSeed, most, ...until }), band);
  };
  const moves = at(fighters, 0).character.moves.filter(({ isSystem, inputs }) => isSystem && inputs.length > 0);
  const rows = [
    ...moves.map(({ id, name }) => row(`Against no ${name}`, { remove: [id] }, AGAINST_PART)),
    row('Against no system', { system: [] }, AGAINST_NONE, true),
  ];
  printTable([['The whole system', ...SCORE_HEADINGS], ...(await Promise.all(rows))]);
}
