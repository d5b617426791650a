import type { Method } from '../calibration/methods.ts';
import type { Coordinates } from '../formats/coordinates.ts';
import type { FocalPrior } from '../formats/read/exif.ts';
import type { NamedFundamental } from '../formats/types.ts';
import type { Settings } from '../synthetic/settings.ts';
import type { Camera, Match, Pair, Pose, View } from '../types.ts';

/** `prior`, `logFocalSigma` and `camera` are the view's own, which a person may have changed. */
export type ProjectView = View & {
  prior: Camera;
  /** The prior that came with it. */
  imported: FocalPrior;
  /** An upright JPEG data URL, perhaps smaller than the view. */
  picture?: string;
  /** The EXIF orientation, 1 to 8, by which the photo was turned upright. */
  orientation?: number;
  /** Equal for photos that EXIF shows to be of one camera at one zoom. */
  exifCamera?: string;
  cameraName?: string;
};

/** What is known of how two views relate. */
export type Measurements = {
  matches?: Match[];
  /** Of the matches. Pixels if left out. */
  coordinates?: Coordinates;
  fundamental?: {
    candidates: NamedFundamental[];
    chosen: number;
    transposed: boolean;
    coordinates: Coordinates;
  };
  /** The files that gave the matches or F, if they came for this pair alone. */
  files?: string[];
  /** Whether a person has added, moved or deleted a match. */
  edited?: boolean;
  /** A reference, like each view's `truth`. */
  truePose?: Pose;
};

/** The lower index comes first. */
export type ProjectPair = Measurements & { views: Pair<number> };

/** A pair with its views in place of their indices. */
export type TwoViews = Measurements & { views: Pair<ProjectView> };

/** Two views or many, with everything that a person brought or changed. Replace it to change it. */
export type Project = {
  /** Of the COLMAP project or set file. Photos that were matched here have none. */
  name?: string;
  /** What was read, and what was passed over. */
  notes?: string[];
  credit?: string;
  views: ProjectView[];
  pairs: ProjectPair[];
  /** Pixels: how far the prior principal points are trusted. */
  principalPointSigma?: number;
};

export type Session = {
  project: Project;
  /** The index of the pair that is open, among more than two views. */
  open?: number;
  /** The solvers'. The lenses and priors are the project's: `settingsOf` adds them. */
  settings: Settings;
  methods: Method[];
};
