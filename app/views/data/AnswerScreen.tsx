import type { ReactNode } from 'react';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import { Button } from '../../ui/Button.tsx';
import { DataTools } from './DataTools.tsx';
import { ExportButtons } from './ExportButtons.tsx';
import type { Export } from './exports.ts';
import { choose } from './FilePicker.tsx';
import { ImportStatus } from './ImportStatus.tsx';
import { StorageFault } from './StorageFault.tsx';
import './answer-screen.css';

type Props = {
  title: ReactNode;
  /** How many photos are on show, if more can be added to them. */
  photoCount?: number;
  /** The lenses and their verdict. */
  answer: ReactNode;
  photos: ReactNode;
  scene: ReactNode;
  /** The evidence, and what the answer assumes. */
  details: ReactNode;
  exports: Export[];
  /** The button that leads deeper. */
  onward?: ReactNode;
};

/** The parts of the screen, in the order in which a phone shows them. A pair and a set both fill them. */
export function AnswerScreen({ title, photoCount, answer, photos, scene, details, exports, onward }: Props) {
  return (
    <>
      <div className="answer-notices">
        <ImportStatus />
        <StorageFault />
      </div>
      <div className="answer-side">
        <section className="answer-main stack" aria-label="Answer">
          {answer}
        </section>
        <div className="answer-details">{details}</div>
      </div>
      <div className="answer-stage">
        <section className="answer-title" aria-label="Data">
          {title}
          {photoCount !== undefined && photoCount < MAX_PHOTOS && (
            <Button look="primary" icon="plus" onClick={() => choose('more photos')}>
              Add photos…
            </Button>
          )}
        </section>
        <div className="answer-photos">{photos}</div>
        {scene && <div className="answer-scene">{scene}</div>}
      </div>
      <section className="answer-bar" aria-label="Controls">
        <DataTools />
        <div className="row" role="group" aria-label="Save">
          <ExportButtons exports={exports} />
        </div>
        {onward}
      </section>
    </>
  );
}
