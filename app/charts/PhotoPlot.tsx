import { useCallback, type ReactNode } from 'react';
import type { ImageSize } from '../../src/types.ts';
import type { Paint } from '../ui/canvas.ts';
import { Painted } from '../ui/Painted.tsx';
import { useDrag, type ScreenPoint } from '../ui/useDrag.ts';
import { useSize } from '../ui/useSize.ts';
import { boundsOf, inset, type Bounds } from './bounds.ts';
import type { Picture } from './pictures.ts';
import { Plot, type DataPoint } from './Plot.tsx';

type Props = {
  picture: Picture;
  image: ImageSize;
  name: string;
  description: string;
  /** In the photo's pixels: what must be in view, if more than the photo. */
  reach?: Bounds;
  /** `place` gives where a pixel of the photo is drawn. */
  onPoint?: (at: ScreenPoint | null, place: (pixel: DataPoint) => ScreenPoint) => void;
  /** Marks in the photo's pixels. */
  children: ReactNode;
};

/** A photo, as large as fits, with marks over it. */
export function PhotoPlot({ picture, image, name, description, reach, onPoint, children }: Props) {
  const [box, measured] = useSize<HTMLDivElement>();
  const size = measured ?? image;
  const { left, right, top, bottom } = reach ?? boundsOf(image);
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
  const onHover = (at: ScreenPoint | null) =>
    onPoint?.(at, ([u, v]) => ({ x: x + scale * u, y: y + scale * v }));
  const pointing = useDrag({ onHover, onStart: onHover, onMove: onHover });
  const area = inset(boundsOf(size), reach ? 0 : { left: x, right: x, top: y, bottom: y });
  return (
    <div className="photo-plot" ref={box}>
      {measured && <Painted {...size} paint={paint} />}
      <svg {...size} {...pointing} role="img" aria-label={`${name}. ${description}`}>
        <Plot
          area={area}
          x={[(area.left - x) / scale, (area.right - x) / scale]}
          y={[(area.bottom - y) / scale, (area.top - y) / scale]}
        >
          {children}
        </Plot>
      </svg>
      <span className="photo-name" style={{ left: Math.max(x, 0), top: Math.max(y, 0) }}>
        {name}
      </span>
    </div>
  );
}
