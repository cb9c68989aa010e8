import { Resvg } from '@resvg/resvg-js';

/** A crescent on a blue ground. */
export function png(width, height = width) {
  const shapes =
    '<rect width="8" height="8" rx="2" fill="#247"/><path d="M5 1a3 3 0 1 0 2 5 3 3 0 0 1-2-5" fill="#fe9"/>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 8 8">${shapes}</svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}
