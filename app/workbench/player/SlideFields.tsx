import type { DeckSlide } from '../../../src/formats/stored/slides.ts';
import { MAX_SLIDE_TEXT } from '../../../src/limits.ts';
import { NUMBER_SETTINGS, SWITCH_SETTINGS } from '../../../src/synthetic/settings.ts';
import { FIGURES, readStage, type StageControl } from '../../state/display.ts';
import { readLink, writeLink, type LinkParams } from '../../state/link.ts';
import { Fold } from '../../ui/Fold.tsx';
import { optionsOf, Select } from '../../ui/Select.tsx';
import { FIGURE_TABLE } from '../figures.tsx';
import { isGuest } from './Guest.tsx';
import './slide-fields.css';

const NONE = '';
const CONTROL_LABELS: Record<string, string> = {
  [NONE]: 'None',
  assume: 'Assumed f₁',
  iteration: 'Iteration',
  along: 'Distance along the ray',
  page: 'Turn the page',
  ...Object.fromEntries(
    Object.entries({ ...NUMBER_SETTINGS, ...SWITCH_SETTINGS }).map(([name, { label }]) => [name, label]),
  ),
};

type Props = { slide: DeckSlide; onChange: (slide: DeckSlide, field?: keyof DeckSlide) => void };

function StageFields({ slide, onChange }: Props) {
  const { link } = readLink(slide.link);
  if (isGuest(link)) return null;
  const { figure, controls } = readStage(link);
  function show(change: LinkParams): void {
    const params = { ...link.params, show: { figure, controls: controls.join(), ...change } };
    onChange({ ...slide, link: writeLink({ ...link, params }) });
  }
  const withControl = (place: number, name: string) =>
    controls.toSpliced(place, 1, name as StageControl).filter(Boolean);
  const options = [...new Set([...Object.keys(CONTROL_LABELS), ...controls])].map((value) => ({
    value,
    label: CONTROL_LABELS[value] ?? value,
  }));
  return (
    <div className="slide-stage-fields">
      <Select
        label="Figure"
        options={optionsOf(FIGURE_TABLE, FIGURES)}
        value={figure}
        onChange={(name) => show({ figure: name, controls: undefined })}
      />
      {[0, 1].map((place) => (
        <Select
          key={place}
          label={`Control ${place + 1}`}
          options={options}
          value={controls.at(place) ?? NONE}
          onChange={(name) => show({ controls: withControl(place, name).join() })}
        />
      ))}
    </div>
  );
}

/** A slide's words, its figure and its controls. */
export function SlideFields({ slide, onChange }: Props) {
  const field = (name: Exclude<keyof DeckSlide, 'link'>, label: string, rows?: number) => {
    const Field = rows ? 'textarea' : 'input';
    return (
      <label>
        {label}
        <Field
          {...(rows ? { rows } : { type: 'text' })}
          maxLength={MAX_SLIDE_TEXT}
          value={slide[name] ?? ''}
          onChange={({ target }) => onChange({ ...slide, [name]: target.value }, name)}
        />
      </label>
    );
  };
  return (
    <div className="slide-fields stack">
      {field('title', 'Title')}
      {field('text', 'Text', 4)}
      <p className="hint">
        Write a formula in TeX between dollar signs, as in $f_1^2$, and a term between **stars**.
      </p>
      <StageFields slide={slide} onChange={onChange} />
      <Fold summary={slide.question ? 'It asks a question' : 'Ask a question'}>
        {field('question', 'Question')}
        {field('answer', 'Answer', 2)}
        <p className="hint">
          The answer, the true focal lengths and the errors stay hidden until you reveal them.
        </p>
      </Fold>
    </div>
  );
}
