/** From https://itch.io/docs/creators/html5. */
export const ITCH_LIMITS = { files: 1000, pathLength: 240, fileBytes: 200e6, totalBytes: 500e6 } as const;

function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1e6)} MB`;
}

/** Why itch.io would refuse a zip of these files, if it would. */
export function itchRefusals(files: ReadonlyMap<string, { readonly length: number }>): string[] {
  const { files: most, pathLength, fileBytes, totalBytes } = ITCH_LIMITS;
  const reasons = files.size > most ? [`it has ${files.size} files, and the limit is ${most}`] : [];
  let total = 0;
  for (const [path, { length }] of files) {
    total += length;
    if (path.length > pathLength) reasons.push(`${path} has ${path.length} characters, and the limit is ${pathLength}`);
    if (length > fileBytes) reasons.push(`${path} is ${megabytes(length)}, and the limit is ${megabytes(fileBytes)}`);
  }
  if (total > totalBytes) reasons.push(`it unpacks to ${megabytes(total)}, and the limit is ${megabytes(totalBytes)}`);
  return reasons;
}
