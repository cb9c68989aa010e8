export function isSameBytes(one: Uint8Array | undefined, two: Uint8Array | undefined): boolean {
  return one?.length === two?.length && (one?.every((byte, index) => byte === two?.[index]) ?? true);
}
