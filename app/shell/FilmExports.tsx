import { useLab } from '../state/lab.ts';
import { readLink } from '../state/link.ts';
import { currentLink } from '../state/navigation.ts';
import { useShownSlide } from '../state/scene-link.ts';
import { Button } from '../ui/Button.tsx';
import { isGuest } from '../workbench/player/Guest.tsx';
import { ENCODERS, type FilmFormat } from '../workbench/studio/encoders.ts';
import { filmBetween, filmsOf, recordFilm } from '../workbench/studio/films.ts';

export function FilmExports({ onStart }: { onStart: () => void }) {
  const state = useLab((lab) => lab);
  const { slide, next } = useShownSlide();
  const films = filmsOf(currentLink(), state);
  if (slide && next && !isGuest(readLink(next.link).link)) films.unshift(filmBetween(slide, next));
  return (
    <>
      <h3>Films</h3>
      {films.map((film) => (
        <div key={film.title} className="export-row">
          <span>{film.title}</span>
          {(Object.keys(ENCODERS) as FilmFormat[]).map((format) => (
            <Button
              key={format}
              aria-label={`${film.title} as ${format}`}
              onClick={() => {
                onStart();
                recordFilm(film, format);
              }}
            >
              {format}
            </Button>
          ))}
        </div>
      ))}
    </>
  );
}
