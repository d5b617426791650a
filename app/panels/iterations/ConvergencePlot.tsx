import { SUBSCRIPTS } from '../../../src/format-number.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { focalRange, iterationLimit } from '../../charts/axis-ranges.ts';
import { Figure } from '../../charts/Figure.tsx';
import { spreadLabels } from '../../charts/labels.ts';
import { Rule } from '../../charts/marks.tsx';
import { Plot, usePlot } from '../../charts/Plot.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';
import { Iterates } from './Iterates.tsx';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { describeLevels, levelsOf, levelText, type Level } from './levels.ts';

const LABEL_WIDTH = 100;

/** Each level as a line, named in the margin. The followed method has its path in place of a line. */
function Levels({ levels, followed }: { levels: Level[]; followed?: string }) {
  const { area, y } = usePlot();
  const [low, high] = y.domain();
  const heights = levels.map(({ f }) => y(clamp(f ?? low, low, high)));
  const gap = clamp((area.bottom - area.top + 8) / (levels.length - 1), 9, 12);
  const labelHeights = spreadLabels(heights, gap, area.top - 2, area.bottom + 4);
  return levels.map((level, index) => {
    const { series, f } = level;
    const { colour } = seriesStyle(series);
    const arrow = f === null ? '' : f > high ? ' ↑' : f < low ? ' ↓' : '';
    return (
      <g key={series}>
        {f !== null && series !== followed && (
          <Rule
            y={f}
            {...strokeOf(series)}
            strokeWidth={series === 'truth' || series === 'prior' ? 1 : 1.5}
          />
        )}
        {f !== null && !arrow && (
          <path
            d={`M${area.right} ${heights[index]}l8 ${labelHeights[index] - heights[index]}`}
            stroke={colour}
            opacity={0.5}
          />
        )}
        <text
          x={area.right + (f === null ? LABEL_WIDTH : 10)}
          y={labelHeights[index] + 4}
          textAnchor={f === null ? 'end' : 'start'}
          fill={colour}
        >
          {levelText(level) + arrow}
        </text>
      </g>
    );
  });
}

export function ConvergencePlot() {
  const analysis = useLab((lab) => lab.analysis);
  const playback = usePlayback();
  if (!analysis) return null;
  const cameras = analysis.settings.sharedCamera ? [0] : [0, 1];
  const levels = cameras.map((camera) => levelsOf(analysis, playback, camera));
  const name = (camera: number): string => `f${cameras.length > 1 ? SUBSCRIPTS[camera] : ''}`;

  const last = iterationLimit((playback?.trace.length ?? 1) - 1);
  return (
    <Figure
      title="Focal length by iteration"
      description={describeLevels(levels, playback)}
      exportLegend={levels[0].map(({ series }) => series)}
    >
      {({ width, height }) =>
        cameras.map((camera) => {
          const share = (height - 24) / cameras.length;
          const area = {
            left: 44,
            right: width - LABEL_WIDTH,
            top: camera * share + 8,
            bottom: (camera + 1) * share - 7,
          };
          const lowest = camera === cameras.length - 1;
          return (
            <Plot key={camera} area={area} x={[-0.04 * last, last]} y={focalRange(analysis, camera)}>
              <YAxis
                ticks={share > 110 ? 4 : 2}
                label={`${name(camera)} (px)`}
                labelOffset={34}
                grid={false}
              />
              <XAxis ticks={lowest ? 4 : 0} label={lowest ? 'iteration' : undefined} />
              <Levels levels={levels[camera]} followed={playback?.method} />
              {playback && <Iterates playback={playback} camera={camera} />}
            </Plot>
          );
        })
      }
    </Figure>
  );
}
