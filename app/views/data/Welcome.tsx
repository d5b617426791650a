import { useEffect } from 'react';
import { useShallow } from 'zustand/shallow';
import {
  MAX_FILE_BYTES,
  MAX_MATCHES,
  MAX_PHOTO_PIXELS,
  MAX_PHOTOS,
  MAX_VIDEO_SECONDS,
  MAX_VIEWS,
} from '../../../src/limits.ts';
import { stepsOf, useLab } from '../../state/lab.ts';
import { EXAMPLES, type Example } from '../../state/setup.ts';
import { Button } from '../../ui/Button.tsx';
import { publicUrl } from '../../ui/public-url.ts';
import { useShortcuts } from '../../ui/useShortcuts.ts';
import { UNDO_SHORTCUTS } from '../../workbench/shortcuts.ts';
import { counted } from '../../../src/format-number.ts';
import { BringButtons } from './BringButtons.tsx';
import { openExample, warmUp } from './examples.ts';
import { choose } from './FilePicker.tsx';
import { ImportStatus } from './ImportStatus.tsx';
import { dataLab } from './store.ts';

const KINDS = {
  [`2 to ${MAX_PHOTOS} photos`]:
    'JPEG, HEIC, PNG or WebP, uncropped, of a still scene with depth. Step sideways between them, and vary the height. Three do far better than two.',
  'A video': `MP4, MOV or WebM, of up to ${MAX_VIDEO_SECONDS / 60} minutes and 4K. Ten seconds of walking sideways are enough.`,
  Matches:
    'Rows of x₁ y₁ x₂ y₂ as CSV, text, JSON, .npy, .npz or .mat, or two files of points. Outliers may stay in.',
  'A fundamental matrix':
    'As NumPy, MATLAB or OpenCV prints it, or in a text, .npy, YAML or XML file. Alone, or with its matches.',
  'A COLMAP project': `A database, a model or both, as a folder or a zip. Up to ${MAX_VIEWS} of its views are calibrated at once.`,
};

const EXAMPLE_NAMES: Record<Example, string> = { leuven: 'A street in Leuven', books: 'Books on a floor' };

function MatchedViews() {
  return (
    <svg className="data-emblem line-art" viewBox="0 0 220 76" aria-hidden>
      <path d="M2 4l92 6v56l-92 6zM126 10l92-6v68l-92-6z" className="frame" />
      <path d="M26 56V34l18-14 20 14v22zM64 34l14 3v17l-14 2M44 20l16 4 18 13M150 55V36l12-13 14 12v22zM176 35l22-1v22l-22 1M162 23l22-2 14 13" />
      <path d="M44 20l118 3M64 34l112 1M26 56l124-1" className="match" />
      <path d="M44 20h0M162 23h0M64 34h0M176 35h0M26 56h0M150 55h0" className="point" />
    </svg>
  );
}

export function Welcome() {
  const { canUndo, canRedo, undo, redo } = useLab(useShallow(stepsOf));
  useShortcuts(UNDO_SHORTCUTS, dataLab);
  useEffect(warmUp, []);
  return (
    <div className="data-welcome stack">
      <section className="data-drop stack">
        <MatchedViews />
        <h2>Find the focal lengths of your own views</h2>
        <p className="muted">
          Drop photos, a video, matches, a fundamental matrix, a project or a saved session here.
        </p>
        <div className="row">
          <BringButtons look="primary" />
          <Button onClick={() => choose('folder')}>Choose a folder…</Button>
          {canUndo && (
            <Button icon="undo" onClick={undo}>
              Undo clear
            </Button>
          )}
          {canRedo && (
            <Button icon="redo" onClick={redo}>
              Redo
            </Button>
          )}
        </div>
        <p className="data-private">Nothing leaves your browser: it is all read and solved on this device.</p>
        <p className="hint data-touch-hint">
          If this device cannot choose a folder, zip the folder and choose that.
        </p>
        <ImportStatus />
      </section>
      <dl className="data-kinds">
        {Object.entries(KINDS).map(([kind, description]) => (
          <div key={kind}>
            <dt>{kind}</dt>
            <dd className="muted">{description}</dd>
          </div>
        ))}
      </dl>
      <section className="data-examples">
        <h3 className="eyebrow">Or try a pair of photos</h3>
        {EXAMPLES.map((example) => (
          <Button key={example} onClick={() => openExample(example)}>
            <img src={publicUrl(`examples/${example}/1.jpg`)} alt="" />
            <img src={publicUrl(`examples/${example}/2.jpg`)} alt="" />
            <span>{EXAMPLE_NAMES[example]}</span>
          </Button>
        ))}
      </section>
      <p className="hint">
        Up to {counted(MAX_MATCHES, 'match', 'matches')}, {MAX_FILE_BYTES / 1e6} MB a file and{' '}
        {MAX_PHOTO_PIXELS / 1e6} megapixels a photo.
      </p>
    </div>
  );
}
