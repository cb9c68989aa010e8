#!/usr/bin/env node
import { packageRoot } from './root.ts';
import { start } from './start.ts';

await start(packageRoot);
