import { METHODS } from '../../../src/calibration/methods.ts';
import { fixed, listed, significant } from '../../../src/format-number.ts';
import { currentIterate, momentOf } from '../../../src/inspect/input.ts';
import {
  hasOneFocal,
  pairOfWeights,
  placeOf,
  type Place,
  type ValidCalibrations,
} from '../../../src/inspect/valid-calibrations.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { BELOW, RIGHT, type Side } from '../../charts/labels.ts';
import { Clipped, Curves, Ellipse } from '../../charts/marks.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import { seriesStyle, type Series } from '../../charts/series.ts';
import { useShades } from '../../charts/shades.ts';
import { TracePath } from '../../charts/TracePath.tsx';
import { usePlotData, type Draw, type Drawn } from './usePlotData.ts';
import './solver.css';

/** The cost's ellipse on its way out, as shares of the last one. */
const GROWTH = [0.33, 0.66];

/** Of the plot. Where the edge is hollow, the answer leaps over it as the weight rises. */
const LEAP = 0.25;

type WeightPicture = Drawn<ValidCalibrations>;

const draw: Draw<ValidCalibrations> = (api, input) => api.valid(input);

/** The picture of the lab's result, or a sentence on why there is none. */
export const useWeightPicture = () => usePlotData(draw);

const focalsText = ({ input: { problem } }: WeightPicture, [first, second]: Pair<Camera>): string =>
  hasOneFocal(problem) ? fixed(first.f, 0) : `${fixed(first.f, 0)}, ${fixed(second.f, 0)}`;

export function describeWeightPicture(picture: WeightPicture): string {
  const { input } = picture;
  if (!input.playback) return 'Choose Iterative or Guarded to see its cost.';
  const { cameras } = currentIterate(input);
  const { priors } = input.problem;
  const shifts = cameras
    .slice(0, hasOneFocal(input.problem) ? 1 : 2)
    .map(({ cx, cy }, k) => fixed(Math.hypot(cx - priors[k].cx, cy - priors[k].cy)));
  const [from, to] = [priors, cameras].map((pair) => focalsText(picture, pair).replace(',', ' and'));
  return `At ${momentOf(input)}, ${METHODS[input.playback.method].label} has moved f from ${from} to ${to} px, and the principal point${shifts.length > 1 ? 's' : ''} by ${listed(shifts)} px.`;
}

/** Where camera 2 has other weights than camera 1, a pixel of its own counts as more or less than one. */
function countsAs(
  { input: { problem } }: WeightPicture,
  part: 'focal' | 'principalPoint',
  name: string,
): string {
  const [first, second] = pairOfWeights(problem);
  const factor = significant(Math.sqrt(second[part] / first[part]), 2);
  return hasOneFocal(problem) || factor === '1' ? name : `${factor} ${name}`;
}

function Picture({ picture, width, height }: { picture: WeightPicture; width: number; height: number }) {
  const { input, data: valid } = picture;
  const { problem, playback, truth, estimates } = input;
  const shade = useShades();
  const one = hasOneFocal(problem);
  const origin = one ? problem.priors[0].f : 0;
  const point = ([shift, move]: Place): DataPoint => [shift, origin + move];
  const at = (cameras: Pair<Camera>): DataPoint => point(placeOf(problem, cameras));

  const { cameras } = currentIterate(input);
  const [shift, move] = placeOf(problem, cameras);
  const [{ focal, principalPoint }] = pairOfWeights(problem);
  const radius = Math.sqrt(principalPoint * shift ** 2 + focal * move ** 2);
  const radii = (share: number): DataPoint => [
    (share * radius) / Math.sqrt(principalPoint),
    (share * radius) / Math.sqrt(focal),
  ];

  const shifts = [...valid.path, ...(truth ? [placeOf(problem, truth.cameras)] : [])].map(([x]) => x);
  const right = 1.25 * Math.max(1, Math.min(Math.max(...shifts), input.images[0].width / 2));
  const [low, high] = valid.moves;
  const path = valid.path.map(point);
  const steps = path.slice(1).map((to, step) => [path[step], to]);
  const isLeap = ([from, to]: DataPoint[]): boolean =>
    Math.hypot((to[0] - from[0]) / right, (to[1] - from[1]) / (high - low)) > LEAP;
  const iterates = playback?.trace.map((iterate) => at(iterate.cameras)) ?? [];
  const mark = (series: Series, of: Pair<Camera>, side: Side, scale?: number): PointMark => {
    const label = `${seriesStyle(series).label} ${focalsText(picture, of)}`;
    return { series, at: at(of), side, scale, label };
  };
  const formula =
    problem.knownCamera === undefined && estimates.find(({ method }) => method === 'bougnoux')?.cameras;
  const widest = valid.edge
    .flat()
    .filter(([x, y]) => x < 0.8 * right && y <= high)
    .at(-1);
  const marks = [
    mark('prior', problem.priors, RIGHT, 1.4),
    formula && !problem.sharedCamera && mark('bougnoux', formula, RIGHT, 1.5),
    playback && playback.index > 0 && mark(playback.method, cameras, RIGHT),
    truth && mark('truth', truth.cameras, BELOW),
    path.length > 0 && { at: path[path.length - 1], label: 'heaviest weight', side: [1, -1] as const },
    one
      ? widest && { at: point(widest), label: 'valid calibrations', side: RIGHT }
      : { at: [0.8 * right, 0.93 * high] as const, label: 'valid calibrations', side: BELOW },
  ];
  const second = countsAs(picture, 'principalPoint', 'c₂');
  const area = { left: 52, right: width - 10, top: 8, bottom: height - 32 };
  const outline = (run: Place[]): DataPoint[] => [
    [2 * right, run[0][1]],
    ...run,
    [2 * right, run[run.length - 1][1]],
  ];
  return (
    <Plot area={area} x={[-0.03 * right, right]} y={[origin + (one ? low : -0.04 * high), origin + high]}>
      <Clipped>
        {!one && <Curves lines={valid.edge.map(outline)} fill={shade(0.3)} />}
        <Curves
          lines={valid.edge.map((run) => run.map(point))}
          stroke={shade(0.6)}
          strokeWidth={one ? 5 : 1}
          strokeLinejoin="round"
        />
        <Curves
          lines={steps.filter((step) => !isLeap(step))}
          stroke={shade(1)}
          strokeWidth={2.5}
          strokeLinecap="round"
        />
        <Curves lines={steps.filter(isLeap)} stroke={shade(1)} strokeDasharray="2 4" />
        <g className="cost-ellipse" stroke="var(--ink)" fill="var(--ink)" fillOpacity={0.045}>
          {GROWTH.map((share) => (
            <Ellipse
              key={share}
              centre={[0, origin]}
              radii={radii(share)}
              strokeOpacity={0.3}
              strokeDasharray="3 2"
            />
          ))}
          <Ellipse centre={[0, origin]} radii={radii(1)} strokeWidth={1.4} />
        </g>
      </Clipped>
      {playback && <TracePath series={playback.method} points={iterates} current={playback.index} />}
      <YAxis
        ticks={height > 200 ? 5 : 3}
        label={
          one
            ? `${problem.sharedCamera ? 'f' : 'f₁'} (px)`
            : `change of f₁ and ${countsAs(picture, 'focal', 'f₂')} (px)`
        }
        labelOffset={42}
        grid={false}
      />
      <XAxis
        ticks={width > 380 ? 6 : 4}
        label={`shift of the principal point${one ? '' : second === 'c₂' ? 's' : `s c₁ and ${second}`} (px)`}
      />
      <PointMarks marks={marks.filter((each) => !!each)} avoid={[iterates]} />
    </Plot>
  );
}

/** The valid calibrations, and the ellipse of equal cost that grows from the prior until it touches them. */
export function WeightFigure({ picture }: { picture: WeightPicture }) {
  const shade = useShades();
  return (
    <Figure
      title="What the weight does"
      description={describeWeightPicture(picture)}
      legend={[
        { label: 'Equal cost', colour: 'var(--ink)' },
        { label: 'The answer as the weight rises', colour: shade(1) },
      ]}
    >
      {(size) => <Picture picture={picture} {...size} />}
    </Figure>
  );
}
