import { decode, encodingOf } from '../../content/source/decode.ts';

/** Half-width kana share their bytes with accented capitals, so only a run of them counts. */
const KANA = /[\u3041-\u30ff]|[\uff66-\uff9f]{3,}/g;
/** Kanji and full-width signs. An accented Western letter and the letter after it decode as one of these, alone. */
const JAPANESE_RUN = /[\u2190-\u26ff\u3000-\u9fff\uff01-\uff5e]{2,}/g;

function lengthOfMatches(text: string, pattern: RegExp): number {
  return (text.match(pattern) ?? []).join('').length;
}

/** The text as Shift JIS, if that reads as Japanese. A few bad bytes are allowed, as files are often pasted together. */
function asJapanese(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder('shift_jis').decode(bytes);
  const japanese = Math.max(lengthOfMatches(text, KANA), lengthOfMatches(text, JAPANESE_RUN));
  const foreign = lengthOfMatches(text, /[^\p{ASCII}\uff61-\uff9f]/gu);
  return japanese * 2 > foreign ? text : undefined;
}

/** Decodes UTF-8, UTF-16, Shift JIS or Windows-1252. Every line of the result ends in a line feed alone. */
export function decodeText(bytes: Uint8Array): string {
  const japanese = encodingOf(bytes) === 'windows-1252' ? asJapanese(bytes) : undefined;
  return japanese?.replace(/\r\n?/g, '\n') ?? decode(bytes);
}
