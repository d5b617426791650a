import { FIGURE_SIZES, saveFigure, shownFigures, useFigureSize, type FigureSize } from '../charts/figures.ts';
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
import { download } from '../ui/download.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { Select } from '../ui/Select.tsx';
import { isGuest } from '../workbench/player/Guest.tsx';
import { estimatesCsv, pairFile, spreadCsv } from './exports.ts';
import { FilmExports } from './FilmExports.tsx';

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
    <Button
      icon="download"
      disabled={pending || waits}
      onClick={() =>
        download(`focal-lab-${name}`, write(), name.endsWith('csv') ? 'text/csv' : 'application/json')
      }
    >
      {label}
    </Button>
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

const SIZES = (Object.keys(FIGURE_SIZES) as FigureSize[]).map((value) => ({
  value,
  label: FIGURE_SIZES[value].label,
}));

/** In the order of the page. */
const figuresOnShow = () =>
  [...shownFigures].sort(([a], [b]) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

function Figures() {
  const figures = figuresOnShow();
  const size = useFigureSize();
  if (figures.length === 0) return null;
  return (
    <>
      <h3>Figures on this screen</h3>
      <Select
        label="Size"
        options={SIZES}
        value={size}
        onChange={(next) => useFigureSize.setState(next, true)}
      />
      {figures.map(([element, { title }], index) => (
        <div key={index} className="export-row">
          <span>{title}</span>
          {(['svg', 'png', 'pdf'] as const).map((format) => (
            <Button
              key={format}
              aria-label={`${title} as ${format.toUpperCase()}`}
              onClick={() => saveFigure(element, format)}
            >
              {format.toUpperCase()}
            </Button>
          ))}
          <Button aria-label={`Caption of ${title}`} onClick={() => saveFigure(element, 'txt')}>
            Caption
          </Button>
        </div>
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
      {showsLab && <FilmExports onStart={onClose} />}
      {showsLab && <Numbers />}
      {!showsLab && view !== 'data' && !slide && (
        <p className="muted">The buttons in the view itself save the rest.</p>
      )}
    </Dialog>
  );
}
