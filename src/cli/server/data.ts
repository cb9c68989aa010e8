import type { IncomingMessage, ServerResponse } from 'node:http';
import sirv from 'sirv';
import { type DataIndex, INDEX_FILE } from '../../content/catalogue.ts';
import { filesBelow } from '../disk.ts';

export async function indexData(folder: string): Promise<DataIndex> {
  const paths = await filesBelow(folder);
  return {
    characters: paths.filter((path) => /^characters\/([^/]+\/character|[^/]+)\.yaml$/.test(path)),
    stages: paths.filter((path) => /^stages\/([^/]+\/stage|[^/]+)\.yaml$/.test(path)),
  };
}

/** Serves a data folder as it is on disk now, with its index. */
export function serveData(folder: string): (request: IncomingMessage, response: ServerResponse) => void {
  const serveFile = sirv(folder, { dev: true, etag: true, extensions: [] });
  return (request, response) => {
    if (request.url?.split('?')[0] !== `/${INDEX_FILE}`) {
      serveFile(request, response);
      return;
    }
    void indexData(folder).then((index) => {
      response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
      response.end(JSON.stringify(index));
    });
  };
}
