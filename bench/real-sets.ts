import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, openPaths } from '../src/cli/files.ts';
import { openProject } from '../src/formats/read/projects/open-project.ts';
import { viewGraphOf } from '../src/formats/read/projects/project.ts';
import type { ViewGraph } from '../src/types.ts';
import type { PosedPair } from './real-pairs.ts';

export type RealSet = ViewGraph & { name: string };

/** These views of a set, with the pairs among them. */
export function subset({ name, views, pairs }: RealSet, chosen: number[]): RealSet {
  return {
    name,
    views: chosen.map((view) => views[view]),
    pairs: pairs
      .filter((pair) => pair.views.every((view) => chosen.includes(view)))
      .map(({ views: [a, b], matches }) => ({ views: [chosen.indexOf(a), chosen.indexOf(b)], matches })),
  };
}

export const withLensEach = (set: RealSet): RealSet => ({
  ...set,
  views: set.views.map((view) => ({ ...view, camera: undefined })),
});

/** The set files in a folder. Every view has its true camera. */
export function readSets(folder: string): Promise<(RealSet & { path: string })[]> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  return Promise.all(
    files.sort().map(async (file) => {
      const path = join(folder, file);
      const project = openProject(filesOf(await openPaths([path])))!;
      return { ...viewGraphOf(project), name: file.replace(/\.json$/, ''), path };
    }),
  );
}

/** For each pair named SCENE-A-B, a set of three photos whose pairs are all there. No two sets share a pair. */
export function triplesAmong(pairs: PosedPair[]): RealSet[] {
  const photosOf = ({ name }: PosedPair): string[] => {
    const [, scene, a, b] = /^(.*)-(\w+)-(\w+)$/.exec(name) ?? [];
    return [`${scene}-${a}`, `${scene}-${b}`];
  };
  const unused = new Set(pairs);
  const between = (a: string, b: string) =>
    [...unused].find((pair) => [a, b].every((photo) => photosOf(pair).includes(photo)));
  const photos = [...new Set(pairs.flatMap(photosOf))];
  return pairs.flatMap((first): RealSet[] => {
    const [a, b] = photosOf(first);
    const c = photos.find((photo) => photo !== a && photo !== b && between(a, photo) && between(b, photo));
    if (!c || !unused.has(first)) return [];
    const three = [first, between(a, c)!, between(b, c)!];
    for (const pair of three) unused.delete(pair);
    const names = [a, b, c];
    const views = names.map((photo) => {
      const pair = three.find((each) => photosOf(each).includes(photo))!;
      const side = photosOf(pair).indexOf(photo);
      const camera = three.every(({ sharedCamera }) => sharedCamera) ? 'one' : undefined;
      return { ...pair.images[side], camera, truth: pair.truth.cameras[side] };
    });
    const edges = three.map((pair) => ({
      views: photosOf(pair).map((photo) => names.indexOf(photo)) as [number, number],
      matches: pair.matches,
    }));
    return [{ name: first.source, views, pairs: edges }];
  });
}
