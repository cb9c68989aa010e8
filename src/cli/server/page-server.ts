import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import sirv from 'sirv';
import { diskFiles } from '../disk.ts';
import { BRANDED_FILES, brand, iconPath } from '../site/branding.ts';
import type { DataFolder } from './data-folder.ts';

/**
 * Serves the built page, under the author's title and icon. npm gives every installed file one date, so neither a date
 * nor an ETag made from it shows an upgrade. Only the assets, whose names hold a hash, may therefore be kept.
 */
export function pageServer(siteFolder: string, siteData: DataFolder): RequestListener {
  const serveFile = sirv(siteFolder, {
    dev: true,
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store'),
  });
  const respond = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const asked = request.url?.split('?')[0]?.slice(1) || 'index.html';
    const path = BRANDED_FILES.has(`${asked}.html`) ? `${asked}.html` : asked;
    const type = BRANDED_FILES.get(path);
    if (!type && !path.startsWith('icon-')) return serveFile(request, response);
    const { choices } = await siteData.site();
    const page = type && (await diskFiles.read(`${siteFolder}/${path}`));
    const icon = choices.icon && iconPath(choices.icon) === path ? choices.icon.bytes : undefined;
    const bytes = page ? brand(path, page, choices) : icon;
    if (!bytes) return serveFile(request, response);
    response.writeHead(200, { 'Content-Type': type ?? 'image/png', 'Cache-Control': 'no-cache' }).end(bytes);
  };
  return (request, response) =>
    respond(request, response).catch((error: unknown) =>
      response.writeHead(500, { 'Content-Type': 'text/plain; charset=utf-8' }).end(String(error)),
    );
}
