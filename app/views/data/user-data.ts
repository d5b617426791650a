import { clamp } from '../../../src/math/statistics.ts';
import { exifCameraOf, focalPrior, guessedPrior, sharedCameraName } from '../../../src/formats/read/exif.ts';
import { interpret, type Interpretation } from '../../../src/formats/read/interpret.ts';
import type { UserData } from '../../../src/formats/stored/session.ts';
import type { InputData } from '../../../src/formats/types.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, NUMBER_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { mapPair, type ImageSize, type Pair } from '../../../src/types.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';

/** Data on its way in, whose image sizes may still have to be asked for. */
export type Unsized = Omit<UserData, 'images' | 'priors'> & Partial<Pick<UserData, 'images' | 'priors'>>;

/** Large photos are matched in a smaller copy, so the threshold in their own pixels grows with them. */
const THRESHOLD_SHARE_OF_SIDE = 0.001;

export function photoData(names: Pair<string>, photos: Pair<DecodedPhoto>): UserData {
  const images = mapPair(photos, ({ size }) => size);
  return {
    names,
    images,
    pictures: mapPair(photos, ({ picture }) => picture),
    orientations: mapPair(photos, ({ orientation }) => orientation),
    cameraName:
      sharedCameraName(
        mapPair(photos, ({ exif }) => exif),
        images,
      ) ?? undefined,
    exifCameras: mapPair(photos, ({ exif, size }) => exifCameraOf(exif, size) ?? null),
    priors: mapPair(photos, ({ exif, size }) => focalPrior(exif, size)),
    coordinates: 'pixels',
  };
}

export function interpretData(data: UserData): Interpretation {
  const { images, matches, coordinates, fundamental, truth } = data;
  const priors = mapPair(images, ({ width, height }, index) => ({
    f: data.priors[index].f,
    cx: width / 2,
    cy: height / 2,
  }));
  const result = interpret(
    { matches, F: fundamental?.candidates[fundamental.chosen].F },
    {
      images,
      priors,
      coordinates,
      transposed: fundamental?.transposed,
      fundamentalCoordinates: fundamental?.coordinates,
    },
  );
  return { ...result, dataset: { ...result.dataset, truth } };
}

export function priorSettings({ priors }: UserData): Pick<Settings, 'priorF1' | 'priorF2' | 'logFocalSigma'> {
  const [priorF1, priorF2] = priors.map(({ f }) =>
    clamp(Number(f.toFixed(1)), ...NUMBER_SETTINGS.priorF1.range),
  );
  // One width serves both cameras, so the less trusted prior sets it. Zero leaves it to the method.
  const widths = priors.map(({ logFocalSigma }) => logFocalSigma ?? 0);
  const width = widths.includes(0) ? 0 : Number(Math.max(...widths).toFixed(2));
  return { priorF1, priorF2, logFocalSigma: clamp(width, ...NUMBER_SETTINGS.logFocalSigma.range) };
}

export function settingsFor(data: UserData, sharedCamera: boolean): Settings {
  const side = Math.max(...data.images.flatMap(({ width, height }) => [width, height]));
  const scaled = data.pictures ? Math.round(THRESHOLD_SHARE_OF_SIDE * side) : 0;
  return {
    ...DEFAULT_SETTINGS,
    ...cameraSharing(sharedCamera),
    ...priorSettings(data),
    // The library's and the command's, so that all three give one answer.
    seed: 0,
    threshold: clamp(scaled, DEFAULT_SETTINGS.threshold, NUMBER_SETTINGS.threshold.range[1]),
  };
}

/** What was read, on top of `base`: the photos that came with it, or the data that it adds to. */
export function withInput(base: UserData | null, input: InputData, names: string[]): Unsized {
  const { matches, candidates, focalPriors } = input;
  const fundamental = { candidates, chosen: 0, transposed: false, coordinates: 'pixels' } as const;
  return {
    ...base,
    names: [...new Set([...(base?.names ?? []), ...names])],
    images: base?.images ?? input.images,
    priors: focalPriors ? mapPair(focalPriors, (f) => ({ f, reason: 'From the file.' })) : base?.priors,
    matches: matches ?? base?.matches,
    coordinates: matches || !base ? 'pixels' : base.coordinates,
    fundamental: candidates.length > 0 ? fundamental : base?.fundamental,
    truth: input.truth ?? base?.truth,
  };
}

/** A prior that was only a guess from the size follows the size. */
export function withSizes(data: Unsized, images: Pair<ImageSize>): UserData {
  const priors = mapPair(images, (size, index) => {
    const prior = data.priors?.[index];
    const guessed = data.images && prior?.reason === guessedPrior(data.images[index]).reason;
    return !prior || guessed ? guessedPrior(size) : prior;
  });
  return { ...data, images, priors };
}

/** True if the input is the half that the data lacks: F for its matches, or matches for its F or photos. */
export function completes(data: UserData, { matches, candidates }: InputData): boolean {
  return matches ? candidates.length === 0 && !data.matches?.length : !data.fundamental;
}
