import type { PadFamily } from '../content/pads/table.ts';
import type { Device } from './device.ts';
import { numberOf } from './sources/control-values.ts';

const D_PAD = ['Pad ↑', 'Pad ↓', 'Pad ←', 'Pad →'];
const BUTTONS: Readonly<Record<PadFamily, readonly string[]>> = {
  xbox: ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'View', 'Menu', 'LS', 'RS', ...D_PAD, 'Guide'],
  playstation: ['✕', '○', '□', '△', 'L1', 'R1', 'L2', 'R2', 'Share', 'Options', 'L3', 'R3', ...D_PAD, 'PS'],
  switch: ['B', 'A', 'Y', 'X', 'L', 'R', 'ZL', 'ZR', '−', '+', 'LS', 'RS', ...D_PAD, 'Home'],
};
const FAMILY_NAMES: Readonly<Record<PadFamily, string>> = {
  xbox: 'Xbox',
  playstation: 'PlayStation',
  switch: 'Switch',
};

const NAMES = new Map(
  Object.entries({
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    Escape: 'Esc',
    Comma: ',',
    Period: '.',
    Slash: '/',
    Semicolon: ';',
    Quote: "'",
    Backquote: '`',
    Backslash: '\\',
    BracketLeft: '[',
    BracketRight: ']',
    Minus: '-',
    Equal: '=',
    Mouse0: 'Left click',
    Mouse1: 'Middle click',
    Mouse2: 'Right click',
    Mouse3: 'Mouse back',
    Mouse4: 'Mouse forward',
    hat_up: 'Hat ↑',
    hat_down: 'Hat ↓',
    hat_left: 'Hat ←',
    hat_right: 'Hat →',
    'axis0-': 'Stick ←',
    'axis0+': 'Stick →',
    'axis1-': 'Stick ↑',
    'axis1+': 'Stick ↓',
  }),
);
const RIGHT_STICK = new Map(Object.entries({ 'axis2-': '←', 'axis2+': '→', 'axis3-': '↑', 'axis3+': '↓' }));

/** What each key prints, by code. */
export type KeyLayout = Pick<ReadonlyMap<string, string>, 'get'>;

/** Empty where the browser cannot or may not tell, which leaves the names of a US keyboard. */
export async function readKeyLayout(browser: Navigator): Promise<KeyLayout> {
  const { keyboard } = browser as { keyboard?: { getLayoutMap(): Promise<KeyLayout> } };
  try {
    return (await keyboard?.getLayoutMap()) ?? new Map();
  } catch {
    return new Map();
  }
}

/** By name or USB vendor. Xbox goes first, since its pads are called "Wireless Controller" too. */
function familyOf(id: string): PadFamily | undefined {
  if (/xbox|xinput|045e/i.test(id)) return 'xbox';
  if (/054c|playstation|dual(shock|sense)/i.test(id)) return 'playstation';
  return /057e|nintendo|joy-con|pro controller/i.test(id) ? 'switch' : undefined;
}

export function keyLabel(code: string, layout: KeyLayout): string {
  const printed = layout.get(code)?.trim();
  // The capital of ß is two letters.
  if (printed) return printed.toUpperCase().length === printed.length ? printed.toUpperCase() : printed;
  return (
    NAMES.get(code) ??
    code
      .replace(/^(Key|Digit)/, '')
      .replace(/^(.+)(Left|Right)$/, '$2$1')
      .replace('Numpad', 'Num')
      .replace('Control', 'Ctrl')
      .replace(/([a-z])([A-Z\d])/g, '$1 $2')
  );
}

export function padLabel(control: string, { id, isStandard }: { id: string; isStandard: boolean }): string {
  const [, kind, number, sign] = /^(button|axis)(\d+)([+-]?)$/.exec(control) ?? [];
  const index = Number(number);
  if (kind === 'button') return (isStandard && BUTTONS[familyOf(id) ?? 'xbox'][index]) || `B${index + 1}`;
  if (isStandard && RIGHT_STICK.has(control)) return `R stick ${RIGHT_STICK.get(control)}`;
  return NAMES.get(control) ?? `Axis ${index + 1}${sign}`;
}

/** A set-up means that the layout was wrong, so its buttons go by their numbers. */
export function controlLabel({ pad, listed, model }: Device, control: string, keyLayout: KeyLayout): string {
  if (!pad) return keyLabel(control, keyLayout);
  if (model?.bindings) return padLabel(control, { id: pad.id, isStandard: false });
  const [standard] = Object.entries(listed?.controls ?? {}).find(([, own]) => own === control) ?? [];
  const name = listed && standard?.startsWith('button') && BUTTONS[listed.labels][numberOf(standard)];
  return name || padLabel(control, pad);
}

export function deviceName({ pad, layout, listed }: Device): string {
  if (!pad) return layout === 'keys1' ? 'Left keys' : layout === 'keys2' ? 'Right keys' : layout ? 'Keyboard' : 'Touch';
  const family = familyOf(pad.id);
  const name = pad.isStandard ? (family ? `${FAMILY_NAMES[family]} pad` : 'Pad') : (listed?.name ?? 'Stick');
  return pad.ordinal > 1 ? `${name} ${pad.ordinal}` : name;
}
