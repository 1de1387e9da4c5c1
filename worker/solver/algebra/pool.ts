/** Small typed arrays are cut from shared blocks: one of its own costs more to make and free than a solve spends on it. */
const BLOCK_BYTES = 16_384;

let block = new ArrayBuffer(BLOCK_BYTES);
let used = 0;

/** The offset of so many fresh bytes in `block`. */
function take(bytes: number): number {
  if (used + bytes > BLOCK_BYTES) [block, used] = [new ArrayBuffer(BLOCK_BYTES), 0];
  used += bytes;
  return used - bytes;
}

const isLarge = (count: number): boolean => 8 * count > BLOCK_BYTES / 4;

/** Zeros. Its `buffer` may be shared, so never hand that on. */
export function doubles(count: number): Float64Array {
  if (isLarge(count)) return new Float64Array(count);
  const offset = take(8 * count);
  return new Float64Array(block, offset, count);
}

export function integers(count: number): Int32Array {
  if (isLarge(count)) return new Int32Array(count);
  const offset = take(8 * Math.ceil(count / 2));
  return new Int32Array(block, offset, count);
}

export function doublesOf(values: ArrayLike<number>): Float64Array {
  const copy = doubles(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i];
  return copy;
}
