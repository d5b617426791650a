import { memo } from 'react';
import type { ImageSize, Pair } from '../../../src/types.ts';
import { useExportable } from '../../charts/figures.ts';
import { Marker } from '../../charts/Marker.tsx';
import { EnlargeButton } from '../../controls/EnlargeButton.tsx';
import { useLab, type Result } from '../../state/lab.ts';
import { useDeferredResult } from '../../state/playback.ts';
import { Button } from '../../ui/Button.tsx';
import { counted, fixed } from '../../../src/format-number.ts';
import { useSize, type Size } from '../../ui/useSize.ts';
import { ImagePane } from './ImagePane.tsx';
import type { Probe } from './useImageGestures.ts';
import { sameMatch, type MatchEditing } from './useMatchEditing.ts';
import { fitted, GAP, useImagePair } from './useImagePair.ts';
import './images.css';

/** Side by side or one above the other, whichever shows the images larger. */
function arrange(images: Pair<ImageSize>, room: Size): { direction: 'row' | 'column'; panes: Size[] } {
  const row = fitted(images, { ...room, width: (room.width - GAP) / 2 });
  const column = fitted(images, { ...room, height: (room.height - GAP) / 2 });
  return row[0].width > column[0].width
    ? { direction: 'row', panes: row }
    : { direction: 'column', panes: column };
}

function statusLine(analysis: Result, probe: Probe, { active, firstPoint }: MatchEditing): string {
  if (firstPoint) return `Now click the same point in image ${2 - firstPoint.camera}.`;
  const shown =
    probe && 'match' in probe && analysis.shownMatches.find(({ match }) => sameMatch(match, probe.match));
  if (shown)
    return `Match ${shown.index + 1}: ${shown.inlier ? 'inlier' : 'outlier'}, Sampson error ${fixed(shown.error, 2)} px`;
  if (active) return 'Click both images to add; drag to move.';
  const { matchCount, inlierCount, shownMatches } = analysis;
  if (matchCount === 0 && analysis.F) return 'Point at an image for epipolar lines.';
  const sample = shownMatches.length < matchCount ? ` (${shownMatches.length} drawn)` : '';
  return `● ${counted(inlierCount, 'inlier')}, × ${counted(matchCount - inlierCount, 'outlier')}${sample}`;
}

function Key({ series, label }: { series: 'prior' | 'truth'; label: string }) {
  return (
    <span>
      <svg className="swatch" viewBox="-7 -7 14 14" aria-hidden>
        <Marker series={series} />
      </svg>
      {label}
    </span>
  );
}

type Props = ReturnType<typeof useDeferredResult> & { simple: boolean };

const Images = memo(function Images({ analysis, playback, simple }: Props) {
  const editable = useLab((lab) => lab.data?.onEditMatches !== undefined);
  const [box, room] = useSize<HTMLDivElement>();
  useExportable(box, 'The two images', 'Matched points, with epipolar lines.');
  const layout = analysis && room && arrange(analysis.images, room);
  const { chosen, panes } = useImagePair(analysis, layout && layout.panes[0].width > 240 ? 4 : 1);
  const { editing } = panes;
  const editTools = editable && (
    <div className="row">
      <Button icon="edit" aria-pressed={editing.active} onClick={editing.toggle}>
        Edit matches
      </Button>
      {editing.active && (
        <Button disabled={!editing.selected} onClick={editing.remove}>
          Delete match
        </Button>
      )}
    </div>
  );

  return (
    <section className="image-pair" aria-label="Images">
      <div className="image-bar bar">
        <p className="hint">{analysis && statusLine(analysis, chosen, editing)}</p>
        {simple ? editTools : <EnlargeButton pane="images" name="the images" />}
      </div>
      <div className="image-room" ref={box}>
        {layout && (
          <div style={{ flexDirection: layout.direction, gap: GAP }}>
            {layout.panes.map((pane, camera) => (
              <ImagePane key={camera} {...{ analysis, playback, camera, pane, simple }} {...panes} />
            ))}
          </div>
        )}
      </div>
      {!simple && (
        <div className="image-foot bar">
          <p
            className="hint row"
            title="The principal point. The corner of each image magnifies it, with the path of its estimate."
          >
            Principal point <Key series="prior" label="assumed" />{' '}
            {analysis?.truth && <Key series="truth" label="true" />}
          </p>
          {editTools}
        </div>
      )}
    </section>
  );
});

/** If `simple`, without the principal points. */
export function ImagePair({ simple = false }: { simple?: boolean }) {
  return <Images {...useDeferredResult()} simple={simple} />;
}
