/** The one-file build holds the files of `public/` as data URLs. */
const INSIDE = import.meta.env.PUBLIC_FILES as Record<string, string> | undefined;

export const publicUrl = (path: string): string => INSIDE?.[path] ?? new URL(path, document.baseURI).href;
