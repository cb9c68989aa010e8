import { BUTTON_NAMES, buttonBit, directionBits, numpad } from '../../core/motion/buttons.ts';
import { type Result, refuse } from '../../util/result.ts';

export const LONGEST_SCENARIO = 1_000_000;

const TOKEN = /^([1-9])?((?:\+?[LMHSEZ])*)(?:\*(\d+))?$/i;

/** A refusal also gives the offset in the text of the invalid token. */
type ParsedInputs = Result<number[]> & ({ readonly ok: true } | { readonly ok: false; readonly offset: number });

/** One input word a tick. `facing` is the screen direction that 6 stands for. */
export function parseInputs(written: string, facing: number): ParsedInputs {
  const words: number[] = [];
  for (const { 0: token, index: offset } of written.matchAll(/\S+/g)) {
    const [, digit, letters = '', times = '1'] = TOKEN.exec(token) ?? [];
    if (digit === undefined && letters === '') return { ...refuse(`"${token}" is not one tick of input`), offset };
    if (words.length + Number(times) > LONGEST_SCENARIO)
      return { ...refuse(`the inputs are longer than ${LONGEST_SCENARIO} ticks`), offset };
    const held = BUTTON_NAMES.reduce(
      (bits, name, index) => bits | (letters.toUpperCase().includes(name) ? buttonBit(index) : 0),
      0,
    );
    for (let tick = 0; tick < Number(times); tick++) words.push(held | directionBits(Number(digit ?? 5), facing));
  }
  return { ok: true, value: words };
}

/** The text that `parseInputs` turns back into these words. */
export function writeInputs(words: readonly number[], facing: number): string {
  const tokens: { text: string; times: number }[] = [];
  for (const word of words) {
    const text = numpad(word, facing) + BUTTON_NAMES.filter((_, index) => word & buttonBit(index)).join('');
    const last = tokens.at(-1);
    if (last?.text === text) last.times++;
    else tokens.push({ text, times: 1 });
  }
  return tokens.map(({ text, times }) => (times > 1 ? `${text}*${times}` : text)).join(' ');
}
