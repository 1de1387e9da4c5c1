/**
 * The eigenvalues of a symmetric tridiagonal matrix, by QL with implicit shifts, and the last `rows` entries of each
 * eigenvector: entry r of vector k is vectors[k × rows + r]. Lanczos asks often, and mostly for the last entry alone.
 */
export function tridiagonalEigen(
  diagonal: readonly number[],
  beside: readonly number[],
  rows: number,
): { values: number[]; vectors: number[] } {
  const n = diagonal.length;
  const d = [...diagonal];
  const e = [...beside.slice(0, n - 1), 0];
  const z = new Array<number>(n * rows).fill(0);
  for (let r = 0; r < rows; r++) z[(n - rows + r) * rows + r] = 1;
  for (let low = 0; low < n; low++) {
    for (let sweep = 0; sweep < 60; sweep++) {
      let high = low;
      while (high < n - 1 && Math.abs(e[high]) > Number.EPSILON * (Math.abs(d[high]) + Math.abs(d[high + 1]))) high++;
      if (high === low) break;
      // Wilkinson's shift, then a bulge chased from the foot of the block to its head.
      const half = (d[low + 1] - d[low]) / (2 * e[low]);
      let g = d[high] - d[low] + e[low] / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + 1));
      let sine = 1,
        cosine = 1,
        carried = 0;
      for (let i = high - 1; i >= low; i--) {
        const f = sine * e[i],
          b = cosine * e[i];
        const length = (e[i + 1] = Math.sqrt(f * f + g * g));
        sine = length === 0 ? 0 : f / length;
        cosine = length === 0 ? 1 : g / length;
        g = d[i + 1] - carried;
        const t = (d[i] - g) * sine + 2 * cosine * b;
        carried = sine * t;
        d[i + 1] = g + carried;
        g = cosine * t - b;
        for (let p = i * rows, q = p + rows, end = q; p < end; p++, q++) {
          const later = z[q];
          z[q] = sine * z[p] + cosine * later;
          z[p] = cosine * z[p] - sine * later;
        }
      }
      d[low] -= carried;
      e[low] = g;
      e[high] = 0;
    }
  }
  return { values: d, vectors: z };
}
