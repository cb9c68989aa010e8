import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package's folder. This file is two levels below it, both as source and once built. */
export const packageRoot = join(dirname(fileURLToPath(import.meta.url)), '../..');
