/** Reads text as people's editors save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decode(bytes: Uint8Array): string {
  // Text copied from a web page may have a no-break space after its keys.
  return decodeAs(bytes)
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .replace(/:\u00a0/g, ': ');
}

function decodeAs(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in any YAML file.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
