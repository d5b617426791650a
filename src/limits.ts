export const MAX_MATCHES = 200_000;
/** For an archive, the size once unpacked. */
export const MAX_FILE_BYTES = 50_000_000;
export const MAX_PHOTO_PIXELS = 100_000_000;
