import { NAMES, type Name } from './choice.ts';
import { Select } from '../../ui/Select.tsx';
import { titleOf } from './wording.ts';

/** The heading above each experiment that starts a group. */
const HEADINGS: Partial<Record<Name, string>> = {
  theta: 'The paper’s box plots',
  convergence: 'Convergence and speed',
  'best-weight': 'Your own',
};

/** A list on a wide screen and a menu on a narrow one; the style sheet shows one of the two. */
export function Catalogue({ name, onChoose }: { name: Name; onChoose: (name: Name) => void }) {
  return (
    <nav className="experiment-catalogue" aria-label="Experiments">
      <Select
        label="Experiment"
        value={name}
        options={NAMES.map((value) => ({ value, label: titleOf(value) }))}
        onChange={onChoose}
      />
      <ul>
        {NAMES.map((one) => (
          <li key={one}>
            {HEADINGS[one] && <p className="eyebrow">{HEADINGS[one]}</p>}
            <button type="button" aria-current={one === name} onClick={() => one !== name && onChoose(one)}>
              {titleOf(one)}
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
