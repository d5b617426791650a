import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../../src/errors.ts';
import { counted } from '../../../../src/format-number.ts';
import { MIN_TRAILS, type Trail } from '../../../../src/matching/tracker.ts';
import type { ImageSize } from '../../../../src/types.ts';
import { LensTable } from '../../../panels/answer/LensTable.tsx';
import { VerdictCard } from '../../../panels/answer/VerdictCard.tsx';
import { useComputed } from '../../../state/computed.ts';
import { Button } from '../../../ui/Button.tsx';
import { NO_PHOTOS } from '../import-photos.ts';
import { lensesOfSet } from '../set-answer.ts';
import { jointAnswer } from '../set-results.ts';
import { cancelImport, useImport } from '../task.ts';
import { matcher, video } from '../workers.ts';
import { coach, isEnough } from './coach.ts';
import { collectFrames } from './collect.ts';
import { openCamera } from './open-camera.ts';
import { watch } from './watch.ts';
import './camera.css';

const UNPLUGGED = 'The camera stopped, or was unplugged. Any frames that it gave are kept.';

function drawTrails(svg: SVGSVGElement | null, trails: Trail[], { width, height }: ImageSize): void {
  svg?.setAttribute('viewBox', `0 0 ${width} ${height}`);
  const [lines, dots] = svg?.children ?? [];
  lines?.setAttribute('d', trails.map(({ from, to }) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join(''));
  dots?.setAttribute('d', trails.map(({ to }) => `M${to.x} ${to.y}h0`).join(''));
}

/** The camera is on for as long as this is mounted. */
export default function CameraScreen() {
  const [picture, overlay] = [useRef<HTMLVideoElement>(null), useRef<SVGSVGElement>(null)];
  const [project, setProject] = useState(NO_PHOTOS);
  const [seesTexture, setSeesTexture] = useState<boolean>();
  const { of, value: answer } = useComputed(jointAnswer, project.views.length > 1 ? project : null);

  useEffect(() => {
    const filming = new AbortController();
    const { signal } = filming;
    const fail = (error: unknown) =>
      signal.aborted ||
      useImport.setState({ filming: false, problem: { message: messageOf(error), ofCamera: true } });
    async function film(element: HTMLVideoElement): Promise<void> {
      const stream = await openCamera();
      const turnOff = () => stream.getTracks().forEach((track) => track.stop());
      if (signal.aborted) return turnOff();
      signal.addEventListener('abort', turnOff);
      stream.getVideoTracks()[0].addEventListener('ended', () => fail(UNPLUGGED));
      element.srcObject = stream;
      await watch(
        element,
        {
          onKeep: collectFrames(setProject, fail, signal),
          // Past React, at the camera's own rate.
          onSighting({ trails }, size) {
            drawTrails(overlay.current, trails, size);
            setSeesTexture(trails.length >= MIN_TRAILS);
          },
        },
        signal,
      );
    }
    film(picture.current!).catch(fail);
    return () => {
      filming.abort();
      video.stop();
      if (!useImport.getState().progress) matcher.stop();
    };
  }, [picture, overlay]);

  const count = of?.views.length ?? 0;
  const lenses = of && answer ? lensesOfSet(of, answer) : [];
  const enough = isEnough(count, answer?.verdict);
  return (
    <div className="camera-screen">
      <div className="camera-picture">
        <video ref={picture} aria-label="The camera’s picture" autoPlay muted playsInline />
        <svg ref={overlay} role="img" aria-label="Tracked points">
          <path />
          <path />
        </svg>
        <p className="camera-coach" role="status" data-enough={enough}>
          {seesTexture === undefined ? 'Waiting for the camera…' : coach(count, seesTexture, answer?.verdict)}
        </p>
      </div>
      <section className="camera-side stack" aria-label="Answer">
        {lenses.length > 0 ? (
          <LensTable lenses={lenses.map((lens) => ({ ...lens, label: `From ${counted(count, 'frame')}` }))} />
        ) : (
          <h2>The focal length appears here as you move.</h2>
        )}
        <Button look={enough ? 'primary' : undefined} onClick={() => cancelImport()}>
          {project.views.length > 1 ? 'Done' : 'Cancel'}
        </Button>
        {answer && <VerdictCard verdict={answer.verdict} />}
        <ol className="camera-frames" aria-label="Kept frames">
          {project.views.map(({ name, picture: source }) => (
            <li key={name}>
              <img src={source} alt={name} />
            </li>
          ))}
        </ol>
        <p className="hint">Nothing leaves your browser, and the camera is on only while this screen is.</p>
      </section>
    </div>
  );
}
