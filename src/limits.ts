/** For every method. F has seven degrees of freedom, and any six matches fit the six-point model exactly. */
export const MIN_MATCHES = 7;
export const MAX_MATCHES = 200_000;
/** For an archive, the size once unpacked. */
export const MAX_FILE_BYTES = 50_000_000;
export const MAX_PHOTO_PIXELS = 100_000_000;
/** Photos that the page matches at once. */
export const MAX_PHOTOS = 20;
/** Room for the largest set, with its pictures. */
export const MAX_SESSION_BYTES = 300_000_000;
/** Views that are calibrated at once, and the matches of all their pairs. */
export const MAX_VIEWS = 60;
export const MAX_SET_MATCHES = 2_000_000;
/** A project may be far larger than the part of it that is calibrated. */
export const MAX_PROJECT_VIEWS = 20_000;
/** For each file of a COLMAP project, which is read in parts. One that is packed in a zip must fit in memory. */
export const MAX_PROJECT_BYTES = 16e9;
export const MAX_UNPACKED_PROJECT_BYTES = 1e9;
/** A clip is read in parts, so its size does not count. Its frames must fit an iPhone's canvas. */
export const MAX_VIDEO_SECONDS = 300;
export const MAX_VIDEO_SIDE = 4096;
/** A deck of slides, as a file or unpacked from a link; and in characters, any one text or link of a slide. */
export const MAX_SLIDES = 200;
export const MAX_DECK_BYTES = 1_000_000;
export const MAX_SLIDE_TEXT = 4000;
