import type { LoadedCharacter } from '../../content/character/load.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import type { RendererChoice } from '../../render/display.ts';
import { type Lineup, pair } from '../../ui/select/lineup.ts';
import type { Mode } from '../mode.ts';
import { RENDERERS } from '../settings.ts';
import type { SiteContent } from './content.ts';

/** What the page's address asks for. */
export interface PageAddress {
  /** Set when it opens straight into a fight. */
  readonly fight: { readonly mode: Mode; readonly lineup: Lineup; readonly p1?: LoadedCharacter } | undefined;
  readonly renderer: RendererChoice | undefined;
  /** One for each value that is not known. */
  readonly notices: readonly string[];
}

const LONGEST_QUOTE = 40;

export function readAddress(
  search: string,
  { roster, stages }: Pick<SiteContent, 'roster' | 'stages'>,
  modes: readonly Mode[],
): PageAddress {
  const query = new URLSearchParams(search);
  const notices: string[] = [];
  const find = <T extends { id: string }>(key: string, noun: string, known: readonly T[]): T | undefined => {
    const asked = query.get(key)?.trim();
    if (!asked) return undefined;
    const found =
      known.find(({ id }) => id === asked) ?? known.find(({ id }) => id.toLowerCase() === asked.toLowerCase());
    const choices = known.map(({ id }) => id).join(', ');
    if (!found)
      notices.push(`There is no ${noun} "${asked.slice(0, LONGEST_QUOTE)}". In a link, ${key}= can be: ${choices}.`);
    return found;
  };

  const asksForFight = ['p1', 'p2', 'stage'].some((key) => query.get(key));
  const asked = query.get('mode') ? find('mode', 'mode', modes) : asksForFight ? modes[0] : undefined;
  const levels = LEVELS.map((_, index) => ({ id: String(index + 1) }));
  const level = find('level', 'CPU level', levels);
  const mode = (level && asked?.atLevel?.(Number(level.id))) ?? asked;
  const p1 = find('p1', 'fighter', roster);
  const one = p1 ?? roster[0];
  const two = find('p2', 'fighter', roster) ?? roster.find((fighter) => fighter !== one) ?? one;
  const stage = find('stage', 'stage', stages) ?? stages[0];
  const renderers = RENDERERS.map((id) => ({ id }));
  const renderer = find('renderer', 'renderer', renderers)?.id;
  return { fight: mode && { mode, lineup: { ...pair(one, two), stage }, p1 }, renderer, notices };
}
