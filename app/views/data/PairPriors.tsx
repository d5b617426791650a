import { SUBSCRIPTS } from '../../../src/format-number.ts';
import type { UserData } from '../../../src/formats/stored/session.ts';
import { priorsOf } from '../../../src/synthetic/priors.ts';
import type { Camera } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';
import { CentreWidthField, FocalWidthField, PriorFields } from './PriorFields.tsx';

/** The full lab's settings for the priors, in a photographer's terms. Only a fit to matches uses their widths. */
export function PairPriors({ data: { images, matches } }: { data: UserData }) {
  const settings = useLab((lab) => lab.settings);
  const change = useLab((lab) => lab.change);
  const { sharedCamera, logFocalSigma, principalPointSigma } = settings;
  function setPrior(camera: number, { f, cx, cy }: Camera): void {
    const [dx, dy] = [cx - images[camera].width / 2, cy - images[camera].height / 2];
    change(
      camera === 0 ? { priorF1: f, priorDx1: dx, priorDy1: dy } : { priorF2: f, priorDx2: dx, priorDy2: dy },
    );
  }
  return (
    <>
      {priorsOf(settings, images)
        .slice(0, sharedCamera ? 1 : 2)
        .map((prior, camera) => (
          <PriorFields
            key={camera}
            subscript={sharedCamera ? '' : SUBSCRIPTS[camera]}
            image={images[camera]}
            prior={prior}
            onChange={(next) => setPrior(camera, next)}
          />
        ))}
      {matches && (
        <>
          <FocalWidthField value={logFocalSigma} onChange={(value) => change({ logFocalSigma: value })} />
          <CentreWidthField
            value={principalPointSigma}
            onChange={(value) => change({ principalPointSigma: value })}
          />
        </>
      )}
    </>
  );
}
