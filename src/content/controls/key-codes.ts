const NAMED = `ArrowUp ArrowDown ArrowLeft ArrowRight Space Enter Escape Backspace Tab CapsLock ShiftLeft ShiftRight
  ControlLeft ControlRight AltLeft AltRight MetaLeft MetaRight ContextMenu Comma Period Slash Semicolon Quote Backquote
  Backslash BracketLeft BracketRight Minus Equal Insert Delete Home End PageUp PageDown PrintScreen ScrollLock Pause
  NumLock NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal NumpadComma NumpadEqual NumpadEnter
  IntlBackslash IntlRo IntlYen Convert NonConvert KanaMode Lang1 Lang2`;

function numbered(prefix: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => `${prefix}${first + index}`);
}

/** The `KeyboardEvent.code` values of usual keyboards, and the mouse's buttons. */
export const KEY_CODES: readonly string[] = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...NAMED.split(/\s+/),
  ...numbered('Digit', 0, 9),
  ...numbered('Numpad', 0, 9),
  ...numbered('F', 1, 24),
  ...numbered('Mouse', 0, 4),
];
