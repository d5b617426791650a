/**
 * Every constant of `refined` that was chosen by looking at data. `npm run bench -- tune` varies all but the last three.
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
  /** The cost of the sweep is divided by these, for the estimate and for the interval. */
  estimateTemperature: 0.6,
  intervalTemperature: 1.5,
  /** A standard deviation of log f that no number of matches removes. */
  logFocalFloor: 0.04,
  /** Of the prior's width: the floor must not make an interval much wider than a narrow prior alone. */
  maxFloorShare: 0.4,
  /** For Gaussian errors. A profile takes the other unknowns at their best, and so is a little narrower than the marginal. */
  gaussianTemperature: 1.08,
};

export type RefinedOptions = typeof DEFAULT_OPTIONS;
