import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file is two folders below it, both as source and once built. */
export const packageRoot = join(dirname(fileURLToPath(import.meta.url)), '../..');
