import { Matrix } from 'ml-matrix';
import { evaluate } from '../../worker/functions/index.ts';
import { integrate } from '../../worker/solver/dynamics/history.ts';
import { wilson } from '../../worker/solver/dynamics/schemes.ts';
import { measurement, relativeError } from '../job.ts';

// The peer's oscillator.
const [m, c, k] = [1, 0.2 * Math.PI, 4 * Math.PI ** 2];
const [dt, steps, theta, omega] = [0.01, 10_000, 1.4, 1.4 * Math.PI];
const force = Array.from({ length: steps + 1 }, (_, i) => 10 * Math.sin(omega * i * dt));
const OPERATIONS = 20;

/** The start has died away long before the last 1,000 steps, which are the steady state of the closed form. */
function errorOf(u: ArrayLike<number>): number {
  const [elastic, viscous] = [k - m * omega ** 2, c * omega];
  const steady = force.map(
    (_, i) => (10 * Math.sin(omega * i * dt - Math.atan2(viscous, elastic))) / Math.hypot(elastic, viscous),
  );
  return relativeError(Array.from(u).slice(-1000), steady.slice(-1000));
}

/** The method's own error: a few times (ω dt)² / 2. */
const tolerance = 3e-3;

export default [
  measurement({
    title: '10,000 oscillator steps: the solver',
    operations: OPERATIONS,
    prepare() {
      const [mass, damping, stiffness] = [m, c, k].map((value) => new Matrix([[value]]));
      const excitation = { force: Float64Array.from(force), dt, steps, u0: [0], v0: [0] };
      const u = new Float64Array(steps + 1);
      const keep = (states: Float64Array, first: number, rows: number): void => {
        for (let row = 0; row < rows; row++) u[first + row] = states[3 * row];
      };
      return () => {
        for (let run = 0; run < OPERATIONS; run++)
          integrate({ mass, damping, stiffness }, excitation, wilson(theta), keep);
        return u;
      };
    },
    error: errorOf,
    tolerance,
    faster: { than: 'oscillator', times: 50 },
  }),
  measurement({
    title: '10,000 oscillator steps: WILSON_RESPONSE, cells to cells',
    operations: OPERATIONS,
    prepare() {
      const cells = force.map((value) => [value]);
      return () => {
        let rows: unknown;
        for (let run = 0; run < OPERATIONS; run++) rows = evaluate('WILSON_RESPONSE', m, c, k, cells, dt, theta);
        return rows as number[][];
      };
    },
    error: (rows) => errorOf(rows.slice(1).map(([, u]) => u)),
    tolerance,
    faster: { than: 'oscillator', times: 10 },
  }),
];
