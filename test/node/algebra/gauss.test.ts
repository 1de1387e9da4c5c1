import { expect, test } from 'vitest';
import { gauss } from '../../../worker/solver/algebra/gauss.ts';

test.each([1, 2, 5, 16, 40])('the rule of %i points integrates the highest power that it should', (count) => {
  const { points, weights } = gauss(count);
  const integral = points.reduce((sum, x, i) => sum + weights[i] * x ** (2 * count - 1), 0);
  expect(integral).toBeCloseTo(1 / (2 * count), 14);
});
