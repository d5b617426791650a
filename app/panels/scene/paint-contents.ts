import { paintStacks, type Eye } from '../../charts/painter.ts';
import { rasterOf, type HeldCamera, type PointCloud, type SceneContents } from './contents.ts';
import { projectorOf, type Projector } from './viewpoint.ts';

function paintPoints(
  context: CanvasRenderingContext2D,
  toScreen: Projector,
  { positions, colours, size = 3 }: PointCloud,
): void {
  if (typeof colours === 'string') context.fillStyle = colours;
  for (let at = 0; at < positions.length; at += 3) {
    const { x, y } = toScreen([positions[at], positions[at + 1], positions[at + 2]]);
    if (typeof colours !== 'string') context.fillStyle = `rgb(${colours.subarray(at, at + 3).join()})`;
    context.fillRect(x - size / 2, y - size / 2, size, size);
  }
}

/** A canvas has no perspective, so the picture is sheared on to three of its corners. */
function paintPicture(context: CanvasRenderingContext2D, toScreen: Projector, camera: HeldCamera): void {
  const [origin, right, , down] = camera.corners.map(toScreen);
  context.save();
  context.transform(
    right.x - origin.x,
    right.y - origin.y,
    down.x - origin.x,
    down.y - origin.y,
    origin.x,
    origin.y,
  );
  context.drawImage(rasterOf(camera), 0, 0, 1, 1);
  context.restore();
}

/** The parts of the scene that a drag moves, without WebGL. */
export function paintCamerasAndPoints(
  context: CanvasRenderingContext2D,
  view: Eye,
  { cameras, points }: SceneContents,
): void {
  const toScreen = projectorOf(view);
  paintPoints(context, toScreen, points);
  for (const camera of cameras) paintPicture(context, toScreen, camera);
  paintStacks(
    context,
    view,
    cameras.flatMap(({ body }) => body),
  );
}
