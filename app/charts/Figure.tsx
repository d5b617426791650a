import { useId, useMemo, useRef, type ReactNode } from 'react';
import { useSize, type Size } from '../ui/useSize.ts';
import { saveFigure, useExportable } from './figures.ts';
import { SeriesName, type LegendEntry } from './Swatch.tsx';
import { useTextScale } from './useTextScale.ts';

type Props = {
  title: string;
  /** The text equivalent: what the plot shows now, with its numbers. */
  description: string;
  legend?: readonly LegendEntry[];
  /** For a plot that labels its lines directly: a legend that only the exported figure shows. */
  exportLegend?: readonly LegendEntry[];
  /** True if something in the plot takes the focus. */
  interactive?: boolean;
  /** Beside the title: how to read it, or how far it has come. */
  hint?: ReactNode;
  /** Draws in a box of this size. Text is 11 units high. */
  children: (size: Size) => ReactNode;
};

/** A plot that fills its container, which must have a height of its own. */
export function Figure({ title, description, exportLegend, legend = exportLegend ?? [], ...props }: Props) {
  const figure = useRef<HTMLElement>(null);
  const [plot, size] = useSize<HTMLDivElement>();
  const id = useId();
  const zoom = useTextScale();
  const box = useMemo(() => size && { width: size.width / zoom, height: size.height / zoom }, [size, zoom]);
  useExportable(figure, title, description);
  return (
    <figure className="figure" ref={figure} aria-labelledby={`${id}-title`}>
      <div className="figure-head row">
        <span className="figure-title" id={`${id}-title`}>
          {title}
        </span>
        <ul className="legend" hidden={legend.length === 0} data-export-only={exportLegend && true}>
          {legend.map((entry, index) => (
            <li key={index}>
              <SeriesName series={entry} />
            </li>
          ))}
        </ul>
        {props.hint && <span className="hint">{props.hint}</span>}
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
