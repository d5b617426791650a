import { paintStacks, type Eye } from '../../charts/painter.ts';
import {
  rasterOf,
  type HeldCamera,
  type PointCloud,
  type SceneContents,
  type TexturedMesh,
} from './contents.ts';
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

/** Each triangle in one colour, the far ones first. */
function paintSurface(context: CanvasRenderingContext2D, toScreen: Projector, meshes: TexturedMesh[]): void {
  const triangles = meshes.flatMap(({ positions, colours }) =>
    Array.from({ length: positions.length / 9 }, (_, index) => {
      const starts = [0, 3, 6].map((corner) => 9 * index + corner);
      const mean = (channel: number) => starts.reduce((sum, at) => sum + colours[at + channel], 0) / 3;
      const corners = starts.map((at) => toScreen([positions[at], positions[at + 1], positions[at + 2]]));
      return { corners, colour: `rgb(${mean(0)} ${mean(1)} ${mean(2)})` };
    }),
  );
  for (const { corners, colour } of triangles.sort((a, b) => b.corners[0].depth - a.corners[0].depth)) {
    context.fillStyle = context.strokeStyle = colour;
    context.beginPath();
    for (const { x, y } of corners) context.lineTo(x, y);
    context.closePath();
    context.fill();
    context.stroke();
  }
}

/** A canvas has no perspective, so the picture is sheared on to three of its corners. */
function paintPicture(context: CanvasRenderingContext2D, toScreen: Projector, camera: HeldCamera): void {
  const [origin, right, , down] = camera.corners.map(toScreen);
  const [a, b, c, d] = [right, down].flatMap(({ x, y }) => [x - origin.x, y - origin.y]);
  context.save();
  context.transform(a, b, c, d, origin.x, origin.y);
  context.drawImage(rasterOf(camera), 0, 0, 1, 1);
  context.restore();
}

export function paintHeldCameras(context: CanvasRenderingContext2D, view: Eye, cameras: HeldCamera[]): void {
  for (const camera of cameras) paintPicture(context, projectorOf(view), camera);
  const bodies = cameras.flatMap(({ body }) => body);
  paintStacks(context, view, bodies);
}

/** The parts of the scene that a drag moves, without WebGL. */
export function paintCamerasAndPoints(context: CanvasRenderingContext2D, view: Eye, contents: SceneContents) {
  paintSurface(context, projectorOf(view), contents.surface ?? []);
  paintPoints(context, projectorOf(view), contents.points);
  paintHeldCameras(context, view, contents.cameras);
}
