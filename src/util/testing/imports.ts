import { readFileSync } from 'node:fs';

const STATIC = /^(?:import|export) (?!type )(?:[^;]*?from )?'(.+?)'/gm;

/** What a source file loads at once, itself included: packages by name, and files by their path from `src/`. */
export function staticImportsOf(file) {
  const root = new URL('../../', import.meta.url).href;
  const found = new Set();
  const visit = (url) => {
    const path = url.href.slice(root.length);
    if (found.has(path)) return;
    found.add(path);
    if (!/\.tsx?$/.test(path)) return;
    for (const [, name] of readFileSync(url, 'utf8').matchAll(STATIC)) {
      if (name.startsWith('.')) visit(new URL(name, url));
      else found.add(name);
    }
  };
  visit(new URL(file, root));
  return [...found].sort();
}
