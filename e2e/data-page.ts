import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { withoutWebGL } from './page.ts';

export const file = (name, content) => ({
  name,
  mimeType: '',
  buffer: Buffer.from(content),
});
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const pick = (page: Page, ...files) => page.locator('input[type=file]').setInputFiles(files);
export const summary = (page: Page) => page.getByRole('region', { name: 'Data', exact: true });
export const solved = (page: Page) =>
  expect(page.locator('[data-pending]')).toHaveAttribute('data-pending', 'false');

export async function openYourData({ page }: { page: Page }) {
  await withoutWebGL(page);
  await page.goto('#view=data');
  await expect(page.getByText('Nothing leaves your browser')).toBeVisible();
}

export async function drop(page: Page, ...files) {
  const dataTransfer = await page.evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      }
      return transfer;
    },
    files.map(({ name, buffer }) => [name, buffer.toString('base64')]),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Every file but the session is in the Export dialog. */
export async function savedBytes(page: Page, name: string) {
  const inDialog = name !== 'Save session';
  if (inDialog) await button(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  if (inDialog) await page.getByRole('dialog').press('Escape');
  return readFileSync(await download.path());
}
export const saved = async (page: Page, name: string) => String(await savedBytes(page, name));

export const savedProject = async (page: Page) => JSON.parse(await saved(page, 'Save session')).project;

export const putInStorage = (page: Page, contents: object) =>
  page.evaluate(async (records) => {
    const opening = indexedDB.open('focal-lab');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const writing = opening.result.transaction('your-data', 'readwrite');
    for (const [key, value] of Object.entries(records)) writing.objectStore('your-data').put(value, key);
    await new Promise((resolve) => (writing.oncomplete = resolve));
  }, contents);
