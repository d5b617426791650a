import type { ReactNode } from 'react';
import type { Bounds } from '../../../charts/bounds.ts';
import { At } from '../../../charts/marks.tsx';
import { PhotoPlot } from '../../../charts/PhotoPlot.tsx';
import { pixelOf } from '../../../charts/pictures.ts';
import { pointNear, usePointed } from '../../../state/pointing.ts';
import type { Setting } from './solids.ts';

type Props = { setting: Setting; camera: number; description: string; reach?: Bounds; children: ReactNode };

/** One of the two true photos, in which a match can be pointed at. */
export function Photo({ setting: { contents, family }, camera, children, ...rest }: Props) {
  const pointed = usePointed();
  return (
    <PhotoPlot
      {...rest}
      {...contents.cameras[camera]}
      name={`Photo ${camera + 1}`}
      onPoint={(at, place) => pointNear(at, family.matches, (match) => place(pixelOf(match, camera)))}
    >
      {children}
      {pointed && (
        <At point={pixelOf(pointed, camera)}>
          <circle className="pointed" r={6} />
        </At>
      )}
    </PhotoPlot>
  );
}
