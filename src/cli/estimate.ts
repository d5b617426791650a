import { InputError } from '../errors.ts';
import { counted } from '../format-number.ts';
import { openProject } from '../formats/read/projects/open-project.ts';
import {
  connectedViews,
  excessOf,
  viewGraphOf,
  type ImportedProject,
} from '../formats/read/projects/project.ts';
import { MAX_VIEWS } from '../limits.ts';
import { countMatches, mapPair, type ViewGraph } from '../types.ts';
import { wholeNumber } from './arguments.ts';
import { parseEstimateArguments } from './estimate-flags.ts';
import { estimatePair, type PairInput } from './estimate-pair.ts';
import { estimateViews } from './estimate-views.ts';
import { filesOf, openPaths } from './files.ts';
import { readFiles } from './input.ts';
import { describeFile } from './report.ts';

/** `--views` is how many to pick, or their names. */
function chosenViews(project: ImportedProject, choice: string | undefined): number[] {
  const { name, views } = project;
  if (choice === undefined) {
    const all = [...views.keys()];
    const excess = excessOf(project, all);
    if (!excess) return all;
    const offer = `--views ${Math.max(2, connectedViews(project).length)} picks a well-connected part`;
    throw new InputError(name, `${excess}. ${offer}, and --views NAME,NAME,… the ones that you name`);
  }
  if (!choice.includes(',')) return connectedViews(project, wholeNumber('--views', choice, 2, MAX_VIEWS));
  const indices = choice.split(',').map((wanted) => {
    const index = views.findIndex((view, at) => (view.name ?? String(at)) === wanted);
    if (index < 0) throw new InputError('--views', `${name} has no view named "${wanted}"`);
    return index;
  });
  return [...new Set(indices)].sort((a, b) => a - b);
}

function pairOf({ views: [first, second], pairs }: ViewGraph): Omit<PairInput, 'names' | 'description'> {
  const views = [first, second] as const;
  return {
    data: {
      matches: pairs[0].matches,
      candidates: [],
      images: mapPair(views, ({ width, height }) => ({ width, height })),
      sharedCamera: first.camera !== undefined && first.camera === second.camera,
      truth: first.truth && second.truth && { cameras: [first.truth, second.truth] },
    },
    views,
  };
}

/** `estimate PATH… [options]`, as the help lists them. */
export async function runEstimateCommand(args: string[]): Promise<void> {
  const { flags, choices, paths } = parseEstimateArguments(args);
  const opened = await openPaths(paths);
  const project = openProject(filesOf(opened));
  if (!project) {
    if (flags.views) throw new InputError('--views', 'applies only to a set file or a COLMAP project');
    const { data, previews } = readFiles(opened, choices);
    const fileOfF = previews.find(({ content }) => content.includes('fundamental'))?.file;
    const names = previews.map(({ file }) => file);
    return estimatePair(flags, { data, names, fileOfF, description: previews.flatMap(describeFile) });
  }
  const [answer] = Object.keys(choices);
  if (answer) throw new InputError(`--${answer}`, 'does not apply to a set file or a COLMAP project');
  const graph = viewGraphOf(project, chosenViews(project, flags.views));
  const count = graph.views.length;
  const matchCount = countMatches(graph);
  const part = count < project.views.length ? `${count} of its ` : '';
  const content = `${counted(project.views.length, 'view')}, ${counted(matchCount, 'match', 'matches')}`;
  const description = [
    `${project.name}: ${part}${content} in ${counted(graph.pairs.length, 'pair')}`,
    ...project.notes.map((note) => `  ${note}`),
  ];
  if (count === 2) return estimatePair(flags, { ...pairOf(graph), names: [project.name], description });
  return estimateViews(flags, graph, project.name, description);
}
