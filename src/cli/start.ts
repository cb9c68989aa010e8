import { join } from 'node:path';
import { withForwardSlashes } from './disk.ts';
import { run } from './run.ts';

let shown = -1;

/** A terminal gets one line that is rewritten; a log gets a line for each quarter. */
function progress(label: string, share: number): void {
  const step = process.stderr.isTTY ? 1 : 25;
  const percent = Math.floor((share * 100) / step) * step;
  if (percent === shown) return;
  shown = percent;
  const line = `${label} ${percent}%`;
  process.stderr.write(process.stderr.isTTY ? `\r${share < 1 ? line : `${' '.repeat(line.length)}\r`}` : `${line}\n`);
}

/** Run through npm, the bare name is not on the user's PATH. */
function programName({ npm_command, npm_lifecycle_event }: NodeJS.ProcessEnv): string {
  if (npm_lifecycle_event === 'cli') return 'npm run -s cli --';
  return npm_command === 'exec' ? 'npx phasebreak' : 'phasebreak';
}

/** Runs this process's arguments as a command. `root` is the package's folder. */
export async function start(root: string, prepareSite?: () => Promise<void>): Promise<void> {
  // A reader such as `head` may close the pipe early, which is not an error.
  process.stdout.on('error', () => process.exit());
  process.exitCode = await run(process.argv.slice(2), {
    dataFolder: withForwardSlashes(join(root, 'data')),
    program: programName(process.env),
    async site() {
      await prepareSite?.();
      return withForwardSlashes(join(root, 'dist/site'));
    },
    progress,
    out: (text) => process.stdout.write(`${text}\n`),
    error: (text) => process.stderr.write(`${text}\n`),
  });
}
