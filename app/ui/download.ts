import { messageOf } from '../../src/errors.ts';
import { notify } from './notices.ts';

/** Long enough for any browser to have started reading the object URL. */
const REVOKE_AFTER_MS = 30_000;
/** Without it, Excel reads a CSV in the system's code page and garbles f₁ and θ. */
const BYTE_ORDER_MARK = '\ufeff';

/** To a file of any other type, such as plain text, a browser may add an ending of its own. */
const TYPES: Partial<Record<string, string>> = {
  csv: 'text/csv',
  json: 'application/json',
  html: 'text/html',
};

export function download(name: string, content: BlobPart): void {
  const own = (content instanceof Blob && content.type) || 'application/octet-stream';
  const type = TYPES[name.split('.').pop()!] ?? own;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob(type === 'text/csv' ? [BYTE_ORDER_MARK, content] : [content], { type }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

/** `write` is absent while there is nothing to write. */
export type Savable = { label: string; file: string; write?: (() => BlobPart | Promise<BlobPart>) | false };

export async function save({ file, write }: Omit<Savable, 'label'>): Promise<void> {
  try {
    if (write) download(file, await write());
  } catch (error) {
    notify(`${file} could not be written. ${messageOf(error)}`, 'error');
  }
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
