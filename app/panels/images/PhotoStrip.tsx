import { memo } from 'react';
import { useExportable } from '../../charts/figures.ts';
import type { Result } from '../../state/lab.ts';
import { useDeferredResult } from '../../state/playback.ts';
import { useSize } from '../../ui/useSize.ts';
import { ImagePane } from './ImagePane.tsx';
import { fitted, GAP, useImagePair } from './useImagePair.ts';
import './images.css';

const Photos = memo(function Photos({ analysis }: { analysis: Result | null }) {
  const [box, room] = useSize<HTMLDivElement>();
  useExportable(box, 'The two images', 'Matched points, with epipolar lines.');
  const { panes } = useImagePair(analysis, 1);
  return (
    <div className="image-room" ref={box}>
      {analysis && room && (
        <div style={{ gap: GAP }}>
          {fitted(analysis.images, { ...room, width: (room.width - GAP) / 2 }).map((pane, camera) => (
            <ImagePane key={camera} {...{ analysis, camera, pane }} {...panes} plain />
          ))}
        </div>
      )}
    </div>
  );
});

/** The two photos side by side, with their matches and one epipolar line. */
export function PhotoStrip() {
  return <Photos analysis={useDeferredResult().analysis} />;
}
