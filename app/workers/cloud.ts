import { clamp } from '../../src/math/statistics.ts';
import { writePly } from '../../src/formats/write.ts';
import { undistortMatch } from '../../src/geometry/distortion.ts';
import { triangulate } from '../../src/geometry/pose.ts';
import type { Camera, Distortion, ImageSize, Match, Pair, Pose, Vector3 } from '../../src/types.ts';

export type Reconstruction = {
  names: string[];
  inliers: Match[];
  distortion?: Pair<Distortion>;
  cameras: Pair<Camera>;
  pose: Pose;
  /** Photo 1 as a data URL, and the size that the matches refer to. */
  photo?: { url: string; size: ImageSize };
};

async function coloursAt(seen: { match: Match }[], { url, size }: NonNullable<Reconstruction['photo']>) {
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (letter) => letter.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return seen.map(({ match: [x, y] }): Vector3 => {
    const column = clamp(Math.floor((x * width) / size.width), 0, width - 1);
    const row = clamp(Math.floor((y * height) / size.height), 0, height - 1);
    const at = 4 * (row * width + column);
    return [data[at], data[at + 1], data[at + 2]];
  });
}

/** Every inlier that lies in front of both cameras, as PLY, coloured from photo 1 if there is one. */
export async function writeCloud(reconstruction: Reconstruction): Promise<string> {
  const { names, inliers, distortion, cameras, pose, photo } = reconstruction;
  const seen = inliers.flatMap((match) => {
    const undistorted = undistortMatch(cameras, distortion, match);
    const point = undistorted && triangulate(pose, cameras, undistorted);
    return point ? [{ match, point }] : [];
  });
  const colours = photo && (await coloursAt(seen, photo));
  return writePly({ names, points: seen.map(({ point }) => point), colours });
}
