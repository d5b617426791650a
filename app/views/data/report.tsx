import type { ReactNode } from 'react';
import { counted, fixed, fromTo } from '../../../src/format-number.ts';
import { evenSample } from '../../../src/math/statistics.ts';
import { bestKnown, hasImportedFocal, hasSetAside } from '../../../src/project/lenses.ts';
import type { Project } from '../../../src/project/types.ts';
import type { Verdict } from '../../../src/verdict.ts';
import { atSize, toPng } from '../../charts/export/save.ts';
import { LensTable, type ShownLens } from '../../panels/answer/LensTable.tsx';
import { VerdictCard } from '../../panels/answer/VerdictCard.tsx';
import { dataUrlOfBlob } from '../../ui/data-url.ts';
import { showPaper } from '../../ui/paper.ts';
import { copyOf } from '../../workers/photos/pictures.ts';
import { Reveal } from './Reveal.tsx';
import { dataLab } from './store.ts';
import './report.css';

export type Report = {
  project: Project;
  /** Those that the answer is of. */
  views: number[];
  lenses: ShownLens[];
  verdict: Verdict;
  /** What the paper's method and Bougnoux say. */
  others: ReactNode;
  /** How the answer was found, in a sentence or two. */
  method: string;
};

const MAX_PHOTOS_SHOWN = 6;
const SCENE_PIXELS = 2000;

function priorOf({ project: { views }, lenses }: Report): string {
  const best = bestKnown(views, lenses.at(0)?.view ?? 0);
  const source = hasImportedFocal(best)
    ? best.imported.reason
    : hasSetAside(best)
      ? 'A guess: the stated focal length was set aside.'
      : 'It was set by hand.';
  return `The prior${lenses.length > 1 ? ` of ${lenses[0].label.toLowerCase()}` : ''} was ${fixed(best.prior.f, 0)} px. ${source}`;
}

type Props = { report: Report; photos: string[]; scene?: string; date: string };

function Page({ report, photos, scene, date }: Props) {
  const { project, views, lenses, verdict, others, method } = report;
  const names = views.flatMap((view) => project.views[view].name ?? []);
  const { width, height } = project.views[views[0]];
  return (
    <div className="report">
      <header>
        <h2>
          Focal length of{' '}
          {project.name ??
            project.views[views[0]].cameraName ??
            counted(views.length, photos.length > 0 ? 'photo' : 'view')}
        </h2>
        <p className="hint">
          {[
            names.length > 3 ? `${names[0]} to ${names.at(-1)}` : names.join(', '),
            `${width}×${height} px`,
            date,
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
      </header>
      <div className="report-photos">
        {photos.map((photo, index) => (
          <img key={index} src={photo} alt="" />
        ))}
      </div>
      {lenses.length > 2 ? (
        <ul className="report-lenses" aria-label="Lenses, with their 95% intervals">
          {lenses.map(({ label, f, interval }) => (
            <li key={label}>
              {label} <b>{fixed(f, 0)} px</b> {interval && `(${fromTo(interval)})`}
            </li>
          ))}
        </ul>
      ) : (
        <div className="report-answer">
          <LensTable lenses={lenses} />
          <Reveal project={project} lenses={lenses} />
        </div>
      )}
      <VerdictCard verdict={verdict} />
      {scene && <img className="report-scene" src={scene} alt="The scene and its cameras" />}
      <div className="report-answer">
        <div>
          <h3>How it was found</h3>
          <p className="hint">
            {method} {priorOf(report)} {lenses.length > 2 && 'The brackets hold 95% intervals. '}Made with
            Focal Lab, after Kocur, Kyselica and Kukelova (CVPR 2024).
          </p>
        </div>
        {others}
      </div>
    </div>
  );
}

/** One page to keep, with the scene as it is on show. */
export async function showReport(report: Report): Promise<void> {
  // The scene of the answer, and not of a lens that was only assumed.
  dataLab.setState({ assume: null });
  const pane = document.querySelector<HTMLElement>('.answer-scene :is(.scene, .figure)');
  const scene = pane
    ? await atSize(pane, 'page', async (snapshot) => dataUrlOfBlob(await toPng(snapshot, SCENE_PIXELS)))
    : undefined;
  const copies = await Promise.all(
    evenSample(report.views, MAX_PHOTOS_SHOWN).map((view) => copyOf(report.project.views[view], 500_000)),
  );
  const photos = await Promise.all(
    copies
      .filter((copy) => copy !== null)
      .map(async ({ canvas }) => dataUrlOfBlob(await canvas.convertToBlob({ type: 'image/jpeg' }))),
  );
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  showPaper('Focal Lab report', <Page {...{ report, photos, scene, date }} />);
}
