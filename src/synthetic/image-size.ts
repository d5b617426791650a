import { clamp } from '../math/statistics.ts';
import type { ImageSize } from '../types.ts';
import {
  DEFAULT_SETTINGS,
  NUMBER_SETTINGS,
  type NumberSetting,
  type NumberSpec,
  type Settings,
} from './settings.ts';

const longerSide = ({ width, height }: ImageSize): number => Math.max(width, height);

/** How many times larger an image is than the paper's. */
export const imageScale = (image: ImageSize): number => longerSide(image) / longerSide(DEFAULT_SETTINGS);

/** A setting's spec with a slider that suits images of this size. */
export function scaledSpec<Spec extends NumberSpec>(spec: Spec, image: ImageSize): Spec {
  const scale = imageScale(image);
  if (!spec.inImage || !spec.slider || spec.step === 'log' || scale === 1) return spec;
  const step = spec.step * 10 ** Math.floor(Math.log10(scale));
  const slider = spec.slider.map((end) => clamp(Math.round((scale * end) / step) * step, ...spec.range));
  return { ...spec, step, slider };
}

/** The same scene and priors in an image of another size: every length in the image grows with its longer side. */
export function resized(settings: Settings, { width, height }: ImageSize): Settings {
  const factor = longerSide({ width, height }) / longerSide(settings);
  const next = { ...settings, width, height };
  for (const [name, { inImage, range }] of Object.entries(NUMBER_SETTINGS) as [NumberSetting, NumberSpec][]) {
    if (inImage) next[name] = clamp(Number((factor * settings[name]).toPrecision(6)), ...range);
  }
  return next;
}
