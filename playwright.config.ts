import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser.ts';

const port = Number(process.env.FOCAL_LAB_PORT ?? 4319);
const build = process.env.FOCAL_LAB_BUILD ?? 'dist/app';
// The tests run under a sub-path, as on a course's static host.
const baseURL = `http://127.0.0.1:${port}/course/lab/`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // Each test has its own browser context and its own files. A page and its workers use two cores only in bursts.
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base /course/lab/ --outDir ${build}`,
    url: baseURL,
  },
});
