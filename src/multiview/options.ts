/** Every constant of `calibrateViews` that was chosen by looking at real sets. A radius is half an image's diagonal. */
export const DEFAULT_OPTIONS = {
  /** In radii: the scale of the Cauchy prior on the principal point, and the standard deviation that intervals assume. */
  principalPointSigma: 0.006,
  intervalPrincipalPointSigma: 0.015,
  /** The same two for k r², at one radius. */
  distortionSigma: 0.01,
  intervalDistortionSigma: 0.05,
  /** In radii: how far image stabilisation moves the principal point from one photo to the next. */
  shiftSigma: 0.02,
  /** Stabilisation is assumed if it lowers the loss by this much for each observation that has something to say. */
  minShiftGain: 0.1,
  /** The scale of the robust loss, in units of the noise. */
  lossScale: 1.5,
  /** A match within this many times the noise agrees with the cameras. */
  inlierScales: 6,
  /** As for `refined`: a factor on the variance, and the most independent points that a view can have. */
  varianceInflation: 2,
  independentPoints: 400,
  /** A further factor on the variance, for the intervals. */
  intervalInflation: 6,
  /** A standard deviation of log f that no number of matches removes, without stabilisation and with it. */
  logFocalFloor: 0.02,
  stabilisedLogFocalFloor: 0.04,
};

export type ViewsOptions = typeof DEFAULT_OPTIONS;
