import type { Dataset, ImageSize, Match, Matrix3, Pair } from '../types.ts';

/** Pasted text is a file too: encode it as UTF-8 and give it any name. */
export type InputFile = { name: string; bytes: Uint8Array };

/** Everything that a reader can be unsure of. */
export const TOPICS = ['decimal', 'columns', 'layout', 'points', 'matrix', 'first'] as const;
export type Topic = (typeof TOPICS)[number];

/** Answers so far: the `value` of an option under the `id` of its question. */
export type Choices = Readonly<Record<string, string>>;

/** A robust estimator of F, such as `estimateFundamental`. It tells the right reading of a file from wrong ones. */
export type FundamentalFit = (
  matches: Match[],
  options: { threshold: number; maxIterations: number },
) => { inliers: number[] };

export type Option = { value: string; label: string };

export type Question = {
  /** The topic, followed by the file's number from the second file on: `columns`, `columns2`. */
  id: string;
  file: string;
  text: string;
  /** The likeliest comes first. */
  options: Option[];
};

export type ColumnRole = 'x1' | 'y1' | 'x2' | 'y2' | 'x' | 'y' | 'w' | 'index' | 'F' | 'ignored';

/** How one file was read. Its strings quote the file, so show them as text only. */
export type Preview = {
  file: string;
  /** Such as 'text table', 'NumPy array (float32)' or 'OpenCV YAML'. */
  format: string;
  /** For text: such as 'UTF-8' and 'semicolons'. */
  encoding?: string;
  separator?: string;
  /** Such as '309 matches'; empty while a question is open. */
  content: string;
  columns: { header?: string; role: ColumnRole }[];
  /** The first few rows, one cell for each column. */
  rows: string[][];
  /** Such as 'line 1: a title'. */
  skipped: string[];
  notes: string[];
};

export type NamedFundamental = { label: string; F: Matrix3 };

/** As the files have it: `interpret` turns it into a Dataset in pixels. */
export type InputData = {
  matches?: Match[];
  /** None, one, or the stacked solutions of the seven-point solver, for the user to choose from. */
  candidates: NamedFundamental[];
  images?: Pair<ImageSize>;
  /** The names of two photos, if the matches are in their pixels as stored, before EXIF turns them upright. */
  storedPhotos?: Pair<string>;
  /** Pixels. */
  focalPriors?: Pair<number>;
  sharedCamera?: boolean;
  truth?: Dataset['truth'];
};

export type Reading =
  | { status: 'read'; data: InputData; previews: Preview[] }
  | { status: 'question'; question: Question; previews: Preview[] };

export type PairFile = Dataset & { matches: Match[]; name: string; source: string; sharedCamera: boolean };
