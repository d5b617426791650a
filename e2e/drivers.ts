import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { onPath } from './browser.ts';

/** All that the short pass needs of a browser that Playwright cannot drive. `run` awaits an expression in the page. */
export type Driver = {
  goto: (url: string) => Promise<unknown>;
  run: (expression: string) => Promise<unknown>;
  close: () => Promise<unknown>;
};

async function firefox(): Promise<Driver> {
  const executablePath =
    process.env.FOCAL_LAB_FIREFOX ??
    [
      ...onPath(['firefox', 'firefox-esr']),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ].find(existsSync);
  assert(
    executablePath,
    'Install Firefox (on Debian: sudo apt-get install firefox-esr), or set FOCAL_LAB_FIREFOX to its path.',
  );
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK, the nearest thing to Safari on Linux, through plain WebDriver on a virtual screen. */
async function webkit(): Promise<Driver> {
  assert(
    ['WebKitWebDriver', 'xvfb-run'].every((name) => onPath([name]).some(existsSync)),
    'Install WebKit’s driver (on Debian: sudo apt-get install webkit2gtk-driver xvfb xauth).',
  );
  const port = await freePort();
  // In a process group of its own, so that the screen and the browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x800x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => driver.exitCode === null && process.kill(-driver.pid!);
  process.on('exit', stop);
  driver.unref();

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    assert(response.ok, `${value?.error}: ${value?.message}`);
    return value;
  }
  for (let tries = 0; !(await send('/status').catch(() => null)); tries++) {
    assert(tries < 300, 'WebKit’s driver did not start.');
    await setTimeout(200);
  }
  const { sessionId } = await send('/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  await send(`${session}/window/rect`, { width: 1280, height: 800 });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    run: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => send(session, undefined, 'DELETE'),
  };
}

export const DRIVERS = { firefox, webkit };
