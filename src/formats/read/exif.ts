import {
  DEFAULT_FOCAL_FACTOR,
  defaultPrior,
  FULL_FRAME_DIAGONAL,
  fullFrameEquivalent,
} from '../../geometry/camera.ts';
import type { ImageSize } from '../../types.ts';

/** What a photo's EXIF says about its camera. Any of it may be missing, stale or wrong. */
export type Exif = {
  make?: string;
  model?: string;
  serialNumber?: string;
  /** 1 to 8. */
  orientation?: number;
  /** mm: the real focal length, and its 35 mm equivalent. */
  focalLength?: number;
  focalLength35?: number;
  digitalZoom?: number;
  /** The size of the image that the tags were written for. */
  size?: ImageSize;
  /** Pixels of that image for each millimetre of the sensor. */
  pixelsPerMillimetre?: number;
};

export type FocalPrior = {
  /** Pixels. */
  f: number;
  /** How far to trust it: the standard deviation of log f. A guess has none, and takes the method's. */
  logFocalSigma?: number;
  /** A sentence that says where f came from and, if not from EXIF, why not. */
  reason: string;
};

/** Sensors and their video crops. Any other shape is most likely a crop of unknown extent. */
const CAMERA_SHAPES = [4 / 3, 3 / 2, 16 / 9];
const SHAPE_TOLERANCE = 0.02;
/** mm: from a phone's smallest sensor to medium format. */
const SENSOR_WIDTHS = [2.5, 60];
/**
 * An editor may rewrite a photo's size and leave its pixels per millimetre, and the sensor then looks small. A sensor
 * that really is under this many mm wide has denser pixels, most of all one that is new enough to shoot 3:2.
 */
const SMALL_SENSOR = { width: 12.5, density: (size: ImageSize): number => (shapeOf(size) > 1.4 ? 400 : 280) };
/** mm: from a fisheye to the longest superzoom. */
const EQUIVALENT_LENGTHS = [8, 3000];

/** Whole millimetres, focusing and the lens maker's rounding each move f by a few per cent. */
const EXIF_SIGMA = 0.1;
/** Phones state a ratio just above 1 for the crop that steadies the picture. */
const MIN_ZOOM = 1.01;

const longerSide = ({ width, height }: ImageSize): number => Math.max(width, height);
const shorterSide = ({ width, height }: ImageSize): number => Math.min(width, height);
const shapeOf = (size: ImageSize): number => longerSide(size) / shorterSide(size);
const within = (value: number, [low, high]: number[]): boolean => value >= low && value <= high;
const millimetres = (value: number): string => `${Number(value.toPrecision(3))} mm`;

function looksCropped(decoded: ImageSize, recorded: ImageSize | undefined): boolean {
  const fits = (shape: number) => Math.abs(shapeOf(decoded) / shape - 1) <= SHAPE_TOLERANCE;
  return !CAMERA_SHAPES.some(fits) || (recorded !== undefined && !fits(shapeOf(recorded)));
}

/** The prior, or why EXIF cannot give one. */
function fromSensor(exif: Exif, decoded: ImageSize): FocalPrior | string {
  const { focalLength = 0, size, pixelsPerMillimetre, digitalZoom = 1 } = exif;
  const lens = `EXIF gives a ${millimetres(focalLength)} lens`;
  if (!size || !pixelsPerMillimetre) return `${lens} but no sensor size`;
  if (digitalZoom > MIN_ZOOM) return `${lens} but with digital zoom`;
  const sensorWidth = longerSide(size) / pixelsPerMillimetre;
  if (!within(sensorWidth, SENSOR_WIDTHS)) return `${lens} but an impossible sensor size`;
  if (sensorWidth < SMALL_SENSOR.width && pixelsPerMillimetre < SMALL_SENSOR.density(size))
    return `${lens} but a pixel size that looks left over from before the photo was shrunk`;
  const resized =
    longerSide(size) === longerSide(decoded) ? '' : `, rescaled from ${size.width}×${size.height}`;
  return {
    f: (focalLength / sensorWidth) * longerSide(decoded),
    reason: `From EXIF: a ${millimetres(focalLength)} lens on a sensor ${millimetres(sensorWidth)} wide${resized}.`,
  };
}

function fromExif(exif: Exif, decoded: ImageSize): FocalPrior | string {
  const { focalLength, focalLength35 } = exif;
  if (!focalLength && !focalLength35) return 'the photo has no focal length in EXIF';
  if (looksCropped(decoded, exif.size)) return 'the photo looks cropped, so its EXIF no longer applies';
  const prior = focalLength35
    ? {
        f: (focalLength35 * Math.hypot(decoded.width, decoded.height)) / FULL_FRAME_DIAGONAL,
        reason: `From EXIF: a 35 mm equivalent of ${millimetres(focalLength35)}.`,
      }
    : fromSensor(exif, decoded);
  if (typeof prior === 'string' || within(fullFrameEquivalent(prior.f, decoded), EQUIVALENT_LENGTHS))
    return prior;
  return 'EXIF gives a focal length that no lens has';
}

export function guessedPrior(size: ImageSize, because?: string): FocalPrior {
  return {
    f: defaultPrior(size).f,
    reason: `A guess, ${DEFAULT_FOCAL_FACTOR} × the longer side${because ? `: ${because}` : ''}.`,
  };
}

/** Apple's 35 mm equivalent includes the digital zoom and Samsung's does not, so f may be that many times longer. */
function withWidth({ f, reason }: FocalPrior, { digitalZoom = 1 }: Exif): FocalPrior {
  if (digitalZoom <= MIN_ZOOM) return { f, logFocalSigma: EXIF_SIGMA, reason };
  const zoom = `${Number(digitalZoom.toPrecision(3))}× digital zoom`;
  return {
    f,
    logFocalSigma: Math.hypot(EXIF_SIGMA, Math.log(digitalZoom) / 2),
    reason: `${reason} It was shot with ${zoom}, which only some makers count in that figure, so it is trusted less.`,
  };
}

/** The focal length from EXIF where it can be trusted for an image of the decoded size, else the usual guess. */
export function focalPrior(exif: Exif, decoded: ImageSize): FocalPrior {
  const prior = fromExif(exif, decoded);
  return typeof prior === 'string' ? guessedPrior(decoded, prior) : withWidth(prior, exif);
}

/** Equal for photos of one size from one camera at one zoom. Undefined if EXIF does not tell. */
export function exifCameraOf(exif: Exif, size: ImageSize): string | undefined {
  const { make = '', model, serialNumber, focalLength, focalLength35, digitalZoom } = exif;
  if (!model || !(focalLength || focalLength35)) return undefined;
  // A session holds this text, and should not give a serial number away.
  const unit = new TextEncoder().encode(serialNumber).reduce((hash, byte) => (31 * hash + byte) % 997, 0);
  return [
    make,
    model,
    unit,
    focalLength,
    focalLength35,
    digitalZoom,
    longerSide(size),
    shorterSide(size),
  ].join('|');
}

export function cameraNameOf({ make = '', model }: Exif): string | undefined {
  const brand = make.split(' ')[0];
  return !model || model.toLowerCase().startsWith(brand.toLowerCase()) ? model : `${brand} ${model}`;
}
