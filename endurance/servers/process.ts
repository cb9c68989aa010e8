import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface ServerProgram {
  readonly command: string;
  /** Its name in Debian and Homebrew. */
  readonly packageName: string;
  /** The text of its configuration file. `folder` is for whatever else it writes. */
  config(folder: string): string;
  /** It is ready when this TCP port on loopback answers. */
  readonly port: number;
}

const START_MS = 20_000;

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function findProgram({ command, packageName }: ServerProgram): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin', '/opt/homebrew/sbin'];
  const path = folders.map((folder) => join(folder, command)).find(existsSync);
  if (path) return path;
  throw new Error(`This test needs ${command}: \`apt-get install ${packageName}\` or \`brew install ${packageName}\`.`);
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(() => true)
    .catch(() => false)
    .finally(() => socket.destroy());
}

/** Runs a server with a configuration of its own. Returns a function that stops it. */
export async function startProgram(program: ServerProgram): Promise<() => Promise<void>> {
  const path = findProgram(program);
  const folder = await mkdtemp(join(tmpdir(), `phasebreak-${program.command}-`));
  await writeFile(join(folder, 'server.conf'), program.config(folder));
  const child = spawn(path, ['-c', join(folder, 'server.conf')], { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      output = `${output}${chunk}`.slice(-4000);
    });
  }
  const closed = once(child, 'close');
  const stop = async (): Promise<void> => {
    child.kill('SIGKILL');
    await closed;
    await rm(folder, { recursive: true, force: true });
  };
  const deadline = Date.now() + START_MS;
  while (!(await isListening(program.port))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${program.command} did not start:\n${output}`);
    }
    await sleep(50);
  }
  return stop;
}
