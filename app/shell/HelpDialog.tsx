import { LAB_SHORTCUTS } from '../workbench/shortcuts.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { PAGE_SHORTCUTS } from './shortcuts.ts';

/** Keys that belong to whatever has the focus. */
const FOCUSED = [
  ['↑ ↓ ← →', 'On a handle: move or turn it, further with Shift. On the 3D scene: orbit. On an image: pan.'],
  ['Page ↑ ↓', 'On a free camera’s handle: move it in depth, or roll it'],
  ['+ −', 'On the 3D scene or an image: zoom'],
  ['[ ]', 'On an image: pick the previous or next match'],
  [
    'Enter',
    'While editing matches: add a point at the crosshair. Shift with an arrow moves one; Delete removes it.',
  ],
];

export default function HelpDialog({ onClose }: { onClose: () => void }) {
  const anywhere = [...LAB_SHORTCUTS, ...PAGE_SHORTCUTS].map(({ key, shown, does }) => [
    shown ?? key.toUpperCase(),
    does,
  ]);
  return (
    <Dialog title="Shortcuts" onClose={onClose}>
      {[anywhere, FOCUSED].map((rows) => (
        <dl key={rows[0][0]} className="shortcuts">
          {rows.map(([keys, does]) => (
            <div key={keys}>
              <dt>
                <kbd>{keys}</kbd>
              </dt>
              <dd>{does}</dd>
            </div>
          ))}
        </dl>
      ))}
      <p className="hint">In a lesson, ← and → move between its steps.</p>
      <h3>About</h3>
      <p>
        Focal Lab implements Viktor Kocur, Daniel Kyselica and Zuzana Kukelova, “Robust Self-calibration of
        Focal Lengths from the Fundamental Matrix”, CVPR 2024. Every number is computed in this browser, and
        nothing leaves it.
      </p>
    </Dialog>
  );
}
