import { z } from 'zod';
import { OFFLINE_LIST } from '../../content/file-names.ts';
import { parseJson } from '../../content/source/json.ts';
import { siteUrl } from '../site/files.ts';

const listSchema = z.object({ deployment: z.string(), files: z.array(z.string()) });

export type OfflineList = z.infer<typeof listSchema>;

export function urlOf(path: string): string {
  return new URL(siteUrl(path), location.href).href;
}

/** The site's list as the server has it now. Undefined with no network. */
export async function fetchOfflineList(): Promise<OfflineList | undefined> {
  try {
    const response = await fetch(urlOf(OFFLINE_LIST), { cache: 'no-store' });
    return parseJson(new Uint8Array(await response.arrayBuffer()), listSchema);
  } catch {
    return undefined;
  }
}

/** False when the site has been deployed again with other code, so that this page's scripts may be gone. */
export function hasThisPage({ files }: OfflineList): boolean {
  const { src } = document.querySelector<HTMLScriptElement>('script[type=module]') ?? {};
  return files.some((path) => urlOf(path) === src);
}
