/** An escape, a class, a counted repeat, or any one character. */
const TOKEN = /\\.|\[[^\]]*\]|\{[\d,]+\}|./g;
const OPERATOR = /^([()|?*+^$]|\{.*)$/;
const DASHES = '\\u2010-\\u2015\\u2212';

/** The full-width forms of ASCII text, which a Japanese or Chinese keyboard types. */
function fullWidth(text: string): string {
  return text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));
}

/** The inside of a character class that matches a token in either case and either width. */
function classOf(token: string): string {
  const inside = token === '\\d' ? '0-9' : token.replace(/^\\|^\[|\]$/g, '');
  return [...inside.matchAll(/.-.|./g)]
    .flatMap(([item]) => [...new Set([item, item.toUpperCase()])])
    .map((item) => (item === '-' ? `\\-－${DASHES}` : item + [...item.split('-')].map(fullWidth).join('-')))
    .join('');
}

/**
 * Rewrites a lower-case ASCII pattern so that it matches whole text in any letter case or width, with spaces around it:
 * JSON Schema's patterns take no flags. With `isSpaced`, spaces may come between any two characters as well.
 */
export function loosePattern(source: string, isSpaced = false): string {
  const body = source.replace(TOKEN, (token) => {
    if (OPERATOR.test(token) || token === '\\s' || token === '±') return token;
    return isSpaced ? `([${classOf(token)}]\\s*)` : `[${classOf(token)}]`;
  });
  return `^\\s*(${body})${isSpaced ? '' : '\\s*'}$`;
}
