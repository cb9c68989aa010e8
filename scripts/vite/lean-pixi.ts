import type { Plugin } from 'vite';

/** Parts of Pixi that install themselves, and that a renderer of plain sprites never calls. */
const UNUSED = [
  'environment-browser/browserAll',
  'environment-webworker/webworkerAll',
  'spritesheet/init',
  'rendering/init',
];

/** Empties those modules in a build, which drops events, accessibility, filters, video and the asset loader. */
export function leanPixi(): Plugin {
  return {
    name: 'lean-pixi',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: new RegExp(`/pixi\\.js/lib/(${UNUSED.join('|')})\\.mjs$`) },
      handler: () => 'export {};',
    },
  };
}
