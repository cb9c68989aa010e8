/** What a browser's id for a pad says about it. */
export interface PadIdentity {
  readonly name: string;
  /** `vendor:product`, in four lower-case hex digits each. Undefined where the browser leaves them out. */
  readonly usb: string | undefined;
}

const CHROME =
  /^(?<name>.*?) ?\((?:STANDARD GAMEPAD )?Vendor: (?<vendor>[\da-f]{4}) Product: (?<product>[\da-f]{4})\)$/is;
/** Safari drops the leading zeros that Firefox writes. */
const FIREFOX_OR_SAFARI = /^(?<vendor>[\da-f]{1,4})-(?<product>[\da-f]{1,4})-(?<name>.*)$/is;

export function identify(id: string): PadIdentity {
  const { name = id, vendor, product } = (CHROME.exec(id) ?? FIREFOX_OR_SAFARI.exec(id))?.groups ?? {};
  const usb = vendor && product && `${vendor.padStart(4, '0')}:${product.padStart(4, '0')}`.toLowerCase();
  return { name: name.trim(), usb };
}
