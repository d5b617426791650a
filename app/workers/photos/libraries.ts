import matcherUrl from '@opencvjs/web/lib/opencv_js.js?url';
import heifUrl from 'libheif-js/libheif-wasm/libheif-bundle.mjs?url';
import type { Vision } from '../../../src/matching/features.ts';
import type { Progress } from '../../../src/matching/match.ts';

/** `megabytes` is only for the progress bar: a compressed response does not state its unpacked length. */
type Library = { label: string; url: string; fileStart: string; megabytes: number };
type Report = (progress: Progress) => void;

const MATCHER: Library = { label: 'the matcher', url: matcherUrl, fileStart: 'opencv', megabytes: 11.4 };
const HEIF: Library = { label: 'the HEIC decoder', url: heifUrl, fileStart: 'libheif', megabytes: 2.1 };

/** Written here and not by the service worker, which may not yet be in control on a first visit. */
const CACHE = 'focal-lab-matcher';
const REPORT_EVERY_MS = 250;
/** The part of an import's progress bar that a download fills. */
const [FIRST_SHARE, LAST_SHARE] = [0.1, 0.3];

/** Reports by the clock, so that a slow or stalled line is not taken for a dead worker. */
async function download({ label, url, megabytes }: Library, report: Report): Promise<Blob> {
  let received = 0;
  const clock = setInterval(() => {
    const part = Math.min(0.99, received / (megabytes * 1e6));
    const step = `Loading ${label}: ${Math.floor(100 * part)}% downloaded`;
    report({ step, share: FIRST_SHARE + part * (LAST_SHARE - FIRST_SHARE) });
  }, REPORT_EVERY_MS);
  try {
    const { ok, body } = await fetch(url);
    if (!ok || !body) throw new Error('The host does not have it.');
    const counted = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        received += chunk.length;
        stream.enqueue(chunk);
      },
    });
    return await new Response(body.pipeThrough(counted)).blob();
  } catch (cause) {
    throw new Error(`Could not download ${label}. Go online, since it is fetched on first use.`, { cause });
  } finally {
    clearInterval(clock);
  }
}

/** Replaces any earlier release's copy in this folder. */
async function keep(cache: Cache, { url, fileStart }: Library, code: Blob): Promise<void> {
  const older = new URL(fileStart, new URL(url, location.href)).href;
  for (const request of await cache.keys()) if (request.url.startsWith(older)) await cache.delete(request);
  await cache.put(url, new Response(code));
}

/** The module's default export, from the browser's cache or else from the host. */
async function load<T>(library: Library, report: Report): Promise<T> {
  report({ step: `Loading ${library.label}`, share: FIRST_SHARE });
  // There is no cache without HTTPS, or in some private windows.
  const cache = 'caches' in globalThis ? await caches.open(CACHE).catch(() => null) : null;
  const kept = await cache?.match(library.url).then(
    (response) => response?.blob(),
    () => undefined,
  );
  const code = new Blob([kept ?? (await download(library, report))], { type: 'text/javascript' });
  const address = URL.createObjectURL(code);
  // A host's content security policy may allow scripts only from its own addresses.
  const module = (await import(/* @vite-ignore */ address).catch(
    () => import(/* @vite-ignore */ library.url),
  )) as { default: T };
  URL.revokeObjectURL(address);
  if (cache && !kept) await keep(cache, library, code).catch(() => {});
  return module.default;
}

type HeifImage = {
  is_primary: () => boolean;
  get_width: () => number;
  get_height: () => number;
  display: (target: ImageData, done: (filled: ImageData | null) => void) => void;
  free: () => void;
};
type Heif = { HeifDecoder: new () => { decode: (bytes: Uint8Array) => HeifImage[] } };

function loader<T>(library: Library): (report: Report) => Promise<T> {
  let started: Promise<T> | undefined;
  return (report) => (started ??= load<() => T | Promise<T>>(library, report).then((start) => start()));
}

export const loadMatcher = loader<Vision>(MATCHER);
export const loadHeif = loader<Heif>(HEIF);
