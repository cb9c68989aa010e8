import { TRIGGERS } from '../../core/definitions/effect.ts';
import type { Report } from '../source/diagnostics.ts';
import { placeOf, without } from '../source/source-map.ts';

// COMP/CON writes conditions and triggers as English sentences. They are shown in the move list, and never fire.

const OPERATOR_WORDS: ReadonlySet<string> = new Set(['and', 'or', 'not']);
/** Comparisons and dotted names, which show that an expression was meant. */
const EXPRESSION_PARTS = /[<>=&|_]|\b(self|target|owner|opponent|held|flags|given|taken)\.\p{L}/iu;

/** What an editor can tell of a sentence: it has two words. */
export const SENTENCE_PATTERN = String.raw`[^\s\d][\s<]+\S`;

/** Whether text is English prose. It needs two adjacent words, which no valid expression has. */
export function isSentence(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  const text = value.replace(/<\/?[a-z]+\s*\/?>/gi, ' ').trim();
  const words = text.split(/\s+/).map((word) => /^\p{L}[\p{L}'’-]*[.,;!]?$/u.test(word) && !OPERATOR_WORDS.has(word));
  const hasPair = words.some((isWord, index) => isWord && words[index + 1]);
  const isWrittenOut = /^\p{Lu}|[.!]$/u.test(text) || words.length > 3;
  const isTrigger = Object.hasOwn(TRIGGERS, text.toLowerCase().replace(/\s+/g, '_'));
  return hasPair && isWrittenOut && !isTrigger && !EXPRESSION_PARTS.test(text);
}

interface Described {
  readonly trigger?: unknown;
  readonly condition?: unknown;
  readonly detail?: string | undefined;
}

const FIXES = {
  trigger: 'to make it fire, name an event, such as trigger: was_hit, and keep the sentence in "detail"',
  condition:
    'to make it fire, write an expression, such as condition: self.health < 300, or name a "trigger"; keep the sentence in "detail"',
};

/** Moves prose triggers and conditions to the start of `detail`, with a warning. Such a condition becomes false. */
export function withSentencesAsText<T extends Described>(data: T, report: Report): T {
  const keys = (['trigger', 'condition'] as const).filter((key) => isSentence(data[key]));
  if (keys.length === 0) return data;
  for (const key of keys)
    report.warning(
      placeOf(data, key),
      `this "${key}" is a sentence, so it is shown in the move list but never fires`,
      FIXES[key],
    );
  const lines = keys.map((key) => `<b>${key === 'trigger' ? 'Trigger' : 'Condition'}:</b> ${data[key]}`);
  return Object.assign(without(data, []), {
    detail: [...lines, ...(data.detail ? [data.detail] : [])].join('<br>'),
    ...(keys.includes('trigger') && { trigger: [] }),
    ...(keys.includes('condition') && { condition: false }),
  });
}
