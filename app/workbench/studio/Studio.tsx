import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { messageOf } from '../../../src/errors.ts';
import { afterFrames } from '../../charts/export/render.ts';
import { takeSnapshot } from '../../charts/export/snapshot.ts';
import { shownFigures } from '../../charts/figures.ts';
import { TextScale } from '../../charts/useTextScale.ts';
import { BriefEstimates } from '../../panels/estimates/BriefEstimates.tsx';
import { isComputing } from '../../state/computed.ts';
import { createLab, exploreLab, LabContext, setupOf } from '../../state/lab.ts';
import { usePage } from '../../state/page.ts';
import { useStudioJob, type Shot, type StudioJob } from '../../state/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { notify } from '../../ui/notices.ts';
import { useDensity } from '../../ui/Painted.tsx';
import { resolveColour } from '../../ui/theme.ts';
import { NamedFigure } from '../figures.tsx';
import { LabFrame } from '../LabFrame.tsx';
import { Guest } from '../player/Guest.tsx';
import '../player/player.css';
import '../player/stage.css';
import './studio.css';

/** The set is 960 CSS pixels wide on any screen, and is drawn at 1,280. */
const DENSITY = 4 / 3;
const TEXT_SCALE = 1.2;
const WAITING = '.placeholder[data-waiting], [data-webgl=loading]';

function Set({ shot }: { shot: Shot }) {
  if ('guest' in shot) return <Guest link={shot.guest} />;
  return (
    <LabFrame className="scene-stage">
      {shot.title && <h2>{shot.title}</h2>}
      {shot.figures.map((name) => (
        <div key={name} className="stage-figure">
          <NamedFigure name={name} />
        </div>
      ))}
      {shot.estimates && (
        <div className="studio-estimates">
          <BriefEstimates />
        </div>
      )}
    </LabFrame>
  );
}

/** Shows scenes one after another and takes their pictures, each when it is ready and not by the clock. */
export default function Studio({ job }: { job: StudioJob }) {
  const [lab] = useState(() => createLab(setupOf(exploreLab.getState())));
  const [shot, setShot] = useState<Shot>();
  const [share, setShare] = useState(0);
  const set = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const working = new AbortController();
    const { signal } = working;
    const { params } = usePage.getState();
    let last: Shot | undefined;
    async function shoot(next: Shot) {
      const isNew = next !== last;
      if (isNew) flushSync(() => setShot((last = next)));
      // A result sets off more work, such as a plot's own, so the calm has to last.
      for (let calm = 0; calm < (isNew ? 8 : 2); calm++) {
        await afterFrames(1);
        signal.throwIfAborted();
        const { pending, failure } = lab.getState();
        if (failure && !pending) throw new Error(failure);
        if ((pending && 'figures' in next) || isComputing() || set.current?.querySelector(WAITING)) calm = -1;
      }
      const own = 'guest' in next && [...shownFigures.keys()].find((figure) => set.current?.contains(figure));
      return takeSnapshot(own || set.current!, resolveColour('var(--surface)'));
    }
    useDensity.setState(DENSITY, true);
    void afterFrames(1).then(async () => {
      if (signal.aborted) return;
      try {
        await job.work({ lab, shoot, report: setShare });
      } catch (error) {
        if (!signal.aborted) notify(`${job.label} failed. ${messageOf(error)}`, 'error');
      }
      // Its result may already have taken the studio off the screen.
      if (useStudioJob.getState() === job) useStudioJob.setState(null, true);
    });
    // Going anywhere else ends it, as Cancel does.
    let hasLeft = false;
    function leave(): void {
      hasLeft = true;
      useStudioJob.setState(null, true);
    }
    const stop = usePage.subscribe(({ view }, before) => view !== before.view && leave());
    addEventListener('hashchange', leave, { signal });
    return () => {
      working.abort();
      stop();
      useDensity.setState(null, true);
      // The scenes that were shot have left their own parts in the link.
      if (!hasLeft) usePage.setState({ params });
    };
  }, [job, lab]);

  return (
    <div className="studio">
      <div className="callout">
        <p role="status">{job.label}…</p>
        <progress aria-label={job.label} value={share} />
        <Button onClick={() => useStudioJob.setState(null, true)}>Cancel</Button>
      </div>
      <div className="studio-set" ref={set} inert>
        <LabContext value={lab}>
          <TextScale value={TEXT_SCALE}>{shot && <Set shot={shot} />}</TextScale>
        </LabContext>
      </div>
    </div>
  );
}
