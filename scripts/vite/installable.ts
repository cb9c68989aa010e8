import { readFile, writeFile } from 'node:fs/promises';
import { Resvg } from '@resvg/resvg-js';
import { build, type Plugin } from 'vite';
import { filesBelow } from '../../src/cli/disk.ts';
import { offlineListOf } from '../../src/cli/offline-list.ts';
import { OFFLINE_LIST, SERVICE_WORKER } from '../../src/content/file-names.ts';

/**
 * In pixels. An iPhone takes only a PNG, and Android needs these two sizes. The manifest lists the SVG too, so that the
 * check that Chromium makes on every visit downloads no PNG.
 */
const ICON_SIZES = [192, 512];

/** A home screen cuts an icon to its own shape, so the picture keeps to the middle of a solid square. */
function homeScreenIcon(icon: Buffer, size: number): Buffer {
  const image = `<image x="14" y="14" width="72" height="72" href="data:image/svg+xml;base64,${icon.toString('base64')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${image}</svg>`;
  const options = {
    background: '#241c48',
    fitTo: { mode: 'width', value: size },
    font: { loadSystemFonts: false },
  } as const;
  return new Resvg(svg, options).render().asPng();
}

/** Adds what a built site needs to go on a home screen and to play offline: icons, a service worker and a list of files. */
export function installable(root: string): Plugin {
  return {
    name: 'installable',
    apply: 'build',
    transformIndexHtml: (_, { path }) =>
      path === '/index.html'
        ? [
            { tag: 'link', attrs: { rel: 'manifest', href: './manifest.json' }, injectTo: 'head' },
            { tag: 'link', attrs: { rel: 'apple-touch-icon', href: `./icon-${ICON_SIZES[0]}.png` }, injectTo: 'head' },
          ]
        : [],
    async writeBundle({ dir }) {
      const icon = await readFile(`${root}/public/icon.svg`);
      for (const size of ICON_SIZES) await writeFile(`${dir}/icon-${size}.png`, homeScreenIcon(icon, size));
      // Built apart, as a classic script: not every browser runs a service worker that is a module.
      const lib = {
        entry: `${root}/src/app/offline/service-worker.ts`,
        name: 'worker',
        fileName: () => SERVICE_WORKER,
      };
      await build({
        configFile: false,
        publicDir: false,
        logLevel: 'error',
        build: { outDir: dir, emptyOutDir: false, lib: { ...lib, formats: ['iife'] } },
      });
      const site = new Map<string, Uint8Array>();
      for (const path of await filesBelow(`${dir}`)) site.set(path, await readFile(`${dir}/${path}`));
      await writeFile(`${dir}/${OFFLINE_LIST}`, offlineListOf(site));
    },
  };
}
