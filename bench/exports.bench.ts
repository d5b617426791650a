import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeOpenCvYaml } from '../src/formats/export/write.ts';
import { undistortPoint } from '../src/geometry/distortion.ts';
import { NO_OPENCV, python } from './opencv.ts';

// Has OpenCV read the YAML export and undistort a grid over the whole image, and compares that with our model.
const UNDISTORT = `
import cv2, json, numpy, sys
text, points = json.load(sys.stdin)
file = cv2.FileStorage(text, cv2.FILE_STORAGE_READ | cv2.FILE_STORAGE_MEMORY)
K, D = (file.getNode(name).mat() for name in ('K1', 'D1'))
# OpenCV's default of five iterations is too few for a strong lens.
criteria = (cv2.TERM_CRITERIA_COUNT | cv2.TERM_CRITERIA_EPS, 1000, 1e-9)
moved = cv2.undistortPointsIter(numpy.array(points)[:, None] - 0.5, K, D, None, K, criteria)[:, 0] + 0.5
print(json.dumps([moved.tolist(), D.ravel().tolist(), file.getNode('cause1').string()]))
`;
const MAX_PIXELS = 0.3;
const image = { width: 1920, height: 1080 };
const verdict = {
  level: 'care',
  causes: [{ kind: 'planar', message: 'A cause with "quotes", f₁ and 10°.' }],
};
const points = Array.from({ length: 33 * 19 }, (_, at) => [60 * (at % 33), 60 * Math.floor(at / 33)]);

if (!python) console.log(NO_OPENCV);
else {
  const lenses = [
    [1400, 0],
    [1400, -0.02],
    [1400, 0.05],
    [1400, -0.1],
    [1100, -0.2],
    [900, -0.3],
    [750, -0.3],
  ];
  for (const [f, k] of lenses) {
    const [camera, lens] = [
      { f, cx: 955, cy: 545 },
      { model: 'division', k },
    ];
    const text = writeOpenCvYaml({
      views: [image, image],
      cameras: [camera, camera],
      distortion: [lens, lens],
      verdict,
    });
    const run = spawnSync(python, ['-c', UNDISTORT], {
      input: JSON.stringify([text, points]),
      encoding: 'utf8',
    });
    assert.equal(run.status, 0, run.stderr);
    const [theirs, coefficients, cause] = JSON.parse(run.stdout);
    const ours = points.map(([x, y]) => undistortPoint(camera, lens, x, y));
    const furthest = (others) =>
      Math.max(...ours.map(([x, y], at) => Math.hypot(x - others[at][0], y - others[at][1])));
    console.log(
      `f = ${f}, k = ${k}: ${coefficients.filter(Boolean).length} coefficients; points move by up to ` +
        `${furthest(points).toFixed(0)} px, and OpenCV's differ from ours by ${furthest(theirs).toFixed(3)} px`,
    );
    assert.equal(cause, verdict.causes[0].message);
    assert(furthest(theirs) < MAX_PIXELS);
  }
}
