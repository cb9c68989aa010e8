import { pathBeside } from '../character/files.ts';
import { isPng } from '../look/pictures.ts';
import { listOf } from '../schema/fields.ts';
import type { Place } from '../source/diagnostics.ts';
import { type Loading, readFile } from '../source/read.ts';
import { placeOf, placeOfItem } from '../source/source-map.ts';
import { type SiteData, siteSchema } from './schema.ts';

/** In pixels: the size that Android asks of an app's icon. */
const SMALLEST_ICON = 192;
const LARGE_ICON_BYTES = 500_000;

export interface Icon {
  readonly path: string;
  readonly place: Place;
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** The shipped fighters or stages that a site keeps. */
export interface Selection {
  readonly place: Place;
  readonly ids: readonly { readonly id: string; readonly place: Place }[];
}

export interface SiteSettings {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly icon?: Icon | undefined;
  /** Undefined keeps them all. */
  readonly characters?: Selection | undefined;
  readonly stages?: Selection | undefined;
}

async function loadIcon(loading: Loading, name: string, place: Place): Promise<Icon | undefined> {
  const { files, report } = loading;
  const path = pathBeside(name, place, loading, "this file's folder");
  if (path === undefined) return undefined;
  const bytes = await files.read(path);
  if (!bytes) report.error(place, `cannot find the image ${path}`, 'check its name and folder');
  else if (!isPng(bytes))
    report.error(place, `${path} is not a PNG image`, 'export it as PNG, which every phone takes');
  if (!bytes || !isPng(bytes)) return undefined;
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [header.getUint32(16), header.getUint32(20)];
  if (width !== height || width < SMALLEST_ICON) {
    const message = `${path} is ${width} by ${height} pixels, and a home screen needs a square of ${SMALLEST_ICON} or more`;
    report.warning(place, message, 'export it at 512 by 512');
  } else if (bytes.length > LARGE_ICON_BYTES) {
    const message = `${path} is ${Math.round(bytes.length / 1000)} kB, and every visitor downloads it with the title`;
    report.warning(place, message, 'export it at 512 by 512, or with fewer colours');
  }
  return { path, place, bytes, width, height };
}

/** YAML reads the titles `007` and `1.10` as the numbers 7 and 1.1. */
function asWritten(title: string, { text, column }: Place): string {
  const [numeral] = /^[^\s,}]+/.exec(text.slice(column - 1)) ?? [];
  return numeral !== undefined && String(Number(numeral)) === title ? numeral : title;
}

function selectionOf(data: SiteData, key: 'shipped_fighters' | 'shipped_stages'): Selection | undefined {
  const written = data[key] ?? true;
  if (written === true) return undefined;
  const ids = listOf(written || []).map((id, index) => ({
    id: id.trim().toLowerCase(),
    place: placeOfItem(data, key, index),
  }));
  const only = ids.length === 1 ? ids[0]?.id : undefined;
  return only === 'all' ? undefined : { place: placeOf(data, key), ids: only === 'none' ? [] : ids };
}

/** An author's site settings. A key that has an error is reported, and keeps its default. */
export async function loadSiteSettings(loading: Loading, path: string): Promise<SiteSettings> {
  const data = await readFile(loading, path, siteSchema);
  if (!data) return {};
  const place = placeOf(data, 'title');
  if (data.title && /^[^"'#]+\s#\d/.test(place.text.slice(place.column - 1)))
    loading.report.warning(place, `the title is only "${data.title}": a # starts a comment`, 'put the title in quotes');
  return {
    title: data.title && asWritten(data.title, place),
    description: data.description,
    icon: data.icon === undefined ? undefined : await loadIcon(loading, data.icon, placeOf(data, 'icon')),
    characters: selectionOf(data, 'shipped_fighters'),
    stages: selectionOf(data, 'shipped_stages'),
  };
}
