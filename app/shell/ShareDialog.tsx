import { useId, useState } from 'react';
import { currentLink, urlOf } from '../state/navigation.ts';
import { CONTROL_LABELS, PANELS, type Control, type Panel } from '../state/show.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { copyText } from '../ui/download.ts';
import { Fold } from '../ui/Fold.tsx';
import { Switch } from '../ui/Switch.tsx';

function Copyable({ label, text }: { label: string; text: string }) {
  const id = useId();
  const [copied, setCopied] = useState('');
  return (
    <div className="copyable">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
      <Button
        aria-label={`Copy: ${label}`}
        icon={copied === text ? 'check' : undefined}
        onClick={() =>
          void copyText(text, `The ${label.toLowerCase()}`).then((done) => done && setCopied(text))
        }
      >
        Copy
      </Button>
    </div>
  );
}

type ChoiceProps<T extends string> = {
  title: string;
  labels: Record<T, string>;
  chosen: T[];
  onChange: (chosen: T[]) => void;
};

function Choice<T extends string>({ title, labels, chosen, onChange }: ChoiceProps<T>) {
  const names = Object.keys(labels) as T[];
  return (
    <fieldset className="choice">
      <legend className="eyebrow">{title}</legend>
      {names.map((name) => (
        <Switch
          key={name}
          label={labels[name]}
          checked={chosen.includes(name)}
          onChange={(on) => onChange(names.filter((other) => (other === name ? on : chosen.includes(other))))}
        />
      ))}
    </fieldset>
  );
}

function Embed() {
  const [panels, setPanels] = useState<Panel[]>(['scene', 'verdict', 'table', 'convergence']);
  const [controls, setControls] = useState<Control[]>(['theta', 'y']);
  const link = currentLink();
  const show = link.view === 'explore' ? { panels: panels.join(), controls: controls.join() } : {};
  const url = urlOf({ ...link, params: { ...link.params, show: { embed: '1', ...show } } });
  const frame = `<iframe src="${url.replaceAll('&', '&amp;')}" title="Focal Lab" width="100%" height="680" allow="fullscreen" style="border:0"></iframe>`;
  return (
    <>
      <Copyable label="Embed link" text={url} />
      <Copyable label="Embed code" text={frame} />
      {link.view === 'explore' && (
        <>
          <Choice title="Panels" labels={PANELS} chosen={panels} onChange={setPanels} />
          <Choice title="Controls" labels={CONTROL_LABELS} chosen={controls} onChange={setControls} />
        </>
      )}
    </>
  );
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const link = currentLink();
  return (
    <Dialog title="Share" wide onClose={onClose}>
      {link.view === 'data' ? (
        <p className="callout warning">
          A link cannot carry your photos, matches or F: they stay in this browser, and this link opens the
          view without them. To pass them on, save a session file in Your data and send that.
        </p>
      ) : (
        <p>The link holds every setting and the seed, so it opens on the same numbers.</p>
      )}
      <Copyable label="Link" text={urlOf(link)} />
      {link.view !== 'data' && (
        <Fold summary="Embed in a course page">
          <Embed />
        </Fold>
      )}
    </Dialog>
  );
}
