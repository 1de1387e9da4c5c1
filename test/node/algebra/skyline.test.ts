import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { narrowOrder } from '../../../worker/solver/algebra/ordering.ts';
import { Skyline } from '../../../worker/solver/algebra/skyline.ts';

test('a matrix of any profile is solved, and its negative eigenvalues are counted', () => {
  const rows = fc.array(fc.record({ reach: fc.nat(12), negative: fc.boolean() }), { minLength: 1, maxLength: 25 });
  fc.assert(
    fc.property(rows, (shape) => {
      const skyline = new Skyline(Int32Array.from(shape, ({ reach }, i) => Math.max(0, i - reach)));
      const dense = Matrix.zeros(shape.length, shape.length);
      shape.forEach(({ negative }, i) => {
        for (let j = skyline.first[i]; j <= i; j++) {
          const entry = i === j ? (negative ? -20 : 20) : Math.sin(7 * i + 3 * j);
          skyline.values[skyline.base[i] + j] = entry;
          dense.set(i, j, entry).set(j, i, entry);
        }
      });
      const exact = shape.map((_, i) => Math.cos(i));
      const x = Float64Array.from(dense.mmul(Matrix.columnVector(exact)).to1DArray());
      skyline.factorise();
      skyline.solve(x);
      exact.forEach((value, i) => expect(x[i]).toBeCloseTo(value, 12));
      expect(skyline.negatives).toBe(
        new EigenvalueDecomposition(dense).realEigenvalues.filter((value) => value < 0).length,
      );
    }),
    { seed: 1 },
  );
});

test('a shuffled chain is put back in line', () => {
  const vertex = (i: number) => (37 * i) % 101;
  const graph: number[][] = [];
  for (let i = 0; i < 101; i++) graph[vertex(i)] = [i - 1, i + 1].filter((k) => k >= 0 && k < 101).map(vertex);
  const order = narrowOrder(graph);
  order.slice(1).forEach((next, i) => expect(graph[order[i]]).toContain(next));
});
