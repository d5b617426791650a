import { assumableRange } from '../../../src/inspect/assumable.ts';
import { trueFocalOf, type Lab } from '../../state/lab.ts';
import { markHistory } from '../../state/navigation.ts';
import { setLinkParams } from '../../state/page.ts';

/** The pages start in the true world. The rest start on a lens a third too long, which is already another. */
export function showPart(lab: Lab, part: string): void {
  const f1 = trueFocalOf(lab.getState());
  const { step } = assumableRange(f1);
  setLinkParams('why', part === 'world' ? {} : { part });
  lab.setState({ assume: part === 'pages' ? f1 : step * Math.round((4 * f1) / 3 / step), orbit: null });
}

export function openWhy(lab: Lab): void {
  markHistory();
  lab.setState({ iteration: null, playing: false });
  showPart(lab, 'world');
}

export function closeWhy(lab: Lab): void {
  markHistory();
  setLinkParams('why', {});
  lab.setState({ assume: null, orbit: null });
}
