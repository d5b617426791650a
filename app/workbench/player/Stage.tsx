import { useRef, type ComponentProps, type ReactNode } from 'react';
import { useExportable } from '../../charts/figures.ts';
import { TextScale, useTextScale } from '../../charts/useTextScale.ts';
import type { StageOptions } from '../../state/display.ts';
import { useLab } from '../../state/lab.ts';
import { useMediaQuery } from '../../ui/useMediaQuery.ts';
import { FIGURE_TABLE, NamedFigure } from '../figures.tsx';
import { SceneControl } from './SceneControl.tsx';
import './stage.css';

/** A plot that stands alone has larger type, where there is room. */
const LARGE_TYPE = 1.2;

/** A figure may be made of several, or of words and numbers, so it is offered for export as a whole too. */
export function WholeFigure({ label, ...rest }: ComponentProps<'div'> & { label: string }) {
  const element = useRef<HTMLDivElement>(null);
  useExportable(element, `${label}, as a whole`, '');
  return <div ref={element} {...rest} />;
}

/** One large figure of the lab in context, and its controls. Its children stand beside them. It needs a `LabFrame`. */
export function Stage({ figure, controls, children }: StageOptions & { children?: ReactNode }) {
  const [scale, roomy] = [useTextScale(), useMediaQuery('(width >= 62rem)')];
  // The last result stays while the next is computed, but not under the words for other photos.
  const isOther = useLab(({ analysis, example }) => analysis?.example !== example);
  const failure = useLab((lab) => lab.failure);
  return (
    <section className="scene-stage" aria-label={FIGURE_TABLE[figure].label} data-figure={figure}>
      <TextScale value={roomy ? Math.max(scale, LARGE_TYPE) : scale}>
        <WholeFigure className="stage-figure" label={FIGURE_TABLE[figure].label}>
          {failure ? (
            <p className="placeholder" role="alert">
              {failure}
            </p>
          ) : isOther ? (
            <p className="placeholder" data-waiting>
              Computing…
            </p>
          ) : (
            <NamedFigure name={figure} />
          )}
        </WholeFigure>
      </TextScale>
      <div className="stage-controls">
        {controls.map((name) => (
          <div key={name} data-stage-control={name}>
            <SceneControl name={name} />
          </div>
        ))}
        {children}
      </div>
    </section>
  );
}
