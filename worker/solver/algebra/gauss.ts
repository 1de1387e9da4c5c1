export interface Quadrature {
  /** In (0, 1), rising. */
  readonly points: Float64Array;
  /** They add up to 1. */
  readonly weights: Float64Array;
}

const rules: Quadrature[] = [];

/** The Legendre polynomials P0 … Pn at x, in [-1, 1]. */
export function legendre(n: number, x: number): number[] {
  const p = [1, x];
  for (let k = 2; k <= n; k++) p.push(((2 * k - 1) * x * p[k - 1] - (k - 1) * p[k - 2]) / k);
  return p;
}

/** The Gauss-Legendre rule of `count` points on [0, 1]. */
export function gauss(count: number): Quadrature {
  return (rules[count] ??= computeRule(count));
}

function computeRule(n: number): Quadrature {
  const [points, weights] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      const p = legendre(n, x);
      slope = (n * (x * p[n] - p[n - 1])) / (x * x - 1);
      x -= p[n] / slope;
    }
    points[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { points, weights };
}
