import { isMethod } from '../../../src/calibration/methods.ts';
import { VARIABLE_NAMES, VARIABLES } from '../../../src/experiments/axis.ts';
import { METRIC_NAMES } from '../../../src/experiments/summary.ts';
import { assumptionKey, readAssumption } from '../../../src/experiments/assumptions.ts';
import { numberFault, type Settings } from '../../../src/synthetic/settings.ts';
import { readEntries, type LinkParams } from '../../state/link.ts';
import { parseNumber } from '../../../src/format-number.ts';
import { DEFAULT_CHOICE, MAX_STEPS, NAMES, type Choice, type Span } from './choice.ts';

const SETTING = 'set.';
const FLAGS = { same: 'sharedCamera', fit: 'fitted', random: 'randomRig' } as const;

const writeSpan = ({ variable, from, to, steps }: Span): string =>
  [VARIABLES[variable].key, from, to, steps].join();

/** The `exp.` keys of the link, whose version is the link's own. */
export function writeChoice(choice: Choice): LinkParams {
  const { name, settings, methods, samples, metric, x, y } = choice;
  const flags = Object.entries(FLAGS).map(([key, field]) => [key, choice[field] ? '1' : undefined]);
  const assumptions = Object.entries(settings).map(([setting, value]) => [
    SETTING + assumptionKey(setting as keyof Settings),
    String(Number(value)),
  ]);
  return {
    name,
    ...Object.fromEntries([...flags, ...assumptions]),
    methods: methods?.join(),
    samples: samples?.toString(),
    metric,
    x: x && writeSpan(x),
    y: y === null ? 'none' : y && writeSpan(y),
  };
}

function readSpan(text: string): Span | null {
  const [key, ...numbers] = text.split(',');
  const variable = VARIABLE_NAMES.find((name) => VARIABLES[name].key === key);
  if (!variable || numbers.length !== 3) return null;
  const [from, to, steps] = numbers.map(parseNumber);
  const fault =
    numberFault(VARIABLES[variable], from) ??
    numberFault(VARIABLES[variable], to) ??
    numberFault({ range: [2, MAX_STEPS], integer: true }, steps);
  return fault ? null : { variable, from, to, steps };
}

/** What one entry changes, or why it cannot be used. */
function readEntry(key: string, text: string, choice: Choice): Partial<Choice> | string {
  if (key.startsWith(SETTING)) {
    const read = readAssumption(key.slice(SETTING.length), text);
    return typeof read === 'string' ? read : { settings: { ...choice.settings, ...read } };
  }
  switch (key) {
    case 'name': {
      const name = NAMES.find((known) => known === text);
      return name ? { name } : 'is not an experiment';
    }
    case 'metric': {
      const metric = METRIC_NAMES.find((known) => known === text);
      return metric ? { metric } : `must be one of ${METRIC_NAMES.join(', ')}`;
    }
    case 'methods': {
      const methods = [...new Set(text.split(',').filter(Boolean))];
      return methods.every(isMethod) ? { methods } : 'names an unknown method';
    }
    // Too many samples are read as they stand: the run refuses them, and says what the limit is.
    case 'samples':
      return /^[1-9]\d{0,8}$/.test(text) ? { samples: Number(text) } : 'must be a positive whole number';
    case 'x':
    case 'y': {
      const span = readSpan(text);
      if (span || (key === 'y' && text === 'none')) return { [key]: span };
      return `must be a setting, two values in its range, and 2 to ${MAX_STEPS} steps`;
    }
    case 'same':
    case 'fit':
    case 'random':
      return text === '0' || text === '1' ? { [FLAGS[key]]: text === '1' } : 'must be 0 or 1';
    default:
      return 'is not a setting of an experiment';
  }
}

export function readChoice(params: LinkParams): { choice: Choice; ignored: string[] } {
  const [choice, ignored] = readEntries('exp', params, DEFAULT_CHOICE, readEntry);
  return { choice, ignored };
}
