import type { ReactNode } from 'react';
import { messageOf } from '../../../src/errors.ts';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import type { Project } from '../../../src/project/types.ts';
import type { Pair } from '../../../src/types.ts';
import { LensTable, type ShownLens } from '../../panels/answer/LensTable.tsx';
import { Alert } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { notify } from '../../ui/notices.ts';
import { DataTools } from './DataTools.tsx';
import { choose } from './FilePicker.tsx';
import { takesPhotos } from './import-photos.ts';
import { ImportStatus } from './ImportStatus.tsx';
import { SameCameraSwitch } from './Lenses.tsx';
import type { Report } from './report.tsx';
import { BlindSwitch } from './Reveal.tsx';
import './answer-screen.css';

type Props = {
  title: ReactNode;
  project: Project;
  /** The two views that the answer is of, if not all. */
  pair?: Pair<number>;
  /** Without them, `waiting` or else the `failure` says why. */
  lenses: ShownLens[] | null;
  waiting: string;
  failure: string | null;
  /** What follows the lenses: their verdict, and what others say. */
  answer: ReactNode;
  photos: ReactNode;
  scene: ReactNode;
  /** The evidence, and what the answer assumes. */
  details: ReactNode;
  /** Absent while there is no answer to report. */
  report?: Report;
  /** The button that leads deeper. */
  onward?: ReactNode;
};

const openReport = (report: Report) =>
  import('./report.tsx')
    .then(({ showReport }) => showReport(report))
    .catch((error: unknown) => notify(`The report could not be made. ${messageOf(error)}`, 'error'));

/** The parts of the screen, in the order in which a phone shows them. A pair and a set both fill them. */
export function AnswerScreen(props: Props) {
  const { title, project, pair, lenses, waiting, failure, answer, photos, scene, details, report, onward } =
    props;
  return (
    <>
      <div className="answer-notices">
        <ImportStatus />
      </div>
      <div className="answer-side">
        <section className="answer-main stack" aria-label="Answer">
          <div className="answer-switches">
            <SameCameraSwitch project={project} pair={pair} />
            <BlindSwitch project={project} />
          </div>
          <Alert>{failure}</Alert>
          {!lenses && !failure && <p className="placeholder">{waiting}</p>}
          {lenses && (lenses.length > 0 ? <LensTable lenses={lenses} /> : <h2>No focal length</h2>)}
          {answer}
        </section>
        <div className="answer-details stack">{details}</div>
      </div>
      <div className="answer-stage">
        <section className="answer-title" aria-label="Data">
          {title}
          {takesPhotos(project) && project.views.length < MAX_PHOTOS && (
            <Button look="primary" icon="plus" onClick={() => choose('more photos')}>
              Add photos…
            </Button>
          )}
        </section>
        <div className="answer-photos">{photos}</div>
        {scene && <div className="answer-scene">{scene}</div>}
      </div>
      <section className="answer-bar row" aria-label="Controls">
        <DataTools />
        <Button disabled={!report} onClick={() => report && void openReport(report)}>
          Report
        </Button>
        {onward}
      </section>
    </>
  );
}
