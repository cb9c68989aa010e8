#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withForwardSlashes } from './disk.ts';
import { run } from './run.ts';

// A reader such as `head` may close the pipe early; that is no fault.
process.stdout.on('error', () => process.exit());

process.exitCode = await run(process.argv.slice(2), {
  // This file is two folders below the package's root, both as source and once built.
  dataFolder: withForwardSlashes(join(dirname(fileURLToPath(import.meta.url)), '../../data')),
  out: (text) => process.stdout.write(`${text}\n`),
  error: (text) => process.stderr.write(`${text}\n`),
});
