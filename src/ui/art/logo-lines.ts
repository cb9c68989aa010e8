/** In ems. A title that is wider than this goes on two lines if it has a space, and at twice this in any case. */
const WIDEST_LINE = 6.5;

/** A generous estimate in ems, since the logo is laid out before its font has come. */
export function widthOf(text: string): number {
  const widthOfLetter = (letter: string): number => {
    if (/[\p{M}\p{Cf}]/u.test(letter)) return 0;
    if (/[ I!.,:;'’|]/.test(letter)) return 0.28;
    if (/[MW@%&]/.test(letter)) return 0.7;
    // The display font has only Latin letters, and the fonts that stand in for it are wider.
    if (letter <= 'ÿ') return 0.5;
    return letter < '\u2000' ? 0.85 : 1.15;
  };
  return [...text.toUpperCase()].reduce((sum, letter) => sum + widthOfLetter(letter), 0);
}

export interface LogoLines {
  /** One part, or two of different colours. */
  readonly parts: readonly string[];
  readonly isStacked: boolean;
  /** In ems. */
  readonly width: number;
}

/** Splits a title as evenly as its spaces allow. */
export function logoLines(title: string): LogoLines {
  const width = widthOf(title);
  const spaces = [...title.matchAll(/ /g)];
  const letters = width > 2 * WIDEST_LINE ? [...title.matchAll(/(?<=[^\u200d])[\p{L}\p{N}]/gu)] : [];
  const widest = (parts: readonly string[]): number => Math.max(...parts.map(widthOf));
  const [parts = [title]] = (spaces.length > 0 ? spaces : letters)
    .map(({ index }) => [title.slice(0, index), title.slice(index).trim()])
    .sort((a, b) => widest(a) - widest(b));
  const isStacked = parts.length > 1 && width > WIDEST_LINE;
  return { parts, isStacked, width: isStacked ? widest(parts) : width };
}
