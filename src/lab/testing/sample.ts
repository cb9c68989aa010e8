/** `npm run endure -- unit` runs the same tests over the whole roster, which is too slow for `npm test`. */
export const isEnduring = process.env.PHASEBREAK_ENDURING === '1';

/** Every pairing when enduring. Otherwise each fighter meets the next, and the last also meets itself. */
export function samplePairings(roster) {
  if (isEnduring) return roster.flatMap((one) => roster.map((two) => [one, two]));
  return [...roster.map((one, index) => [one, roster[(index + 1) % roster.length]]), [roster.at(-1), roster.at(-1)]];
}

/** Every fighter when enduring, and otherwise those named. */
export const sampleFighters = (roster, ...ids) => roster.filter(({ id }) => isEnduring || ids.includes(id));

/** The whole list when enduring, and otherwise every fourth item. */
export const sampleOf = (list) => list.filter((_, index) => isEnduring || index % 4 === 0);
