import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { type BrowserPage, type Key, PATIENCE } from '../online/live-page.ts';
import { freePort, isListening } from '../servers/process.ts';

// WebKitGTK is Safari's engine. It is driven by WebDriver, of which only a few commands are needed.

export interface WebkitPage extends BrowserPage {
  screenshot(options: { path: string }): Promise<void>;
}

function find(command: string): string {
  const path = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
  if (path) return path;
  throw new Error(`This test needs ${command}: \`apt-get install webkit2gtk-driver xvfb\`.`);
}

/** Starts a program that is stopped when the test ends. */
function start(command: string, args: readonly string[], env = process.env): ReturnType<typeof spawn> {
  const child = spawn(find(command), args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill());
  return child;
}

/** WebDriver names a key by its character, and Enter by a code of its own. */
function characterOf(key: Key): string {
  return key === 'Enter' ? '\uE007' : key.slice(-1).toLowerCase();
}

/** Opens WebKit on a screen that nobody sees. It closes when the test ends. */
export async function openWebkitPage(width: number, height: number): Promise<WebkitPage> {
  const screen = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width}x${height + 100}x24`]);
  const [number] = await once(screen.stdout ?? screen, 'data');
  const port = await freePort();
  start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
  });
  await expect.poll(() => isListening(port), PATIENCE).toBe(true);

  const send = async <T>(method: string, path: string, body?: object): Promise<T> => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };
  const { sessionId } = await send<{ sessionId: string }>('POST', '', { capabilities: {} });
  onTestFinished(() => send<void>('DELETE', `/${sessionId}`));
  const post = <T>(path: string, body: object): Promise<T> => send('POST', `/${sessionId}/${path}`, body);
  const act = (type: string, ...actions: object[]): Promise<void> =>
    post('actions', { actions: [{ type, id: type, actions }] });
  await post('window/rect', { width, height: height + 50 });
  return {
    goto: (url) => post('url', { url }),
    evaluate: async (expression) =>
      (await post('execute/sync', { script: `return ${expression}`, args: [] })) ?? undefined,
    keyboard: {
      down: (key) => act('key', { type: 'keyDown', value: characterOf(key) }),
      up: (key) => act('key', { type: 'keyUp', value: characterOf(key) }),
    },
    mouse: {
      click: (x, y) =>
        act(
          'pointer',
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ),
    },
    screenshot: async ({ path }) => writeFile(path, await send<string>('GET', `/${sessionId}/screenshot`), 'base64'),
  };
}
