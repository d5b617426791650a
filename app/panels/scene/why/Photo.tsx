import { useCallback, type ReactNode } from 'react';
import type { Bounds } from '../../../charts/bounds.ts';
import { Plot } from '../../../charts/Plot.tsx';
import { usePointed } from '../../../state/pointing.ts';
import { Painted, type Paint } from '../../../ui/Painted.tsx';
import { useDrag } from '../../../ui/useDrag.ts';
import { useSize, type Size } from '../../../ui/useSize.ts';
import { At } from '../../../charts/marks.tsx';
import { pointNear } from '../pointed.ts';
import type { Setting } from './solids.ts';

type Props = {
  setting: Setting;
  camera: number;
  description: string;
  /** In the photo's pixels: what must be in view, if more than the photo. */
  reach?: Bounds;
  /** Marks in the photo's pixels. */
  children: ReactNode;
};

function Pane({ setting, camera, description, reach, children, size }: Props & { size: Size }) {
  const { picture, image } = setting.contents.cameras[camera];
  const { left, right, top, bottom } = reach ?? { left: 0, right: image.width, top: 0, bottom: image.height };
  const scale = Math.min(size.width / (right - left), size.height / (bottom - top));
  const [x, y] = [(size.width - scale * (left + right)) / 2, (size.height - scale * (top + bottom)) / 2];
  const paint = useCallback<Paint>(
    (context) => {
      context.transform(scale, 0, 0, scale, x, y);
      context.beginPath();
      context.rect(0, 0, image.width, image.height);
      context.clip();
      picture(context);
    },
    [picture, scale, x, y, image.width, image.height],
  );
  const pointed = usePointed();
  const onHover = (at: { x: number; y: number } | null) =>
    pointNear(at, setting.family.matches, (match) => ({
      x: x + scale * match[2 * camera],
      y: y + scale * match[2 * camera + 1],
    }));
  const pointing = useDrag({ onHover, onStart: onHover, onMove: onHover });
  const area = reach
    ? { left: 0, right: size.width, top: 0, bottom: size.height }
    : { left: x, right: size.width - x, top: y, bottom: size.height - y };
  return (
    <>
      <Painted {...size} paint={paint} />
      <svg {...size} {...pointing} role="img" aria-label={`Photo ${camera + 1}. ${description}`}>
        <Plot
          area={area}
          x={[(area.left - x) / scale, (area.right - x) / scale]}
          y={[(area.bottom - y) / scale, (area.top - y) / scale]}
        >
          {children}
          {pointed && (
            <At point={[pointed[2 * camera], pointed[2 * camera + 1]]}>
              <circle className="pointed" r={6} />
            </At>
          )}
        </Plot>
      </svg>
      <span className="photo-name" style={{ left: Math.max(x, 0), top: Math.max(y, 0) }}>
        Photo {camera + 1}
      </span>
    </>
  );
}

/** One of the two true photos, as large as fits, with marks over it. */
export function Photo(props: Props) {
  const [box, size] = useSize<HTMLDivElement>();
  return (
    <div className="why-photo" ref={box}>
      {size && <Pane {...props} size={size} />}
    </div>
  );
}
