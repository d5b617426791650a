import { memo, useMemo } from 'react';
import { fixed, significant } from '../../../../src/format-number.ts';
import { fundamentalFromPose } from '../../../../src/geometry/epipolar.ts';
import { missText } from '../../../../src/inspect/describe-world.ts';
import { assumableRange } from '../../../../src/inspect/assumable.ts';
import type { Family } from '../../../../src/inspect/family.ts';
import { GAP_LEVELS } from '../../../../src/inspect/focal-plane.ts';
import { gapRegion, outlinesOf, type Range } from '../../../../src/inspect/gap-region.ts';
import { norm } from '../../../../src/math/matrix3.ts';
import { relativePose } from '../../../../src/synthetic/rig.ts';
import { XAxis, YAxis } from '../../../charts/Axes.tsx';
import { Figure } from '../../../charts/Figure.tsx';
import { GapShading } from '../../../charts/GapShading.tsx';
import { At, Box, Clipped, Curves, Rule, Scrub } from '../../../charts/marks.tsx';
import { Plot, usePlot, type DataPoint } from '../../../charts/Plot.tsx';
import { PointMarks } from '../../../charts/PointMarks.tsx';
import { useLabStore } from '../../../state/lab.ts';
import { assume, listAnswers } from './assuming.ts';
import type { WorldProps } from './with-world.tsx';

/** The assumed world's place in a plot, which a drag anywhere in the plot moves. */
function Cursor({ family, at }: { family: Family; at: DataPoint }) {
  const lab = useLabStore();
  const { f } = family.truth.cameras[0];
  const { step } = assumableRange(f);
  return (
    <>
      <Rule x={at[0]} stroke="var(--ink)" strokeOpacity={0.45} />
      <At point={at}>
        <circle r={6} fill="var(--surface)" stroke="var(--ink)" strokeWidth={2.5} />
      </At>
      <Scrub onMove={([f1]) => assume(lab, f, step * Math.round(f1 / step))} />
    </>
  );
}

/** Units right of a plot, for the names of the bands. */
const MARGIN = 44;

const MissCurve = memo(function MissCurve({ family }: { family: Family }) {
  const { curve, noise, detectable, analysis } = family;
  const { area, y } = usePlot();
  return (
    <>
      <Box y={[0, noise]} fill="var(--muted)" fillOpacity={0.12} />
      <Box y={[0, detectable]} fill="var(--muted)" fillOpacity={0.25} />
      <YAxis ticks={2} label="miss (px)" labelOffset={30} grid={false} />
      <XAxis ticks={area.right - area.left > 280 ? 6 : 3} label="assumed f₁ (px)" />
      <Clipped>
        <Curves
          lines={[curve.map(({ cameras, miss }) => [cameras[0].f, miss])]}
          stroke="var(--bad)"
          strokeWidth={2.2}
        />
      </Clipped>
      {noise > 0 && (
        <g className="axis">
          <text x={area.right + 4} y={Math.min(y(noise) + 8, area.bottom - 13)}>
            noise
          </text>
          <text x={area.right + 4} y={area.bottom}>
            <title>{`A miss in the darker band is too small for ${analysis.inlierCount} such matches to show.`}</title>
            unseen
          </text>
        </g>
      )}
    </>
  );
});

/** How far each world's rays miss: a V about the truth, which flattens as the rig turns critical. */
export function MissPlot({ setting: { family }, world }: WorldProps) {
  const { range, noise, curve, magnification, analysis } = family;
  // It follows the magnification, and not the curve, so that the V is seen to flatten.
  const top = Math.max((0.1 * analysis.images[0].width) / magnification, 1.5 * noise);
  const ends = [curve[0], curve[curve.length - 1]].map(
    ({ cameras, miss }) => `${missText(miss)} at ${fixed(cameras[0].f, 0)} px`,
  );
  return (
    <Figure
      title="How far the rays miss"
      description={`The RMS miss is ${missText(world.miss)} here, ${ends.join(' and ')}. The noise is ${significant(noise, 2)} px.`}
    >
      {({ width, height }) => (
        <Plot
          area={{ left: 42, right: width - MARGIN, top: 5, bottom: height - 31 }}
          x={range}
          y={[-0.03 * top, top]}
        >
          <MissCurve family={family} />
          <Cursor family={family} at={[world.cameras[0].f, world.miss]} />
        </Plot>
      )}
    </Figure>
  );
}

const ValleyFloor = memo(function ValleyFloor({ family, heights }: { family: Family; heights: Range }) {
  const { truth, range, curve, analysis } = family;
  const pose = relativePose(truth.placements);
  const F = norm(pose.t) > 0 && fundamentalFromPose(pose, truth.cameras);
  const floor = curve.map(({ cameras }): DataPoint => [cameras[0].f, cameras[1].f]);
  return (
    <>
      <Clipped>
        <GapShading
          regions={
            F ? GAP_LEVELS.map((gap) => outlinesOf(gapRegion(F, truth.cameras, gap, range), heights)) : []
          }
        />
        <Curves lines={[floor]} stroke="var(--ink)" strokeDasharray="3 3" />
      </Clipped>
      <YAxis ticks={3} label="f₂ (px)" labelOffset={33} grid={false} />
      <XAxis ticks={6} />
      <PointMarks marks={listAnswers(analysis)} />
    </>
  );
});

/** The first screen's valley, with the worlds along its floor. */
export function WorldValley({ setting: { family }, world }: WorldProps) {
  const trueSecond = family.truth.cameras[1].f;
  const heights = useMemo((): Range => [0.25 * trueSecond, 3 * trueSecond], [trueSecond]);
  const [f1, f2] = world.cameras.map(({ f }) => f);
  return (
    <Figure
      title="Which focal lengths fit"
      hint="drag along the valley"
      description={`This world is at f₁ ${fixed(f1, 0)} px and f₂ ${fixed(f2, 0)} px.`}
    >
      {({ width, height }) => (
        <Plot
          area={{ left: 42, right: width - MARGIN, top: 5, bottom: height - 18 }}
          x={family.range}
          y={heights}
        >
          <ValleyFloor family={family} heights={heights} />
          <Cursor family={family} at={[f1, f2]} />
        </Plot>
      )}
    </Figure>
  );
}
