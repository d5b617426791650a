import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from '@playwright/test';

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function systemBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return [
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ].find(existsSync);
}

/** Unpacks the Chromium that ships in an npm package, with the libraries that a bare Linux lacks. */
async function packagedBrowser() {
  const folder = resolve('node_modules/.cache/chromium');
  mkdirSync(folder, { recursive: true });
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const previous = process.env.TMPDIR;
  process.env.TMPDIR = folder;
  try {
    const executablePath = await packaged.executablePath();
    await inflate(resolve('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH: join(folder, 'fonts') };
    return { executablePath, libraries: { LD_LIBRARY_PATH: join(folder, 'al2023/lib'), ...fonts } };
  } finally {
    if (previous === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = previous;
  }
}

/** Launch options for the first Chromium found: FOCAL_LAB_BROWSER, the system's, Playwright's, npm's. */
export async function launchOptions() {
  const found = process.env.FOCAL_LAB_BROWSER ?? systemBrowser();
  if (found) return { executablePath: found, args: FLAGS };
  if (process.platform === 'linux' && process.arch === 'x64') {
    const { executablePath, libraries } = await packagedBrowser();
    return { executablePath, args: FLAGS, env: { ...process.env, ...libraries } };
  }
  execFileSync('npx', ['playwright', 'install', 'chromium'], { stdio: 'inherit', shell: true });
  return { args: FLAGS };
}
