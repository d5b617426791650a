import { createCanvas } from '../../ui/canvas.ts';

/** Frames are drawn on its canvas, and then added. */
export type Encoder = {
  canvas: HTMLCanvasElement;
  framesPerSecond: number;
  add: (frame: number) => Promise<void> | void;
  finish: () => Promise<{ file: Blob; extension: string }>;
  /** Frees the browser's encoder, if `finish` was not reached. */
  close?: () => Promise<void>;
};

const canvasOf = (width: number) => createCanvas({ width, height: (width * 9) / 16 });

/** H.264 in MP4, which slide programs play, or else WebM. */
async function createVideo(): Promise<Encoder> {
  const {
    BufferTarget,
    CanvasSource,
    getFirstEncodableVideoCodec,
    Mp4OutputFormat,
    Output,
    WebMOutputFormat,
  } = await import('mediabunny');
  const [canvas, framesPerSecond, bitrate] = [canvasOf(1280), 25, 4e6];
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], {
    width: canvas.width,
    height: canvas.height,
    bitrate,
  });
  if (!codec)
    throw new Error('This browser encodes no video, or none over plain HTTP. A GIF works anywhere.');
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate });
  output.addVideoTrack(source, { frameRate: framesPerSecond });
  await output.start();
  return {
    canvas,
    framesPerSecond,
    add: (frame) => source.add(frame / framesPerSecond, 1 / framesPerSecond),
    async finish() {
      await output.finalize();
      return {
        file: new Blob([output.target.buffer!], { type: format.mimeType }),
        extension: format.fileExtension.slice(1),
      };
    },
    close: async () => (output.state === 'started' ? output.cancel() : undefined),
  };
}

async function createGif(): Promise<Encoder> {
  const { applyPalette, GIFEncoder, quantize } = await import('gifenc');
  // A GIF counts in hundredths of a second.
  const [canvas, framesPerSecond, gif] = [canvasOf(960), 12.5, GIFEncoder()];
  return {
    canvas,
    framesPerSecond,
    add() {
      const { data, width, height } = canvas
        .getContext('2d')!
        .getImageData(0, 0, canvas.width, canvas.height);
      const palette = quantize(data, 256);
      gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 1000 / framesPerSecond });
    },
    async finish() {
      gif.finish();
      return { file: new Blob([gif.bytes()], { type: 'image/gif' }), extension: 'gif' };
    },
  };
}

export const ENCODERS = { MP4: createVideo, GIF: createGif };
export type FilmFormat = keyof typeof ENCODERS;
