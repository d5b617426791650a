import { expect } from 'vitest';
import { photograph } from '../../../../src/analysis/rebuilt-house.ts';
import { sampsonError } from '../../../../src/geometry/sampson.ts';
import { openBook, slidePoint } from '../../../../src/inspect/book.ts';
import { add, scale } from '../../../../src/math/matrix3.ts';
import type { Claims, Probe } from '../probe.ts';

const seenAt = ({ family }: Probe, percent: number) => photograph(family.truth, slidePoint(family, percent));

/** Pixels from the third of three matches to the line through the other two, in one photo. */
function offLine(camera: number, ...matches: number[][]): number {
  const [[ax, ay], [bx, by], [cx, cy]] = matches.map((match) => match.slice(2 * camera));
  return Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / Math.hypot(bx - ax, by - ay);
}

/** Three points of a page that are not on one line, as the photos see them. */
function onPage({ family, staging }: Probe): number[][] {
  const edge = openBook(family)!.pageAt(staging.page ?? 0);
  const nearer = family.truth.placements.map(({ centre }) => scale(add(edge, centre), 0.5));
  return [edge, ...nearer].map((point) => photograph(family.truth, point));
}

export default {
  'both cameras see it': (now) => {
    const { width, height } = now.settings;
    seenAt(now, 100).forEach((pixel, k) => expect(pixel > 0 && pixel < [width, height][k % 2]).toBe(true));
  },
  'it never moved': (now) =>
    expect(seenAt(now, now.staging.along!).slice(0, 2)).toEqual(
      seenAt(now, 100)
        .slice(0, 2)
        .map((pixel) => expect.closeTo(pixel, 6)),
    ),
  'along a straight line': (now) => {
    const [start, end] = [seenAt(now, 100), seenAt(now, now.staging.along!)];
    expect(start[2] - end[2]).toBeGreaterThan(50);
    expect(end[2]).toBeGreaterThan(0);
    expect(offLine(1, start, end, seenAt(now, 115))).toBeLessThan(1e-6);
    expect(sampsonError(now.analysis.F!, end)).toBeLessThan(1e-4);
  },
  'edge-on, as a line': (now) => {
    const [edge, first, second] = onPage(now);
    const middle = photograph(
      now.family.truth,
      add(openBook(now.family)!.pageAt(0), scale(now.family.truth.placements[1].centre, 0.2)),
    );
    expect(Math.max(offLine(0, edge, second, middle), offLine(1, edge, first, middle))).toBeLessThan(1e-6);
  },
  'about one fixed point': (now, opening) => {
    const { epipoles } = openBook(now.family)!;
    for (const [edge, first, second] of [now, opening].map(onPage))
      expect(Math.max(offLine(0, edge, second, epipoles), offLine(1, edge, first, epipoles))).toBeLessThan(
        1e-6,
      );
    expect(onPage(now)[0]).not.toEqual(onPage(opening)[0]);
  },
  '100 perfect matches': ({ analysis, settings }) => {
    expect(analysis.matchCount).toBe(100);
    expect(settings.noise).toBe(0);
  },
  'still sits on its epipolar line': ({ analysis }, opening) => {
    expect(analysis.shownMatches[0].match).not.toEqual(opening.analysis.shownMatches[0].match);
    expect(analysis.F).not.toEqual(opening.analysis.F);
    for (const { error } of analysis.shownMatches) expect(error).toBeLessThan(1e-6);
  },
  'every pair meets': ({ world }) => expect([world.cameras[0].f, world.miss]).toEqual([600, 0]),
  'The house bends': ({ world, family }) => {
    expect(Math.abs(world.corner! - 90)).toBeGreaterThan(15);
    expect(world.miss).toBeGreaterThan(2 * family.detectable);
  },
  'Only the true f₁': ({ family }) =>
    expect(family.curve.filter(({ miss }) => miss < 0.05).map(({ cameras }) => cameras[0].f)).toEqual([600]),
} satisfies Claims;
