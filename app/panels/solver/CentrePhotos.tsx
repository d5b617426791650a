import { useCallback } from 'react';
import { significant } from '../../../src/format-number.ts';
import { currentIterate, type InspectionInput } from '../../../src/inspect/input.ts';
import { boundsOf } from '../../charts/bounds.ts';
import { Marker } from '../../charts/Marker.tsx';
import { At, Rule } from '../../charts/marks.tsx';
import { gardenPicture } from '../../charts/pictures.ts';
import { Plot } from '../../charts/Plot.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { Painted } from '../../ui/Painted.tsx';
import { useSize } from '../../ui/useSize.ts';

type Props = { analysis: Result; input: InspectionInput; camera: number };

function Photo({ analysis, input, camera }: Props) {
  const [box, room] = useSize<HTMLDivElement>();
  const { width, height } = input.images[camera];
  const scale = room ? Math.min(room.width / width, room.height / height) : 0;
  const pane = { width: scale * width, height: scale * height };
  const [picture, photo] = [gardenPicture(analysis, camera), analysis.data?.photos?.[camera]];
  const paint = useCallback(
    (context: CanvasRenderingContext2D) => {
      context.scale(scale, scale);
      picture?.(context);
    },
    [picture, scale],
  );
  const [prior, { cx, cy }] = [input.problem.priors[camera], currentIterate(input).cameras[camera]];
  const method = input.playback?.method ?? 'iterative';
  const moved = significant(Number(Math.hypot(cx - prior.cx, cy - prior.cy).toFixed(1)), 3);
  const cross = { stroke: seriesStyle(method).colour, strokeWidth: 2 };
  const assumed = { stroke: '#1c2027', strokeDasharray: '4 3' };
  return (
    <div className="centre-photo">
      <p>
        <b>Photo {camera + 1}</b> <span className="muted">· c moved {moved} px</span>
      </p>
      <div ref={box}>
        {scale > 0 && <Painted {...pane} paint={paint} />}
        {scale > 0 && (
          <svg {...pane} aria-hidden>
            {!picture && <rect {...pane} fill="#d3e7f5" />}
            {photo && <image href={photo} {...pane} preserveAspectRatio="none" />}
            <Plot area={boundsOf(pane)} x={[0, width]} y={[height, 0]}>
              <Rule x={prior.cx} {...assumed} />
              <Rule y={prior.cy} {...assumed} />
              <Rule x={cx} {...cross} />
              <Rule y={cy} {...cross} />
              <At point={[cx, cy]}>
                <Marker series={method} scale={1.3} />
              </At>
            </Plot>
          </svg>
        )}
      </div>
    </div>
  );
}

/** Both photos, with a dashed cross on the assumed principal point and a solid one on the iterate's. */
export function CentrePhotos({ input }: { input: InspectionInput }) {
  const analysis = useLab((lab) => lab.analysis);
  return (
    <div className="centre-photos">
      {analysis && [0, 1].map((camera) => <Photo key={camera} {...{ analysis, input, camera }} />)}
    </div>
  );
}
