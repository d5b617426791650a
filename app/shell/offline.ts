import { notify } from '../ui/notices.ts';

/** Each open tab holds this lock, which lets one count the others. */
const TAB_LOCK = 'focal-lab:tab';
/** The whole app is fetched for offline use only once the first screen has had the network to itself. */
const REGISTER_AFTER_MS = 1500;

/**
 * A new version removes the old one's files, which any other open tab may still need to load.
 * So it waits, until the reader asks for it in the only tab or until every tab has closed.
 */
async function takeUpdate(waiting: ServiceWorker): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === TAB_LOCK).length > 1) {
    const retry = { label: 'Try again', run: () => void takeUpdate(waiting) };
    return notify('Close the other Focal Lab tabs first: they still run the old version.', 'warning', retry);
  }
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  function offerUpdate(): void {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    notify('A new version of Focal Lab is ready.', 'plain', {
      label: 'Reload',
      run: () => void takeUpdate(waiting),
    });
  }
  const watch = () => registration.installing?.addEventListener('statechange', offerUpdate);
  registration.addEventListener('updatefound', watch);
  watch();
  offerUpdate();
}

export function startOfflineSupport(): void {
  // Browsers offer service workers only over HTTPS or on localhost; elsewhere the page works online.
  if (import.meta.env.MODE !== 'production' || !('serviceWorker' in navigator)) return;
  navigator.locks.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  setTimeout(() => register().catch(() => {}), REGISTER_AFTER_MS);
}
