// Input notation from other games' guides. Unambiguous spellings are converted; the rest get an error with advice.

const MOTIONS: Readonly<Record<string, string>> = {
  qcf: '236',
  qcb: '214',
  dp: '623',
  srk: '623',
  rdp: '421',
  hcf: '41236',
  hcb: '63214',
  spd: '360',
};
const DIRECTIONS: Readonly<Record<string, string>> = {
  db: '1',
  df: '3',
  ub: '7',
  uf: '9',
  d: '2',
  b: '4',
  n: '5',
  f: '6',
  u: '8',
};
const ARROWS = '↙↓↘← →↖↑↗';
const MOTION_WORD = new RegExp(`(${Object.keys(MOTIONS).join('|')})([x×*]2)?,?`, 'g');
const DIRECTION_WORD = Object.keys(DIRECTIONS).join('|');
/** Letters count as directions only before a plus or a comma: `f.S` is a far normal, and `BS` two buttons. */
const DIRECTION_LIST = new RegExp(
  String.raw`^((?:j\.)?(?:\d{3,})?)((?:${DIRECTION_WORD})(?:,(?:${DIRECTION_WORD}))*)[+,]`,
);

/** The same input in numpad notation, in lower case and without spaces. */
export function inNumpad(written: string): string {
  return written
    .normalize('NFKC')
    .replace(/\s|\ufe0f/g, '')
    .toLowerCase()
    .replace(/^(?:air|jump(?:ing)?)\.?(.*)|^(.*)\((?:in)?air\)$/, 'j.$1$2')
    .replace(/^(?:cr|crouch(?:ing)?)\.?(?=[lmhsez])/, '2')
    .replace(/^(?:(?:stand(?:ing)?|st)\.?|s\.)(?=[lmhsez])/, '5')
    .replace(/[←-↓↖-↙]/g, (arrow) => String(ARROWS.indexOf(arrow) + 1))
    .replace(MOTION_WORD, (_, word: string, twice) => (MOTIONS[word] ?? '').repeat(twice ? 2 : 1))
    .replace(
      DIRECTION_LIST,
      (_, before: string, list: string) =>
        before +
        list
          .split(',')
          .map((word) => DIRECTIONS[word])
          .join(''),
    );
}

type Advice = readonly [why: string, fix: string];

const CLOSE = 'condition: target.distance < 100';

const ADVICE: readonly (readonly [RegExp, (match: RegExpExecArray) => Advice])[] = [
  [
    /^(.+?)[~>]+([^~>]+)$/,
    ([, first, last = '']) => [
      'a follow-up is a move of its own',
      `give this move input: ${last.toUpperCase()} and follow_up: true, and name it in the "cancels" of the ${first?.toUpperCase()} move`,
    ],
  ],
  [
    /^c\.([lmhse])$/,
    ([, button = '']) => [
      '"c." means close in some games and crouching in others',
      `write 2${button.toUpperCase()} for crouching, or 5${button.toUpperCase()} with ${CLOSE} for close`,
    ],
  ],
  [
    /^(?:cl|close)\.?([lmhse])$/,
    ([, button = '']) => [
      'a close move is told apart by a condition',
      `write 5${button.toUpperCase()} and add ${CLOSE}`,
    ],
  ],
  [
    /^(?:f\.|far\.?)([lmhse])$/,
    ([, button = '']) => [
      'a far move has the plain input',
      `write 5${button.toUpperCase()} and give the close move ${CLOSE}; forward with the button is 6${button.toUpperCase()}`,
    ],
  ],
  [/\/|or/, () => ['it names several inputs', 'list them, as in input: [236L, 236M]']],
  [/^(.*?)\+?(?:ex|od|pp|kk)$/, ([, stick]) => ['the enhanced button is E', `write ${stick}E`]],
  [
    /^(.*?)\+?([lmh])[pk]$/,
    ([, stick, strength = '']) => [
      'there are no separate punch and kick buttons',
      `write ${stick}${strength.toUpperCase()}`,
    ],
  ],
  [
    /^((?:j\.?)?[\d[\]]*)\+?([a-dgkpxy])$/,
    ([, stick = '', button = '']) => [
      `there is no ${button.toUpperCase()} button`,
      `write ${stick}${/\d\]?\d/.test(stick) ? 'S' : 'M'}: L, M and H are the attacks, S is Special, E is Enhanced and Z is Phase`,
    ],
  ],
];

/** Why an input is refused and what to write, when it is a spelling known from elsewhere. */
export function adviceFor(written: string): Advice | undefined {
  const input = inNumpad(written);
  for (const [pattern, advise] of ADVICE) {
    const match = pattern.exec(input);
    if (match) return advise(match);
  }
  return undefined;
}

/** `HS` is two buttons here, and one button, Heavy Slash, in Guilty Gear. */
export function isHeavySlash(written: string): boolean {
  return /(?<![lmse+])hs$/.test(inNumpad(written));
}
