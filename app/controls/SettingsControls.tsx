import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { FREE_POSE_SETTINGS, THIRD_CAMERA_SETTINGS } from '../../src/synthetic/settings.ts';
import { reset } from '../state/actions.ts';
import { stepsOf, useLab, useLabStore } from '../state/lab.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Fold } from '../ui/Fold.tsx';
import { UndoButtons } from '../ui/UndoButtons.tsx';
import { ImageSizeControl } from './ImageSizeControl.tsx';
import { LabControl, LabControls } from './LabControl.tsx';

export function Group({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="control-group stack" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      {children}
    </section>
  );
}

function SceneControls() {
  const free = useLab((lab) => lab.settings.freeCameras);
  const third = useLab((lab) => lab.settings.thirdCamera);
  return (
    <>
      <Group title="Cameras">
        <LabControls names={['theta', 'y']} />
        <LabControls names={['sharedCamera', 'knownCamera']} />
        <Fold summary="Image size, lenses and free poses">
          <ImageSizeControl />
          <LabControls names={['width', 'height', 'f1', 'f2']} />
          {free ? (
            <LabControls names={FREE_POSE_SETTINGS} />
          ) : (
            <p className="hint">Free both cameras, in the 3D scene, to set every part of their poses here.</p>
          )}
        </Fold>
        <LabControl name="thirdCamera" />
        {third && (
          <Fold summary="Camera 3’s pose and lens">
            <LabControls names={THIRD_CAMERA_SETTINGS} />
          </Fold>
        )}
      </Group>
      <Group title="Measurements">
        <LabControls names={['noise', 'principalPointError', 'seed']} />
        <Fold summary="Scene, points and outliers">
          <LabControls names={['house', 'pointCount', 'outlierPercent', 'sceneDepth']} />
        </Fold>
      </Group>
    </>
  );
}

/** The controls that mean something for any data, real or synthetic. */
export function SolverControls() {
  const synthetic = useLab((lab) => !lab.data && !lab.example);
  const canDerive = useLab(({ settings }) => settings.logFocalSigma > 0 && !settings.weightsFollowTrust);
  const change = useLab((lab) => lab.change);
  return (
    <>
      <Group title="Priors">
        <LabControls names={['priorF1', 'priorF2', 'logFocalSigma', 'focalWeight']} />
        {canDerive && (
          <Button onClick={() => change({ weightsFollowTrust: true })}>Derive the weights</Button>
        )}
        <Fold summary="Principal points, and camera 2">
          <LabControls names={['principalPointSigma', 'principalPointWeight']} />
          <LabControls names={['priorDx1', 'priorDy1', 'priorDx2', 'priorDy2']} />
          <LabControls names={['logFocalSigma2', 'secondCameraWeight']} />
        </Fold>
      </Group>
      <Group title="Methods">
        <LabControl name="methods" />
        <Fold summary="Advanced">
          <LabControls names={['tolerance', 'maxIterations', 'hartleyFocalWeight']} />
          <LabControls names={['realFocalCheck', 'ransacIterations', 'threshold']} />
          <LabControl name={synthetic ? 'thresholdFollowsNoise' : 'seed'} />
        </Fold>
      </Group>
    </>
  );
}

export function Controls() {
  const example = useLab((lab) => lab.example);
  const credit = useLab((lab) => lab.analysis?.data?.credit);
  const store = useLabStore();
  const steps = useLab(useShallow(stepsOf));
  return (
    <>
      <div className="preset-row">
        <LabControl name="preset" />
        <UndoButtons {...steps} />
        <IconButton icon="reset" label="Reset" onClick={() => reset(store)} />
      </div>
      {example ? (
        <Group title="Photos">
          <p className="hint">{credit}</p>
          <LabControls names={['sharedCamera', 'knownCamera']} />
        </Group>
      ) : (
        <SceneControls />
      )}
      <SolverControls />
    </>
  );
}
