import type { ReactNode } from 'react';
import { fixed, significant } from '../../../../src/format-number.ts';
import { criticality } from '../../../../src/geometry/criticality.ts';
import type { Family } from '../../../../src/inspect/family.ts';
import { fanFraction, findFans, type Fans } from '../../../../src/inspect/fans.ts';
import { relativePose } from '../../../../src/synthetic/rig.ts';

/** A slope below this is zero but for round-off, and one above its inverse is upright. */
const ZERO = 1e-5;

const slopeText = (value: number): string =>
  value < ZERO ? '0' : value > 1 / ZERO ? '∞' : significant(value, 3);

const A = <var className="page-2">a</var>;
const B = <var className="page-1">b</var>;
const S = <var className="spread">s</var>;
const D = <var>d</var>;

const countOf = (fans: Fans): number => (fans.a < ZERO || fans.a > 1 / ZERO ? 1 : 3);

/** The three numbers that a ruler finds in the two fans. */
export function FanNumbers({ family }: { family: Family }) {
  const fans = findFans(family);
  if (!fans) return null;
  const isLost = countOf(fans) === 1;
  const tiles = [
    { name: A, value: fans.a, means: 'the slope of axis 2’s page in photo 1', isLost },
    { name: B, value: fans.b, means: 'the slope of axis 1’s page in photo 2', isLost },
    { name: S, value: fans.s, means: 'how much wider fan 2 opens than fan 1' },
  ];
  return (
    <ul className="fan-numbers">
      {tiles.map((tile) => (
        <li key={tile.means} data-lost={tile.isLost}>
          <b>
            {tile.name} = {slopeText(tile.value)}
          </b>{' '}
          <span>{tile.means}</span>
        </li>
      ))}
    </ul>
  );
}

/** How much the fans tell, and what follows. */
export function FanFinding({ family }: { family: Family }) {
  const fans = findFans(family);
  const { planeAngle, nearest } = criticality(relativePose(family.truth.placements), false);
  const [standing, verdict, reason] = !fans
    ? nearest === 'axis-along-baseline'
      ? [
          'same',
          'An axis runs along the spine.',
          'It lies on every page, and its fan looks the same through any lens.',
        ]
      : [
          'true',
          'An epipole is at infinity.',
          'Its lines are parallel, so their slopes say nothing; their spacing takes over.',
        ]
    : countOf(fans) === 3
      ? [
          'refuted',
          'Two fans tell three numbers.',
          'That is enough for three unknowns: f₁, f₂ and the angle φ between the two pages.',
        ]
      : planeAngle < 45
        ? [
            'same',
            'Only one number is left.',
            'With both axes on one page, a and b are 0 through any lens. One number cannot fix two focal lengths.',
          ]
        : [
            'same',
            'Only one number is left.',
            'With the pages at right angles, a and b are infinite through any lens. Their ratio cannot fix two focal lengths.',
          ];
  return (
    <p className="why-finding" data-standing={standing}>
      <strong>{verdict}</strong> {reason}
    </p>
  );
}

function Fraction({ top, bottom }: { top: ReactNode; bottom: ReactNode }) {
  return (
    <span className="fraction">
      <span>{top}</span>
      <span className="visually-hidden"> over </span>
      <span>{bottom}</span>
    </span>
  );
}

/** Bougnoux's formula in what the fans measure, with its numbers, and then as it is usually written. */
export function BougnouxParts({ family }: { family: Family }) {
  const fans = findFans(family);
  const { top, bottom } = fans ? fanFraction(fans) : { top: NaN, bottom: NaN };
  const limit = fans && countOf(fans) === 1 && slopeText(fans.a);
  const line = <span className="page-1">F p₁</span>;
  const own = <span className="page-2">p₂ᵀ[e₂]ₓ</span>;
  return (
    <div className="bougnoux-parts">
      <p className="equation">
        f₁² = {D}² ·{' '}
        <Fraction
          top={
            <>
              {A}² {B}
            </>
          }
          bottom={
            <>
              {S} {A} − {B} − {A}² {B}
            </>
          }
        />
      </p>
      {fans && (
        <p className="equation values" data-lost={Boolean(limit)}>
          = {fixed(fans.d, 0)}² ·{' '}
          <Fraction top={limit || significant(top, 3)} bottom={limit || significant(bottom, 3)} />
          {limit ? <b>no answer</b> : <b>f₁ = {fixed(fans.d * Math.sqrt(top / bottom), 0)} px</b>}
        </p>
      )}
      <p className="hint">
        {D} is the distance in pixels from the middle of photo 1, where its axis is, to its epipole.
      </p>
      <div className="as-written">
        <p className="equation">
          f₁² = −{' '}
          <Fraction
            top={
              <>
                ({own} Ĩ {line}) (p₂ᵀ {line})
              </>
            }
            bottom={
              <>
                {own} Ĩ F Ĩ <span className="page-2">Fᵀp₂</span>
              </>
            }
          />
        </p>
        <p className="hint">
          The same, as papers write it. p is where an axis meets its photo, e the epipole, and Ĩ = diag(1, 1,
          0). Each coloured part is the line of that colour’s page.
        </p>
      </div>
    </div>
  );
}
