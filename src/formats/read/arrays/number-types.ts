/** How one number is stored in a binary file. */
export type NumberType = {
  label: string;
  size: number;
  read: (view: DataView, offset: number, littleEndian: boolean) => number;
};

function halfPrecision(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (exponent === 31) return NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

const READERS: Record<string, NumberType['read']> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  f2: (view, at, little) => halfPrecision(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};
const KINDS: Record<string, string> = { u: 'uint', i: 'int', f: 'float' };

/** By NumPy's code: a kind and a size in bytes, such as 'f4'. */
export function numberType(code = ''): NumberType | undefined {
  if (!Object.hasOwn(READERS, code)) return undefined;
  const size = Number(code[1]);
  return { label: code === 'b1' ? 'bool' : `${KINDS[code[0]]}${8 * size}`, size, read: READERS[code] };
}

/** Where the element numbered with the last index fastest lies when the first runs fastest. */
export function columnMajorPosition(index: number, shape: readonly number[]): number {
  let position = 0;
  let rest = index;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    position = position * shape[axis] + (rest % shape[axis]);
    rest = Math.floor(rest / shape[axis]);
  }
  return position;
}
