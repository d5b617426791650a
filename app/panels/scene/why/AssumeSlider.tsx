import { fixed } from '../../../../src/format-number.ts';
import { assumableRange, settleAssumed } from '../../../../src/inspect/assumable.ts';
import { clamp } from '../../../../src/math/statistics.ts';
import { spreadLabels, textWidth } from '../../../charts/labels.ts';
import { Marker } from '../../../charts/Marker.tsx';
import { seriesStyle } from '../../../charts/series.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { trueFocalOf, useLab, useLabStore } from '../../../state/lab.ts';
import { useLimits } from '../../../state/limits.ts';
import { Slider } from '../../../ui/NumberField.tsx';
import { useSize } from '../../../ui/useSize.ts';
import { listAnswers, assume } from './assuming.ts';
import './why.css';

/** Half a slider's thumb: its track stops this short of either end. */
const INSET = 7;
const MARKS_HEIGHT = 28;

/** The slider that walks through the worlds, with each answer marked under it. */
export default function AssumeSlider() {
  const [lab, zoom] = [useLabStore(), useTextScale()];
  const [box, size] = useSize<HTMLDivElement>();
  const analysis = useLab((state) => state.analysis);
  const assumed = useLab((state) => state.assume);
  const span = useLimits(({ of }) => of.assume?.span);
  const trueFocal = useLab(trueFocalOf);
  const { range: whole, step } = assumableRange(trueFocal);
  const range = span ?? whole;
  const value = settleAssumed(trueFocal, assumed);
  const answers = analysis ? listAnswers(analysis) : [];

  const width = (size?.width ?? 0) / zoom;
  const places = answers.map(
    ({ f }) => INSET + ((width - 2 * INSET) * (clamp(f, ...range) - range[0])) / (range[1] - range[0]),
  );
  const names = answers.map(
    ({ label, f }) => `${f < range[0] ? '← ' : ''}${label}${f > range[1] ? ' →' : ''}`,
  );
  const gap = Math.max(...names.map(textWidth));
  const labels = gap * names.length <= width ? spreadLabels(places, gap, gap / 2, width - gap / 2) : [];
  return (
    <Slider
      name="assume"
      spec={{ label: 'Assumed f₁', unit: 'px', hint: '', range, step }}
      value={value}
      shown={fixed(value, 0)}
      onChange={(f1) => assume(lab, trueFocal, f1)}
    >
      <div className="assume-marks" ref={box} style={{ height: MARKS_HEIGHT * zoom }}>
        <svg viewBox={`0 0 ${width} ${MARKS_HEIGHT}`} aria-hidden>
          {answers.map(({ series }, k) => (
            <g key={series} fill={seriesStyle(series).colour}>
              {k in labels && (
                <>
                  <path
                    d={`M${places[k]} 6L${labels[k]} 16`}
                    stroke={seriesStyle(series).colour}
                    opacity={0.5}
                  />
                  <text x={labels[k]} y={25} textAnchor="middle">
                    {names[k]}
                  </text>
                </>
              )}
              <Marker series={series} x={places[k]} y={5} />
            </g>
          ))}
        </svg>
      </div>
      <p className="visually-hidden">
        {answers.map(({ label, f }) => `${label} ${fixed(f, 0)} px`).join(', ')}
      </p>
    </Slider>
  );
}
