import { useRef, type KeyboardEvent } from 'react';
import { NUMBER_SETTINGS, type NumberSetting, type Settings } from '../../../src/synthetic/settings.ts';
import { rectOf, inset, inside, type Bounds } from '../../charts/bounds.ts';
import { useLabStore } from '../../state/lab.ts';
import { fixed, withUnit } from '../../../src/format-number.ts';
import { useDrag } from '../../ui/useDrag.ts';
import { dragGrip, gripPosition, gripsOf, restrictGrip, settingsOf, tidy, type Grip } from './dragging.ts';
import type { Projector } from './viewpoint.ts';

const KEY_STEP = { Move: 10, Turn: 0.5 };

/** Units of the diagram by which a handle reaches beyond what it covers. */
const MARGIN = 6;

type Props = {
  /** Those of the cameras as they are drawn. */
  shown: Settings;
  hasThird?: boolean;
  mayChange: (name: NumberSetting) => boolean;
  /** What the grip covers on the screen. */
  over: (grip: Grip) => Bounds;
  toScreen: Projector;
  within: Bounds;
};

/** Unseen but for its arrows: a camera's body is dragged to move it, and its picture to turn it. */
function Handle({ grip, shown, over, toScreen, within }: Props & { grip: Grip }) {
  const lab = useLabStore();
  const { change } = lab.getState();
  const grabbed = useRef(shown);
  const drag = useDrag({
    holdsTouch: true,
    onStart: () => (grabbed.current = lab.getState().settings),
    onMove(pointer, start) {
      const from = toScreen(gripPosition(grip, grabbed.current));
      const target = { x: from.x + pointer.x - start.x, y: from.y + pointer.y - start.y };
      change(
        dragGrip(grip, grabbed.current, grip.action === 'Move' ? inside(within, target) : target, toScreen),
      );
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
    change({ [name]: tidy(grip, name, lab.getState().settings[name] + step) });
  }

  const reach = inset(over(grip), -MARGIN);
  const middle = (reach.left + reach.right) / 2;
  const title = `${grip.action} camera ${grip.camera + 1}`;
  const values = settingsOf(grip).map((name) => withUnit(fixed(shown[name]), NUMBER_SETTINGS[name].unit));
  return (
    <g
      className="grip"
      role="button"
      aria-roledescription="draggable camera"
      tabIndex={0}
      aria-label={`${title}, now ${values.join(', ')}`}
      onKeyDown={onKeyDown}
      {...drag}
    >
      <title>{`${title}: drag, or use the arrow keys`}</title>
      <rect {...rectOf(reach)} rx={8} />
      {grip.action === 'Move' && (
        <path
          className="line-art"
          d={`M${middle - 5} ${reach.top}l5-5 5 5M${middle - 5} ${reach.bottom}l5 5 5-5`}
        />
      )}
    </g>
  );
}

/** A handle for each way in which a camera may be moved or turned. */
export const Grips = (props: Props) =>
  gripsOf(props.shown, props.hasThird)
    .flatMap((grip) => restrictGrip(grip, props.mayChange) ?? [])
    .toReversed()
    .map((grip) => <Handle key={grip.action + grip.camera} grip={grip} {...props} />);
