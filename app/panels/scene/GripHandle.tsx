import { useRef, type KeyboardEvent } from 'react';
import { NUMBER_SETTINGS, type NumberSetting } from '../../../src/synthetic/settings.ts';
import type { Vector3 } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';
import { fixed, withUnit } from '../../../src/format-number.ts';
import { useDrag, type Point } from '../../ui/useDrag.ts';
import { dragGrip, gripPosition, settingsOf, tidy, type Grip } from './dragging.ts';

const KEY_STEP = { Move: 10, Turn: 0.5 };

const GLYPHS = {
  upDown: 'M0-6V6M-3-3l3-3 3 3M-3 3l3 3 3-3',
  anyWay: 'M0-6V6M-6 0H6M-2-4l2-2 2 2M-2 4l2 2 2-2M-4-2l-2 2 2 2M4-2l2 2-2 2',
  turn: 'M4.5 2A5 5 0 114-3M4.5-6v3.5H1',
};

export function GripHandle({ grip, toScreen }: { grip: Grip; toScreen: (point: Vector3) => Point }) {
  const settings = useLab((lab) => lab.settings);
  const change = useLab((lab) => lab.change);
  const at = toScreen(gripPosition(grip, settings));
  const grabbed = useRef({ at, settings });
  const drag = useDrag({
    onStart: () => (grabbed.current = { at, settings }),
    onMove(pointer, start) {
      const from = grabbed.current;
      const target = { x: from.at.x + pointer.x - start.x, y: from.at.y + pointer.y - start.y };
      change(dragGrip(grip, from.settings, target, toScreen));
    },
  });

  function onKeyDown(event: KeyboardEvent) {
    // From the opening view, behind the cameras, x runs to the left and a pan turns to the right.
    const right = grip.action === 'Move' ? -1 : 1;
    const moves: Partial<Record<string, [NumberSetting | undefined, number]>> = {
      ArrowUp: [grip.vertical, 1],
      ArrowDown: [grip.vertical, -1],
      ArrowRight: [grip.horizontal, right],
      ArrowLeft: [grip.horizontal, -right],
      PageUp: [grip.depth, 1],
      PageDown: [grip.depth, -1],
    };
    const [name, sign] = moves[event.key] ?? [];
    if (!name || !sign) return;
    event.preventDefault();
    const step = sign * KEY_STEP[grip.action] * (event.shiftKey ? 5 : 1);
    change({ [name]: tidy(grip, name, settings[name] + step) });
  }

  const title = `${grip.action} camera ${grip.camera + 1}`;
  const values = settingsOf(grip).map((name) => withUnit(fixed(settings[name]), NUMBER_SETTINGS[name].unit));
  return (
    <button
      type="button"
      className="grip"
      style={{ left: at.x, top: at.y }}
      title={`${title}: drag, or use the arrow keys`}
      aria-label={`${title}, now ${values.join(', ')}`}
      onKeyDown={onKeyDown}
      {...drag}
    >
      <svg className="icon" viewBox="-8 -8 16 16" aria-hidden>
        <path d={grip.action === 'Turn' ? GLYPHS.turn : grip.horizontal ? GLYPHS.anyWay : GLYPHS.upDown} />
      </svg>
    </button>
  );
}
