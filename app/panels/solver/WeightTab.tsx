import { useLab } from '../../state/lab.ts';
import { CentrePhotos } from './CentrePhotos.tsx';
import { Reading } from './Reading.tsx';
import { describeWeightPicture, useWeightPicture, WeightFigure } from './WeightFigure.tsx';

export default function WeightTab() {
  const picture = useWeightPicture();
  const analysis = useLab((lab) => lab.analysis);
  if (typeof picture === 'string') return <p className="placeholder">{picture}</p>;
  return (
    <Reading
      note="Everything on an ellipse costs the same. It grows from the prior until it touches the valid calibrations, and that is the answer. A heavier focal weight flattens it. With noise in F, even the truth may not be valid."
      finding={describeWeightPicture(picture)}
    >
      <div className="weight-tab">
        <WeightFigure picture={picture} />
        <div className="centre-photos">
          {analysis && <CentrePhotos analysis={analysis} input={picture.input} />}
        </div>
      </div>
    </Reading>
  );
}
