/** The k of an action camera, from which some fits at a short focal length start. */
const BARREL = -0.25;

/** What differs between the two error models. */
const PHOTO = {
  /** In radii: what stands for a pixel in every threshold, so that the size of the image does not matter. */
  pixel: 1 / 800,
  /** The spacing of the sweep in widths of the prior, and the rise of the cost at which it ends. */
  step: 0.3,
  maxRise: 12,
  /** So many inliers are enough to carry a fit to the next focal length. */
  trackedMatches: 120,
};
/** Its cost is smooth and is not tempered afterwards, so a coarser and shorter sweep does. */
const IDEAL: typeof PHOTO = { pixel: 1 / 350, step: 0.7, maxRise: 5, trackedMatches: 50 };

/**
 * Every constant of `refined` that was chosen by looking at data. `npm run bench -- tune` varies the first group.
 * A radius is the distance from the principal point to the corner of the image.
 */
export const DEFAULT_OPTIONS = {
  /** In radii: the scale of the Cauchy prior on the principal point. */
  principalPointSigma: 0.005,
  /** The scale of the Cauchy prior on k r², at one radius. */
  distortionSigma: 0.005,
  /** The scale of the Cauchy prior on log(f₁ / f₂), about the priors' ratio: two photos often have one lens. */
  focalRatioSigma: 0.08,
  /** With heavy tails, reweighted least squares claims about twice the information that there is. */
  varianceInflation: 2,
  /** Errors are correlated: however many inliers there are, they tell no more than this many would. */
  independentInliers: 200,
  /** The density of wrong matches, as a share of that of right ones at zero error. */
  outlierDensity: 0.03,
  /** A match counts in full if this many of its eight nearest neighbours are the same in both images. */
  coherentNeighbours: 3,
  /** The cost of the matches is divided by the first for most pairs, and by the second for a share that fit the model badly. */
  usualTemperature: 0.5,
  misfitTemperature: 1.8,
  misfitShare: 0.55,
  /** A standard deviation of log f that no number of matches removes. */
  logFocalFloor: 0.045,

  /** Of the prior's width: the floor must not make an interval much wider than a narrow prior alone. */
  maxFloorShare: 0.4,
  /** The estimate is the median, unless that is off to the side of the peak, below this share of its height. */
  minMedianDensity: 0.8,
  /** A profile takes the other unknowns at their best, and so is a little narrower than the marginal. */
  idealTemperature: 1.08,
  /** For ideal errors, as shares of the prior f: the principal point is good to 0.2% of the longer side, and k is near zero. */
  idealPrincipalPointSigma: 0.0017,
  idealDistortionSigma: 0.008,
  /** One declared lens is doubted if two lower the cost by this much, and differ by this much in log f. */
  twoLenses: { minGain: 8, minZoom: 0.15 },
  /** On nearly flat ground a false k can stand in for f. Above this k r² at one radius, both temperatures rise by this factor. */
  flatGround: { minDistortion: 0.02, temperature: 3 },
  /** In radii: no uncropped camera has its principal point so far from the centre. */
  maxOffCentre: 0.1,
  /** For the interval of k: the two priors as standard deviations, a factor on the variance, and an error that stays. */
  distortionInterval: { distortionSigma: 0.1, principalPointSigma: 0.02, inflation: 4, floor: 0.01 },
  photo: PHOTO,
  ideal: IDEAL,

  /** In widths of the prior on log f: where the fits from F start. They reach short, usual and long lenses. */
  startsFromF: [
    { widths: 0, k: 0 },
    { widths: -1.8, k: 0 },
    { widths: 1.8, k: 0 },
    { widths: -1.8, k: BARREL },
  ],
  /** Where poses are searched for. Most cameras are wider than the usual guess, so most searches are too. */
  searches: [-1, -1.5, 0, -2, -0.5, 0.7, -2.6, 1.4, -1.2, 2],
  barrel: BARREL,
  /** A search only has to find the peak that the sweep then climbs, so it sees few inliers and draws few samples. */
  searchedInliers: 300,
  searchSamples: 60,
  /** Its lenses are still wrong, so its threshold is this many times the noise, and at least this share of a radius. */
  searchThreshold: { scales: 6, radii: 0.003 },
};

export type RefinedOptions = typeof DEFAULT_OPTIONS;
