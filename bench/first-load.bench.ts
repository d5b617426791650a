import { gzipSync } from 'node:zlib';
import { withApp } from './browser.ts';

/** kB, compressed: what the first numbers may need. */
const BUDGET = 200;

await withApp(async (page, url) => {
  const fetched = new Set<string>();
  page.on('request', (request) => fetched.add(request.url().split('#')[0]));
  await page.goto(`${url}#v=2`, { waitUntil: 'commit' });
  await page
    .getByRole('table', { name: 'Estimates' })
    .getByRole('row', { name: /^Iterative/ })
    .waitFor();
  const rows = await Promise.all(
    // The type is not waited for: a system font stands in until it comes.
    [...fetched]
      .filter((file) => !file.endsWith('.woff2'))
      .map(async (file) => ({
        file: file.slice(url.length) || 'index.html',
        kB: gzipSync(await (await fetch(file)).arrayBuffer()).length / 1000,
      })),
  );
  console.table(rows.toSorted((a, b) => b.kB - a.kB));
  const total = rows.reduce((sum, { kB }) => sum + kB, 0);
  console.log(
    `Asked for before the first numbers, besides the font: ${total.toFixed(1)} kB, of a budget of ${BUDGET}.`,
  );
  if (total > BUDGET) process.exitCode = 1;
});
