import type { Camera, Distortion, ImageSize } from '../../types.ts';
import { storedPoint, turnedSize } from '../orientation.ts';
import { CAMERA_MODELS, type CameraModel } from '../read/colmap/cameras.ts';
import { range } from '../read/tables/grid.ts';
import { describeFit, fitRadialModel, openCvCoefficients, RATIONAL, type Degrees } from './radial-model.ts';
import type { CalibratedScene, SceneView } from './scene.ts';
import { finite, lines, provenanceLines } from './written.ts';

/** `notes` say how well the model follows our lens. */
export type ModelCamera = ImageSize & {
  id: number;
  model: CameraModel;
  parameters: number[];
  notes: string[];
};

const named = (name?: string) => CAMERA_MODELS.find((model) => model.name === name);

/** By their number of coefficients. Any rational model is FULL_OPENCV. */
const POLYNOMIAL_MODELS = ['SIMPLE_PINHOLE', 'SIMPLE_RADIAL', 'RADIAL'];
const polynomials = (most: number): Degrees[] => range(most + 1).map((count) => [count, 0]);

/** The parameters after f and c: in the model that the view came with if it can hold our lens, else the simplest. */
function fitLens(view: SceneView, camera: Camera, distortion?: Distortion | null) {
  const given = named(view.colmap?.model);
  if (given?.lens === 'division') return { model: given, coefficients: [distortion?.k ?? 0] };
  const kept = given?.lens && given.lens !== 'rational' ? given : undefined;
  const forms = kept ? polynomials(kept.radialCount) : [...polynomials(2), ...RATIONAL];
  const fit = fitRadialModel(view, camera, distortion, forms, kept?.lens === 'fisheye');
  if (kept) return { model: kept, coefficients: fit.numerator, fit };
  return given?.lens === 'rational' || fit.denominator.length > 0
    ? { model: named('FULL_OPENCV')!, coefficients: openCvCoefficients(fit), fit }
    : { model: named(POLYNOMIAL_MODELS[fit.numerator.length])!, coefficients: fit.numerator, fit };
}

const SPLIT =
  'These photos share a camera in their COLMAP project but not in this answer, so the model does not fit that database. To triangulate, calibrate one made with --ImageReader.single_camera_per_image 1.';

/**
 * The camera of each view. COLMAP's origin is ours, the corner of the image, so nothing is shifted. A view keeps the
 * camera id that it came with, and other equal cameras become one. If one id would stand for two lenses, no model
 * can agree with the database: then each camera has its image's id.
 */
export function modelCameras(scene: CalibratedScene): { cameras: (ModelCamera | null)[]; warning?: string } {
  const { views, distortion } = scene;
  const lenses = scene.cameras.map((camera, index) => {
    if (!camera) return null;
    const view = views[index];
    const { model, coefficients, fit } = fitLens(view, camera, distortion?.[index]);
    const centre = storedPoint(view, view.orientation ?? 1, camera.cx, camera.cy);
    const leading = [...range(model.focalCount).map(() => camera.f), ...centre, ...coefficients];
    const parameters = range(model.parameterCount).map((at) => finite(leading[at] ?? 0));
    const stored = turnedSize(view, view.orientation);
    const [width, height] = [stored.width, stored.height].map((side) => Math.round(finite(side)));
    const key = [model.name, width, height, parameters].join();
    return { key, origin: view.colmap, fit, camera: { model, width, height, parameters } };
  });
  const isSplit = lenses.some(
    (a) => a?.origin && lenses.some((b) => b && b.origin?.cameraId === a.origin?.cameraId && b.key !== a.key),
  );
  const idOf = ({ colmap }: SceneView) => (isSplit ? colmap?.imageId : colmap?.cameraId);
  let lastId = Math.max(0, ...views.map((view) => idOf(view) ?? 0));
  const known = new Map<string | number, ModelCamera>();
  const cameras = lenses.map((lens, view) => {
    if (!lens) return null;
    const key = idOf(views[view]) ?? lens.key;
    if (!known.has(key)) {
      const id = typeof key === 'number' ? key : ++lastId;
      known.set(key, { ...lens.camera, id, notes: lens.fit ? describeFit(`Camera ${id}`, lens.fit) : [] });
    }
    return known.get(key)!;
  });
  return { cameras, warning: isSplit ? SPLIT : undefined };
}

export const comments = (texts: string[]): string[] => texts.map((text) => `# ${text}`);

/** COLMAP's cameras.txt. */
export function writeColmapCameras(scene: CalibratedScene): string {
  const { method, views } = scene;
  const { cameras: ofViews, warning } = modelCameras(scene);
  const cameras = [...new Set(ofViews)].filter((camera) => camera !== null);
  const isTurned = views.some(({ orientation = 1 }) => orientation !== 1);
  return lines([
    ...comments([
      `Focal Lab${method ? `, method ${method}` : ''}. The centre of the top-left pixel is (0.5, 0.5).`,
      ...provenanceLines(scene),
      ...(isTurned
        ? ['COLMAP ignores EXIF orientation, so these are the photos as stored, not upright.']
        : []),
      ...(warning ? [warning] : []),
      ...cameras.flatMap(({ notes }) => notes),
      'CAMERA_ID, MODEL, WIDTH, HEIGHT, PARAMS[]',
      `Number of cameras: ${cameras.length}`,
    ]),
    ...cameras.map(({ id, model, width, height, parameters }) =>
      [id, model.name, width, height, ...parameters].join(' '),
    ),
  ]);
}
