import { walkThroughWorlds } from '../../../src/inspect/assumable.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { paintSnapshot } from '../../charts/export/render.ts';
import { fileName } from '../../charts/export/save.ts';
import { HOME } from '../../panels/scene/viewpoint.ts';
import { readStage } from '../../state/display.ts';
import { flightHeights } from '../../state/flight.ts';
import { momentBetween } from '../../state/glide.ts';
import { trueFocalOf, type LabState } from '../../state/lab.ts';
import { readLink, type Link } from '../../state/link.ts';
import { playbackOf } from '../../state/playback.ts';
import { openScene, type Slide } from '../../state/scene-link.ts';
import { runInStudio, type Shot } from '../../state/studio.ts';
import { softwareContext } from '../../ui/canvas.ts';
import { download } from '../../ui/download.ts';
import { notify } from '../../ui/notices.ts';
import { ENCODERS, type FilmFormat } from './encoders.ts';

/** A film starts on a link's scene. `at` gives what is changed in it, by the share of the film that has passed. */
export type Film = {
  title: string;
  start: Link;
  shot: Shot;
  seconds: number;
  at: (progress: number) => Partial<LabState>;
};

/** The first and the last picture stand for so long. */
const HOLD_SECONDS = 0.6;
const SECONDS_AN_ITERATION = 0.7;
const MAX_SECONDS = 8;

/** The films of the scene that Explore or a slide has on show. */
export function filmsOf(start: Link, state: LabState): Film[] {
  const { settings, example } = start.setup;
  const films: Film[] = [];
  const add = (title: string, shot: Shot, seconds: number, at: Film['at']) =>
    films.push({ title, start, shot, seconds, at });
  if (!example && !settings.freeCameras) {
    const heightAt = flightHeights(settings);
    const at = (progress: number) => ({ settings: { ...settings, y: heightAt(progress) }, iteration: null });
    add('The flight into the degeneracy', { figures: ['scene'], estimates: true }, 4.5, at);
  }
  const steps = (playbackOf(state)?.trace.length ?? 0) - 1;
  if (steps > 0) {
    const seconds = Math.min(MAX_SECONDS, SECONDS_AN_ITERATION * steps);
    const at = (progress: number) => ({ iteration: Math.round(progress * steps) });
    add('The iterations', { figures: ['convergence', 'plane'] }, seconds, at);
  }
  if (state.analysis?.sceneGeometry) {
    const at = (progress: number) => ({ assume: walkThroughWorlds(trueFocalOf(state), progress) });
    add('The walk through the other worlds', { figures: ['world'] }, 6, at);
  }
  return films;
}

/** In the figure of the slide that it leads to. */
export function filmBetween(from: Slide, to: Slide): Film {
  const [first, second] = [from, to].map(({ link }) => readLink(link).link);
  const [a, b] = [first, second].map(({ setup, focus }) => ({ ...setup, ...focus }));
  const { figure } = readStage(second);
  const shot = { figures: [figure], title: to.title, estimates: figure === 'scene' };
  const at = (progress: number) => momentBetween(a, b, progress, HOME);
  return { title: 'The move to the next slide', start: second, shot, seconds: 2, at };
}

export function recordFilm({ title, start, shot, seconds, at }: Film, format: FilmFormat): void {
  runInStudio({
    label: `Filming ${title.replace('The', 'the')}`,
    async work({ lab, shoot, report }) {
      const encoder = await ENCODERS[format]();
      const context = softwareContext(encoder.canvas)!;
      const count = Math.round((seconds + 2 * HOLD_SECONDS) * encoder.framesPerSecond);
      let drawn = '';
      try {
        openScene(lab, start);
        for (let frame = 0; frame < count; frame++) {
          const state = at(clamp((frame / encoder.framesPerSecond - HOLD_SECONDS) / seconds, 0, 1));
          if (JSON.stringify(state) !== drawn) {
            lab.setState(state);
            await paintSnapshot(await shoot(shot), context);
            drawn = JSON.stringify(state);
          }
          await encoder.add(frame);
          report((frame + 1) / count);
        }
        const { file, extension } = await encoder.finish();
        download(fileName(title, extension), file);
        if (extension === 'webm') notify('This browser cannot write H.264, so the film is a WebM.');
      } finally {
        await encoder.close?.();
      }
    },
  });
}
