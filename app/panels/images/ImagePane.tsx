import { useMemo, type CSSProperties } from 'react';
import { apply, transpose } from '../../../src/math/matrix3.ts';
import { clamp } from '../../../src/math/statistics.ts';
import type { ImageSize, Vector3 } from '../../../src/types.ts';
import type { Result } from '../../state/lab.ts';
import { IconButton } from '../../ui/Button.tsx';
import { fixed } from '../../../src/format-number.ts';
import type { Point } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import { PrincipalPoints } from './PrincipalPoints.tsx';
import { useImageGestures, type Probe } from './useImageGestures.ts';
import { pointOf, type MatchEditing } from './useMatchEditing.ts';

type Props = {
  analysis: Result;
  camera: number;
  pane: Size;
  probe: Probe;
  editing: MatchEditing;
  onProbe: (probe: Probe) => void;
};

/** Where the line ax + by + c = 0 crosses two opposite edges of the image. */
function acrossImage([a, b, c]: Vector3, { width, height }: ImageSize): Point[] {
  if (a === 0 && b === 0) return [];
  return Math.abs(b) > Math.abs(a)
    ? [0, width].map((x) => ({ x, y: -(a * x + c) / b }))
    : [0, height].map((y) => ({ x: -(b * y + c) / a, y }));
}

const probedPoint = (probe: Probe, camera: number): Point | null =>
  probe &&
  ('match' in probe ? pointOf(probe.match, camera) : probe.spot.camera === camera ? probe.spot : null);

export function ImagePane({ analysis, camera, pane, probe, editing, onProbe }: Props) {
  const { images, shownMatches: matches, F, data, priors } = analysis;
  const image = images[camera];
  const photo = data?.photos?.[camera];
  const { map, magnification, zoomIn, zoomOut, handlers } = useImageGestures({
    camera,
    image,
    pane,
    matches,
    editing,
    onProbe,
  });
  const origin = map.toPane(0, 0);

  const [inliers, outliers] = useMemo(() => {
    const marks = (inlier: boolean, shape: string): string =>
      matches
        .filter((shown) => shown.inlier === inlier)
        .map(({ match }) => pointOf(match, camera))
        .map(({ x, y }) => `M${(x * map.scale).toFixed(1)} ${(y * map.scale).toFixed(1)}${shape}`)
        .join('');
    return [marks(true, 'h0'), marks(false, 'm-2.2-2.2l4.4 4.4m0-4.4l-4.4 4.4')];
  }, [matches, camera, map.scale]);

  const [here, there] = [probedPoint(probe, camera), probedPoint(probe, 1 - camera)];
  const line =
    F && there && acrossImage(apply(camera === 1 ? F : transpose(F), [there.x, there.y, 1]), image);
  const ends = line?.map(({ x, y }) => map.toPane(x, y)).map(({ x, y }) => `${x},${y}`);
  const ring = here && map.toPane(here.x, here.y);
  const { cx, cy } = priors[camera];
  // Crowded dots shrink, so that the photo shows between them.
  const dot = clamp((0.16 * pane.width * magnification) / Math.sqrt(matches.length + 1), 1.4, 3.5);

  return (
    <div
      className={photo ? 'image-pane photo' : 'image-pane'}
      style={{ ...pane, '--dot': dot } as CSSProperties}
    >
      <svg
        {...handlers}
        viewBox={`0 0 ${pane.width} ${pane.height}`}
        className={magnification > 1 || editing.active ? 'grabbing' : undefined}
        role="application"
        tabIndex={0}
        aria-label={`Image ${camera + 1}, ${image.width} by ${image.height} pixels, with its matches. The assumed principal point is at ${fixed(cx, 0)}, ${fixed(cy, 0)}. Square brackets pick a match; plus and minus zoom; arrows pan.`}
      >
        <g transform={`translate(${origin.x} ${origin.y})`}>
          {photo && (
            <image
              href={photo}
              width={image.width * map.scale}
              height={image.height * map.scale}
              preserveAspectRatio="none"
            />
          )}
          <path className="outliers" d={outliers} />
          {photo && <path className="inlier-rims" d={inliers} />}
          <path className="inliers" d={inliers} />
        </g>
        <PrincipalPoints analysis={analysis} camera={camera} map={map} pane={pane} />
        {ends && <polyline className="epipolar" points={ends.join(' ')} />}
        {ring && <circle className="epipolar" cx={ring.x} cy={ring.y} r={6} />}
        {editing.active && (
          <path className="crosshair" d={`M${pane.width / 2 - 9} ${pane.height / 2}h18m-9-9v18`} />
        )}
      </svg>
      <span className="image-name">Image {camera + 1}</span>
      <span className="image-zoom">
        {magnification > 1 && (
          <IconButton icon="minus" label={`Zoom out of image ${camera + 1}`} onClick={zoomOut} />
        )}
        <IconButton icon="plus" label={`Zoom into image ${camera + 1}`} onClick={zoomIn} />
      </span>
    </div>
  );
}
