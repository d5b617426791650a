import { isRecord } from '../../../types.ts';

/** The documents of a file that was appended to, as one. A name that comes again gets its document's number. */
export function mergeDocuments(documents: unknown[]): unknown {
  if (documents.length === 1) return documents[0];
  const merged = new Map<string, unknown>();
  documents.forEach((document, index) => {
    for (const [key, value] of Object.entries(isRecord(document) ? document : { list: document })) {
      merged.set(merged.has(key) ? `${key} in document ${index + 1}` : key, value);
    }
  });
  return Object.fromEntries(merged);
}
