import { significant } from '../../../src/format-number.ts';
import { currentIterate, type InspectionInput } from '../../../src/inspect/input.ts';
import { Marker } from '../../charts/Marker.tsx';
import { Rule } from '../../charts/marks.tsx';
import { PhotoPlot } from '../../charts/PhotoPlot.tsx';
import { seriesStyle } from '../../charts/series.ts';
import type { Result } from '../../state/lab.ts';
import { usePictures } from '../../state/pictures.ts';

const ASSUMED = { stroke: '#59616e', strokeDasharray: '4 3' };

/** Both photos, with a dashed cross on the assumed principal point and a solid one on the iterate's. */
export function CentrePhotos({ analysis, input }: { analysis: Result; input: InspectionInput }) {
  const pictures = usePictures(analysis);
  const method = input.playback?.method ?? 'iterative';
  const cross = { stroke: seriesStyle(method).colour, strokeWidth: 2 };
  return input.images.map((image, camera) => {
    const [prior, { cx, cy }] = [input.problem.priors[camera], currentIterate(input).cameras[camera]];
    const moved = significant(Number(Math.hypot(cx - prior.cx, cy - prior.cy).toFixed(1)), 3);
    return (
      <PhotoPlot
        key={camera}
        picture={pictures[camera]}
        image={image}
        name={`Photo ${camera + 1} · c moved ${moved} px`}
        description="A cross marks the principal point."
      >
        <Rule x={prior.cx} {...ASSUMED} />
        <Rule y={prior.cy} {...ASSUMED} />
        <Rule x={cx} {...cross} />
        <Rule y={cy} {...cross} />
        <Marker series={method} at={[cx, cy]} scale={1.3} />
      </PhotoPlot>
    );
  });
}
