import { DEFAULT_ICON, DEFAULT_TITLE } from '../../content/data-index.ts';
import type { Icon } from '../../content/site/load.ts';
import { digestOf } from '../../content/source/digest.ts';
import type { SiteChoices } from '../folder/site-choices.ts';

const MANIFEST = 'manifest.json';
/** The files of the built page that name the game, with their types. */
export const BRANDED_FILES: ReadonlyMap<string, string> = new Map([
  ['index.html', 'text/html; charset=utf-8'],
  ['workshop.html', 'text/html; charset=utf-8'],
  [MANIFEST, 'application/json'],
]);

export function isShippedIcon(path: string): boolean {
  return path === DEFAULT_ICON || /^icon-\d{3}\.png$/.test(path);
}

/** Named after its content, since browsers keep an icon for long. */
export function iconPath({ bytes }: Icon): string {
  return `icon-${digestOf(bytes).slice(0, 10)}.png`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The author's words go in by functions, so that a `$` in them is no pattern. */
function brandPage(html: string, { title, description, icon }: SiteChoices, isGame: boolean): string {
  let page = html;
  if (icon)
    page = page
      .replace(/(?<=(?:href|src)="\.\/)icon(\.svg|-\d{3}\.png)"/g, `${iconPath(icon)}"`)
      .replace('type="image/svg+xml"', 'type="image/png"');
  if (description && isGame)
    page = page.replace(/(?<=name="description" content=")[^"]*/, () => escapeHtml(description));
  if (title) page = page.replace(new RegExp(`(?<=<title>|<h1>)${DEFAULT_TITLE}`, 'g'), () => escapeHtml(title));
  return page;
}

function brandManifest(json: string, { title, description, icon }: SiteChoices): string {
  // Not marked as maskable: a home screen would cut the corners off a picture that was not drawn for it.
  const icons = icon && [{ src: iconPath(icon), sizes: `${icon.width}x${icon.height}`, type: 'image/png' }];
  return JSON.stringify({
    ...JSON.parse(json),
    ...(title && { name: title }),
    ...(description && { description }),
    ...(icons && { icons }),
  });
}

/** One of `BRANDED_FILES`, with the author's title, description and icon. */
export function brand(path: string, bytes: Uint8Array, choices: SiteChoices): Uint8Array {
  const text = new TextDecoder().decode(bytes);
  return Buffer.from(
    path === MANIFEST ? brandManifest(text, choices) : brandPage(text, choices, path === 'index.html'),
  );
}
