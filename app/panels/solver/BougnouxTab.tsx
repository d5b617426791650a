import { useCallback, useId, useState } from 'react';
import { Figure } from '../../charts/Figure.tsx';
import { useLab } from '../../state/lab.ts';
import { setLinkParams, useLinkParams } from '../../state/page.ts';
import { Button } from '../../ui/Button.tsx';
import { fixed, scientific, significant, SUBSCRIPTS } from '../../../src/format-number.ts';
import type { BougnouxPlotData } from '../../../src/inspect/bougnoux-field.ts';
import { FieldPlot } from './FieldPlot.tsx';
import { boundsOf, split } from '../../charts/bounds.ts';
import { Reading } from './Reading.tsx';
import { SweepPlot, TERMS } from './SweepPlot.tsx';
import { usePlotData, type Draw } from './usePlotData.ts';

const ZOOM = 8;
const IMAGINARY = {
  label: 'imaginary',
  colour: 'var(--bad)',
  marker: 'M-6 0L0-6h2L-6 2zM-6 6L6-6v2L-4 6zM0 6L6 0v2L2 6z',
};

function findingOf({ camera, squared }: BougnouxPlotData): string {
  const f = `f${SUBSCRIPTS[camera]}`;
  if (squared === null) return `Here ${f}² is 0/0: F does not determine it.`;
  const root = squared > 0 ? `= ${fixed(Math.sqrt(squared))} px` : 'is imaginary';
  return `Here ${f}² = ${scientific(squared)} px², so ${f} ${root}.`;
}

function describe(data: BougnouxPlotData): string {
  const { now, critical } = data.sweep;
  const spans = data.imaginary.map(([from, to]) => `from ${fixed(from, 2)}° to ${fixed(to, 2)}°`);
  return [
    `Bougnoux’s focal length as the assumed principal point moves over image ${data.camera + 1}.`,
    findingOf(data),
    `The rig is at φ = ${fixed(now.angle)}°, where the numerator is ${significant(now.numerator)} and the denominator ${significant(now.denominator)}.`,
    `It is critical at φ = ${critical}°.`,
    spans.length > 0 ? `The two differ in sign ${spans.join(' and ')}.` : '',
  ].join(' ');
}

/** With `fieldOnly`, the plot of the formula's two terms is left out. */
export default function BougnouxTab({ fieldOnly = false }) {
  const hatch = useId();
  const shared = useLab((lab) => lab.settings.sharedCamera);
  const [camera, setCamera] = useState(0);
  const zoom = useLinkParams('solver').closeup === '1' ? ZOOM : 1;
  const draw: Draw<BougnouxPlotData> = useCallback(
    (api, one) => api.bougnoux(one, camera, zoom),
    [camera, zoom],
  );
  const drawn = usePlotData(draw);
  if (typeof drawn === 'string') return <p className="placeholder">{drawn}</p>;

  const { data } = drawn;
  return (
    <Reading
      controls={
        <>
          {SUBSCRIPTS.map((subscript, index) => (
            <Button key={index} aria-pressed={camera === index} onClick={() => setCamera(index)}>
              f{subscript}
            </Button>
          ))}
          <Button
            aria-pressed={zoom > 1}
            onClick={() => setLinkParams('solver', zoom > 1 ? {} : { closeup: '1' })}
          >
            Close-up
          </Button>
        </>
      }
      note={`Drag the assumed principal point${shared ? ', which both images share,' : ''} to see what the formula then gives. Its two terms vanish together as camera 2 swings about the baseline to a critical angle φ.`}
      finding={findingOf(data)}
    >
      <Figure
        title="Bougnoux’s formula"
        description={describe(data)}
        legend={fieldOnly ? [IMAGINARY] : [IMAGINARY, ...TERMS]}
        interactive
      >
        {(size) => {
          const [first, second] = split(size, 0.63);
          return (
            <>
              <pattern
                id={hatch}
                width={5}
                height={5}
                patternUnits="userSpaceOnUse"
                patternTransform="rotate(45)"
              >
                <rect width={5} height={5} fill="var(--bad-wash)" />
                <rect width={1} height={5} fill="var(--bad)" fillOpacity={0.5} />
              </pattern>
              <FieldPlot {...drawn} room={fieldOnly ? boundsOf(size) : first} hatch={`url(#${hatch})`} />
              {!fieldOnly && <SweepPlot data={data} room={second} hatch={`url(#${hatch})`} />}
            </>
          );
        }}
      </Figure>
    </Reading>
  );
}
