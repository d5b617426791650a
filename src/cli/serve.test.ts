import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runServeCommand } from './serve.ts';

it('serves a build on 127.0.0.1, and says when there is none or the port is taken', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'focal-lab-serve-'));
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    rmSync(folder, { recursive: true });
  });
  await expect(runServeCommand(['--port', '0'], folder)).rejects.toThrow(/not built/);

  writeFileSync(join(folder, 'index.html'), '<title>Lab</title>');
  writeFileSync(join(folder, 'solver.wasm'), '');
  const server = await runServeCommand(['--port', '0'], folder);
  onTestFinished(() => void server.close());
  const { address, port } = server.address();
  const url = `http://127.0.0.1:${port}/`;
  expect(address).toBe('127.0.0.1');
  expect(write.mock.calls[0][0]).toContain(url);
  expect(await (await fetch(`${url}?theta=5`)).text()).toBe('<title>Lab</title>');
  expect((await fetch(`${url}solver.wasm`)).headers.get('content-type')).toBe('application/wasm');
  expect((await fetch(`${url}%E0%A4%A`)).status).toBe(404);
  for (const range of ['bytes=5-2', 'bytes=-3', 'bytes=x', 'bytes=99-']) {
    expect(await (await fetch(url, { headers: { range } })).text()).toBe('<title>Lab</title>');
  }
  for (const path of ['%00', 'index.html/x', 'a'.repeat(5000)])
    expect((await fetch(url + path)).status).toBe(404);
  await expect(runServeCommand(['--port', String(port)], folder)).rejects.toThrow(`port ${port} is in use`);
  await expect(runServeCommand(['--port', '70000'], folder)).rejects.toThrow(/from 0 to 65535/);
});
