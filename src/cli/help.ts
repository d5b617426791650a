import { METHOD_NAMES } from '../calibration/methods.ts';
import { COORDINATE_NAMES, COORDINATES } from '../formats/coordinates.ts';
import { DEFAULT_PORT } from './package.ts';

const coordinates = COORDINATE_NAMES.map(
  (name) => `${' '.repeat(24)}${name.padEnd(13)}${COORDINATES[name].label}`,
);

export const HELP = {
  serve: `Focal Lab: focal lengths from two views.

Usage:
  focal-lab [--port N]                 serve the app on 127.0.0.1 (default port ${DEFAULT_PORT}; 0 for any free one)
  focal-lab estimate FILE --size WxH   estimate focal lengths from matches or a fundamental matrix
  focal-lab experiment NAME            rerun one of the paper's experiments and print CSV
  focal-lab evaluate FOLDER            print the paper's accuracy table for a folder of pair files
  focal-lab --version

Add --help to a command for its options.
`,
  estimate: `Usage: focal-lab estimate FILE... --size WxH [options]

FILE holds matches, a fundamental matrix F, or the points of one image (give two such files):
text, CSV, JSON, a pair file, .npy, .npz, OpenCV YAML or XML. "-" is standard input.

  --size WxH          the size of image 1 in pixels; not needed if the file states it
  --size2 WxH         the size of image 2, if it differs
  --prior F1[,F2]     focal priors in pixels (default: 1.2 x the longer side)
  --method M          ${METHOD_NAMES.join(', ')}
                      (default: refined for matches, guarded for F alone)
  --same-camera       one camera took both images
  --two-cameras       two did, whatever the pair file says
  --threshold PX      the largest Sampson error of an inlier
  --real-focal-check  RANSAC drops models with an imaginary focal length
  --seed S            for RANSAC

Output, in place of the readable report:
  --json              the result of calibrate
  --colmap            COLMAP's cameras.txt
  --opencv            OpenCV YAML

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
  --points NAME[,NAME]  the array of matches, or the two arrays of points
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
`,
  evaluate: `Usage: focal-lab evaluate FOLDER [options]

Prints median errors and mAA, with and without the real-focal check, for the pair files in FOLDER and below.

  --methods A,B    from ${METHOD_NAMES.join(', ')}
  --threshold PX   the largest Sampson error of an inlier
  --seed S
  --csv            the table as CSV
  --raw            each pair's errors as CSV
`,
};
