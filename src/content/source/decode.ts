/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
  // Text copied from a web page may have a no-break space after its keys.
  return text
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .replace(/:\u00a0/g, ': ');
}

/** Mojibake: how other alphabets, Shift JIS kana and broken UTF-8 look as Windows-1252. Western text never matches. */
const GARBLE = /\P{ASCII}{4}|[ƒ‚].[ƒ‚]|[ÂÃ]\P{ASCII}|â€/u;

/** The offset of the first mojibake, if the file was decoded as Windows-1252, which is only a guess. */
export function garbledAt(bytes: Uint8Array, text: string): number | undefined {
  const found = GARBLE.exec(text);
  return found && encodingOf(bytes) === 'windows-1252' ? found.index : undefined;
}

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // With no byte-order mark, UTF-16 shows as a zero byte in the first character, which is ASCII in any YAML file.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}
