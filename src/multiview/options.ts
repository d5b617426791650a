/**
 * Every constant of `calibrateViews` that was chosen by looking at real sets. `npm run bench -- tune-views` varies the
 * first group. A radius is half an image's diagonal.
 */
export const DEFAULT_OPTIONS = {
  /** In radii: the scale of the Cauchy prior on the principal point, and the standard deviation that intervals assume. */
  principalPointSigma: 0.012,
  intervalPrincipalPointSigma: 0.015,
  /** The same two for k r², at one radius. */
  distortionSigma: 0.005,
  intervalDistortionSigma: 0.05,
  /** The same two for the log of the ratio of two guessed focal lengths: photos often have one lens. */
  focalRatioSigma: 0.08,
  intervalFocalRatioSigma: 0.5,
  /** In radii: how far image stabilisation moves the principal point from one photo to the next. */
  shiftSigma: 0.015,
  /** A freer model is believed if it lowers the loss by this much for each observation that has something to say. */
  minGain: 0.1,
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

  /** The same for k. */
  distortionFloor: 0.01,
  /** In log probability: a freer model that gains less does so by chance, however few the observations. */
  minTotalGain: 5,
  /** In log f: the least spread over the views, and the least pixel aspect, that are named. Focusing gives less. */
  minZoom: 0.1,
  minAspect: 0.07,
  /** In believed gains. A rolling shutter also stretches the photos, and gains up to two. */
  minAspectGain: 2.5,
  /** One lens stays likely for photos of one size unless it raises the loss by so many believed gains. */
  maxOneLensLoss: 3,
  /** The standard deviation of both, while they are tested. */
  stretchSigma: 0.3,
  /** In radii: keypoints of one view that are closer than this are one. Matchers that refine each pair move them so far. */
  sameKeypoint: 0.0005,
  /** Factors on the priors, each with a k: usual lenses first, then an action camera, and last a telephoto lens. */
  starts: [
    [0.7, 0],
    [1.1, 0],
    [0.45, -0.25],
    [0.45, 0],
    [1.8, 0],
    [0.7, 0],
    [6, 0],
  ],
  /** So few views of ground this flat fit several focal lengths, and a false k stands in for f: the variance grows. */
  flatGround: { maxViews: 4, minShare: { oneLens: 0.96, several: 0.9 }, inflation: 3 },
  /** In radii: from this focal length on, a scene and its mirror image in depth look nearly alike. */
  longLens: 4,
  /** With a standard deviation of log f above this, the cost is too far from a parabola to trust its curvature alone. */
  sweepAbove: 0.1,
};

export type ViewsOptions = typeof DEFAULT_OPTIONS;
