import { InputError } from '../../../errors.ts';
import { counted, grouped, significant } from '../../../format-number.ts';
import { isPossibleFocal } from '../../../geometry/camera.ts';
import { MAX_MATCHES } from '../../../limits.ts';
import type { ColmapOrigin, Match, Pair, View } from '../../../types.ts';
import { range } from '../tables/grid.ts';
import { checkProjectSize, type ImportedProject } from '../projects/project.ts';
import { orDamaged, viewOf, type StoredFile } from '../stored-file.ts';
import { CAMERA_MODELS, cameraOf, type ColmapCamera } from './cameras.ts';
import { isSqlite, readTables, textOf, type Row, type Table } from './sqlite.ts';

/** A pair's id is the smaller image id times this, plus the larger. */
const PAIR_FACTOR = 2_147_483_647n;
/** COLMAP's own least number of inliers for a pair. */
const MIN_PAIR_MATCHES = 15;
/** The `config` of a pair whose matches are those of a watermark or a timestamp. */
const WATERMARK = 7;
const MAX_PAIR_ROWS = 5_000_000;
const MAX_KEYPOINTS = 2_000_000;

const HALF_WRITTEN = 'If COLMAP was stopped, the rest may be in a file beside it whose name ends in -wal';

/** By the id of its image, each frame of a rig that is one camera. Databases before COLMAP 3.12 have none. */
function readFrames(name: string, tables: Map<string, Table>): Map<number, ColmapOrigin['frame']> {
  function columns(table: string, read: (row: Row) => Pair<number>): Map<number, number> {
    const found = new Map<number, number>();
    for (const row of tables.get(table)?.() ?? []) checkProjectSize(name, found.set(...read(row)).size);
    return found;
  }
  const rigOfFrame = columns('frames', ({ id, number }) => [Number(id), number('rig_id')]);
  const largerRigs = columns('rig_sensors', ({ number }) => [number('rig_id'), 0]);
  const frameOfImage = columns('frame_data', ({ number }) => [number('data_id'), number('frame_id')]);
  return new Map(
    [...frameOfImage].map(([image, id]) => {
      const rigId = rigOfFrame.get(id);
      return [image, rigId === undefined || largerRigs.has(rigId) ? undefined : { id, rigId }];
    }),
  );
}

function readViews(
  name: string,
  cameraTable: Table,
  imageTable: Table,
  frames: ReturnType<typeof readFrames>,
) {
  const cameras = new Map<number, ColmapCamera>();
  const ignored: number[] = [];
  for (const { id, number, bytes } of cameraTable()) {
    const stored = viewOf(bytes('params'));
    const parameters = range(Math.min(stored.byteLength / 8, 99)).map((at) =>
      stored.getFloat64(8 * at, true),
    );
    const size = { width: number('width'), height: number('height') };
    const { intrinsics, ...camera } = cameraOf(
      name,
      Number(id),
      size,
      CAMERA_MODELS[number('model')],
      parameters,
    );
    // Without the flag, the focal length is only COLMAP's guess from the size.
    const prior = number('prior_focal_length') > 0 ? intrinsics : undefined;
    const isUsable = prior && isPossibleFocal(prior.f, size);
    if (prior && !isUsable) ignored.push(prior.f);
    checkProjectSize(name, cameras.set(Number(id), isUsable ? { ...camera, intrinsics } : camera).size);
  }
  const images: { id: bigint; imageName: string; cameraId: number }[] = [];
  for (const { id, number, bytes } of imageTable())
    checkProjectSize(
      name,
      images.push({ id, imageName: textOf(bytes('name')), cameraId: number('camera_id') }),
    );
  const views = images.map(({ id, imageName, cameraId }): View => {
    const camera = cameras.get(cameraId);
    if (!camera) throw new InputError(name, `image ${id} has a camera that the database lacks`);
    const { width, height, model, intrinsics } = camera;
    const frame = frames.get(Number(id));
    const colmap = { imageId: Number(id), cameraId, model, ...(frame && { frame }) };
    return {
      name: imageName,
      width,
      height,
      camera: String(cameraId),
      ...(intrinsics && { prior: intrinsics }),
      colmap,
    };
  });
  const notes = ignored.slice(0, 1).map((f) => {
    const others = ignored.length > 1 ? `, like those of ${counted(ignored.length - 1, 'other camera')}` : '';
    return `The database’s focal length of ${significant(f, 3)} px was ignored${others}: no lens has it at this image size.`;
  });
  return { views, ids: images.map(({ id }) => id), notes };
}

/** For each view, how many matches the table holds with each other. Null if it holds none. */
function overlapsIn(
  name: string,
  table: Table | undefined,
  ids: bigint[],
  isVerified = false,
): Map<number, number>[] | null {
  const viewOfId = new Map(ids.map((id, view) => [id, view]));
  const overlaps = ids.map(() => new Map<number, number>());
  let rowCount = 0;
  for (const { id, number } of table?.() ?? []) {
    if (++rowCount > MAX_PAIR_ROWS)
      throw new InputError(name, `more than the limit of ${grouped(MAX_PAIR_ROWS)} pairs of images`);
    const [a, b] = [id / PAIR_FACTOR, id % PAIR_FACTOR].map((image) => viewOfId.get(image));
    const count = number('rows');
    if (a === undefined || b === undefined || a === b || !(count >= MIN_PAIR_MATCHES)) continue;
    if (isVerified && number('config') === WATERMARK) continue;
    overlaps[a].set(b, count);
    overlaps[b].set(a, count);
  }
  return overlaps.some(({ size }) => size > 0) ? overlaps : null;
}

/** The first two numbers of each row of a stored matrix, whose numbers have four bytes. */
function leadingPairs(name: string, row: Row, most: number, read: 'getFloat32' | 'getUint32'): Float64Array {
  const [rows, columns] = [row.number('rows'), row.number('cols')];
  if (rows > most)
    throw new InputError(name, `more than the limit of ${grouped(most)} keypoints or matches in one list`);
  const stored = viewOf(row.bytes('data'));
  if (columns < 2 || stored.byteLength !== 4 * rows * columns) throw new RangeError();
  return new Float64Array(2 * rows).map((_, at) => stored[read](4 * ((at >> 1) * columns + (at & 1)), true));
}

function openDatabase(file: StoredFile): ImportedProject {
  const { name } = file;
  const tables = readTables(file);
  const [cameras, images, keypoints, raw] = ['cameras', 'images', 'keypoints', 'matches'].map((key) =>
    tables.get(key),
  );
  if (tables.size === 0) throw new InputError(name, `the database is empty. ${HALF_WRITTEN}`);
  if (!cameras || !images || !keypoints)
    throw new InputError(name, "not COLMAP's database: it lacks a table of cameras, images or keypoints");
  const { views, ids, notes } = readViews(name, cameras, images, readFrames(name, tables));
  // Before COLMAP 3.5 the table had another name.
  const verified = tables.get('two_view_geometries') ?? tables.get('inlier_matches');
  const verifiedOverlaps = overlapsIn(name, verified, ids, true);
  const overlaps = verifiedOverlaps ?? overlapsIn(name, raw, ids);
  if (!overlaps)
    throw new InputError(
      name,
      `the database holds no matches; run one of COLMAP's matchers. ${HALF_WRITTEN}`,
    );

  const points = new Map<number, Float64Array>();
  function pointsOf(view: number): Float64Array {
    const row = points.has(view) ? undefined : keypoints?.(ids[view]).next().value;
    if (row) points.set(view, leadingPairs(name, row, MAX_KEYPOINTS, 'getFloat32'));
    return points.get(view) ?? new Float64Array();
  }
  function matches(a: number, b: number): Match[] {
    const row = (verifiedOverlaps ? verified : raw)?.(ids[a] * PAIR_FACTOR + ids[b]).next().value;
    if (!row || row.number('rows') === 0) return [];
    const indices = leadingPairs(name, row, MAX_MATCHES, 'getUint32');
    const [first, second] = [a, b].map(pointsOf);
    return range(indices.length / 2).map((at) => {
      const [i, j] = [2 * indices[2 * at], 2 * indices[2 * at + 1]];
      const match: Match = [first[i], first[i + 1], second[j], second[j + 1]];
      if (match.every(Number.isFinite)) return match;
      const pair = `${views[a].name} and ${views[b].name}`;
      throw new InputError(
        name,
        `the matches of ${pair} name keypoints that it lacks; extract and match again`,
      );
    });
  }
  return {
    name,
    views,
    notes: [`The matches are the ${verifiedOverlaps ? 'verified' : 'raw'} ones of ${name}.`, ...notes],
    overlaps: (view) => overlaps[view],
    matches: (a, b) => orDamaged(name, 'the database', () => matches(a, b)),
  };
}

/** A COLMAP database of any version. `log` is the write-ahead log or the journal beside it, if there is one. */
export function readDatabase(file: StoredFile, log?: StoredFile): ImportedProject {
  if (log?.size) {
    const fix = `Let COLMAP finish, or merge the two with: sqlite3 DATABASE "PRAGMA wal_checkpoint(TRUNCATE)"`;
    throw new InputError(
      file.name,
      `the database is half-written: ${log.name} holds changes that it lacks. ${fix}`,
    );
  }
  if (file.size === 0) throw new InputError(file.name, `the database is empty. ${HALF_WRITTEN}`);
  if (!isSqlite(file.read(0, 16)))
    throw new InputError(file.name, 'not an SQLite database, or its start is damaged');
  return orDamaged(file.name, 'the database', () => openDatabase(file));
}
