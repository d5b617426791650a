import { useId, useMemo, useRef, type ReactNode } from 'react';
import { useSize, type Size } from '../ui/useSize.ts';
import { saveFigure, useExportable } from './figures.ts';
import { seriesStyle } from './series.ts';
import { Swatch, type LegendEntry } from './Swatch.tsx';
import { useTextScale } from './useTextScale.ts';

type Props = {
  title: string;
  /** The text equivalent: what the plot shows now, with its numbers. */
  description: string;
  legend?: readonly LegendEntry[];
  /** For a plot that labels its lines directly: only the exported figure shows the legend. */
  legendOnExportOnly?: boolean;
  /** True if something in the plot takes the focus. */
  interactive?: boolean;
  /** Beside the title: small controls or a progress note. */
  extra?: ReactNode;
  /** Draws in a box of this size. Text is 11 units high. */
  children: (size: Size) => ReactNode;
};

/** A plot that fills its container, which must have a height of its own. */
export function Figure({ title, description, legend = [], legendOnExportOnly, ...props }: Props) {
  const figure = useRef<HTMLElement>(null);
  const [plot, size] = useSize<HTMLDivElement>();
  const id = useId();
  const zoom = useTextScale();
  const box = useMemo(() => size && { width: size.width / zoom, height: size.height / zoom }, [size, zoom]);
  useExportable(figure, title, description);
  return (
    <figure className="figure" ref={figure} aria-labelledby={`${id}-title`}>
      <div className="figure-head">
        <span className="figure-title" id={`${id}-title`}>
          {title}
        </span>
        <ul
          className="legend"
          hidden={legend.length === 0}
          data-export-only={legendOnExportOnly || undefined}
        >
          {legend.map((entry) => {
            const { label } = typeof entry === 'string' ? seriesStyle(entry) : entry;
            return (
              <li key={label}>
                <Swatch series={entry} />
                {label}
              </li>
            );
          })}
        </ul>
        {props.extra}
        <span className="figure-save">
          {(['svg', 'png'] as const).map((format) => (
            <button
              key={format}
              type="button"
              aria-label={`Save ${title} as ${format.toUpperCase()}`}
              onClick={() => saveFigure(figure.current, format)}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </span>
      </div>
      <div className="figure-plot" ref={plot}>
        {box && (
          <svg
            viewBox={`0 0 ${box.width} ${box.height}`}
            role={props.interactive ? 'group' : 'img'}
            aria-label={`Plot: ${title}`}
            aria-describedby={`${id}-text`}
          >
            {props.children(box)}
          </svg>
        )}
      </div>
      <figcaption id={`${id}-text`} className="visually-hidden">
        {description}
      </figcaption>
    </figure>
  );
}
