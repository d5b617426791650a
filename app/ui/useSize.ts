import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

export type Size = { width: number; height: number };

/** The width of pictures that stand in a row, over their common height. */
export const shapeOf = (sizes: readonly Size[]): number =>
  sizes.reduce((sum, { width, height }) => sum + width / height, 0);

/** The size of an element in CSS pixels; null until it has one. */
export function useSize<T extends HTMLElement>(): [RefObject<T | null>, Size | null] {
  const element = useRef<T>(null);
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    function update(box: Size): void {
      const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
      setSize((old) =>
        old?.width === width && old.height === height
          ? old
          : width > 0 && height > 0
            ? { width, height }
            : null,
      );
    }
    if (!element.current) return;
    // The observer reports only with the next frame, which would first show the element empty.
    update(element.current.getBoundingClientRect());
    const observer = new ResizeObserver(([{ contentRect }]) => update(contentRect));
    observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}
