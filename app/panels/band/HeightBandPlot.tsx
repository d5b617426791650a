import { BAND_DRAWS, BAND_SHARE, bandCentre, nearestColumn } from '../../../src/analysis/height-band.ts';
import { METHODS } from '../../../src/calibration/methods.ts';
import { fixed, percent } from '../../../src/format-number.ts';

import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { Label, Rule, Scrub } from '../../charts/marks.tsx';
import { Plot, usePlot, type DataPoint } from '../../charts/Plot.tsx';
import { PointMarks } from '../../charts/PointMarks.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';
import { useLab } from '../../state/lab.ts';
import { Bands, FAILURE_STRIP } from './Bands.tsx';
import { useHeightBand, type HeightBand } from './useHeightBand.ts';

const HEIGHTS = NUMBER_SETTINGS.y.slider;

/** Its label stands on the side that the cursor leaves free. */
function CriticalHeight({ at, cursor }: { at: number; cursor: number }) {
  const side = cursor < at ? 1 : -1;
  const top = usePlot().y.domain()[1];
  return (
    <>
      <Rule x={at} stroke="var(--bad)" strokeDasharray="2 3" />
      <Label
        at={[at, top]}
        className="halo"
        x={13 * side}
        y={4}
        textAnchor={side > 0 ? 'start' : 'end'}
        fill="var(--bad)"
      >
        {side > 0 ? '← axes meet' : 'axes meet →'}
      </Label>
    </>
  );
}

/** The rig's own height, with this draw's answers on it and the failures of the nearest column. */
function Cursor({ band }: { band: HeightBand | null }) {
  const { area, y: scale } = usePlot();
  const change = useLab((lab) => lab.change);
  const analysis = useLab((lab) => lab.analysis);
  const moveTo = ([height]: DataPoint) => change({ y: Math.round(height) + 0 });
  if (!analysis) return null;
  const [{ y }, critical] = [analysis.settings, bandCentre(analysis.settings)];
  // The counts stand on the side that the failures leave free.
  const onRight = critical <= 0;
  const marks = analysis.estimates
    .toReversed()
    .flatMap(({ method, cameras }) =>
      cameras ? { series: method, at: [y, cameras[0].f] as const, value: fixed(cameras[0].f, 0) } : [],
    );
  return (
    <>
      {!analysis.settings.freeCameras && <CriticalHeight at={critical} cursor={y} />}
      <Rule x={y} stroke="var(--ink)" />
      <PointMarks marks={marks} />
      {band && y >= HEIGHTS[0] && y <= HEIGHTS[1] && (
        <text
          x={onRight ? area.right : area.left + 2}
          y={area.bottom + FAILURE_STRIP - 6}
          textAnchor={onRight ? 'end' : 'start'}
          fill="var(--muted)"
        >
          failed here:
          {band.methods.map(({ method, columns }, index) => (
            <tspan key={method} fill={seriesStyle(method).colour} fontWeight={600}>
              {`${index > 0 ? ',' : ''} ${nearestColumn(columns, y).failures}`}
            </tspan>
          ))}
          {` of ${band.draws}`}
        </text>
      )}
      <Scrub onMove={moveTo} />
      <Handle
        sideways
        at={[y, scale.domain()[1]]}
        label={`Cursor: camera 2 at height ${fixed(y, 0)}`}
        onMove={moveTo}
      />
    </>
  );
}

function describe(band: HeightBand | null): string {
  if (!band) return 'The draws are on their way.';
  const sentences = band.methods.map(({ method, columns }) => {
    const worst = columns.reduce((most, column) => (column.failures > most.failures ? column : most));
    const places = [columns[columns.length - 1], worst].map(
      ({ y, band: at, failures }) =>
        `at height ${fixed(y, 0)}, ${fixed(at?.low, 0)} to ${fixed(at?.high, 0)} px with ${failures} failures`,
    );
    return `${METHODS[method].label}: ${places.join('; ')}.`;
  });
  return `The middle ${percent(BAND_SHARE)} of the answers for f₁ in ${band.draws} draws. ${sentences.join(' ')}`;
}

/** The paper's result in one picture: f₁ against the height of camera 2, over many draws of the noise. */
export function HeightBandPlot() {
  const { value: band, stale, failure } = useHeightBand();
  const truth = useLab((lab) => lab.settings.f1);
  const concealed = useLab((lab) => lab.concealed);

  const top = (11 * truth) / 6;
  return (
    <Figure
      title="f₁ at every height"
      description={describe(band)}
      exportLegend={['iterative', 'bougnoux', 'truth']}
      hint={failure ?? `${percent(BAND_SHARE)} of answers in ${band?.draws ?? BAND_DRAWS} noise draws`}

      interactive
    >
      {({ width, height }) => (
        <Plot
          area={{ left: 44, right: width - 10, top: 10, bottom: height - 31 - FAILURE_STRIP }}
          x={HEIGHTS}
          y={[truth / 4, top]}
        >
          <YAxis ticks={height > 150 ? 4 : 2} label="f₁ (px)" labelOffset={34} />
          <XAxis ticks={width > 400 ? 8 : 4} label="height y of camera 2" offset={FAILURE_STRIP} />
          {band && <Bands band={band} stale={stale} heights={HEIGHTS} />}
          {!concealed && <Rule y={truth} {...strokeOf('truth')} />}

          <Cursor band={band} />
        </Plot>
      )}
    </Figure>
  );
}
