import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';
import { createContext, use, useMemo, type ReactNode } from 'react';
import { useDrag, type ScreenPoint } from '../ui/useDrag.ts';
import { inside, type Bounds } from './bounds.ts';

export type DataPoint = readonly [x: number, y: number];
export type Domain = readonly [from: number, to: number];
type Scale = ScaleContinuousNumeric<number, number>;

export type Scales = {
  area: Bounds;
  x: Scale;
  y: Scale;
  toScreen: (point: DataPoint) => ScreenPoint;
  /** Of the nearest point inside the plot. */
  toData: (point: ScreenPoint) => DataPoint;
};

const ScalesContext = createContext<Scales | null>(null);

type Props = {
  area: Bounds;
  /** From left to right, and from bottom to top. */
  x: Domain;
  y: Domain;
  log?: 'x' | 'y' | 'both';
  children: ReactNode;
};

/** Provides the scales of one plotting area, so that the marks inside it take data coordinates. */
export function Plot({ area: { left, right, top, bottom }, x: [x0, x1], y: [y0, y1], log, children }: Props) {
  const scales = useMemo((): Scales => {
    const area = { left, right, top, bottom };
    const x = (log && log !== 'y' ? scaleLog() : scaleLinear()).domain([x0, x1]).range([left, right]);
    const y = (log && log !== 'x' ? scaleLog() : scaleLinear()).domain([y0, y1]).range([bottom, top]);
    return {
      area,
      x,
      y,
      toScreen: (point) => ({ x: x(point[0]), y: y(point[1]) }),
      toData(point) {
        const at = inside(area, point);
        return [x.invert(at.x), y.invert(at.y)];
      },
    };
  }, [left, right, top, bottom, x0, x1, y0, y1, log]);
  return <ScalesContext value={scales}>{children}</ScalesContext>;
}

export function usePlot(): Scales {
  const scales = use(ScalesContext);
  if (!scales) throw new Error('A mark needs a Plot around it.');
  return scales;
}

/** Props that make an element report, in data coordinates, where it is dragged to; with `jump`, from the press on. */
export function usePlotDrag(onMove: (to: DataPoint) => void, { jump = false, holdsTouch = false } = {}) {
  const { toData } = usePlot();
  const move = (at: ScreenPoint) => onMove(toData(at));
  return useDrag({ onStart: jump ? move : undefined, onMove: move, holdsTouch });
}
