import { expect, it } from 'vitest';
import { dataOf, read } from '../../../test/samples.ts';
import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { createScene } from '../../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { Source } from '../read/source.ts';
import { writeColmapCameras } from './colmap-cameras.ts';
import { writeOpenCvYaml, writePly, writeResultsJson } from './write.ts';
import { parseYaml } from '../read/text/yaml.ts';

const images = [
  { width: 640, height: 480 },
  { width: 800, height: 600 },
];
const cameras = [
  { f: 320, cx: 320, cy: 240 },
  { f: 400.5, cx: 401, cy: 299 },
];
const NAME = 'a"\\\n3 PINHOLE 1 1\rend_header\u2028é: [';
const dataLines = (text) => text.split('\n').filter((line) => line && !line.startsWith('#'));

it('writes version 1 of the results', () => {
  const calibrations = [
    {
      method: 'guarded',
      calibration: {
        status: 'ok',
        message: 'Done.',
        cameras: [cameras[0], cameras[0]],
        iterations: 2,
        trace: [],
      },
    },
    {
      method: 'bougnoux',
      calibration: { status: 'imaginary', message: 'No.', cameras: null, iterations: 0 },
    },
  ];
  const text = writeResultsJson({
    names: [NAME],
    images,
    priors: cameras,
    sharedCamera: false,
    calibrations,
  });
  expect(JSON.parse(text)).toEqual({
    format: 'focal-lab-results',
    version: 1,
    conventions: expect.stringContaining('top-left corner'),
    names: [NAME],
    images,
    priors: cameras,
    sharedCamera: false,
    results: [
      {
        method: 'guarded',
        status: 'ok',
        message: 'Done.',
        cameras: [cameras[0], cameras[0]],
        iterations: 2,
        lenses: [
          {
            horizontalFieldOfViewDegrees: 90,
            verticalFieldOfViewDegrees: expect.closeTo(73.74),
            fullFrameEquivalentMm: expect.closeTo(17.31),
          },
          expect.objectContaining({ fullFrameEquivalentMm: expect.closeTo(13.85) }),
        ],
      },
      { method: 'bougnoux', status: 'imaginary', message: 'No.', cameras: null, iterations: 0 },
    ],
  });
  expect(() => read(text)).toThrow(/exported results/);
});

it("writes COLMAP's cameras plainPlacement, once if they are the same", () => {
  expect(dataLines(writeColmapCameras({ names: [NAME], views: images, cameras }))).toEqual([
    '1 SIMPLE_PINHOLE 640 480 320 320 240',
    '2 SIMPLE_PINHOLE 800 600 400.5 401 299',
  ]);
  expect(
    dataLines(writeColmapCameras({ views: [images[0], images[0]], cameras: [cameras[0], cameras[0]] })),
  ).toHaveLength(1);
});

it("moves K and F to OpenCV's origin, and keeps a name inside its string", () => {
  const { matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0 });
  const F = fundamentalFromPose(truth.pose, truth.cameras);
  const text = writeOpenCvYaml({ names: [NAME], views: images, cameras, F, poses: [null, truth.pose] });
  const data = dataOf(text);
  expect(data.images).toEqual(images);
  expect(data.truth.cameras[1]).toEqual({ f: 400.5, cx: 400.5, cy: 298.5 });
  for (const match of matches) {
    expect(
      sampsonError(
        data.candidates[0].F,
        match.map((value) => value - 0.5),
      ),
    ).toBeLessThan(1e-9);
  }
  const stored = parseYaml(new Source('export'), text);
  expect(stored.input1).toBe('a"\\ 3 PINHOLE 1 1 end_header é: [');
  expect(stored.R.data).toEqual(truth.pose.R.flat());
  expect(stored.T).toMatchObject({ rows: 3, cols: 1, data: truth.pose.t });
});

it('writes a PLY whose header a name cannot end', () => {
  const text = writePly({
    names: [NAME],
    points: [{ position: [1, -2, 1 / 3] }],
    colours: [[300, 127.6, 0]],
  });
  const [header, ...body] = text.split('end_header\n');
  expect(body).toEqual(['1 -2 0.33333333 255 128 0\n']);
  expect(header).toMatch(
    /^ply\nformat ascii 1.0\n(comment [ -~]+\n){2}element vertex 1\n(property \w+ \w+\n){6}$/,
  );
});

it('writes the verdict into every export, where its text cannot end a comment', () => {
  const verdict = {
    level: 'care',
    causes: [{ kind: 'planar', message: 'f₁ "is"\nweak.', advice: 'Tilt by 10°.' }],
  };
  expect(writeColmapCameras({ views: images, cameras, verdict })).toContain(
    '# Verdict: treat with care.\n# f₁ "is" weak. Tilt by 10°.\n',
  );
  expect(writePly({ points: [], verdict })).toContain('comment f1 "is" weak. Tilt by 10 deg.\n');
  expect(parseYaml(new Source('export'), writeOpenCvYaml({ views: images, cameras, verdict }))).toMatchObject(
    {
      verdict: 'care',
      cause1: 'f₁ "is" weak. Tilt by 10°.',
    },
  );
  const calibrations = [{ method: 'guarded', calibration: { cameras, verdict } }];
  expect(JSON.parse(writeResultsJson({ images, calibrations })).results[0].verdict).toEqual(verdict);
});

it('never writes NaN', () => {
  expect(() => writePly({ points: [{ position: [0, NaN, 1] }] })).toThrow(/finite/);
  expect(() =>
    writeColmapCameras({ views: images, cameras: [{ ...cameras[0], f: NaN }, cameras[1]] }),
  ).toThrow(/finite/);
});

it('gives OpenCV a lens and a pose for each placed view of a set', () => {
  const pose = {
    R: [
      [0, 1, 0],
      [-1, 0, 0],
      [0, 0, 1],
    ],
    t: [1, 2, 3],
  };
  const views = [images[0], images[0], { ...images[1], name: NAME }];
  const text = writeOpenCvYaml({ views, cameras: [cameras[0], null, cameras[1]], poses: [pose, null, pose] });
  const stored = parseYaml(new Source('export'), text);
  expect(
    Object.keys(stored)
      .filter((key) => /^[KDRTF]/.test(key))
      .join(),
  ).toBe('K1,D1,R1,T1,K3,D3,R3,T3');
  expect([stored.K3.data[2], stored.R3.data, stored.T3.data]).toEqual([400.5, pose.R.flat(), pose.t]);
  expect(stored.image3_name).toContain('PINHOLE');
});
