import { useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { choose } from './FilePicker.tsx';
import { openText } from './importing.ts';
import { cancelImport } from './task.ts';

const SAMPLE = `x1,y1,x2,y2
351.5,253.9,580.9,277.1
…

or

[[ 1.2e-07, -3.4e-06,  1.1e-03],
 [ 5.6e-06,  7.8e-07, -9.2e-03],
 [-2.1e-03,  8.3e-03,  1.0e+00]]`;

function PasteDialog({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const read = () => {
    onClose();
    openText(text);
  };
  return (
    <Dialog title="Paste matches or F" onClose={onClose}>
      <label className="stack">
        Rows of matches, or a fundamental matrix as NumPy, MATLAB, OpenCV or JSON prints it
        <textarea
          className="data-paste"
          rows={11}
          wrap="off"
          spellCheck={false}
          placeholder={SAMPLE}
          // The dialog opens after this mounts, and then looks for the attribute, which React does not set.
          ref={(area) => {
            area?.setAttribute('autofocus', '');
          }}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row data-actions">
        <Button look="primary" disabled={!text.trim()} onClick={read}>
          Read
        </Button>
      </div>
    </Dialog>
  );
}

export function BringButtons({ look }: { look?: 'primary' }) {
  const [pasting, setPasting] = useState(false);
  return (
    <>
      <Button look={look} onClick={() => choose('files')}>
        Choose files…
      </Button>
      <Button look={look} icon="camera" onClick={() => cancelImport({ filming: true })}>
        Use this camera
      </Button>
      <Button onClick={() => setPasting(true)}>Paste…</Button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
