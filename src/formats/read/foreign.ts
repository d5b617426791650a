import { startsWith } from '../decode.ts';
import { viewOf } from './stored-file.ts';

const PHOTO =
  'an image, not matches or F; photos are matched in the Your data view of the app, two at a time';
const HDF5 =
  "an HDF5 file, such as MATLAB's -v7.3; save it again with save('data.mat', '-v7') or with numpy.savez";
const SPREADSHEET = 'a spreadsheet; save the sheet as CSV';
const PICKLE = 'a Python pickle or PyTorch file; save the arrays with numpy.save or numpy.savez';
const ARCHIVE = 'a compressed archive; unpack it first';

const SIGNATURES: [signature: string, cause: string, offset?: number][] = [
  ['MATLAB 7.3 MAT', HDF5],
  ['MATLAB 5.0 MAT', 'the MAT-file is damaged or cut short'],
  ['Octave-1-', "Octave's own binary format; save it again with save -v7"],
  ['\xff\xd8\xff', PHOTO],
  ['\x89PNG', PHOTO],
  ['GIF8', PHOTO],
  ['WEBPVP8', PHOTO, 8],
  ['II*\0', PHOTO],
  ['MM\0*', PHOTO],
  ['\0\0\0\x18ftyp', PHOTO],
  ['ftyphei', PHOTO, 4],
  ['ftypavif', PHOTO, 4],
  ['\xd0\xcf\x11\xe0', SPREADSHEET],
  ['\x89HDF', HDF5],
  ['\x89HDF', HDF5, 512],
  ['SQLite format 3', "a database, such as COLMAP's, not one pair's matches; focal-lab estimate reads it"],
  ['%PDF-', 'a PDF; paste the numbers as text'],
  ['{\\rtf', 'rich text; save it as plain text'],
  ['ply\n', 'a PLY point cloud, which holds neither matches nor F'],
  ['ply\r', 'a PLY point cloud, which holds neither matches nor F'],
  ['version https://git-lfs', 'a Git LFS pointer, not the data; fetch the file with git lfs pull'],
  ['\x1f\x8b', ARCHIVE],
  ['BZh9', ARCHIVE],
  ['\xfd7zXZ', ARCHIVE],
  ['7z\xbc\xaf', ARCHIVE],
  ['Rar!', ARCHIVE],
  ...['\x02', '\x03', '\x04', '\x05'].map((protocol): [string, string] => [`\x80${protocol}`, PICKLE]),
];

const MAT_4_HEADER = 20;

/** MATLAB's Level 4 has no signature: five integers (type, rows, columns, complex, length of the name), then the name. */
function isMat4(bytes: Uint8Array): boolean {
  if (bytes.length < MAT_4_HEADER) return false;
  return [true, false].some((littleEndian) => {
    const [type, complex, length] = [0, 12, 16].map((at) => viewOf(bytes).getUint32(at, littleEndian));
    if (!/^[01]0[0-5][0-2]$/.test(String(type).padStart(4, '0')) || complex > 1 || length > 64) return false;
    const name = String.fromCharCode(...bytes.subarray(MAT_4_HEADER, MAT_4_HEADER + length));
    return name.endsWith('\0') && /^[a-z]\w*$/i.test(name.slice(0, -1));
  });
}

/** For a kind of file that people try but that is not read: what it is and what to do. */
export function foreignFile(bytes: Uint8Array): string | undefined {
  if (isMat4(bytes)) return "a MAT-file of version 4; save it again with save('data.mat', '-v7')";
  return SIGNATURES.find(([signature, , offset]) => startsWith(bytes, signature, offset))?.[1];
}

/** The same for a zip archive without NumPy arrays, from the names in it. */
export function foreignArchive(entries: readonly string[]): string {
  if (entries.some((entry) => /^(?:xl\/|content\.xml$|Index\/)/.test(entry))) return SPREADSHEET;
  if (entries.some((entry) => entry.endsWith('data.pkl'))) return PICKLE;
  return 'a zip archive without NumPy arrays; unpack it first';
}

const COLMAP_CAMERA =
  /^\d{1,9}[ \t,;](?:SIMPLE_PINHOLE|PINHOLE|SIMPLE_RADIAL|RADIAL|OPENCV|FULL_OPENCV|FOV|[A-Z_]{1,30}_FISHEYE)\b/m;

const IMAGE_PAIR_THEN_INDICES =
  /^\S{1,200}\.[a-z]{3,4} \S{1,200}\.[a-z]{3,4}(?: \d{1,9})?\n\d{1,9} \d{1,9}$/im;

export const INDICES_ALONE =
  "these are pairs of indices without the keypoints that they count; give one pair's indices with the keypoints of both images, or rows of x1 y1 x2 y2";

/** The same for text. */
export function foreignText(text: string): string | undefined {
  const head = text.slice(0, 4096);
  if (COLMAP_CAMERA.test(head)) {
    return 'a COLMAP cameras.txt, which holds intrinsics but neither matches nor F; give the whole model, or rows of x1 y1 x2 y2';
  }
  if (/IMAGE_ID, QW|POINT3D_ID, X/.test(head)) {
    return "part of a COLMAP model, not one pair's matches; give the whole model, or rows of x1 y1 x2 y2";
  }
  if (IMAGE_PAIR_THEN_INDICES.test(head) && IMAGE_PAIR_THEN_INDICES.test(text.slice(text.indexOf('\n\n')))) {
    return `a list of matches for COLMAP: ${INDICES_ALONE}`;
  }
  return /^\s{0,99}<(?:!doctype html|html)/i.test(head)
    ? 'a web page; download the raw file instead'
    : undefined;
}

export const TRUNCATED_PRINT =
  'the print is cut short by "...", so numbers are missing; save the array with numpy.save or numpy.savetxt instead';
