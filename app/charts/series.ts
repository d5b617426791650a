import { isMethod, METHODS, type Method } from '../../src/calibration/methods.ts';
import { contenderName, type Contender } from '../../src/experiments/contender.ts';

export type Series = Contender | 'joint' | 'truth' | 'prior';

export type SeriesStyle = {
  label: string;
  /** A CSS colour, which follows the theme. */
  colour: string;
  /** An SVG path about the origin, some eight units across. */
  marker: string;
  dash?: string;
};

const CIRCLE = 'M-3.8 0a3.8 3.8 0 107.6 0 3.8 3.8 0 10-7.6 0';

/** A new method does not compile until it has a marker here, and a colour in tokens.css. */
const MARKERS: Record<Method, string> = {
  iterative: CIRCLE,
  bougnoux: 'M-3.4-3.4h6.8v6.8h-6.8z',
  guarded: 'M0-4.8L4.8 0 0 4.8-4.8 0z',
  refined: 'M0-4.8L4.6 3.6h-9.2z',
  hartley: 'M0 4.8L4.6-3.6h-9.2z',
  fetzer: 'M-1.5-4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z',
  sturm: 'M-3.6-4.6L4.8 0l-8.4 4.6z',
  'six-point': 'M-4-4h8L0 0l4 4h-8L0 0z',
};

/** For the methods that a reader brings to an experiment. */
const OWN_MARKERS = [
  'M0-4.6L4.4-1.4 2.7 3.8h-5.4L-4.4-1.4z',
  'M-4.4-2.6l1.8-1.8L0-1.8l2.6-2.6 1.8 1.8L1.8 0l2.6 2.6-1.8 1.8L0 1.8l-2.6 2.6-1.8-1.8L-1.8 0z',
  'M3.6-4.6L-4.8 0l8.4 4.6z',
  'M-4.4 2.4a4.4 4.8 0 018.8 0z',
];

const OTHERS: Record<Exclude<Series, Contender>, SeriesStyle> = {
  joint: { label: '3 views', colour: 'var(--joint)', marker: 'M-4.6 0l2.3-4h4.6l2.3 4-2.3 4h-4.6z' },
  truth: {
    label: 'Truth',
    colour: 'var(--ink)',
    marker: 'M0-5.5L1.4-1.7 5.3-1.7 2.2.8 3.3 4.6 0 2.3-3.3 4.6-2.2.8-5.3-1.7-1.4-1.7z',
  },
  prior: {
    label: 'Prior',
    colour: 'var(--muted)',
    marker: `${CIRCLE}M-2.2 0a2.2 2.2 0 114.4 0 2.2 2.2 0 11-4.4 0`,
    dash: '5 4',
  },
};

/** A method has one colour and one marker everywhere. */
export function seriesStyle(series: Series): SeriesStyle {
  if (isMethod(series))
    return { label: METHODS[series].label, colour: `var(--${series})`, marker: MARKERS[series] };
  if (series === 'joint' || series === 'truth' || series === 'prior') return OTHERS[series];
  const place = Number(series.split(':')[1]);
  return { label: contenderName(series), colour: `var(--own-${place})`, marker: OWN_MARKERS[place] };
}

/** The attributes of a line in a series' style. */
export function strokeOf(series: Series) {
  const { colour, dash } = seriesStyle(series);
  return { stroke: colour, strokeDasharray: dash };
}
