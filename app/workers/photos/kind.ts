const SIGNATURE_BYTES = 16;

const SIGNATURES = {
  JPEG: /^\xff\xd8\xff/,
  PNG: /^\x89PNG/,
  WebP: /^RIFF.{4}WEBP/s,
  HEIC: /^.{4}ftyp(hei|hev|mif1|msf1)/s,
  AVIF: /^.{4}ftypavi/s,
  GIF: /^GIF8[79]a/,
  // oxlint-disable-next-line no-control-regex
  'TIFF or RAW': /^(II\*\x00|MM\x00\*|.{4}ftypcrx|FUJIFILM)/s,
  // oxlint-disable-next-line no-control-regex
  BMP: /^BM.{4}\x00{4}/s,
};

export type ImageKind = keyof typeof SIGNATURES;

/** By content, since phones and chat apps rename files freely. Null if it is not an image. */
export function imageKind(bytes: Uint8Array): ImageKind | null {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return (Object.keys(SIGNATURES) as ImageKind[]).find((kind) => SIGNATURES[kind].test(start)) ?? null;
}

/** What to do about an image that cannot be read, or null if it can. */
export function kindFault(kind: ImageKind | null): string | null {
  if (kind === 'JPEG' || kind === 'PNG' || kind === 'WebP' || kind === 'HEIC') return null;
  return `${kind ? `${kind} images cannot be read` : 'this is not a photo'}. Save it as JPEG, PNG, WebP or HEIC.`;
}

/** MP4 and MOV, Matroska and WebM, or AVI. HEIC starts as MP4 does, so ask `imageKind` first. */
export const isVideo = (bytes: Uint8Array): boolean =>
  // oxlint-disable-next-line no-control-regex
  /^(.{4}(ftyp|moov|mdat|wide)|\x1a\x45\xdf\xa3|RIFF.{4}AVI )/s.test(
    String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES)),
  );
