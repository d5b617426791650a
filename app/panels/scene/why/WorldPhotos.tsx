import { significant } from '../../../../src/format-number.ts';
import { EXACT_MISS } from '../../../../src/inspect/family.ts';
import { Clipped, Curves, Ellipse, Specks } from '../../../charts/marks.tsx';
import { pixelOf } from '../../../charts/pictures.ts';
import type { DataPoint } from '../../../charts/Plot.tsx';
import { Photo } from './Photo.tsx';
import type { WorldProps } from './with-world.tsx';

/** Both photos, which never change, and where this world would put each matched point. */
export function WorldPhotos({ setting, world }: WorldProps) {
  const { matches, magnification, noise, analysis } = setting.family;
  const misses = world.miss >= EXACT_MISS;
  return (
    <div className="world-photos">
      {analysis.images.map(({ width, height }, camera) => {
        const marks = matches.map((match) => pixelOf(match, camera));
        const moved = marks.map(([x, y], k): DataPoint[] => {
          const [dx, dy] = world.misses[k].slice(2 * camera);
          return [
            [x, y],
            [x + magnification * dx, y + magnification * dy],
          ];
        });
        const radius = magnification * noise;
        return (
          <Photo
            key={camera}
            {...{ setting, camera }}
            description={misses ? 'The points leave their marks.' : 'Every point is on its mark.'}
          >
            <Clipped>
              <Specks className="mark-rims" points={marks} />
              <Specks className="marks" points={marks} />
              {misses && <Curves className="misses" lines={moved} />}
              <Ellipse
                className="noise-ring"
                centre={[0.97 * width - radius, 0.96 * height - radius]}
                radii={[radius, radius]}
              />
            </Clipped>
          </Photo>
        );
      })}
      <p className="hint">
        <b className="miss-word">Misses</b> and <span className="noise-word">○</span> {significant(noise, 2)}{' '}
        px of noise, both drawn ×{magnification}
      </p>
    </div>
  );
}
