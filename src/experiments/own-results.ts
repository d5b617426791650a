import Papa from 'papaparse';
import { InputError } from '../errors.ts';
import { counted, listed, parseNumber } from '../format-number.ts';
import { checkFileSize, checkValueCount, occurrences } from '../formats/bounds.ts';
import { decodeText } from '../formats/decode.ts';
import type { Pair } from '../types.ts';
import type { Experiment } from './paper.ts';
import { fingerprint, readSceneId, sceneIds } from './scenes.ts';
import { cellCount, MAX_OWN_METHODS, MAX_SCENES, type OwnMethod, type Sweep } from './sweep.ts';

const MAX_NAME_LENGTH = 30;
const COLUMNS = ['id', 'method', 'f1', 'f2'];
/** How programs write that there is no number. */
const NO_ANSWER = /^(?:|na|n\/a|[-+]?nan|[-+]?inf(?:inity)?|none|null)$/i;

const quoted = (text: string): string => `“${text.length > 50 ? `${text.slice(0, 50)}…` : text}”`;

/** The index of the scene among the sweep's tasks, or why this id is not one of them. */
function sceneFinder(name: string, sweep: Sweep): (id: string) => number | string {
  const [print, cells] = [fingerprint(sweep), cellCount(sweep)];
  return (id) => {
    const scene = readSceneId(id.replace(/^.*[\\/]|\.json$/gi, ''));
    if (scene && scene.name !== name) return `is of the experiment “${scene.name}”, and this is “${name}”`;
    if (scene && scene.fingerprint !== print)
      return 'is of this experiment with other scenes: its seed, its sweep or one of its assumptions differed';
    if (!scene || scene.cell < 0 || scene.cell >= cells || scene.sample < 0)
      return `is not the id of a scene; those are like ${sceneIds(name, sweep)(0, 0)}`;
    if (scene.sample < sweep.samples) return scene.sample * cells + scene.cell;
    return `is of sample ${scene.sample + 1}, and this run has ${counted(sweep.samples, 'sample')}; ask for as many as the scenes were written with`;
  };
}

/** The methods of a CSV with the columns id, method, f1 and f2. Throws an `InputError` that names the first fault. */
export function readOwnResults(
  file: string,
  bytes: Uint8Array,
  name: string,
  experiment: Experiment,
): OwnMethod[] {
  if (experiment.kind !== 'boxes')
    throw new InputError(
      file,
      `focal lengths can join a box plot or a heat map, and “${name}” measures something else`,
    );
  checkFileSize(file, bytes.length);
  const { text } = decodeText(file, bytes);
  for (const separator of ',;\t') checkValueCount(file, occurrences(text, separator));
  if (occurrences(text, '\n') > 2 * MAX_OWN_METHODS * MAX_SCENES)
    throw new InputError(file, 'has more rows than any experiment has scenes');
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ',';
  const [header = [], ...rows] = Papa.parse<string[]>(text, { delimiter }).data.map((row) =>
    row.map((cell) => cell.trim()),
  );
  const places = COLUMNS.map((column) => header.findIndex((cell) => cell.toLowerCase() === column));
  const { sharedCamera, knownCamera } = experiment.base;
  const missing = COLUMNS.filter(
    (column, k) => places[k] < 0 && !(column === 'f2' && (sharedCamera || knownCamera)),
  );
  if (missing.length > 0)
    throw new InputError(
      file,
      `the first line must name the columns id, method, f1 and f2, and lacks ${listed(missing)}`,
    );

  const [findScene, methods] = [sceneFinder(name, experiment), new Map<string, OwnMethod['focals']>()];
  rows.forEach((row, index) => {
    if (row.every((cell) => cell === '')) return;
    const fault = (cause: string) => new InputError(`${file}, line ${index + 2}`, cause);
    if (row.length > header.length) throw fault(`has ${row.length} cells under ${header.length} columns`);
    const [id, method, ...cells] = places.map((place) => row[place] ?? '');
    const scene = findScene(id);
    if (typeof scene === 'string') throw fault(`${quoted(id)} ${scene}`);
    if (method === '' || method.length > MAX_NAME_LENGTH)
      throw fault(`a method needs a name of at most ${MAX_NAME_LENGTH} letters`);
    const focals = methods.get(method) ?? new Map<number, Pair<number | null>>();
    if (methods.set(method, focals).size > MAX_OWN_METHODS)
      throw fault(`${quoted(method)} is one more than the limit of ${MAX_OWN_METHODS} methods`);
    if (focals.has(scene)) throw fault(`${quoted(method)} has already answered ${id}`);
    const [f1, f2] = cells.map((cell) => {
      const f = delimiter === ',' ? parseNumber(cell) : parseNumber(cell.replace(',', '.'));
      if (Number.isNaN(f) && !NO_ANSWER.test(cell)) throw fault(`${quoted(cell)} is not a number`);
      return f > 0 && f < Infinity ? f : null;
    });
    focals.set(scene, [f1, f2]);
  });
  if (methods.size === 0) throw new InputError(file, 'has no rows under its first line');
  return [...methods].map(([method, focals]) => ({ name: method, focals }));
}
