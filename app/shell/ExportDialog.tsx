import { saveFigure, shownFigures } from '../charts/figures.ts';
import { exploreLab } from '../state/lab.ts';
import { currentLink, urlOf } from '../state/navigation.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { estimatesCsv, pairFile, spreadCsv } from './exports.ts';

function Numbers() {
  const { analysis, spread } = exploreLab.getState();
  if (!analysis) return null;
  return (
    <>
      <h3>Numbers</h3>
      <div className="row">
        <Button
          icon="download"
          onClick={() => download('focal-lab-estimates.csv', estimatesCsv(analysis), 'text/csv')}
        >
          Estimates (CSV)
        </Button>
        {spread && (
          <Button
            icon="download"
            onClick={() => download('focal-lab-spread.csv', spreadCsv(spread.of, spread.draws), 'text/csv')}
          >
            The spread’s samples (CSV)
          </Button>
        )}
        <Button
          icon="download"
          onClick={() =>
            download('focal-lab-pair.json', pairFile(analysis, urlOf(currentLink())), 'application/json')
          }
        >
          Matches and truth (pair file)
        </Button>
      </div>
    </>
  );
}

export default function ExportDialog({ onClose }: { onClose: () => void }) {
  const { view } = currentLink();
  const figures = [...shownFigures];
  return (
    <Dialog title="Export" onClose={onClose}>
      <h3>Plots on this screen</h3>
      {figures.length === 0 && <p className="muted">There are none yet.</p>}
      {figures.map(([element, { title }], index) => (
        <div key={index} className="export-row">
          <span>{title}</span>
          {(['svg', 'png'] as const).map((format) => (
            <Button
              key={format}
              aria-label={`${title} as ${format.toUpperCase()}`}
              onClick={() => void saveFigure(element, format)}
            >
              {format.toUpperCase()}
            </Button>
          ))}
        </div>
      ))}
      {(view === 'explore' || view === 'lessons') && <Numbers />}
      {(view === 'data' || view === 'experiments') && (
        <p className="muted">The buttons in the view itself save its numbers.</p>
      )}
    </Dialog>
  );
}
