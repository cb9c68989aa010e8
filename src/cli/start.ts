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

/** Runs this process's arguments as a command. `root` is the package's folder. */
export async function start(root: string, prepareSite?: () => Promise<void>): Promise<void> {
  // A reader such as `head` may close the pipe early; that is no fault.
  process.stdout.on('error', () => process.exit());
  process.exitCode = await run(process.argv.slice(2), {
    dataFolder: withForwardSlashes(join(root, 'data')),
    async site() {
      await prepareSite?.();
      return withForwardSlashes(join(root, 'dist/site'));
    },
    progress,
    out: (text) => process.stdout.write(`${text}\n`),
    error: (text) => process.stderr.write(`${text}\n`),
  });
}
