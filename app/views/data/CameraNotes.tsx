import type { UserData } from '../../../src/formats/session.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { LabControl } from '../../controls/LabControl.tsx';
import { useLab } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { priorSettings } from './user-data.ts';

const PRIORS = ['priorF1', 'priorF2'] as const;

/** Whether the views share a camera, and where each prior came from. */
export function CameraNotes({ data }: { data: UserData }) {
  const settings = useLab((lab) => lab.settings);
  const change = useLab((lab) => lab.change);
  const imported = priorSettings(data);
  const used = PRIORS.slice(0, settings.sharedCamera ? 1 : 2);
  const notes = used.map((name, index) => ({
    value: `${fixed(settings[name], 0)} px.`,
    reason: settings[name] === imported[name] ? data.priors[index].reason : 'Set by you.',
  }));
  const alike = notes.every(({ value, reason }) => value === notes[0].value && reason === notes[0].reason);
  return (
    <>
      <LabControl name="sharedCamera" />
      {data.cameraName && !settings.sharedCamera && (
        <div className="callout stack data-suggestion">
          <p>EXIF shows one {data.cameraName} at one zoom for both photos.</p>
          <Button onClick={() => change(cameraSharing(true))}>Use the same camera</Button>
        </div>
      )}
      {notes.slice(0, alike ? 1 : 2).map(({ value, reason }, index) => (
        <p key={index} className="hint">
          <b>
            Prior f{alike ? '' : SUBSCRIPTS[index]} = {value}
          </b>{' '}
          {reason}
        </p>
      ))}
      {used.some((name) => settings[name] !== imported[name]) && (
        <Button onClick={() => change(imported)}>Reset the priors</Button>
      )}
    </>
  );
}
