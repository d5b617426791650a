import { useEffect, useMemo, useRef, type CSSProperties } from 'react';
import type { ProjectView } from '../../../src/project/types.ts';
import { IconButton } from '../../ui/Button.tsx';
import { softwareContext } from '../../ui/canvas.ts';
import { shapeOf } from '../../ui/useSize.ts';
import { smallCopies, type Copy } from '../../workers/photos/pictures.ts';
import './view-graph.css';

/** An image element would keep all of a picture's pixels, six megabytes or more. */
function Thumbnail({ copy, shape }: { copy: Promise<Copy | null>; shape: number }) {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isCurrent = true;
    void copy.then((source) => {
      if (!source || !isCurrent || !element.current) return;
      const { width, height } = source.canvas;
      softwareContext(Object.assign(element.current, { width, height }))?.drawImage(source.canvas, 0, 0);
    });
    return () => void (isCurrent = false);
  }, [copy]);
  return <canvas ref={element} width={100 * shape} height={100} aria-hidden />;
}

type Props = {
  views: readonly ProjectView[];
  unplaced: readonly number[];
  highlighted: readonly number[];
  onRemove: (view: number) => void;
};

/** Every view with the number that it has in the scene and among the pairs. */
export function ViewStrip({ views, unplaced, highlighted, onRemove }: Props) {
  const copies = useMemo(() => smallCopies(views), [views]);
  return (
    <ol
      className="view-strip"
      aria-label="Views"
      tabIndex={0}
      style={{ '--count': views.length, '--shape': shapeOf(views) } as CSSProperties}
    >
      {views.map(({ name, picture, width, height }, view) => (
        <li
          key={view}
          title={name}
          data-highlighted={highlighted.includes(view)}
          data-unplaced={unplaced.includes(view)}
        >
          {picture && <Thumbnail copy={copies[view]} shape={width / height} />}
          <p className="hint">
            <b>{view + 1}</b> {unplaced.includes(view) ? 'not placed' : name}
          </p>
          <IconButton icon="close" label={`Remove ${name}`} onClick={() => onRemove(view)} />
        </li>
      ))}
    </ol>
  );
}
