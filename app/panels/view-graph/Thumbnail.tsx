import { useEffect, useRef } from 'react';
import { sizeWithin } from '../../../src/matching/image.ts';
import { softwareContext } from '../../ui/Painted.tsx';
import { copyOf, type Pictured } from '../../workers/photos/pictures.ts';

/** Of the whole strip, which is sharp on a large screen with this many. */
const STRIP_PIXELS = 1_200_000;

/** A small copy of one of `count` photos. An image element would keep all of its pixels, six megabytes or more. */
export function Thumbnail({ view: { picture, width, height }, count }: { view: Pictured; count: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pixels = STRIP_PIXELS / Math.max(count, 8);
  useEffect(() => {
    let isCurrent = true;
    void copyOf({ picture, width, height }, pixels).then((copy) => {
      if (!copy) return;
      if (isCurrent && canvas.current) softwareContext(canvas.current)?.drawImage(copy.canvas, 0, 0);
      copy.canvas.width = 0;
    });
    return () => void (isCurrent = false);
  }, [picture, width, height, pixels]);
  return <canvas ref={canvas} {...sizeWithin({ width, height }, pixels)} aria-hidden />;
}
