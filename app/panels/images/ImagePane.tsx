import { useCallback, useMemo, type CSSProperties } from 'react';
import { epipolarCurve } from '../../../src/analysis/epipolar-curve.ts';
import type { Playback } from '../../../src/analysis/types.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { boundsOf } from '../../charts/bounds.ts';
import { At, Curves } from '../../charts/marks.tsx';
import { gardenPicture } from '../../charts/pictures.ts';
import { Plot } from '../../charts/Plot.tsx';
import { Painted } from '../../ui/Painted.tsx';
import type { Result } from '../../state/lab.ts';
import { IconButton } from '../../ui/Button.tsx';
import { fixed } from '../../../src/format-number.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import { PrincipalPoints } from './PrincipalPoints.tsx';
import { useImageGestures, type Probe } from './useImageGestures.ts';
import { pointOf, type MatchEditing } from './useMatchEditing.ts';

type Props = {
  analysis: Result;
  /** Whose principal points are drawn. */
  playback?: Playback | null;
  camera: number;
  pane: Size;
  probes: Probe[];
  editing: MatchEditing;
  onProbe: (probe: Probe) => void;
  /** Only the picture, the matches and the line. */
  plain?: boolean;
  /** Without the principal points. */
  simple?: boolean;
};

const probedPoint = (probe: Probe, camera: number): ScreenPoint | null =>
  probe &&
  ('match' in probe ? pointOf(probe.match, camera) : probe.spot.camera === camera ? probe.spot : null);

export function ImagePane(props: Props) {
  const { analysis, playback, camera, pane, probes, editing, plain, simple } = props;
  const { images, shownMatches: matches, data, priors } = analysis;
  const image = images[camera];
  const photo = data?.photos?.[camera];
  const { map, magnification, zoom, handlers } = useImageGestures({ ...props, image, matches });
  const origin = map.toPane(0, 0);
  const picture = gardenPicture(analysis, camera);
  const paint = useCallback(
    (context: CanvasRenderingContext2D) => {
      context.transform(map.scale, 0, 0, map.scale, origin.x, origin.y);
      picture?.(context);
    },
    [picture, map.scale, origin.x, origin.y],
  );

  const [inliers, outliers] = useMemo(() => {
    const marks = (inlier: boolean, shape: string): string =>
      matches
        .filter((shown) => shown.inlier === inlier)
        .map(({ match }) => pointOf(match, camera))
        .map(({ x, y }) => `M${(x * map.scale).toFixed(1)} ${(y * map.scale).toFixed(1)}${shape}`)
        .join('');
    return [marks(true, 'h0'), marks(false, 'm-2.2-2.2l4.4 4.4m0-4.4l-4.4 4.4')];
  }, [matches, camera, map.scale]);

  const [here, there] = [camera, 1 - camera].map((own) =>
    probes.flatMap((probe) => probedPoint(probe, own) ?? []),
  );
  const lines = there.map(({ x, y }) => epipolarCurve(analysis, 1 - camera, x, y));
  const [topLeft, bottomRight] = [
    map.toImage({ x: 0, y: 0 }),
    map.toImage({ x: pane.width, y: pane.height }),
  ];
  const { cx, cy } = priors[camera];
  // Crowded dots shrink, so that the photo shows between them.
  const dot = clamp(
    0.19 * magnification * Math.sqrt((pane.width * pane.height) / (matches.length + 1)),
    1.4,
    3.5,
  );

  return (
    <div
      className={photo || picture ? 'image-pane photo' : 'image-pane'}
      style={{ ...pane, '--dot': dot } as CSSProperties}
    >
      {picture && <Painted {...pane} paint={paint} />}
      <svg
        {...handlers}
        viewBox={`0 0 ${pane.width} ${pane.height}`}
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
          {(photo || picture) && <path className="inlier-rims" d={inliers} />}
          <path className="inliers" d={inliers} />
        </g>
        <Plot area={boundsOf(pane)} x={[topLeft.x, bottomRight.x]} y={[bottomRight.y, topLeft.y]}>
          <Curves className="epipolar" lines={lines} />
          {here.map(({ x, y }, index) => (
            <At key={index} point={[x, y]}>
              <circle className="epipolar" r={5} />
            </At>
          ))}
          {!plain && !simple && (
            <PrincipalPoints analysis={analysis} playback={playback} camera={camera} pane={pane} />
          )}
        </Plot>
        {editing.active && (
          <path className="crosshair" d={`M${pane.width / 2 - 9} ${pane.height / 2}h18m-9-9v18`} />
        )}
      </svg>
      <span className="photo-name">
        {plain || (simple && (photo || picture)) ? 'Photo' : 'Image'} {camera + 1}
      </span>
      {!plain && (
        <span className="image-zoom compact">
          {magnification > 1 && (
            <IconButton icon="minus" label={`Zoom out of image ${camera + 1}`} onClick={() => zoom(0.5)} />
          )}
          <IconButton icon="plus" label={`Zoom into image ${camera + 1}`} onClick={() => zoom(2)} />
        </span>
      )}
    </div>
  );
}
