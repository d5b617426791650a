import { evidenceCurves } from '../panels/answer/evidence-curves.ts';
import { EvidencePlot } from '../panels/answer/EvidencePlot.tsx';
import { PhotoStrip } from '../panels/images/PhotoStrip.tsx';
import { useLab } from '../state/lab.ts';
import './evidence-figure.css';

/** The two photos, over what they and the prior say of each focal length. */
export default function EvidenceFigure() {
  const analysis = useLab((lab) => lab.analysis);
  const answer = analysis?.estimates.find(({ intervals }) => intervals);
  return (
    <div className="evidence-figure">
      <PhotoStrip />
      {analysis && answer ? (
        <EvidencePlot focals={evidenceCurves(analysis, answer)} />
      ) : (
        <p className="placeholder">This plot needs an answer from Refined.</p>
      )}
    </div>
  );
}
