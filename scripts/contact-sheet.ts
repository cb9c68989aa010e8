// Draws a character's moves, states and palettes to PNG files: npx tsx scripts/contact-sheet.ts --help
import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { cac } from 'cac';
import { withRulesets } from '../src/cli/command-context.ts';
import { withForwardSlashes } from '../src/cli/disk.ts';
import { findFighter } from '../src/content/character/files.ts';
import { loadCharacter } from '../src/content/character/load.ts';
import { startOf } from '../src/content/source/diagnostics.ts';
import { Sheets, subjectsOf } from './contact-sheet/sheets.ts';

interface Options {
  readonly out: string;
  readonly only?: string;
  readonly strip?: boolean;
}

const WIDTH = 1900;
const dataFolder = withForwardSlashes(fileURLToPath(new URL('../data', import.meta.url)));

async function draw(name: string, options: Options): Promise<void> {
  process.exitCode = await withRulesets(
    { dataFolder, out: console.log, error: console.error },
    {},
    async (loading, rulesets) => {
      const path = await findFighter(loading, rulesets.shipped, name, '.');
      if (!path) loading.report.error(startOf(name), 'cannot find this character', "give a path or a fighter's id");
      const ruleset = path && (await rulesets.ofCharacter(path));
      const loaded = path && ruleset && (await loadCharacter(loading, ruleset, path));
      if (!loaded) return;
      await mkdir(options.out, { recursive: true });
      const only = options.only === undefined ? undefined : String(options.only).split(',');
      let count = 0;
      for (const subject of subjectsOf(loaded)) {
        for (const [title, svg] of new Sheets(loaded, subject).pages(only, options.strip ?? false)) {
          const file = `${options.out}/${loaded.id}${subject.suffix}-${title}.png`;
          await writeFile(
            file,
            new Resvg(svg.replaceAll(':pixelated', ':optimizeSpeed'), { fitTo: { mode: 'width', value: WIDTH } })
              .render()
              .asPng(),
          );
          console.log(file);
          count++;
        }
      }
      if (count === 0) loading.report.error(startOf(name), `nothing is called ${options.only}`, 'see --help');
    },
  );
}

const cli = cac('contact-sheet');
cli
  .command('<character>', "A fighter's id, or a character's file or folder")
  .option('--out <folder>', 'Where the pictures go', { default: 'out/sheets' })
  .option('--only <names>', 'With commas: look, moves, states, sprites, or the names of moves and animations')
  .option('--strip', 'Ten moments of each, not three')
  .action(draw);
cli.help();
cli.parse();
