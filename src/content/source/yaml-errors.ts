import type { YAMLError } from 'yaml';
import type { Place, Report } from './diagnostics.ts';

type Advice = readonly [message: string, fix: string];

const TAB: Advice = ['this line is indented with a tab, which YAML does not allow', 'indent with spaces'];

const MISALIGNED: Advice = [
  'this line does not line up with those above it',
  'indent it exactly as far as its neighbours',
];

/** Quoted text, comments and brackets. */
const TOKENS = /"(?:\\.|[^"\\\n])*"|(?<=[\s[{,])'[^'\n]*'|(?<=^|\s)#.*|[[\]{}]/gm;

/** The offset of the last bracket that is left open. */
function openBracket(text: string): number | undefined {
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === '[' || token === '{') open.push(index);
    else if (token === ']' || token === '}') open.pop();
  }
  return open.at(-1);
}

/** The offset of the first bracket that is inside more than `limit` others. */
export function bracketDeeperThan(text: string, limit: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === ']' || token === '}') depth--;
    else if ((token === '[' || token === '{') && depth++ > limit) return index;
  }
  return undefined;
}

/** Recognises common YAML mistakes from the text of one line. */
function commonMistakeIn(line: string): Advice | undefined {
  const bare = line.replace(TOKENS, (token) => (/^["']/.test(token) ? '""' : token));
  const charge = /(?:j\.)?\[\d\]\d+ ?[a-z+]+/i.exec(bare)?.[0];
  if (charge) return [`YAML reads the [ in ${charge} as the start of a list`, `put it in quotes: "${charge}"`];
  const bonus = /(?<=:\s+)\{\w+\}\s*[-+*/][^,}#]*/.exec(bare)?.[0]?.trim();
  if (bonus) return [`YAML reads the { in ${bonus} as the start of a map`, `put it in quotes: "${bonus}"`];
  if (/^ *\t/.test(line)) return TAB;
  const colour = /[:,[]\s*(#[0-9a-f]{3,8})\b/i.exec(bare)?.[1];
  if (colour) return [`YAML reads ${colour} as a comment, because of its #`, `put it in quotes: "${colour}"`];
  if (/^\s*```/.test(line))
    return ['this line is a Markdown code fence, not YAML', 'remove the lines that start with ```'];
  if (line.includes('\u00a0'))
    return ['this line has a no-break space, which YAML does not count as a space', 'retype its spaces'];
  const [, key, value] = /^\s*(\w+):([^\s:]+)/.exec(line) ?? [];
  return key === undefined ? undefined : [`there is no space after "${key}:"`, `write ${key}: ${value}`];
}

function explain({ code, message }: YAMLError, line: string): Advice {
  if (code === 'TAB_AS_INDENT') return TAB;
  if (code === 'MULTIPLE_DOCS') return ['the file holds more than one YAML document', 'remove this "---" line'];
  if (/must start at the same column/.test(message)) return MISALIGNED;
  if (/^Implicit (map )?keys need/.test(message) && !line.includes(':'))
    return ['this line has no colon', 'write it as key: value, or start a comment with #'];
  const text = code === 'BLOCK_AS_IMPLICIT_KEY' ? /: +(\w.*: .*)/.exec(line)?.[1] : undefined;
  if (text) return ['YAML reads the second colon on this line as another key', `put text in quotes: "${text}"`];
  if (code === 'BLOCK_AS_IMPLICIT_KEY')
    return ['the next line is indented under a key that has its value already', 'line it up with this one'];
  return [`not valid YAML: ${message.split('\n')[0]}`, 'check the indentation, brackets and quotes here'];
}

/** Reports the parser's errors in plain words, each at its cause. */
export function reportYamlErrors(
  source: string,
  errors: readonly YAMLError[],
  placeAt: (offset: number) => Place,
  report: Report,
): void {
  const reportedLines = new Set<number>();
  const given = new Set<Advice>();
  for (const error of errors.slice(0, 100)) {
    // The parser notices an open bracket only on a later line.
    const opened = /^Flow .* end with/.test(error.message) ? openBracket(source.slice(0, error.pos[0])) : undefined;
    const place = placeAt(opened ?? error.pos[0]);
    const closer = source[opened ?? 0] === '[' ? ']' : '}';
    const advice: Advice =
      commonMistakeIn(place.text) ??
      (opened === undefined
        ? explain(error, place.text)
        : [`this ${source[opened]} is never closed`, `add a ${closer}, or indent the lines that belong inside it`]);
    // One mistake gives several parser errors on its line, and bad indentation gives errors on many lines.
    if (!reportedLines.has(place.line) && !given.has(advice)) report.error(place, ...advice);
    reportedLines.add(place.line);
    given.add(advice);
    // What follows an open bracket is misread.
    if (opened !== undefined) return;
  }
}
