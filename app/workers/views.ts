import { openProject } from '../../src/formats/read/projects/open-project.ts';
import { connectedViews, excessOf, viewGraphOf } from '../../src/formats/read/projects/project.ts';
import type { StoredFile } from '../../src/formats/read/stored-file.ts';
import type { View, ViewGraph } from '../../src/types.ts';
import type { PathFile } from '../ui/chosen-files.ts';

/** Workers alone have it, and the project's types are the page's. */
declare const FileReaderSync: new () => { readAsArrayBuffer: (blob: Blob) => ArrayBuffer };

export type ViewsReading = { name: string; notes: string[] } & (
  | { status: 'read'; graph: ViewGraph }
  /** Past a limit, which `excess` names. Ask again with `suggested`, or with other indices into `views`. */
  | { status: 'choose'; excess: string; views: View[]; suggested: number[] }
);

/** A read costs a browser far more than its bytes do, so it takes a whole block, and the last few are kept. */
const BLOCK_BYTES = 262_144;
const KEPT_BLOCKS = 32;

function storedFile({ path, file }: PathFile): StoredFile {
  let blocks: { start: number; end: number; bytes: Uint8Array }[] = [];
  function load(start: number, end: number) {
    return {
      start,
      end,
      bytes: new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(start, end))),
    };
  }
  function read(offset: number, length: number): Uint8Array {
    const block =
      blocks.find(({ start, end }) => start <= offset && offset + length <= end) ??
      load(offset, offset + Math.max(length, BLOCK_BYTES));
    if (block !== blocks[0])
      blocks = [block, ...blocks.filter((other) => other !== block)].slice(0, KEPT_BLOCKS);
    return block.bytes.subarray(offset - block.start, offset - block.start + length);
  }
  return { name: path, size: file.size, read };
}

/** From dropped files to a view graph. Null if they hold neither a set file nor a COLMAP project. */
export function readViews(files: PathFile[], chosen?: number[]): ViewsReading | null {
  const project = openProject(files.map(storedFile));
  if (!project) return null;
  const { name, notes, views } = project;
  const indices = chosen?.toSorted((a, b) => a - b) ?? [...views.keys()];
  const excess = excessOf(project, indices);
  if (excess) return { name, notes, status: 'choose', excess, views, suggested: connectedViews(project) };
  return { name, notes, status: 'read', graph: viewGraphOf(project, indices) };
}
