/** How long a download's URL stays valid: enough for any browser to have started saving. */
const REVOKE_AFTER_MS = 60_000;

/** Has the browser save a file. */
export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
