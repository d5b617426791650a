import { METHOD_NAMES } from '../calibration/methods.ts';
import { COORDINATE_NAMES, COORDINATES } from '../formats/coordinates.ts';
import { MAX_VIEWS } from '../limits.ts';
import { DEFAULT_PORT } from './package.ts';

const coordinates = COORDINATE_NAMES.map(
  (name) => `${' '.repeat(24)}${name.padEnd(13)}${COORDINATES[name].label}`,
);

export const HELP = {
  serve: `Focal Lab: focal lengths from two or more views.

Usage:
  focal-lab [--port N]                 serve the app on 127.0.0.1 (default port ${DEFAULT_PORT}; 0 for any free one)
  focal-lab estimate FILE --size WxH   estimate focal lengths from matches or a fundamental matrix
  focal-lab estimate PATH              the same for a set file or a COLMAP project
  focal-lab experiment NAME            rerun one of the paper's experiments and print CSV
  focal-lab evaluate PATH              print the paper's accuracy table for pair files or a COLMAP model
  focal-lab --version

Add --help to a command for its options.
`,
  estimate: `Usage: focal-lab estimate FILE... --size WxH [options]
       focal-lab estimate PATH... [options]

FILE holds matches, a fundamental matrix F, or the points of one image (give two such files):
text, CSV, JSON, a pair file, .npy, .npz, .mat, OpenCV YAML or XML, or a Hugin project.
"-" is standard input. PATH is a set file, or a COLMAP database, model or project, as a folder or a zip.

  --views N           of a larger PATH, N well-connected views (at most ${MAX_VIEWS}); or NAME,NAME,...
  --size WxH          the size of image 1 in pixels; not needed if the file states it
  --size2 WxH         the size of image 2, if it differs
  --prior F1[,F2]     focal priors in pixels (default: 1.2 x the longer side)
  --prior-width S[,S2]  how far f may be from its prior: the standard deviation of log f (0.1 is about
                      10%). An empty one keeps the default, so "0.01," says that camera 1 is known
  --principal-point X,Y   in pixels (default: the centre); also for image 2, if it has the same size
  --principal-point2 X,Y  for image 2
  --principal-point-width PX[,PX2]  how far the principal points may be from those: a standard deviation
  --method M          ${METHOD_NAMES.join(', ')}
                      (default: refined for matches, guarded for F alone)
  --weight W1[,W2]    the focal weight of iterative or guarded, beside 1 for the principal point
                      (default: the paper's); without --method, it chooses guarded
  --same-camera       one camera took all the images: the page's "Same camera"
  --two-cameras       each image has its own, whatever the file says
  --errors E          photo (the default), or ideal for simulated matches with Gaussian noise
  --threshold PX      the largest Sampson error of an inlier
  --real-focal-check  RANSAC drops models with an imaginary focal length
  --seed S            for RANSAC

Output, in place of the readable report:
  --json              the result of calibrate, or of calibrateViews for more than two views
  --colmap            COLMAP's cameras.txt
  --opencv            OpenCV YAML
Beside any of them:
  --colmap-model DIR  write a whole COLMAP model into this folder

What the numbers mean:
  --transposed        the matrix satisfies x1' F x2 = 0
  --solution N        which of several stacked matrices
  --coordinates C     of the matches and F:
${coordinates.join('\n')}
  --f-coordinates C   of F, if they differ

Answers, for when a file is ambiguous (add 2 or 3 for that file: --columns2):
  --columns A,B,C,D   the columns of x1,y1,x2,y2, counted from 1
  --decimal MARK      point or comma
  --layout L          rows or columns: which of them are the matches
  --points NAME[,NAME]  the array of matches, or the two of keypoints and perhaps their indices
  --matrix NAME       the array that is F, or none
  --first N           which of two files of points is image 1
`,
  experiment: `Usage: focal-lab experiment NAME [options]

Prints CSV. Without NAME, lists the experiments.

  --samples N           for each swept value
  --seed S
  --methods A,B         from ${METHOD_NAMES.join(', ')}
  --same-camera         the shared-camera version
  --metric M            what a box plot summarises (default: f1)
  --set KEY=VALUE,...   change assumptions, with the keys that links use: noise=2,rfc=1
  --raw                 every sample instead of the summary

Your own method, with the same options both times:
  --scenes DIR          write each sample as a pair file with an id, in place of the table
  --results FILE        add the methods of a CSV with the columns id,method,f1,f2 to a box plot's table;
                        a scene without a row counts as a failure
`,
  evaluate: `Usage: focal-lab evaluate PATH... [options]

Prints median errors and mAA, with and without the real-focal check, for the pair files in a folder and
below, or for co-visible pairs of each COLMAP model there. A database beside a model supplies the matches.

  --pairs N        how many pairs to draw from each model (default: 1000, as in the paper)
  --methods A,B    from ${METHOD_NAMES.join(', ')}
  --threshold PX   the largest Sampson error of an inlier
  --seed S
  --csv            the table as CSV
  --raw            each pair's errors as CSV
`,
};
