import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL needs the emulated GPU. Compositing whole pages on it is far slower.
  '--disable-gpu-compositing',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Where programs of these names would be. */
export const onPath = (names: string[]): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

function findBrowser() {
  if (process.env.FOCAL_LAB_BROWSER) return process.env.FOCAL_LAB_BROWSER;
  return [
    ...onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ].find(existsSync);
}

const succeeds = (command: string): boolean =>
  spawnSync(command, { stdio: 'inherit', shell: true }).status === 0;

function installBrowser(): void {
  const mayUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (succeeds('npx playwright install --no-shell chromium')) {
    if (mayUseApt) succeeds('npx playwright install-deps chromium');
  } else if (mayUseApt) {
    succeeds(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium',
    );
  }
}

/** Launch options for the browser that FOCAL_LAB_BROWSER names, the system's or Playwright's, installed if need be. */
export function launchOptions() {
  if (!findBrowser()) installBrowser();
  const executablePath = findBrowser();
  if (executablePath) return { executablePath, args: FLAGS };
  throw new Error(
    'The browser tests need Chromium or Chrome, and none could be installed. Install one (on Debian: ' +
      'sudo apt-get install chromium), or set FOCAL_LAB_BROWSER to the path of yours.',
  );
}
