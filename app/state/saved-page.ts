/** What "Save as a web page" puts into the file. It is read only by the code that is saved with it. */
export type PageContents = {
  /** Keeps what a reader changes in this page apart from their own work in the same browser. */
  id: string;
  /** The part of an address after `#`. */
  link: string;
  /** As in a session file. */
  session?: unknown;
};

export const CONTENTS_ID = 'focal-lab-contents';

const text = globalThis.document?.getElementById(CONTENTS_ID)?.textContent;

export const savedPage = text ? (JSON.parse(text) as PageContents) : null;

export const storageKey = (key: string): string => (savedPage ? `${key} ${savedPage.id}` : key);
