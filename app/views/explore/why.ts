import { assumableRange } from '../../../src/inspect/assumable.ts';
import type { Lab } from '../../state/lab.ts';
import { markHistory } from '../../state/navigation.ts';
import { setLinkParams } from '../../state/page.ts';

/** Why opens on a lens a third too long, so that its first picture is already another world. */
export function openWhy(lab: Lab): void {
  const { f1 } = lab.getState().settings;
  const { step } = assumableRange(f1);
  markHistory();
  lab.setState({
    assume: step * Math.round(((4 / 3) * f1) / step),
    orbit: null,
    iteration: null,
    playing: false,
  });
}

export function closeWhy(lab: Lab): void {
  markHistory();
  setLinkParams('why', {});
  lab.setState({ assume: null, orbit: null });
}
