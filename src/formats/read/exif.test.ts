import { describe, expect, it } from 'vitest';
import { cameraNameOf, exifCameraOf, focalPrior } from './exif.ts';

const size = (width, height) => ({ width, height });
const phone = {
  make: 'Apple',
  model: 'iPhone 12',
  focalLength: 4.2,
  focalLength35: 26,
  size: size(4032, 3024),
};
const compact = { focalLength: 21.3, size: size(2272, 1704), pixelsPerMillimetre: 2272 / 7.1 };

describe('focalPrior', () => {
  it.each([
    [size(4032, 3024), 3028.4],
    [size(3024, 4032), 3028.4],
    [size(800, 600), 600.9],
  ])('scales the 35 mm equivalent by the decoded diagonal of %o', (decoded, f) => {
    expect(focalPrior(phone, decoded).f).toBeCloseTo(f, 1);
  });

  it('trusts EXIF more than a guess, and less under a digital zoom, which it names', () => {
    const [plain, zoomed] = [1, 2].map((digitalZoom) => focalPrior({ ...phone, digitalZoom }, phone.size));
    expect(plain.logFocalSigma).toBe(0.1);
    expect(zoomed).toMatchObject({ f: plain.f, reason: expect.stringContaining('2× digital zoom') });
    expect(2 * zoomed.logFocalSigma).toBeGreaterThan(Math.log(2));
  });

  it('rescales the focal-plane resolution of a resized photo, and says so', () => {
    const { f, reason } = focalPrior(compact, size(360, 480));
    expect(f).toBeCloseTo(1440);
    expect(reason).toBe('From EXIF: a 21.3 mm lens on a sensor 7.1 mm wide, rescaled from 2272×1704.');
  });

  it.each([
    ['no focal length', {}, size(800, 600)],
    ['cropped', phone, size(900, 600)],
    ['cropped', { focalLength35: 26, size: size(700, 600) }, size(700, 600)],
    ['no sensor size', { focalLength: 50 }, size(900, 600)],
    ['impossible sensor', { ...compact, size: size(480, 360) }, size(480, 360)],
    ['was shrunk', { focalLength: 18, size: size(1500, 1000), pixelsPerMillimetre: 267 }, size(1500, 1000)],
    ['digital zoom', { ...compact, digitalZoom: 2 }, size(2272, 1704)],
    ['no lens has', { ...phone, focalLength35: 65535 }, size(800, 600)],
  ])('falls back on 1.2 × the longer side and says "%s"', (cause, exif, decoded) => {
    expect(focalPrior(exif, decoded)).toEqual({
      f: 1.2 * decoded.width,
      reason: expect.stringContaining(cause),
    });
  });
});

describe('the camera in EXIF', () => {
  const upright = size(4032, 3024);
  const camera = exifCameraOf(phone, upright);

  it('is named without repeating the brand', () => {
    expect(cameraNameOf(phone)).toBe('Apple iPhone 12');
    expect(cameraNameOf({ make: 'NIKON CORPORATION', model: 'NIKON D70' })).toBe('NIKON D70');
  });

  it('is the same held either way, another at another zoom, body or size, and unknown without a focal length', () => {
    expect(exifCameraOf(phone, size(3024, 4032))).toBe(camera);
    for (const other of [{ focalLength35: 52 }, { serialNumber: '2' }, { model: 'iPhone 13' }])
      expect(exifCameraOf({ ...phone, ...other }, upright)).not.toBe(camera);
    expect(exifCameraOf(phone, size(800, 600))).not.toBe(camera);
    expect(exifCameraOf({ model: 'Scanner' }, upright)).toBeUndefined();
  });
});
