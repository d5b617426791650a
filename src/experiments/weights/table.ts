import { described, type Table } from '../../formats/export/csv.ts';
import { describeStudy } from './advice.ts';
import type { ErrorSummary, WeightCurve } from './curve.ts';
import type { Study } from './study.ts';

export function curveTable(study: Study, { points, prior, bougnoux, count }: WeightCurve): Table {
  const cells = ({ typical, worst, failures }: ErrorSummary) => [
    ...[typical, worst].map((error) => Number((100 * error).toPrecision(5))),
    failures,
    count,
  ];
  return described(
    [
      ['method', 'focal_weight', 'median', 'percentile_90', 'failures', 'samples'],
      ...points.map((point) => [study.method, point.weight, ...cells(point)]),
      ['prior', null, ...cells(prior)],
      ['bougnoux', null, ...cells(bougnoux)],
    ],
    {
      measure: 'the worse lens’s focal error |f − truth| / max(f, truth)',
      unit: '%',
      settings: describeStudy(study, count),
    },
  );
}
