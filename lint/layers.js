import { dirname, join, relative, sep } from 'node:path';

/** A folder of `app/` may import those after it, and `src/`. */
const APP = ['shell', 'views', 'workbench', 'panels', 'controls', 'state', 'workers', 'charts', 'ui'];
/** Their subfolders stand side by side, and do not import one another. */
const SIBLINGS = ['views', 'panels'];

const GEOMETRY = ['math', 'optim', 'geometry'];
const TWO_VIEWS = [...GEOMETRY, 'model', 'fundamental', 'calibration'];
const ANALYSIS = [...TWO_VIEWS, 'multiview', 'synthetic', 'analysis'];

/** What each folder of `src/` may import, besides itself and the files directly in `src/`. */
const SRC = {
  math: [],
  optim: ['math'],
  matching: ['math'],
  geometry: GEOMETRY,
  model: GEOMETRY,
  fundamental: GEOMETRY,
  calibration: TWO_VIEWS,
  multiview: TWO_VIEWS,
  synthetic: ['math', 'geometry', 'calibration'],
  formats: ['math', 'geometry', 'calibration', 'synthetic'],
  project: ['math', 'model', 'calibration', 'synthetic', 'formats'],
  analysis: ANALYSIS,
  inspect: [...TWO_VIEWS, 'synthetic', 'analysis'],
  experiments: [...ANALYSIS, 'formats'],
  cli: [...ANALYSIS, 'formats', 'experiments'],
};

const ROOT = join(import.meta.dirname, '..');
const foldersOf = (file) => relative(ROOT, dirname(file)).split(sep);

function sourceFault([, layer], [root, target]) {
  if (root !== 'src') return 'src/ is the library, and must work without the app.';
  if (!target || target === layer || SRC[layer]?.includes(target)) return null;
  if (!layer) return 'Every folder imports the files directly in src/, so those import no folder.';
  return `src/${layer} builds only on: ${SRC[layer]?.join(', ') || 'nothing'}. Move shared code down.`;
}

function appFault([, layer, part], [root, target, targetPart]) {
  if (root !== 'app' || !layer) return null;
  if (APP.indexOf(target) < APP.indexOf(layer)) return `app/ imports one way: ${APP.join(' → ')}.`;
  const crosses = target === layer && SIBLINGS.includes(layer) && part !== targetPart;
  return crosses ? `Each of the ${layer} stands alone. Move what they share to a later layer.` : null;
}

/** Why `file` may not import `specifier`; null if it may. */
export function layerFault(file, specifier) {
  const from = foldersOf(file);
  if (specifier.startsWith('.')) {
    const isEntry = relative(ROOT, file) === join('src', 'index.ts');
    const to = foldersOf(join(dirname(file), specifier));
    return isEntry ? null : (from[0] === 'src' ? sourceFault : appFault)(from, to);
  }
  if (from[0] === 'src' && /^(react|three|zustand|@react-three)\b/.test(specifier))
    return 'src/ has no interface.';
  const usesNode = specifier.startsWith('node:') && from[1] !== 'cli';
  return usesNode ? 'Only src/cli may use Node: all else also runs in a browser.' : null;
}

export const layers = {
  create(context) {
    function check(node) {
      const message = typeof node?.value === 'string' && layerFault(context.filename, node.value);
      if (message) context.report({ node, message });
    }
    const checkSource = ({ source }) => check(source);
    return {
      ImportDeclaration: checkSource,
      ImportExpression: checkSource,
      ExportNamedDeclaration: checkSource,
      ExportAllDeclaration: checkSource,
      // A worker is imported as new URL('./name.worker.ts', import.meta.url).
      NewExpression: ({ callee, arguments: [path] }) => callee.name === 'URL' && check(path),
    };
  },
};
