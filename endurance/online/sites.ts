import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';
import { freePort } from '../servers/process.ts';

// Sites made by the real command line. Each function returns an address, which is served until the test ends.

const CLI = ['--import', 'tsx', 'scripts/cli.ts'];

/** Returns a scratch folder with an author's folder, `author`, inside it. */
async function writeAuthorFolder(files: Record<string, string>): Promise<string> {
  const scratch = await mkdtemp(join(tmpdir(), 'phasebreak-online-'));
  onTestFinished(() => rm(scratch, { recursive: true }));
  await mkdir(join(scratch, 'author'));
  for (const [name, text] of Object.entries(files)) await writeFile(join(scratch, 'author', name), text);
  return scratch;
}

/** `phasebreak build`, on a host that only serves files. Without an online.yaml it would use public relays. */
export async function hostBuiltSite(files: { 'online.yaml': string } & Record<string, string>): Promise<string> {
  const scratch = await writeAuthorFolder(files);
  const site = join(scratch, 'site');
  await promisify(execFile)(process.execPath, [...CLI, 'build', join(scratch, 'author'), '--out', site]);
  const server = createServer(sirv(site));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** `phasebreak play`, which carries rooms itself. */
export async function runPlay(files: Record<string, string>): Promise<string> {
  const [scratch, port] = [await writeAuthorFolder(files), await freePort()];
  const command = [...CLI, 'play', join(scratch, 'author'), '--port', String(port), '--no-open'];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
  onTestFinished(() => void child.kill());
  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(async () => (await fetch(url)).ok, { timeout: 120_000, interval: 200 }).toBe(true);
  return url;
}
