import { findCharacter } from '../../content/character/gather.ts';
import { checkFiles } from '../../content/check.ts';
import { startOf } from '../../content/source/diagnostics.ts';
import { resolvePath } from '../../content/source/files.ts';
import { filesBelow, isFolder } from '../disk.ts';
import { counted, type Exit, type Terminal, withGame } from '../terminal.ts';

export function check(
  names: readonly string[],
  options: { readonly json?: boolean },
  terminal: Terminal,
): Promise<Exit> {
  return withGame(terminal, async (loading, game) => {
    const paths = new Set<string>();
    for (const name of names) {
      if (await isFolder(name)) {
        const inside = (await filesBelow(name)).filter((path) => /\.ya?ml$/i.test(path));
        if (inside.length === 0) loading.report.error(startOf(name), 'this folder has no YAML files', 'check its name');
        for (const path of inside) paths.add(resolvePath(name, path));
      } else {
        paths.add((await findCharacter(loading, game, name, ['.'])) ?? name);
      }
    }
    await checkFiles(loading, game, [...paths]);

    const { diagnostics } = loading.report;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const summary = `${counted(paths.size, 'file')} checked: ${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
    terminal.out(options.json ? JSON.stringify({ files: [...paths], diagnostics }, null, 2) : summary);
  });
}
