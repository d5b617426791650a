/** For every method. F has seven degrees of freedom, and any six matches fit the six-point model exactly. */
export const MIN_MATCHES = 7;
export const MAX_MATCHES = 200_000;
/** For an archive, the size once unpacked. */
export const MAX_FILE_BYTES = 50_000_000;
export const MAX_PHOTO_PIXELS = 100_000_000;
