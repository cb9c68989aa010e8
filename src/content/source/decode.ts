/** Reads text as people's editors save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decode(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
  // Text copied from a web page may have a no-break space after its keys.
  return text
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .replace(/:\u00a0/g, ': ');
}

/** What other scripts, Shift JIS kana and UTF-8 with a stray byte become in Windows-1252. Western text has none of it. */
const GARBLE = /\P{ASCII}{4}|[ƒ‚].[ƒ‚]|[ÂÃ]\P{ASCII}|â€/u;

/** Where the decoded text shows that Windows-1252, which no file marks, was the wrong guess. */
export function garbledAt(bytes: Uint8Array, text: string): number | undefined {
  const found = GARBLE.exec(text);
  return found && encodingOf(bytes) === 'windows-1252' ? found.index : undefined;
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in any YAML file.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}
