import { useMemo, type ReactNode } from 'react';
import { photograph } from '../../../../src/analysis/rebuilt-house.ts';
import { openBook, slidePoint, type Book } from '../../../../src/inspect/book.ts';
import type { PlacedWorld } from '../../../../src/inspect/place-world.ts';
import { Clipped, Specks } from '../../../charts/marks.tsx';
import { pixelOf } from '../../../charts/pictures.ts';
import { useLab } from '../../../state/lab.ts';
import { usePointed } from '../../../state/pointing.ts';
import { RESTING } from '../../../state/setup.ts';
import { drawBook, drawPage, drawRay, trailTo } from './book-drawing.ts';
import { ABOVE_RIG } from './drawing.ts';
import { Fan } from './Fan.tsx';
import { BougnouxParts, FanFinding, FanNumbers } from './fan-numbers.tsx';
import { Photo } from './Photo.tsx';
import { Sketch } from './Sketch.tsx';
import type { Setting } from './solids.ts';
import { withWorld, type WorldProps } from './with-world.tsx';
import './book.css';

const CAMERAS = [0, 1];

type BookProps = { setting: Setting; placed: PlacedWorld; book: Book };

/** A figure of the pages, in the assumed world if there is one. */
function withBook(kind: string, Figure: (props: BookProps) => ReactNode) {
  return withWorld(function WithBook({ setting, world }: WorldProps) {
    const { family } = setting;
    const book = useMemo(() => openBook(family), [family]);
    const placed = useMemo(
      () => world.placed ?? { ...family.truth, bend: <T,>(point: T) => point },
      [family, world],
    );
    if (!book)
      return (
        <p className="placeholder">
          Both cameras stand in one place, so there is no baseline to hold the pages.
        </p>
      );
    return (
      <div className="why-figure">
        <div className="book-figure" data-kind={kind}>
          <Figure {...{ setting, placed, book }} />
        </div>
      </div>
    );
  });
}

const Fans = (props: Omit<Parameters<typeof Fan>[0], 'camera'>) => (
  <div className="book-photos">
    {CAMERAS.map((camera) => (
      <Fan key={camera} {...props} camera={camera} />
    ))}
  </div>
);

/** A point slides along its ray: still in photo 1, and along a line in photo 2. */
export const RayFigure = withBook('ray', function Ray({ setting, placed }) {
  const along = useLab((lab) => lab.along) ?? RESTING.along;
  const drawing = useMemo(() => drawRay(setting, placed, along), [setting, placed, along]);
  const { family } = setting;
  return (
    <>
      <Sketch
        {...{ setting, placed, drawing }}
        home={ABOVE_RIG}
        description="A point on a ray of camera 1, and camera 2’s view of it"
      />
      <div className="book-photos">
        {CAMERAS.map((camera) => {
          const pixelAt = (percent: number) =>
            pixelOf(photograph(family.truth, slidePoint(family, percent)), camera);
          return (
            <Photo
              key={camera}
              {...{ setting, camera }}
              description={`The point is at ${pixelAt(along).map(Math.round).join(', ')}.`}
            >
              <Clipped>
                <Specks className="trail" points={trailTo(along).map(pixelAt)} />
                <Specks className="bead-rim" points={[pixelAt(along)]} />
                <Specks className="bead" points={[pixelAt(along)]} />
              </Clipped>
            </Photo>
          );
        })}
      </div>
    </>
  );
});

/** One page, and the line that each photo sees of it. */
export const PageFigure = withBook('page', function Page({ setting, placed, book }) {
  const angle = useLab((lab) => lab.page) ?? RESTING.page;
  const drawing = useMemo(() => drawPage(setting, placed, book, angle), [setting, placed, book, angle]);
  return (
    <>
      <Sketch {...{ setting, placed, drawing }} description="One plane through both cameras" />
      <Fans {...{ setting, book }} only={book.pageAt(angle)} />
    </>
  );
});

/** The book of epipolar planes, the two fans, and the numbers that they tell. */
export const PagesFigure = withBook('pages', function Pages({ setting, placed, book }) {
  const pointed = usePointed();
  const drawing = useMemo(() => drawBook(setting, placed, book, pointed), [setting, placed, book, pointed]);
  return (
    <>
      <Sketch
        {...{ setting, placed, drawing }}
        description="Planes through both cameras, like the pages of a book"
      />
      <Fans {...{ setting, book }} />
      <FanFinding family={setting.family} />
      <FanNumbers family={setting.family} />
    </>
  );
});

/** Bougnoux's formula beside the fans that it measures. */
export const FormulaFigure = withBook('formula', function Formula({ setting, book }) {
  return (
    <>
      <BougnouxParts family={setting.family} />
      <Fans {...{ setting, book }} />
      <FanFinding family={setting.family} />
      <FanNumbers family={setting.family} />
    </>
  );
});
