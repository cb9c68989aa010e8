import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { stringify } from 'yaml';
import { titleOf } from '../../content/character/names.ts';
import { editorSchema } from '../../content/editor-schemas.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { type CommandContext, commandLine, ExitCode, UserError } from '../command-context.ts';
import { exists } from '../disk.ts';

const SCENARIO_FILE = 'combo.scenario.yaml';

export async function create(folder: string, context: CommandContext): Promise<ExitCode> {
  const starter = async (file: string, kind: string): Promise<string> =>
    `# yaml-language-server: $schema=./${kind}.schema.json\n${await readFile(`${context.dataFolder}/stock/starter/${file}`, 'utf8')}`;
  const name = titleOf(basename(resolve(folder)).replaceAll('-', ' '));
  const files = {
    [CHARACTER_FILE]: (await starter(CHARACTER_FILE, 'character')).replace(/^name: .*\n/m, () => stringify({ name })),
    [SCENARIO_FILE]: await starter(SCENARIO_FILE, 'scenario'),
    'character.schema.json': editorSchema('character'),
    'scenario.schema.json': editorSchema('scenario'),
  };
  for (const file of Object.keys(files)) {
    if (await exists(`${folder}/${file}`))
      throw new UserError(`${folder}/${file} is already there, so nothing was written. Name a new folder.`);
  }
  await mkdir(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) await writeFile(`${folder}/${file}`, text, { flag: 'wx' });
  context.out(
    `Wrote ${folder}/${CHARACTER_FILE}. Fight with it, and edit it as you play:\n\n  ${commandLine(context, 'play', folder)}`,
  );
  return ExitCode.Success;
}
