import { METHODS, TRACED_METHODS } from '../../../src/calibration/methods.ts';
import { describeMotion, LENS_LABELS } from '../../../src/experiments/weights/advice.ts';
import { MOTIONS } from '../../../src/experiments/weights/motions.ts';
import type { Lenses, Study } from '../../../src/experiments/weights/study.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { FileButton } from '../../ui/FileButton.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { optionsOf, Select } from '../../ui/Select.tsx';
import { CAMERAS, FOCAL_UNITS, type CameraName } from './cameras.ts';
import { takeCameraFrom } from './photo.ts';
import { ask, askAnew, NUMBERS, type Question } from './question.ts';

const LENS_HINTS: Record<Lenses, string> = {
  two: 'Each photo has its own f, and its own error in the prior.',
  one: 'One camera at one zoom took both photos.',
  known: 'Camera 2 is calibrated, so only f₁ is sought.',
};

const UNIT_HINTS = { px: 'In pixels of this image', mm: 'As a 35 mm equivalent', deg: 'Across the width' };

const RANGES = { px: NUMBERS.f.range, mm: [4, 2000], deg: [1, 160] } as const;

export function CameraForm({ question, study }: { question: Question; study: Study }) {
  const { unit, f } = question;
  const lens = FOCAL_UNITS[unit];
  const preset = (Object.keys(CAMERAS) as CameraName[]).find((name) =>
    (['width', 'height', 'f'] as const).every((key) => CAMERAS[name].camera[key] === question[key]),
  );
  const pixels = (value: number, image: Question) =>
    clamp(Number(lens.toPixels(value, image).toFixed(1)), ...NUMBERS.f.range);
  const field = (name: keyof typeof NUMBERS & keyof Study, change = ask) => (
    <NumberField
      key={name}
      spec={NUMBERS[name]}
      value={question[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  // The focal length stays as it is shown: 26 mm is more pixels in a larger image.
  const resize = (size: Partial<Question>) =>
    ask({ ...size, f: pixels(lens.from(f, question), { ...question, ...size }) });
  return (
    <section className="weights-form stack" aria-label="Your camera">
      <div className="weights-source">
        <Select
          label="Camera"
          placeholder="Your own"
          value={preset}
          options={optionsOf(CAMERAS)}
          onChange={(name) => askAnew(CAMERAS[name].camera)}
        />
        <FileButton accept="image/*,.heic,.heif" onChoose={([{ file }]) => void takeCameraFrom(file)}>
          From a photo…
        </FileButton>
      </div>
      <div className="weights-size">
        {field('width', resize)}
        {field('height', resize)}
      </div>
      <div className="weights-lens">
        <NumberField
          spec={{
            ...NUMBERS.f,
            unit: '',
            range: RANGES[unit],
            hint: UNIT_HINTS[unit] + (unit === 'px' ? '' : `: ${Math.round(f)} px`),
          }}
          value={Number(lens.from(f, question).toFixed(1))}
          onChange={(value) => ask({ f: pixels(value, question) })}
        />
        <Select
          label="Unit of the focal length"
          hideLabel
          value={unit}
          options={optionsOf(FOCAL_UNITS)}
          onChange={(next) => ask({ unit: next })}
        />
      </div>
      <div>
        <div className="weights-lenses" role="radiogroup" aria-label="Lenses">
          {(Object.keys(LENS_LABELS) as Lenses[]).map((lenses) => (
            <label key={lenses}>
              <input
                type="radio"
                name="lenses"
                checked={lenses === question.lenses}
                onChange={() => ask({ lenses })}
              />
              {LENS_LABELS[lenses]}
            </label>
          ))}
        </div>
        <p className="hint">{LENS_HINTS[question.lenses]}</p>
      </div>
      {(['focalWidth', 'centreWidth', 'noise'] as const).map((name) => field(name))}
      <div>
        <Select
          label="Motion"
          value={question.motion}
          options={optionsOf({ ...MOTIONS, explore: { label: 'The rig in Explore' } })}
          onChange={(motion) => ask({ motion })}
        />
        <p className="hint">{describeMotion(study)}</p>
      </div>
      <Fold summary="More">
        <Select
          label="Method"
          value={question.method}
          options={optionsOf(METHODS, TRACED_METHODS)}
          onChange={(method) => ask({ method })}
        />
        {(['matches', 'seed'] as const).map((name) => field(name))}
      </Fold>
    </section>
  );
}
