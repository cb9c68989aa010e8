/** Bytes turned to letters in one call, which takes only so many arguments. */
const PIECE_BYTES = 8192;

export function toBase64(bytes: Uint8Array): string {
  let letters = '';
  for (let from = 0; from < bytes.length; from += PIECE_BYTES)
    letters += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(from, from + PIECE_BYTES));
  return btoa(letters);
}

/** Throws on text that is not base64. */
export function fromBase64(text: string): Uint8Array {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
