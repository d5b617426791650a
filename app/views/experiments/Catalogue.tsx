import { NAMES, type Name } from './choice.ts';
import { showView } from '../../state/page.ts';
import { Select } from '../../ui/Select.tsx';
import { titleOf } from './wording.ts';

/** The heading above each experiment that starts a group. */
const HEADINGS: Partial<Record<Name, string>> = {
  theta: 'The paper’s box plots',
  convergence: 'Convergence and speed',
  own: 'Your own',
};

/** It leads to the Weights view. The heat map that it replaced is listed only while its old link is open. */
const WEIGHTS = 'Weights for your camera →';

/** A list on a wide screen and a menu on a narrow one; the style sheet shows one of the two. */
export function Catalogue({ name, onChoose }: { name: Name; onChoose: (name: Name) => void }) {
  const names = NAMES.filter((one) => one !== 'best-weight' || one === name);
  return (
    <nav className="experiment-catalogue" aria-label="Experiments">
      <Select
        label="Experiment"
        value={name}
        options={[
          ...names.map((value) => ({ value, label: titleOf(value) })),
          { value: 'weights' as const, label: WEIGHTS },
        ]}
        onChange={(next) => (next === 'weights' ? showView(next) : onChoose(next))}
      />
      <ul>
        {names.map((one) => (
          <li key={one}>
            {HEADINGS[one] && <p className="eyebrow">{HEADINGS[one]}</p>}
            <button type="button" aria-current={one === name} onClick={() => one !== name && onChoose(one)}>
              {titleOf(one)}
            </button>
          </li>
        ))}
        <li>
          <button type="button" onClick={() => showView('weights')}>
            {WEIGHTS}
          </button>
        </li>
      </ul>
    </nav>
  );
}
