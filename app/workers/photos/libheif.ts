import url from 'libheif-js/libheif-wasm/libheif-bundle.mjs?url';

/** Says what a worker is busy with. */
export type Report = (step: string) => void;

type HeifImage = {
  is_primary: () => boolean;
  get_width: () => number;
  get_height: () => number;
  display: (target: ImageData, done: (filled: ImageData | null) => void) => void;
  free: () => void;
};
type Heif = { HeifDecoder: new () => { decode: (bytes: Uint8Array) => HeifImage[] } };

/** Only for the progress shown: a compressed response does not state its unpacked length. */
const BYTES = 2.1e6;
/** Written here and not by the service worker, which may not yet be in control on a first visit. */
const CACHE = 'focal-lab-matcher';
const REPORT_EVERY_MS = 250;

/** Reports by the clock, so that a slow or stalled line is not taken for a dead worker. */
async function download(report: Report): Promise<Blob> {
  let received = 0;
  const clock = setInterval(
    () =>
      report(`Loading the HEIC decoder: ${Math.min(99, Math.floor((100 * received) / BYTES))}% downloaded`),
    REPORT_EVERY_MS,
  );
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
    throw new Error('Could not download the HEIC decoder. Go online, since it is fetched on first use.', {
      cause,
    });
  } finally {
    clearInterval(clock);
  }
}

/** Replaces what any earlier release kept from this folder. */
async function keep(cache: Cache, code: Blob): Promise<void> {
  const folder = new URL('.', new URL(url, location.href)).href;
  for (const request of await cache.keys()) if (request.url.startsWith(folder)) await cache.delete(request);
  await cache.put(url, new Response(code));
}

/** From the browser's cache, or else from the host. */
async function load(report: Report): Promise<Heif> {
  // There is no cache without HTTPS, or in some private windows.
  const cache = 'caches' in globalThis ? await caches.open(CACHE).catch(() => null) : null;
  const kept = await cache?.match(url).then(
    (response) => response?.blob(),
    () => undefined,
  );
  const code = new Blob([kept ?? (await download(report))], { type: 'text/javascript' });
  const address = URL.createObjectURL(code);
  // A host's content security policy may allow scripts only from its own addresses.
  const module = (await import(/* @vite-ignore */ address).catch(() => import(/* @vite-ignore */ url))) as {
    default: () => Heif | Promise<Heif>;
  };
  URL.revokeObjectURL(address);
  if (cache && !kept) await keep(cache, code).catch(() => {});
  return module.default();
}

let started: Promise<Heif> | undefined;

export const loadHeif = (report: Report): Promise<Heif> => (started ??= load(report));
