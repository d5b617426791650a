import { useEffect } from 'react';
import { studySample, type Study } from '../../../src/experiments/weights/study.ts';
import { STUDY_SAMPLES } from '../../../src/experiments/weights/curve.ts';
import { CaptionContext } from '../../charts/figures.ts';
import { PlayButton } from '../../controls/PlayButton.tsx';
import { useWeightPicture, WeightFigure } from '../../panels/solver/WeightFigure.tsx';
import { startComputing } from '../../state/compute.ts';
import { describeSettings } from '../../state/describe.ts';
import { createLab, LabContext } from '../../state/lab.ts';
import { openInExplore } from '../../state/navigation.ts';
import { usePlaybackClock } from '../../state/playback.ts';
import { Button } from '../../ui/Button.tsx';
import { ask } from './question.ts';

/** The pair in the picture, apart from Explore's scene, which may be the rig under study. */
const lab = createLab();

function Picture({ sample }: { sample: number }) {
  const picture = useWeightPicture();
  usePlaybackClock();
  const open = () => openInExplore(lab.getState().settings, lab.getState().methods);
  return (
    <>
      <div className="weights-figure">
        {typeof picture === 'string' ? (
          <p className="placeholder">{picture}</p>
        ) : (
          <WeightFigure picture={picture} />
        )}
      </div>
      <div className="row">
        <span className="muted">Pair {sample + 1}</span>
        <PlayButton />
        <Button onClick={() => ask({ sample: ((sample + 1) % STUDY_SAMPLES) + 1 })}>Next pair</Button>
        <Button onClick={open}>Open in Explore</Button>
      </div>
    </>
  );
}

const caption = () => `${describeSettings(lab.getState().settings)}.`;

/** What the cursor's weight does to one of the simulated pairs. */
export function SamplePicture({ study, sample, weight }: { study: Study; sample: number; weight: number }) {
  useEffect(() => {
    const [settings, { method }] = [studySample(study, sample, weight), study];
    lab.setState({
      settings,
      methods: [method, 'bougnoux'],
      followed: method,
      iteration: null,
      playing: false,
    });
  }, [study, sample, weight]);
  useEffect(() => {
    const stop = startComputing(lab, false);
    return () => {
      stop();
      lab.setState({ analysis: null });
    };
  }, []);
  return (
    <LabContext value={lab}>
      <CaptionContext value={caption}>
        <Picture sample={sample} />
      </CaptionContext>
    </LabContext>
  );
}
