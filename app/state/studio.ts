import { create } from 'zustand';
import type { Snapshot } from '../charts/export/snapshot.ts';
import type { FigureName } from './display.ts';
import type { Lab } from './lab.ts';
import type { Link } from './link.ts';

/** Figures side by side, perhaps with a title above and the estimates beside them; or the view that a link opens. */
export type Shot = { figures: FigureName[]; title?: string; estimates?: boolean } | { guest: Link };

export type Studio = {
  /** Its own, so that the person's scene is left as it is. */
  lab: Lab;
  /** Waits until everything on show belongs to the lab's present state, however long that takes. Throws if cancelled. */
  shoot: (shot: Shot) => Promise<Snapshot>;
  report: (share: number) => void;
};

export type StudioJob = { label: string; work: (studio: Studio) => Promise<void> };

/** While there is a job, the studio takes the place of the view: figures share their workers and their results. */
export const useStudioJob = create<StudioJob | null>(() => null);

export const runInStudio = (job: StudioJob): void => useStudioJob.setState(job, true);
