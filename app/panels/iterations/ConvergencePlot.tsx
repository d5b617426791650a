import { scaleLinear } from 'd3-scale';
import { clamp } from '../../../src/math/statistics.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { polyline, spreadLabels } from '../../charts/labels.ts';
import { seriesStyle, type Series } from '../../charts/series.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import type { Playback } from '../../../src/inspect/subject.ts';
import { focalRange, iterationLimit } from '../../charts/axis-ranges.ts';
import { TracePath } from '../../charts/TracePath.tsx';

/** A value to compare the iterates with; without one, the word that says why. */
type Level = { series: Series; f: number | null; word?: string };

function levelOf({ method, cameras, focalSquared }: Estimate, camera: number): Level {
  const square = focalSquared?.[camera];
  if (cameras) return { series: method, f: cameras[camera].f };
  if (typeof square !== 'number')
    return { series: method, f: null, word: square === null ? '0/0' : 'failed' };
  return { series: method, f: square > 0 ? Math.sqrt(square) : null, word: 'f² < 0' };
}

function levelsOf({ estimates, truth, priors }: Result, playback: Playback | null, camera: number): Level[] {
  const levels: Level[] = [{ series: 'prior', f: priors[camera].f }];
  if (truth) levels.push({ series: 'truth', f: truth.cameras[camera].f });
  for (const estimate of estimates) {
    if (estimate.method !== playback?.method) levels.push(levelOf(estimate, camera));
    else levels.push({ series: estimate.method, f: playback.trace[playback.index].cameras[camera].f });
  }
  return levels;
}

const levelText = ({ series, f, word }: Level): string =>
  `${seriesStyle(series).label} ${f === null ? word : fixed(f, 0)}`;

type PanelProps = {
  analysis: Result;
  playback: Playback | null;
  camera: number;
  frame: Frame;
  last: boolean;
};

function Panel({ analysis, playback, camera, frame, last }: PanelProps) {
  const pinned = useLab((lab) =>
    lab.pinned?.analysis?.estimates.find(({ method }) => method === playback?.method),
  );
  const [low, high] = focalRange(analysis, camera);
  const x = scaleLinear(
    [0, iterationLimit((playback?.trace.length ?? 1) - 1)],
    [frame.left + 5, frame.right],
  ).clamp(true);
  const y = scaleLinear([low, high], [frame.bottom, frame.top]).clamp(true);
  const path = (trace: Playback['trace']) =>
    trace.map(({ cameras }, k) => [x(k), y(cameras[camera].f)] as const);
  const levels = levelsOf(analysis, playback, camera);
  const heights = levels.map(({ f }) => y(f ?? low));
  const gap = clamp((frame.bottom - frame.top + 8) / (levels.length - 1), 9, 12);
  const labelHeights = spreadLabels(heights, gap, frame.top - 2, frame.bottom + 6);
  const name = analysis.settings.sharedCamera ? 'f' : `f${SUBSCRIPTS[camera]}`;
  return (
    <g>
      <AxisLeft frame={frame} scale={y} ticks={y.ticks(3)} label={`${name} (px)`} />
      <AxisBottom
        frame={frame}
        scale={x}
        ticks={last ? x.ticks(5) : []}
        label={last ? 'iteration' : undefined}
      />
      {levels.map((level, index) => {
        const { series, f } = level;
        const { colour, dash } = seriesStyle(series);
        const arrow = f === null ? '' : f > high ? ' ↑' : f < low ? ' ↓' : '';
        const drawn = f !== null && !arrow;
        return (
          <g key={series}>
            {drawn && series !== playback?.method && (
              <path
                d={`M${frame.left} ${heights[index]}H${frame.right}`}
                stroke={colour}
                strokeDasharray={dash}
                strokeWidth={series === 'bougnoux' ? 1.6 : 1.1}
              />
            )}
            {drawn && (
              <path
                d={`M${frame.right} ${heights[index]}l9 ${labelHeights[index] - heights[index]}`}
                stroke={colour}
                opacity={0.5}
              />
            )}
            <text x={frame.right + 12} y={labelHeights[index] + 4} fill={colour}>
              {levelText(level) + arrow}
            </text>
          </g>
        );
      })}
      {playback && pinned?.trace && (
        <path
          d={polyline(path(pinned.trace))}
          fill="none"
          stroke={seriesStyle(playback.method).colour}
          strokeWidth={5}
          strokeLinecap="round"
          strokeLinejoin="round"
          opacity={0.25}
        />
      )}
      {playback && (
        <TracePath series={playback.method} points={path(playback.trace)} current={playback.index} />
      )}
    </g>
  );
}

export function ConvergencePlot() {
  const analysis = useLab((lab) => lab.analysis);
  const playback = usePlayback();
  if (!analysis) return null;
  const cameras = analysis.settings.sharedCamera ? [0] : [0, 1];
  const description = cameras
    .map(
      (camera) =>
        `f${SUBSCRIPTS[camera]} in pixels: ${levelsOf(analysis, playback, camera).map(levelText).join(', ')}.`,
    )
    .join(' ');
  return (
    <Figure
      title="Focal length by iteration"
      description={`At iteration ${playback?.index ?? 0}. ${description}`}
      legend={levelsOf(analysis, playback, 0).map(({ series }) => series)}
      legendOnExportOnly
    >
      {({ width, height }) =>
        cameras.map((camera) => {
          const share = (height - 22) / cameras.length;
          const frame = {
            left: 48,
            right: width - 112,
            top: camera * share + 10,
            bottom: (camera + 1) * share - 10,
          };
          const last = camera === cameras.length - 1;
          return <Panel key={camera} {...{ analysis, playback, camera, frame, last }} />;
        })
      }
    </Figure>
  );
}
