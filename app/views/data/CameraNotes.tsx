import type { UserData } from '../../../src/formats/stored/session.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { useLab } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { priorSettings } from './user-data.ts';

const PRIORS = ['priorF1', 'priorF2'] as const;

export function SameCameraSwitch({ data: { cameraName } }: { data: UserData }) {
  const shared = useLab((lab) => lab.settings.sharedCamera);
  const change = useLab((lab) => lab.change);
  const label = (
    <span>
      Same camera and zoom {cameraName && <span className="hint">EXIF shows one {cameraName}</span>}
    </span>
  );
  return <Switch label={label} checked={shared} onChange={(on) => change(cameraSharing(on))} />;
}

/** Where each prior came from. */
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
