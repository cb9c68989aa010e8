import type { LoadedCharacter } from '../../content/character/load.ts';
import { randomOf } from './lineup.ts';

/** A random win quote. */
export function quoteOf({ quotes }: LoadedCharacter): string {
  const [first, ...rest] = quotes;
  return randomOf(
    first ? [first, ...rest] : ['Good fight. Come back when you want another.', 'The wheel turned my way.'],
  );
}

/** The paragraphs of a fighter's arcade ending. */
export function endingOf({ ending, character: { name } }: LoadedCharacter): readonly string[] {
  if (ending.length > 0) return ending;
  return [
    `Nobody on the quay had heard of ${name} that morning. By nightfall, there was nobody left to fight.`,
    'The last opponent had known every trick and every tide, and had lacked only a reason to get up again.',
    `The harbour keeps its champions' names on the sea wall, above the highest tide. There is fresh paint there now: ${name}.`,
  ];
}
