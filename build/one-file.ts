import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Plugin } from 'vite';

const FILE = 'dist/focal-lab.html';
/** Beside the app too, where "Save as a web page" fetches it. */
const COPIES = [FILE, 'dist/app/focal-lab.html'];
/** Mail carries a file of this size. */
const MAX_BYTES = 8_000_000;

const TYPES = { '.jpg': 'image/jpeg', '.json': 'application/json', '.svg': 'image/svg+xml' };
export const LICENCES = {
  'focal-lab': 'LICENSE',
  inter: 'app/ui/styles/inter-LICENSE.txt',
  libheif: 'node_modules/libheif-js/libheif-wasm/LICENSE',
  mediabunny: 'node_modules/mediabunny/LICENSE',
};

const WORKER =
  /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),\s*\{\s*type: ['"]module['"],?\s*\},?\s*\)/g;

function publicFiles(): Record<string, string> {
  const paths = readdirSync('public', { recursive: true, encoding: 'utf8' }).filter(
    (path) => extname(path) in TYPES,
  );
  const url = (path: string) =>
    `data:${TYPES[extname(path)]};base64,${readFileSync(`public/${path}`, 'base64')}`;
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), url(path)]));
}

/** Keeps the page as it came, for saving it again, and then unpacks and runs the lab. */
const LOADER = `
window.focalLabSource = '<!doctype html>\\n' + document.documentElement.outerHTML;
fetch('data:application/gzip;base64,' + document.getElementById('lab').textContent)
  .then(({ body }) => new Response(body.pipeThrough(new DecompressionStream('gzip'))).text())
  .then((text) => document.head.append(Object.assign(document.createElement('script'), { type: 'module', text })))
  .catch((error) => (document.body.textContent = 'This file is damaged, or the browser is too old for it. ' + error));
`;

function page(script: string, style: string): string {
  const styled = `document.head.append(Object.assign(document.createElement('style'), { textContent: ${JSON.stringify(style)} }));\n${script}`;
  const licences = Object.entries(LICENCES).map(([name, path]) => `${name}\n\n${readFileSync(path, 'utf8')}`);
  const parts = `<script id="licences" type="text/plain">${licences.join('\n\n')}</script>
    <script id="lab" type="text/plain">${gzipSync(styled, { level: 9 }).toString('base64')}</script>
    <script>${LOADER}</script>`;
  return readFileSync('index.html', 'utf8')
    .replace('./icon.svg', publicFiles()['icon.svg'])
    .replace(/<script type="module".*<\/script>/, () => parts);
}

/** Builds the whole lab as one page. From `file://` nothing can be fetched, and a worker must be a classic script. */
export const oneFile = (): Plugin => ({
  name: 'one-file',
  enforce: 'pre',
  config: () => ({
    publicDir: false,
    define: { 'import.meta.env.PUBLIC_FILES': JSON.stringify(publicFiles()) },
    worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: Number.MAX_SAFE_INTEGER,
      chunkSizeWarningLimit: Infinity,
      reportCompressedSize: false,
      rolldownOptions: { input: 'app/main.tsx', output: { codeSplitting: false } },
    },
  }),
  transform(code, id) {
    if (id.includes('node_modules') || !code.includes('new Worker(')) return null;
    const imports: string[] = [];
    const inlined = code.replace(WORKER, (_, path) => {
      imports.push(`import Inline${imports.length} from '${path}?worker&inline';`);
      return `new Inline${imports.length - 1}()`;
    });
    return { code: imports.join('') + inlined, map: null };
  },
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const files = Object.values(bundle);
      const [script, style] = [
        files.find(({ type }) => type === 'chunk'),
        files.find(({ fileName }) => fileName.endsWith('.css')),
      ];
      const html = page(script.code, String(style.source));
      if (html.length > MAX_BYTES) this.error(`${FILE} would take ${html.length} bytes.`);
      for (const path of COPIES) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, html);
      }
    },
  },
});

/** After `npm start` there is no build, so the file is made when it is first asked for. */
export function oneFileOnRequest(): Plugin {
  let built: Promise<unknown[]> | undefined;
  // In a process of its own, since a build sets NODE_ENV.
  const build = () =>
    once(
      spawn(
        process.execPath,
        ['node_modules/vite/bin/vite.js', 'build', '--mode', 'one-file', '--logLevel', 'error'],
        {
          stdio: 'inherit',
          env: { ...process.env, NODE_ENV: 'production' },
        },
      ),
      'exit',
    );
  return {
    name: 'one-file-on-request',
    config: () => ({ server: { watch: { ignored: ['**/dist/**'] } } }),
    watchChange() {
      built = undefined;
    },
    configureServer({ middlewares }) {
      middlewares.use('/focal-lab.html', (_request, response, next) => {
        (built ??= build())
          .then(([code]) => {
            if (code !== 0) throw new Error(`${FILE} could not be built.`);
            response.setHeader('Content-Type', 'text/html').end(readFileSync(FILE));
          })
          .catch((error: unknown) => {
            built = undefined;
            next(error);
          });
      });
    },
  };
}
