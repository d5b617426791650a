import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { focalRange, iterationLimit } from '../../charts/axis-ranges.ts';
import { Figure } from '../../charts/Figure.tsx';
import { ABOVE, BELOW } from '../../charts/labels.ts';
import { Curves, Label, Note, Rule } from '../../charts/marks.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import { strokeOf } from '../../charts/series.ts';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { Iterates } from './Iterates.tsx';
import { describeLevels, levelsOf } from './levels.ts';

/** Both focal lengths on one axis, from their priors towards the truth, with Bougnoux's answers beside them. */
export function BriefConvergence() {
  const analysis = useLab((lab) => lab.analysis);
  const playback = usePlayback();
  if (!analysis?.truth) return null;
  const { truth, priors, settings } = analysis;
  const cameras = settings.sharedCamera ? [0] : [0, 1];
  const levels = cameras.map((camera) => levelsOf(analysis, playback, camera));
  const ends = cameras.flatMap((camera) => focalRange(analysis, camera));
  const steps = (playback?.trace.length ?? 1) - 1;
  const last = iterationLimit(steps);
  const formula = (camera: number) => levels[camera].find(({ series }) => series === 'bougnoux')?.f;
  const place = (camera: number): number => (1.06 + 0.07 * camera) * last;
  const stems = cameras.flatMap((camera) => {
    const f = formula(camera);
    return f ? [[f, truth.cameras[camera].f].map((end): DataPoint => [place(camera), end])] : [];
  });
  const failure = levels.flat().find(({ series, f }) => series === 'bougnoux' && f === null)?.word;
  const lines = cameras.flatMap((camera): DataPoint[][] => [
    playback?.trace.map((iterate, k) => [k, iterate.cameras[camera].f]) ?? [],
    [0, 2 * last].map((k) => [k, truth.cameras[camera].f]),
  ]);
  const marks = cameras.flatMap((camera): PointMark[] => {
    const f = formula(camera);
    const above = priors[camera].f > truth.cameras[camera].f;
    const prior: PointMark = {
      series: 'prior',
      at: [0, priors[camera].f],
      scale: 1.7,
      label: camera === 0 ? 'Prior guess' : undefined,
      side: above ? ABOVE : BELOW,
    };
    return f
      ? [
          prior,
          {
            series: 'bougnoux',
            at: [place(camera), f],
            label: camera === 0 ? 'Bougnoux' : undefined,
            side: f < truth.cameras[camera].f ? BELOW : ABOVE,
            value: fixed(f, 0),
          },
        ]
      : [prior];
  });
  return (
    <Figure
      title="Focal length by iteration"
      description={describeLevels(levels, playback)}
      exportLegend={['iterative', 'bougnoux', 'truth']}
      hint={playback ? `${playback.index} of ${steps}` : undefined}
    >
      {({ width, height }) => (
        <Plot
          area={{ left: 44, right: width - 38, top: 4, bottom: height - 31 }}
          x={[-0.07 * last, 1.17 * last]}
          y={[Math.min(...ends), Math.max(...ends)]}
        >
          <YAxis ticks={height > 130 ? 4 : 3} label="f (px)" labelOffset={34} grid={false} />
          <XAxis ticks={4} label="iteration" />
          {cameras.map((camera) => (
            <g key={camera}>
              <Rule y={truth.cameras[camera].f} {...strokeOf('truth')} />
              <Label at={[2 * last, truth.cameras[camera].f]} x={4} y={4}>
                true f{cameras.length > 1 && SUBSCRIPTS[camera]}
              </Label>
            </g>
          ))}
          {/* Each of Bougnoux's answers hangs from the truth that it belongs to. */}
          <Curves lines={stems} clamped {...strokeOf('bougnoux')} />
          <PointMarks
            marks={height > 130 ? marks : marks.map((mark) => ({ ...mark, label: undefined }))}
            avoid={[...lines, ...stems]}
          />
          {failure && (
            <Note x={width} y={14} fill="var(--bougnoux)" fontWeight={500} text={`Bougnoux: ${failure}`} />
          )}
          {playback && cameras.map((camera) => <Iterates key={camera} playback={playback} camera={camera} />)}
        </Plot>
      )}
    </Figure>
  );
}
