import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fundamentalFromPose } from '../src/geometry/epipolar.ts';
import { sampsonError } from '../src/geometry/sampson.ts';
import { mean, median } from '../src/math/statistics.ts';
import type { Matrix3 } from '../src/types.ts';
import { builtLibrary } from './library.ts';
import { NO_OPENCV, python } from './opencv.ts';
import { posedPairs, type PosedPair } from './real-pairs.ts';
import { benchScenes } from './scenes.ts';

// `npm run bench -- fundamental [FOLDER…]`: our F beside OpenCV's, on synthetic scenes and on folders of pair files.
const OPENCV = `
import cv2, json, numpy, sys, time
cv2.setNumThreads(1)
print(json.dumps(cv2.__version__), flush=True)
for line in sys.stdin:
    runs = []
    for matches in json.loads(line):
        first, second = (numpy.ascontiguousarray(numpy.array(matches)[:, k:k + 2]) for k in (0, 2))
        start = time.perf_counter()
        F, _ = cv2.findFundamentalMat(first, second, cv2.USAC_MAGSAC, 3, 0.9999, 10000)
        runs.append({'milliseconds': 1000 * (time.perf_counter() - start), 'F': None if F is None else F[:3].tolist()})
    print(json.dumps(runs), flush=True)
`;
const ROUNDS = 9;
/** Pixels: a match this close to the true geometry counts as true, and this close to F as kept. */
const TRUE_MATCH = 2;

type Run = { milliseconds: number; F: Matrix3 | null };
type Pairs = Pick<PosedPair, 'matches' | 'truth'>[];

/** Each pair's time is its least of all rounds, which leaves out the compiler's warm-up and the machine's other work. */
function summarise(pairs: Pairs, rounds: Run[][]) {
  const scores = pairs.flatMap(({ matches, truth }, index) => {
    const { F } = rounds[0][index];
    const trueF = fundamentalFromPose(truth.pose, truth.cameras);
    const errors = matches
      .filter((match) => sampsonError(trueF, match) < TRUE_MATCH)
      .map((match) => (F ? sampsonError(F, match) : Number.MAX_VALUE));
    return errors.length === 0
      ? []
      : { kept: mean(errors.map((error) => Number(error < TRUE_MATCH))), error: median(errors) };
  });
  return {
    milliseconds: mean(
      pairs.map((_, index) => Math.min(...rounds.map((round) => round[index].milliseconds))),
    ),
    kept: 100 * mean(scores.map(({ kept }) => kept)),
    error: median(scores.map(({ error }) => error)),
  };
}

async function compare(name: string): Promise<void> {
  const { estimateFundamental } = await builtLibrary();
  const peer = spawn(name, ['-c', OPENCV], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(peer.stdout)[Symbol.asyncIterator]();
  const reply = async () => JSON.parse((await lines.next()).value);
  console.log(
    `OpenCV ${await reply()}: USAC_MAGSAC, 3 px, confidence 0.9999, 10,000 iterations, one thread.`,
  );
  const groups: Record<string, Pairs> = {
    '100 clean matches': benchScenes(200, 100, 0),
    '1,000 matches, half outliers': benchScenes(30, 1000, 50),
  };
  for (const folder of process.argv.slice(2)) groups[folder] = await posedPairs(folder);

  const rows = [];
  for (const [label, pairs] of Object.entries(groups)) {
    const [ours, theirs]: Run[][][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(
        pairs.map(({ matches }) => {
          const start = performance.now();
          const { F } = estimateFundamental(matches);
          return { milliseconds: performance.now() - start, F };
        }),
      );
      peer.stdin.write(`${JSON.stringify(pairs.map(({ matches }) => matches))}\n`);
      theirs.push(await reply());
    }
    const both = [ours, theirs].map((rounds) => summarise(pairs, rounds));
    const beside = (key: keyof (typeof both)[0], decimals: number) =>
      both.map((one) => one[key].toFixed(decimals)).join(' / ');
    rows.push({
      'ours / OpenCV': label,
      'time ratio': Number((both[0].milliseconds / both[1].milliseconds).toFixed(2)),
      ms: beside('milliseconds', 3),
      'true matches kept, %': beside('kept', 1),
      'their median error, px': beside('error', 3),
    });
  }
  peer.stdin.end();
  console.table(rows);
}

if (python) await compare(python);
else console.log(NO_OPENCV);
