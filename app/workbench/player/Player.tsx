import { useEffect, useMemo, useRef, type MouseEvent, type ReactNode } from 'react';
import { readStage } from '../../state/display.ts';
import { useLab } from '../../state/lab.ts';
import { readLink } from '../../state/link.ts';
import { useShownSlide, type Slide } from '../../state/scene-link.ts';
import { Button } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { useShortcuts, type Shortcut } from '../../ui/useShortcuts.ts';
import { LabFrame } from '../LabFrame.tsx';
import { Paragraphs } from './Prose.tsx';
import { Stage } from './Stage.tsx';
import { useArrival } from './useArrival.ts';
import './player.css';

export type PlayerSteps = {
  /** Those of this lesson or deck. */
  list: { title: string; href: string }[];
  current: number;
  onOpen: (index: number) => void;
  /** Null where there is no step that way. */
  onBack: (() => void) | null;
  onNext: (() => void) | null;
  nextLabel?: string;
};

/** A clicker sends the Page keys. */
const STEP_SHORTCUTS: Shortcut<PlayerSteps>[] = [
  ...['ArrowRight', 'PageDown'].map((key) => ({
    key,
    does: 'Next step',
    run: ({ onNext }: PlayerSteps) => onNext?.(),
  })),
  ...['ArrowLeft', 'PageUp'].map((key) => ({
    key,
    does: 'Previous step',
    run: ({ onBack }: PlayerSteps) => onBack?.(),
  })),
];

/** For a link's click. Following its address instead would end a presentation and forget the undo history. */
export const insteadOfFollowing = (act: () => void) => (event: MouseEvent) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  act();
};

function StepNavigation({ steps }: { steps: PlayerSteps }) {
  const { list, current, onOpen, onBack, onNext, nextLabel = 'Next' } = steps;
  // It mounts inside the frame and so listens first: ← and → never reach the iterations.
  useShortcuts(STEP_SHORTCUTS, steps);
  const numbers = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const [row, number] = [numbers.current, numbers.current?.children.item(current)];
    if (row && number instanceof HTMLElement)
      row.scrollLeft = number.offsetLeft + (number.offsetWidth - row.clientWidth) / 2;
  }, [current]);
  return (
    <nav className="player-steps" aria-label="Steps">
      <Button icon="previous" disabled={!onBack} onClick={() => onBack?.()}>
        Back
      </Button>
      <ol ref={numbers}>
        {list.map(({ title, href }, index) => (
          <li key={index}>
            <a
              href={href}
              title={title}
              aria-label={`Step ${index + 1}: ${title}`}
              aria-current={index === current ? 'step' : undefined}
              onClick={insteadOfFollowing(() => onOpen(index))}
            >
              {index + 1}
            </a>
          </li>
        ))}
      </ol>
      <Button look="primary" disabled={!onNext} onClick={() => onNext?.()}>
        {nextLabel} <Icon name="next" />
      </Button>
    </nav>
  );
}

type Props = {
  slide: Slide;
  /** For a film of the move to it. */
  next?: Slide;
  /** In place of the figure that the link names. It computes for itself. */
  figure?: ReactNode;
  steps: PlayerSteps;
  /** Above the title: where the slide belongs, and small buttons. */
  tools?: ReactNode;
  /** Beside the controls: live numbers. */
  readouts?: ReactNode;
  /** After the text: a task, or a question. */
  children?: ReactNode;
};

/** One slide of a lesson or a deck. The caller sets its scene, with `openScene`; the link decides its figure and controls. */
export function Player({ slide, next, figure, steps, tools, readouts, children }: Props) {
  const stage = useMemo(() => readStage(readLink(slide.link).link), [slide.link]);
  const credit = useLab((lab) => lab.analysis?.data?.credit);
  const heading = useArrival(`${steps.current} ${slide.title}`);
  useEffect(() => {
    useShownSlide.setState({ slide, next }, true);
    return () => useShownSlide.setState({}, true);
  }, [slide, next]);
  const Frame = figure ? 'div' : LabFrame;
  return (
    <Frame className="player">
      <header className="player-head">
        <div className="player-tools">{tools}</div>
        <h2 ref={heading} tabIndex={-1}>
          {slide.title}
        </h2>
      </header>
      {figure || <Stage {...stage}>{readouts}</Stage>}
      <div className="player-text stack" key={slide.title} tabIndex={0} role="group" aria-label="Text">
        <Paragraphs text={slide.text} />
        {children}
        {credit && !figure && <p className="hint">{credit}</p>}
      </div>
      <StepNavigation steps={steps} />
    </Frame>
  );
}
