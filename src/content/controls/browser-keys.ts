/** A page cannot stop all of these, and a modifier makes a shortcut of whatever else the player is pressing. */
const BROWSER_KEYS: readonly (readonly [RegExp, string])[] = [
  [/^Control(Left|Right)$/, 'with other keys it makes browser shortcuts, and Ctrl+W closes the tab'],
  [/^Alt(Left|Right)$/, 'with other keys it makes browser shortcuts, and Alt+Left leaves the page'],
  [/^(Meta|OS)(Left|Right)$/, 'the system keeps it for its own shortcuts'],
  [/^Tab$/, 'the browser moves the focus with it'],
  [/^F5$/, 'the browser reloads the page with it'],
  [/^F11$/, 'the browser switches full screen with it'],
  [/^F12$/, 'the browser opens its developer tools with it'],
  [/^F\d+$/, 'browsers keep the function keys for their own commands'],
  [/^ContextMenu$/, 'the browser opens its menu with it'],
  [/^(Browser|Launch|Media|Audio|Volume)[A-Z]|^(PrintScreen|Power|Sleep|WakeUp|Eject)$/, 'the system acts on it'],
];

/** What the browser or the system does with a key, as a clause. Undefined if they leave it to the game. */
export function browserUseOf(code: string): string | undefined {
  return BROWSER_KEYS.find(([codes]) => codes.test(code))?.[1];
}
