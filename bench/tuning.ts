import { createRandom, uniform } from '../src/math/random.ts';
import { mean } from '../src/math/statistics.ts';
import { sourcesOf, summarise, type Outcome } from './scores.ts';

export type Ranges<Options> = Partial<Record<keyof Options, [low: number, high: number]>>;
/** Some options, with what they gave. Each outcome belongs to a row of the report. */
export type Candidate<Options> = { options: Options; outcomes: (Outcome & { table: string })[] };

export const DRAWS = Number(process.env.FOCAL_LAB_DRAWS ?? 16);

const random = createRandom(1);

/** Each option at random, evenly in its logarithm. */
export const draw = <Options>(ranges: Ranges<Options>): Partial<Options> =>
  Object.fromEntries(
    Object.entries(ranges).map(([name, [low, high]]) => [
      name,
      Number((low * (high / low) ** uniform(random, 0, 1)).toPrecision(2)),
    ]),
  );

/** The interval score, plus a term that falls from 4 to 0 as mAA_f 0.1 rises from 0 to 100. Sources weigh the same. */
function loss({ outcomes }: Candidate<unknown>, leftOut?: string): number {
  const lossOf = ({ score, error }: Outcome): number => (score || 10) + 40 * Math.min(error, 0.1);
  const sources = sourcesOf(outcomes).filter((source) => source !== leftOut);
  return mean(sources.map((name) => mean(outcomes.filter(({ source }) => source === name).map(lossOf))));
}

/** For each source, takes the draw that does best on all the others, and measures it on the source that was left out. */
export function reportTuning<Options>(
  shipped: Candidate<Options>,
  draws: Candidate<Options>[],
  varied: Ranges<Options>,
): void {
  const ranked = (leftOut?: string) => draws.toSorted((a, b) => loss(a, leftOut) - loss(b, leftOut));
  const leftOut = sourcesOf(shipped.outcomes).flatMap((name) =>
    ranked(name)[0].outcomes.filter(({ source }) => source === name),
  );
  console.log(`The options in use, then the best five of ${draws.length} draws on all of the sources`);
  console.table(
    [shipped, ...ranked().slice(0, 5)].map((one) => ({ loss: loss(one).toFixed(3), ...one.options })),
    ['loss', ...Object.keys(varied)],
  );
  const reports = { 'Each source left out': leftOut, 'The options in use': shipped.outcomes };
  for (const [title, outcomes] of Object.entries(reports)) {
    const tables = [...new Set(outcomes.map(({ table }) => table))];
    const rows = tables.map((name) => [name, summarise(outcomes.filter(({ table }) => table === name))]);
    console.log(`\n${title}`);
    console.table(Object.fromEntries(rows));
  }
}
