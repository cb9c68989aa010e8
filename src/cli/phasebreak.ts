#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withForwardSlashes } from './disk.ts';
import { run } from './run.ts';

// A reader such as `head` may close the pipe early; that is no fault.
process.stdout.on('error', () => process.exit());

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

process.exitCode = await run(process.argv.slice(2), {
  // This file is two folders below the package's root, both as source and once built.
  dataFolder: withForwardSlashes(join(dirname(fileURLToPath(import.meta.url)), '../../data')),
  progress,
  out: (text) => process.stdout.write(`${text}\n`),
  error: (text) => process.stderr.write(`${text}\n`),
});
