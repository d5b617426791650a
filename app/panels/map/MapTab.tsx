import { interpolateViridis } from 'd3-scale-chromatic';
import { useMemo } from 'react';
import { median } from '../../../src/math/statistics.ts';
import { METHODS } from '../../../src/calibration/methods.ts';
import { criticalCurves } from '../../../src/experiments/critical-curves.ts';
import { MAP_THETA, MAP_Y } from '../../../src/experiments/degeneracy-map.ts';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { smallMultiples } from '../../charts/bounds.ts';
import { Plot } from '../../charts/Plot.tsx';
import { useLab } from '../../state/lab.ts';
import { fixed } from '../../../src/format-number.ts';
import { CURVE_COLOUR, CURVE_DASHES, errorShade, MapPanel } from './MapPanel.tsx';
import { useDegeneracyMap, type MapPlotData } from './useDegeneracyMap.ts';
import './map.css';

const CURVE_LABELS = { 'coplanar-axes': 'The axes meet', 'perpendicular-planes': 'Perpendicular planes' };
const TICKS = [1, 3, 10, 30, 100].map((error) => ({ position: errorShade(error), label: String(error) }));

function describe(data: MapPlotData | null): string {
  if (!data) return 'The map is being computed.';
  const { methods, errors, stage } = data;
  const sentences = methods.map((method, position) => {
    const [typical, worst] = [median(errors[position]), Math.max(...errors[position])];
    return `${METHODS[method].label}: ${fixed(typical)}% over most of the plane, ${fixed(worst)}% at worst.`;
  });
  return `Median focal error of ${stage.samples} draws at each tilt and height; a failure counts as 100%. ${sentences.join(' ')}`;
}

function DegeneracyMap() {
  const { plan, value: data, stale, settled, failure } = useDegeneracyMap();
  const { side, samples } = data?.stage ?? {};
  const progress =
    !data || stale
      ? 'Computing…'
      : `${side} × ${side} rigs, ${samples} draws each${settled ? '' : ', refining…'}`;
  const curves = useMemo(() => criticalCurves(plan.base, MAP_THETA, MAP_Y), [plan]);
  const description = useMemo(() => describe(data), [data]);
  const legend = [...new Set(curves.map(({ kind }) => kind))].map((kind) => ({
    label: CURVE_LABELS[kind],
    colour: CURVE_COLOUR,
    dash: CURVE_DASHES[kind],
  }));
  return (
    <Figure
      title="Degeneracy map"
      description={description}
      legend={legend}
      hint={failure ? <span className="hint fault">{failure}</span> : progress}
      interactive
    >
      {({ width, height }) => {
        const area = { left: 50, right: width - 72, top: 0, bottom: height - 32 };
        const { areas, columns } = smallMultiples(area, plan.methods.length, 10);
        return (
          <>
            {plan.methods.map((method, index) => (
              <Plot key={method} area={areas[index]} x={MAP_THETA} y={MAP_Y}>
                <MapPanel
                  {...{ method, curves, stale }}

                  errors={data?.errors[data.methods.indexOf(method)]}
                  axes={{ left: index % columns === 0, bottom: index + columns >= areas.length }}
                />
              </Plot>
            ))}
            <ColourBar
              x={area.right + 9}
              top={areas[0].top}
              bottom={area.bottom}
              label="Median focal error (%)"
              ticks={TICKS}
              colour={interpolateViridis}
            />
          </>
        );
      }}
    </Figure>
  );
}

export default function MapTab() {
  const synthetic = useLab((lab) => !lab.example && !lab.data);
  if (synthetic) return <DegeneracyMap />;
  return (
    <p className="placeholder">
      The map moves the cameras of a synthetic scene, which photographs do not allow.
    </p>
  );
}
