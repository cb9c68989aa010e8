// Colours as numbers, 0xrrggbb.

export function rgbOfHex(hex: string): number {
  return Number.parseInt((hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex).slice(1), 16);
}

export function hexOfRgb(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

export function channelsOf(rgb: number): [red: number, green: number, blue: number] {
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
}

export function mixRgb(from: number, to: number, share: number): number {
  const channel = (bits: number): number =>
    Math.round(((from >> bits) & 255) * (1 - share) + ((to >> bits) & 255) * share) << bits;
  return channel(16) | channel(8) | channel(0);
}

/** Hue in degrees, and saturation and value from 0 to 1. */
export type Hsv = readonly [hue: number, saturation: number, value: number];

export function hsvOf(rgb: number): Hsv {
  const [red, green, blue] = channelsOf(rgb);
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  if (range === 0) return [0, 0, most / 255];
  const sixth = most === red ? green - blue : most === green ? blue - red + 2 * range : red - green + 4 * range;
  return [((sixth / range + 6) % 6) * 60, range / most, most / 255];
}

export function rgbOfHsv([hue, saturation, value]: Hsv): number {
  const channel = (offset: number): number => {
    const sixth = (offset + hue / 60) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sixth, 4 - sixth, 1))));
  };
  return (channel(5) << 16) | (channel(3) << 8) | channel(1);
}
