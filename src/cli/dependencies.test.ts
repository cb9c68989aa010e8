import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

/** The packages that a source file loads, itself or through the files that it imports. */
function packagesOf(file, seen = new Set()) {
  if (seen.has(file.href) || !/\.tsx?$/.test(file.pathname)) return [];
  seen.add(file.href);
  const imports = readFileSync(file, 'utf8').matchAll(
    /^(?:import|export) (?!type )[^;]*?from '(.+?)'|import\('(.+?)'\)/gm,
  );
  return [...imports]
    .map(([, named, lazy]) => named ?? lazy)
    .flatMap((name) =>
      name.startsWith('.') ? packagesOf(new URL(name, file), seen) : /^(@.+?\/)?[^/]+/.exec(name)[0],
    );
}

test('an installed package has every package that the command and the library load', () => {
  const loaded = ['phasebreak.ts', 'library.ts'].flatMap((name) => packagesOf(new URL(name, import.meta.url)));
  const packages = [...new Set(loaded)].filter((name) => !name.startsWith('node:'));
  expect(packages.sort()).toEqual(Object.keys(manifest.dependencies).sort());
});
