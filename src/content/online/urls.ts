// The addresses in online.yaml. Browsers throw on a malformed one, so each is checked when the file is loaded.

const ICE_URL = /^(stuns?|turns?):([a-z0-9_.-]+|\[[0-9a-f:.]+\])(?::(\d{1,5}))?(\?transport=(?:udp|tcp))?$/i;

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export function isWebSocketUrl(text: string): boolean {
  // A comma is a list that was written without its brackets.
  return /^wss?:\/\/[^\s#,/][^\s#,]*$/.test(text) && parseUrl(text) !== undefined;
}

/** Whether browsers refuse this WebSocket address on an https page. */
export function needsPlainHttp(url: string): boolean {
  return url.startsWith('ws:') && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(parseUrl(url)?.hostname ?? '');
}

export function isTurnUrl(url: string): boolean {
  return /^turns?:/.test(url);
}

/** The host of a STUN or TURN address. Undefined if the text is neither. */
export function hostOfIceUrl(text: string): string | undefined {
  const [, , host, port = '3478', transport] = ICE_URL.exec(text) ?? [];
  const isValid = Number(port) >= 1 && Number(port) <= 65_535 && (transport === undefined || isTurnUrl(text));
  return isValid ? host?.toLowerCase() : undefined;
}
