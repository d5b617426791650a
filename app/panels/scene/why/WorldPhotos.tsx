import { significant } from '../../../../src/format-number.ts';
import { EXACT_MISS } from '../../../../src/inspect/family.ts';
import { Clipped, Curves, Ellipse } from '../../../charts/marks.tsx';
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
        const marks = matches.map((match): DataPoint => [match[2 * camera], match[2 * camera + 1]]);
        const moved = marks.map(([x, y], k): DataPoint[] => {
          const [dx, dy] = world.misses[k].slice(2 * camera);
          return [
            [x, y],
            [x + magnification * dx, y + magnification * dy],
          ];
        });
        const dots = marks.map((mark) => [mark, mark]);
        const radius = magnification * noise;
        return (
          <Photo
            key={camera}
            {...{ setting, camera }}
            description={misses ? 'The points leave their marks.' : 'Every point is on its mark.'}
          >
            <Clipped>
              <Curves className="mark-rims" lines={dots} />
              <Curves className="marks" lines={dots} />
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
