import { writeFile } from 'node:fs/promises';
import { referencePages } from './reference/pages.ts';

for (const { url, written, current } of await referencePages()) if (current !== written) await writeFile(url, current);
