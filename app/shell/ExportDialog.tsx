import type { ReactNode } from 'react';
import { FIGURE_SIZES, saveFigure, shownFigures, useFigureSize } from '../charts/figures.ts';
import { estimateRows } from '../panels/estimates/rows.ts';
import { useKnown } from '../state/computed.ts';
import { spread } from '../state/draws.ts';
import { useJoint } from '../state/joint.ts';
import { useLab } from '../state/lab.ts';
import { readLink } from '../state/link.ts';
import { useShownSlide } from '../state/scene-link.ts';
import { usePlayback } from '../state/playback.ts';
import { currentLink, urlOf } from '../state/navigation.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { SaveButton } from '../ui/SaveButton.tsx';
import { optionsOf, Select } from '../ui/Select.tsx';
import { isGuest } from '../workbench/player/Guest.tsx';
import type { FilmFormat } from '../workbench/studio/encoders.ts';
import { filmBetween, filmsOf, recordFilm, type Film } from '../workbench/studio/films.ts';
import { estimatesCsv, pairFile, spreadCsv } from './exports.ts';

const DataExports = onDemand(() => import('../views/data/DataExports.tsx'));

/** Each file waits for the numbers of the current settings. */
function Numbers() {
  const analysis = useLab((lab) => lab.analysis);
  const pinned = useLab((lab) => lab.pinned?.analysis);
  const failure = useLab((lab) => lab.failure);
  const pending = useLab((lab) => lab.pending || lab.pinned?.analysis === null);
  const [playback, joint, draws] = [usePlayback(), useJoint(), useKnown(spread, analysis)];
  if (!analysis || failure) return null;
  const awaitsJoint = analysis.thirdView !== null && !joint.settled && !joint.failure;
  const file = (label: string, name: string, waits: boolean, write: () => string) => (
    <SaveButton label={label} file={`focal-lab-${name}`} write={!pending && !waits && write} />
  );
  return (
    <>
      <h3>Numbers</h3>
      <div className="row">
        {file('Estimates (CSV)', 'estimates.csv', awaitsJoint, () =>
          estimatesCsv(estimateRows(analysis, playback, { pinned, joint })),
        )}
        {draws.of &&
          file('The spread’s samples (CSV)', 'spread.csv', !draws.settled, () =>
            spreadCsv(draws.of, draws.value),
          )}
        {file('Matches and truth (pair file)', 'pair.json', false, () =>
          pairFile(analysis, urlOf(currentLink())),
        )}
      </div>
    </>
  );
}

/** In the order of the page. */
const figuresOnShow = () =>
  [...shownFigures].sort(([a], [b]) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

type RowProps<Format> = {
  title: string;
  formats: Format[];
  onChoose: (format: Format) => void;
  children?: ReactNode;
};

function ExportRow<Format extends string>({ title, formats, onChoose, children }: RowProps<Format>) {
  return (
    <div className="export-row">
      <span>{title}</span>
      {formats.map((format) => (
        <Button
          key={format}
          aria-label={`${title} as ${format.toUpperCase()}`}
          onClick={() => onChoose(format)}
        >
          {format.toUpperCase()}
        </Button>
      ))}
      {children}
    </div>
  );
}

function Films({ onStart }: { onStart: () => void }) {
  const state = useLab((lab) => lab);
  const { slide, next } = useShownSlide();
  const films = filmsOf(currentLink(), state);
  if (slide && next && !isGuest(readLink(next.link).link)) films.unshift(filmBetween(slide, next));
  const record = (film: Film) => (format: FilmFormat) => {
    onStart();
    recordFilm(film, format);
  };
  return (
    <>
      <h3>Films</h3>
      {films.map((film) => (
        <ExportRow key={film.title} title={film.title} formats={['MP4', 'GIF']} onChoose={record(film)} />
      ))}
    </>
  );
}

function Figures() {
  const figures = figuresOnShow();
  const size = useFigureSize();
  if (figures.length === 0) return null;
  return (
    <>
      <h3>Figures on this screen</h3>
      <Select
        label="Size"
        options={optionsOf(FIGURE_SIZES)}
        value={size}
        onChange={(next) => useFigureSize.setState(next, true)}
      />
      {figures.map(([element, { title }], index) => (
        <ExportRow
          key={index}
          title={title}
          formats={['svg', 'png', 'pdf']}
          onChoose={(format) => saveFigure(element, format)}
        >
          <Button aria-label={`Caption of ${title}`} onClick={() => saveFigure(element, 'txt')}>
            Caption
          </Button>
        </ExportRow>
      ))}
    </>
  );
}

export default function ExportDialog({ onClose }: { onClose: () => void }) {
  const { view } = currentLink();
  const { slide } = useShownSlide();
  const showsLab = slide ? !isGuest(readLink(slide.link).link) : view === 'explore';
  return (
    <Dialog title="Export" wide onClose={onClose}>
      {view === 'data' && <DataExports />}
      <Figures />
      {showsLab && <Films onStart={onClose} />}
      {showsLab && <Numbers />}
      {!showsLab && view !== 'data' && !slide && (
        <p className="muted">The buttons in the view itself save the rest.</p>
      )}
    </Dialog>
  );
}
