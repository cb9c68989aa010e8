/** Without the letters and digits that are mistaken for each other. */
export const CODE_CHARACTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
/** A relay sees a hash of the code, so a short one could be guessed. */
const CODE_LENGTH = 8;

export function randomWords(count: number): number[] {
  return [...crypto.getRandomValues(new Uint32Array(count))];
}

export function newRoomCode(): string {
  return randomWords(CODE_LENGTH)
    .map((word) => CODE_CHARACTERS[word % CODE_CHARACTERS.length])
    .join('');
}

/** The code in whatever was typed or pasted: a code with spaces or hyphens, or a whole link. */
export function codeIn(text: string): string {
  return text
    .replace(/^.*#room=/s, '')
    .replace(/[\s-]/g, '')
    .toUpperCase();
}

export function inviteLink(code: string): string {
  return `${location.origin}${location.pathname}?mode=online#room=${code}`;
}
