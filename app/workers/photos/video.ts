import {
  BlobSource,
  CanvasSink,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  VideoSampleSink,
  WEBM,
  type InputVideoTrack,
  type VideoSample,
} from 'mediabunny';
import { InputError } from '../../../src/errors.ts';
import { fixed } from '../../../src/format-number.ts';
import { MAX_VIDEO_SECONDS, MAX_VIDEO_SIDE } from '../../../src/limits.ts';
import { chooseFrames } from '../../../src/matching/choose-frames.ts';
import { grayFromRgba, shrunk, sizeWithin, type GrayImage } from '../../../src/matching/image.ts';
import { TRACKED_PIXELS } from '../../../src/matching/tracker.ts';
import { kernels } from './kernels.ts';

/** A hand-held camera moves by a few per cent of the picture in this time. */
const LOOK_EVERY_SECONDS = 0.1;

const CUT_OFF = 'the video is cut off or damaged. Copy it from the camera again, and let the copy finish.';

const CODEC_ADVICE: Partial<Record<string, string>> = {
  hevc: 'it is in HEVC (H.265), which this browser cannot decode. Open it in Safari, convert it to H.264, or on an iPhone set Settings › Camera › Formats to Most Compatible and record again.',
};

/** Refuses, before a frame is decoded, a clip that cannot be read or is past a limit. */
async function openTrack(name: string, input: Input) {
  const refuse = (cause: string) => new InputError(name, cause);
  const damaged = () => Promise.reject(refuse(CUT_OFF));
  if (!(await input.getFormat().catch(() => null)))
    throw refuse('only MP4, MOV and WebM videos are read. Convert it to MP4.');
  const tracks = await input.getTracks().catch(damaged);
  const track = tracks.find((each) => each.isVideoTrack());
  if (!track) throw refuse(tracks.length > 0 ? 'it holds sound, and no picture.' : CUT_OFF);
  const size = { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() };
  if (Math.max(size.width, size.height) > MAX_VIDEO_SIDE)
    throw refuse(
      `${size.width}×${size.height} is over the limit of ${MAX_VIDEO_SIDE} pixels a side. Record in 4K or less.`,
    );
  const stated = await track.getDurationFromMetadata().catch(() => null);
  const checkLength = (seconds: number) => {
    if (seconds > MAX_VIDEO_SECONDS)
      throw refuse(
        `it is longer than the limit of ${MAX_VIDEO_SECONDS / 60} minutes. Trim it: ten seconds are enough.`,
      );
  };
  checkLength(stated ?? 0);
  if (!('VideoDecoder' in globalThis))
    throw refuse(
      'this browser decodes video only on a page served over HTTPS or from this machine, if at all. Use photos instead.',
    );
  if (!(await track.canDecode())) {
    const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
    throw refuse(
      CODEC_ADVICE[codec] ?? `this browser cannot decode its codec, ${codec}. Convert it to H.264.`,
    );
  }
  const last = await new EncodedPacketSink(track).getPacket(Infinity).catch(damaged);
  if (!last || last.timestamp + last.duration < (stated ?? 0) - 1) throw refuse(CUT_OFF);
  const [start, end] = [Math.max(0, await track.getFirstTimestamp()), last.timestamp];
  checkLength(end - start);
  return { track, start, end };
}

/** Those whose first plane is the luma, in one byte a pixel. */
const LUMA_FIRST = /^(I4\d\dA?|NV12)$/;

/** Gives small grey copies. A canvas would keep hundreds of megabytes of the frames that were drawn on it, so it is the last resort. */
function createShrinker() {
  let planes = new Uint8Array();
  return async (frame: VideoSample): Promise<GrayImage> => {
    const size = { width: frame.codedWidth, height: frame.codedHeight };
    const small = sizeWithin(size, TRACKED_PIXELS);
    if (LUMA_FIRST.test(frame.format ?? '')) {
      if (planes.length < frame.allocationSize()) planes = new Uint8Array(frame.allocationSize());
      const [{ offset, stride }] = await frame.copyTo(planes);
      return shrunk({ ...size, data: planes.subarray(offset) }, stride, small);
    }
    const context = new OffscreenCanvas(small.width, small.height).getContext('2d', {
      willReadFrequently: true,
    })!;
    frame.draw(context, 0, 0, small.width, small.height);
    return grayFromRgba(
      context.getImageData(0, 0, small.width, small.height).data,
      small.width,
      small.height,
    );
  };
}

/** Not turned upright, which tracking does not need. */
async function* smallFrames(track: InputVideoTrack, times: number[], onTime: (time: number) => void) {
  const shrink = createShrinker();
  for await (const frame of new VideoSampleSink(track).samplesAtTimestamps(times)) {
    if (!frame) continue;
    onTime(frame.timestamp);
    yield { time: frame.timestamp, gray: await shrink(frame).finally(() => frame.close()) };
  }
}

/** Sharp frames that have moved enough, as photos, upright as a player shows them. `report` gets the share that is read. */
export async function readVideo(
  file: File,
  report: (share: number) => void,
): Promise<{ frames: File[]; note: string }> {
  const input = new Input({ source: new BlobSource(file), formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    const { track, start, end } = await openTrack(file.name, input);
    const length = Math.floor((end - start) / LOOK_EVERY_SECONDS) + 1;
    const looks = Array.from({ length }, (_, index) => start + index * LOOK_EVERY_SECONDS + 1e-4);
    const seen = smallFrames(track, looks, (time) => report((time - start) / (end - start || 1)));
    const { times, isWhole } = await chooseFrames(kernels(), seen);
    if (times.length === 0)
      throw new InputError(
        file.name,
        'the picture has no texture to follow. Film a lit, still scene with detail in it.',
      );
    if (times.length === 1)
      throw new InputError(
        file.name,
        'the camera never moved. Film again while you walk a few steps sideways.',
      );
    const frames: File[] = [];
    for await (const frame of new CanvasSink(track, { poolSize: 1 }).canvasesAtTimestamps(times)) {
      if (!frame) continue;
      const jpeg = await (frame.canvas as OffscreenCanvas).convertToBlob({
        type: 'image/jpeg',
        quality: 0.97,
      });
      frames.push(
        new File([jpeg], `${file.name.replace(/\.\w+$/, '')}-${fixed(frame.timestamp - start, 1)}s.jpg`),
      );
    }
    const part = isWhole ? '' : `the first ${fixed(times.at(-1)! - start, 0)} s of `;
    return { frames, note: `${frames.length} frames were chosen from ${part}${file.name}.` };
  } catch (error) {
    throw error instanceof DOMException ? new InputError(file.name, CUT_OFF) : error;
  } finally {
    input.dispose();
  }
}
