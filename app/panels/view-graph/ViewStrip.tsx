import type { CSSProperties } from 'react';
import type { ProjectView } from '../../../src/project/types.ts';
import { IconButton } from '../../ui/Button.tsx';
import { shapeOf } from '../../ui/useSize.ts';
import { Thumbnail } from './Thumbnail.tsx';
import './view-graph.css';

type Props = {
  views: readonly ProjectView[];
  unplaced: readonly number[];
  highlighted: readonly number[];
  onRemove: (view: number) => void;
};

/** Every view with the number that it has in the scene and among the pairs. */
export function ViewStrip({ views, unplaced, highlighted, onRemove }: Props) {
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
          {picture && <Thumbnail view={{ picture, width, height }} count={views.length} />}
          <p className="hint">
            <b>{view + 1}</b> {unplaced.includes(view) ? 'not placed' : name}
          </p>
          <IconButton icon="close" label={`Remove ${name}`} onClick={() => onRemove(view)} />
        </li>
      ))}
    </ol>
  );
}
