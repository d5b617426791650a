import { InputError } from '../errors.ts';

export type DecodedText = { text: string; encoding: string };

export const startsWith = (bytes: Uint8Array, signature: string, offset = 0): boolean =>
  signature.split('').every((character, index) => bytes[offset + index] === character.charCodeAt(0));

/** Text that is mostly ASCII has a zero in every other byte of its UTF-16 form, with or without a mark. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, '\xff\xfe')) return 'UTF-16LE';
  if (startsWith(bytes, '\xfe\xff')) return 'UTF-16BE';
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, at) => at % 2 === parity && byte === 0).length,
  );
  if (odd > head.length / 4 && even < odd / 4) return 'UTF-16LE';
  return even > head.length / 4 && odd < even / 4 ? 'UTF-16BE' : null;
}

function decode(bytes: Uint8Array): DecodedText {
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
  } catch {
    // Code pages agree on digits and separators, so the wrong one can garble only a title or a header.
    const body = bytes.subarray(startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0);
    return { text: new TextDecoder('windows-1252').decode(body), encoding: 'Windows-1252' };
  }
}

const END_OF_FILE_MARKS = '\0\x1a';

/** The text with "\n" for every line end, and without byte-order marks or an end-of-file mark. */
export function decodeText(name: string, bytes: Uint8Array): DecodedText {
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    throw new InputError(name, 'the text is in UTF-32; save it as UTF-8');
  }
  const { text, encoding } = decode(bytes);
  let end = text.length;
  while (end > 0 && END_OF_FILE_MARKS.includes(text[end - 1])) end--;
  const body = text.slice(0, end);
  if (body.includes('\0')) {
    throw new InputError(
      name,
      'a binary file of an unknown kind; save the numbers as text, JSON, .npy or .npz',
    );
  }
  return { text: body.replace(/\r\n?/g, '\n').replace(/[\ufeff\u200b]/g, ''), encoding };
}
