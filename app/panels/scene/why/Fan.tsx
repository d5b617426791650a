import { photograph } from '../../../../src/analysis/rebuilt-house.ts';
import type { Book } from '../../../../src/inspect/book.ts';
import { apply, subtract } from '../../../../src/math/matrix3.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { At, Curves, Label, Specks } from '../../../charts/marks.tsx';
import { pixelOf } from '../../../charts/pictures.ts';
import { usePlot, type DataPoint } from '../../../charts/Plot.tsx';
import { usePointed } from '../../../state/pointing.ts';
import { Photo } from './Photo.tsx';
import type { Setting } from './solids.ts';

/** In widths of the photo: an epipole further from its middle stays off the figure. */
const MAX_EPIPOLE = 2.6;

type Props = {
  setting: Setting;
  book: Book;
  camera: number;
  /** One page, in place of the whole fan and its measurements. */
  only?: Vector3;
};

function Note({ at, text, className, dy }: { at: DataPoint; text: string; className?: string; dy: number }) {
  const { area, toScreen } = usePlot();
  const { x } = toScreen(at);
  const anchor = x < area.left + 30 ? 'start' : x > area.right - 30 ? 'end' : 'middle';
  return (
    <Label at={at} className={`halo ${className ?? ''}`} y={dy} textAnchor={anchor}>
      {text}
    </Label>
  );
}

/** A photo with the lines in which it sees the pages, out to the epipole where they all meet. */
export function Fan({ setting, book, camera, only }: Props) {
  const { truth, analysis } = setting.family;
  const [{ width, height }, { cx, cy }] = [analysis.images[camera], truth.cameras[camera]];
  const pointed = usePointed();
  const own = (match: number[]): DataPoint => pixelOf(match, camera);
  const epipole = own(book.epipoles);
  const away = Math.hypot(epipole[0] - cx, epipole[1] - cy);
  const isShown = away < MAX_EPIPOLE * width;
  // An epipole at infinity is as good as one very far along the baseline.
  const spine = subtract(truth.placements[1].centre, truth.placements[0].centre);
  const baseline = apply(truth.placements[camera].camFromWorld, spine);
  const apex: DataPoint = away < 1e6 * width ? epipole : [1e6 * baseline[0], 1e6 * baseline[1]];

  /** The point of the line from the epipole through a pixel that lies so far beyond that pixel. */
  function beyond([x, y]: DataPoint, distance: number): DataPoint {
    const length = Math.hypot(x - apex[0], y - apex[1]) || 1;
    const share = Math.max(distance / length, -1);
    return [x + share * (x - apex[0]), y + share * (y - apex[1])];
  }
  const lineThrough = (pixel: DataPoint): DataPoint[] => [
    beyond(pixel, -20 * width),
    beyond(pixel, 20 * width),
  ];
  const onPage = (page: Vector3): DataPoint => own(photograph(truth, page));
  const [first, second] = book.axisPages.map(onPage);
  /** On a page's line, this share of the way from the epipole to the principal point. */
  const partWay = (pixel: DataPoint, share: number): DataPoint =>
    beyond(pixel, share * away - Math.hypot(pixel[0] - apex[0], pixel[1] - apex[1]));
  const wedge = [partWay(first, 0.62), partWay(second, 0.62)];

  const [x, y] = isShown ? epipole : [cx, cy];
  const margin = 0.05 * width;
  const reach = {
    left: Math.min(0, x - margin),
    right: Math.max(width, x + margin),
    top: Math.min(0, y - 2 * margin),
    bottom: Math.max(height, y + 2 * margin),
  };
  return (
    <Photo
      {...{ setting, camera, reach }}
      description="The pages are seen edge-on, as lines that meet at the epipole."
    >
      <Curves
        className={only ? 'page-line' : 'fan-lines'}
        lines={(only ? [only] : book.fan).map(onPage).map(lineThrough)}
      />
      {!only && (
        <>
          {isShown && <Curves className={`wedge page-${2 - camera}`} lines={[[epipole, ...wedge]]} />}
          <Curves className="axis-line page-1" lines={[lineThrough(first)]} />
          <Curves
            className="axis-line page-2"
            lines={[lineThrough(second)]}
            strokeDasharray={
              Math.hypot(wedge[0][0] - wedge[1][0], wedge[0][1] - wedge[1][1]) < width / 200
                ? '9 9'
                : undefined
            }
          />
          <At point={[cx, cy]}>
            <circle className={`axis-dot page-${camera + 1}`} r={4.5} />
          </At>
          {isShown && away > width / 10 && (
            <Note
              at={partWay(camera === 0 ? second : first, 0.55)}
              text={camera === 0 ? 'a' : 'b'}
              className={`measure page-${2 - camera}`}
              dy={wedge[1 - camera][1] > wedge[camera][1] ? 18 : -7}
            />
          )}
          {isShown && away > width / 10 && camera === 0 && (
            <Note
              at={partWay(first, 0.3)}
              text="d"
              className="measure distance"
              dy={wedge[1][1] > wedge[0][1] ? -7 : 18}
            />
          )}
          <Specks className="marks" points={setting.family.matches.map(own)} />
        </>
      )}
      {pointed && <Curves className="page-line" lines={[lineThrough(own(pointed))]} />}
      {isShown && (
        <>
          <At point={epipole}>
            <circle r={4} fill="var(--ink)" />
          </At>
          <Note at={epipole} text="epipole" dy={epipole[1] < cy ? 22 : -14} />
        </>
      )}
    </Photo>
  );
}
