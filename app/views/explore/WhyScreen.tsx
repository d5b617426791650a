import { useEffect, useMemo, useState } from 'react';
import { walkThroughWorlds } from '../../../src/inspect/assumable.ts';
import { criticalHeight } from '../../../src/synthetic/rig.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { TextScale, useTextScale } from '../../charts/useTextScale.ts';
import { LabControl } from '../../controls/LabControl.tsx';
import AssumeSlider from '../../panels/scene/why/AssumeSlider.tsx';
import WorldFigure from '../../panels/scene/why/WorldFigure.tsx';
import { trueFocalOf, useLab, useLabStore } from '../../state/lab.ts';
import { useLimitsWhileShown } from '../../state/limits.ts';
import { ignoredEntry, type LinkParams } from '../../state/link.ts';
import { useReadParams } from '../../state/navigation.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { everyFrame } from '../../ui/motion.ts';
import { useMediaQuery } from '../../ui/useMediaQuery.ts';
import { NamedFigure } from '../../workbench/figures.tsx';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { WholeFigure } from '../../workbench/player/Stage.tsx';
import { useArrival } from '../../workbench/player/useArrival.ts';
import { SettingSlider } from './ControlBar.tsx';
import { useRoomyScale } from './useRoomyScale.ts';
import { closeWhy, showPart } from './why.ts';
import './why-screen.css';

const PARTS = {
  world: {
    label: 'Another world',
    short: 'Worlds',
    question: 'Could another world give the same two photos?',
    lead: 'Assume a wrong lens for camera 1, and let all else bend to fit the photos.',
  },
  pages: {
    label: 'The pages',
    short: 'Pages',
    question: 'What do two photos measure?',
    lead: 'Planes through both cameras are the pages of a book. Each photo sees them as a fan of lines.',
  },
  formula: {
    label: 'The formula',
    short: 'Formula',
    question: 'What does Bougnoux’s formula do?',
    lead: 'It solves the fans’ three numbers for the focal length.',
  },
  motions: {
    label: 'Every motion',
    short: 'Motions',
    question: 'Which motions hide the lens?',
    lead: 'A motion is fatal if other worlds give exactly the same photos.',
  },
};
type Part = keyof typeof PARTS;

function readPart({ part = 'world' }: LinkParams): { part: Part; ignored: string[] } {
  if (Object.hasOwn(PARTS, part)) return { part: part as Part, ignored: [] };
  const fault = `must be one of ${Object.keys(PARTS).join(', ')}`;
  return { part: 'world', ignored: [ignoredEntry('why.part', part, fault)] };
}

/** Once through the worlds and back. */
const WALK_MS = 9000;

/** Swings the assumed f₁ about the truth, until anything else moves it. */
function WalkButton() {
  const lab = useLabStore();
  const [walking, setWalking] = useState(false);
  useEffect(() => {
    if (!walking) return;
    let walked = lab.getState().assume;
    const stop = everyFrame((time) => {
      const isOurs = lab.getState().assume === walked;
      walked = walkThroughWorlds(trueFocalOf(lab.getState()), time / WALK_MS);
      if (isOurs) lab.setState({ assume: walked });
      else setWalking(false);
      return isOurs;
    });
    return stop;
  }, [lab, walking]);
  return (
    <IconButton
      icon={walking ? 'pause' : 'play'}
      label={walking ? 'Stop walking' : 'Walk through the worlds'}
      onClick={() => setWalking(!walking)}
    />
  );
}

/** The height's slider, which finds the meeting of the axes, and a button that goes there and back. */
function HeightControl() {
  const change = useLab((lab) => lab.change);
  const { y, theta, freeCameras } = useLab((lab) => lab.settings);
  const critical = freeCameras ? 0 : Number(criticalHeight(theta).toFixed(3)) + 0;
  useLimitsWhileShown(
    useMemo(() => ({ of: { y: { span: NUMBER_SETTINGS.y.slider, snap: critical } } }), [critical]),
  );
  const meet = Math.abs(y - critical) < 0.01;
  return (
    <>
      <SettingSlider name="y" />
      {!freeCameras && (
        <Button
          look="primary"
          className="meet"
          onClick={() =>
            change({ y: meet ? Math.round(critical + (critical > 100 ? -300 : 300)) : critical })
          }
        >
          {meet ? 'Part the axes' : 'Make the axes meet'}
        </Button>
      )}
    </>
  );
}

/** Why two photos can or cannot reveal the lens, for the scene of the first screen. */
export default function WhyScreen() {
  const lab = useLabStore();
  const { part } = useReadParams('why', readPart);
  const synthetic = useLab(({ example }) => example === null);
  const narrow = useMediaQuery('(width < 40rem)');
  const scale = Math.max(useTextScale(), useRoomyScale());
  const heading = useArrival('why');
  return (
    <TextScale value={scale}>
      <LabFrame className="why-screen" data-part={part} brief>
        <header className="question">
          <h2 ref={heading} tabIndex={-1}>
            {PARTS[part].question}
          </h2>
          <p>{PARTS[part].lead}</p>
        </header>
        <nav className="why-parts" aria-label="Why">
          <Button look="quiet" icon="previous" onClick={() => closeWhy(lab)}>
            Back
          </Button>
          {Object.entries(PARTS).map(([name, { label, short }]) => (
            <Button key={name} aria-pressed={name === part} onClick={() => showPart(lab, name)}>
              {narrow ? short : label}
            </Button>
          ))}
        </nav>
        <section className="why-stage" aria-label={PARTS[part].label}>
          <WholeFigure className="why-shown" label={PARTS[part].label}>
            {part === 'world' ? <WorldFigure valley /> : <NamedFigure name={part} />}
          </WholeFigure>
          <div className="why-controls">
            {part !== 'formula' && <WalkButton />}
            {part !== 'formula' && <AssumeSlider />}
            {synthetic && part !== 'motions' && <HeightControl />}
            {part === 'world' && <LabControl name="sharedCamera" />}
          </div>
        </section>
      </LabFrame>
    </TextScale>
  );
}
