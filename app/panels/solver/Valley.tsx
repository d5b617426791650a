import { fixed } from '../../../src/format-number.ts';
import type { FocalPlane } from '../../../src/inspect/focal-plane.ts';
import type { Range } from '../../../src/inspect/gap-region.ts';
import { currentIterate, type InspectionInput } from '../../../src/inspect/input.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { asTold } from '../../../src/synthetic/priors.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { mapPair, type Camera, type Pair } from '../../../src/types.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import type { Bounds } from '../../charts/bounds.ts';
import { GapShading } from '../../charts/GapShading.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { ABOVE, BELOW, LEFT, RIGHT, type Side } from '../../charts/labels.ts';
import { Marker } from '../../charts/Marker.tsx';
import { Clipped, Curves, Ellipse, Rule } from '../../charts/marks.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import { seriesStyle, type Series } from '../../charts/series.ts';
import { TracePath } from '../../charts/TracePath.tsx';
import type { JointFocals } from '../../state/joint.ts';
import { useLab } from '../../state/lab.ts';

export type ValleyView = {
  input: InspectionInput;
  plane: FocalPlane;
  ranges: Pair<Range>;
  movePrior: (focals: Pair<number>) => void;
};

const JOINT = seriesStyle('joint').colour;

const focalsOf = ([first, second]: Pair<Camera>): DataPoint => [first.f, second.f];

function errorBars({ cameras, intervals: [across, up] }: JointFocals): DataPoint[][] {
  const [f1, f2] = focalsOf(cameras);
  return [across.map((end) => [end, f2]), up.map((end) => [f1, end])];
}

function mark(series: Series, cameras: Pair<Camera>, side: Side, scale?: number): PointMark {
  const at = focalsOf(cameras);
  const value = `(${fixed(at[0], 0)}, ${fixed(at[1], 0)})`;
  return { series, at, side, scale, value, label: seriesStyle(series).label };
}

/** The handle follows the settings, which are ahead of the result during a drag. */
function PriorHandle({ ranges, movePrior }: Pick<ValleyView, 'ranges' | 'movePrior'>) {
  const shared = useLab((lab) => lab.settings.sharedCamera);
  const priorF1 = useLab((lab) => lab.settings.priorF1);
  const priorF2 = useLab(({ settings, analysis }) =>
    shared ? settings.priorF1 : (analysis?.synthetic ? asTold(settings) : settings).priorF2,
  );
  function move(to: DataPoint) {
    const [least, most] = NUMBER_SETTINGS.priorF1.range;
    movePrior(
      mapPair(ranges, (_, camera) =>
        clamp(Math.round(shared ? (to[0] + to[1]) / 2 : to[camera]), least, most),
      ),
    );
  }
  return (
    <Handle
      at={[priorF1, priorF2]}
      label={`Prior: f₁ ${fixed(priorF1, 0)} px, f₂ ${fixed(priorF2, 0)} px`}
      onMove={move}
    >
      <Marker series="prior" scale={1.8} />
    </Handle>
  );
}

type Props = ValleyView & { area: Bounds; showCost?: boolean; joint?: JointFocals | null };

/** How well each (f₁, f₂) fits F, with the iterates' path from the prior. */
export function Valley({ input, plane, ranges, movePrior, area, showCost, joint }: Props) {
  const { problem, playback, truth, estimates } = input;
  const isReal = useLab(({ analysis }) => analysis?.synthetic === false);
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux')?.cameras;
  const path = playback?.trace.map(({ cameras }) => focalsOf(cameras)) ?? [];
  const marks = [
    { at: focalsOf(problem.priors), label: 'Prior', side: RIGHT },
    // Bougnoux's answer is often under the iterate, and shows round it.
    bougnoux && mark('bougnoux', bougnoux, LEFT, 1.6),
    joint && mark('joint', joint.cameras, RIGHT, 1.5),
    truth && { ...mark('truth', truth.cameras, BELOW), ...(isReal && { label: 'Reference' }) },
    playback && mark(playback.method, currentIterate(input).cameras, ABOVE),
  ];
  return (
    <Plot area={area} x={ranges[0]} y={ranges[1]}>
      <Clipped>
        <GapShading regions={plane.regions} />
        {plane.thirdRegions?.map((polygons, level) => (
          <Curves
            key={level}
            lines={polygons.map((polygon) => [...polygon, polygon[0]])}
            fill={JOINT}
            fillOpacity={0.2}
            stroke={level === 0 ? JOINT : undefined}
          />
        ))}
        {joint && <Curves lines={errorBars(joint)} stroke={JOINT} strokeWidth={2} />}
        {showCost && (
          <Ellipse
            centre={focalsOf(problem.priors)}
            radii={plane.costRadii}
            fill="none"
            stroke="var(--ink)"
            strokeDasharray="3 2"
          />
        )}
        {problem.knownCamera === 1 && <Rule y={problem.priors[1].f} stroke="var(--ink)" />}
        {problem.sharedCamera && <Curves lines={[ranges[0].map((f) => [f, f])]} stroke="var(--ink)" />}
      </Clipped>
      {playback && <TracePath series={playback.method} points={path} current={playback.index} />}
      <YAxis ticks={area.bottom - area.top > 150 ? 4 : 2} label="f₂ (px)" labelOffset={34} grid={false} />
      <XAxis ticks={area.right - area.left > 280 ? 6 : 3} label="f₁ (px)" />
      <PointMarks marks={marks.filter((one) => !!one)} avoid={[path]} />
      <PriorHandle ranges={ranges} movePrior={movePrior} />
    </Plot>
  );
}
