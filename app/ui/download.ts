import { notify } from './notices.ts';

/** Long enough for any browser to have started reading the object URL. */
const REVOKE_AFTER_MS = 30_000;
/** Without it, Excel reads a CSV in the system's code page and garbles f₁ and θ. */
const BYTE_ORDER_MARK = '\ufeff';

export function download(name: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob(type === 'text/csv' ? [BYTE_ORDER_MARK, content] : [content], { type }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

/** `what` starts a sentence: "The link". */
export async function copyText(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${what} is copied.`);
    return true;
  } catch {
    notify(`${what} could not be copied: the browser refused the clipboard.`, 'error');
    return false;
  }
}
