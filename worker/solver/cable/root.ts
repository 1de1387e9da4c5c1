import { SolverError } from '../solver-error.ts';

/** An x and the function's value there. */
export type Point = readonly [number, number];

const STEPS = 300;

/**
 * A root of f between two points of opposite sign: false position by Anderson and Björck, with bisection as a guard.
 * It stops when |f| is within `smallValue`, or the root is known within `smallStep`.
 */
export function findRoot(
  f: (x: number) => number,
  [a, fa]: Point,
  [b, fb]: Point,
  smallValue: number,
  smallStep: number,
): number {
  let width = Math.abs(b - a);
  for (let step = 1; step <= STEPS; step++) {
    if (Math.abs(fb) <= smallValue || Math.abs(b - a) <= smallStep) return b;
    const secant = b - (fb * (b - a)) / (fb - fa);
    const slow = step % 4 === 0 && Math.abs(b - a) > width / 2;
    if (step % 4 === 0) width = Math.abs(b - a);
    const bisect = slow || !Number.isFinite(fa + fb);
    // A step of at least half `smallStep` crosses a root that is that near, and so closes the bracket.
    const x = bisect
      ? (a + b) / 2
      : Math.abs(secant - b) < smallStep / 2
        ? b + (Math.sign(a - b) * smallStep) / 2
        : secant;
    const fx = f(x);
    if (fx > 0 !== fb > 0) [a, fa] = [b, fb];
    else if (!bisect) fa *= fx / fb < 1 ? 1 - fx / fb : 0.5;
    [b, fb] = [x, fx];
  }
  throw new SolverError('no-convergence', 'cable');
}
