import { Matrix } from 'ml-matrix';
import type { Scheme } from './schemes.ts';
import { count, firstOrder, invert, type Reduced } from './system.ts';

/**
 * Fills rows 1 … rows − 1 of `states` from row 0. A row of states is all the u, then all the v, then all the a.
 * `force` has the matching rows.
 */
type Stepper = (force: Float64Array, states: Float64Array, rows: number) => void;

export const flatten = (matrix: Matrix): Float64Array => new Float64Array(matrix.to1DArray());

/** out[at + i] = Σ matrix[i][j] x[j], for a matrix stored by rows. */
export function apply(matrix: Float64Array, x: Float64Array, out: Float64Array, at: number): void {
  for (let entry = 0; entry < matrix.length; at++) {
    let sum = 0;
    for (let j = 0; j < x.length; j++) sum += matrix[entry++] * x[j];
    out[at] = sum;
  }
}

/** Steps by a scheme, in its total form: each step meets equilibrium afresh, so that no error stays as an offset. */
export function schemeStepper(system: Reduced, scheme: Scheme, dt: number): Stepper {
  const { mass, damping, stiffness } = system;
  const { beta, gamma, theta } = scheme;
  const n = mass.rows;
  const tau = theta * dt;
  const effective = Matrix.mul(stiffness, beta * tau * tau).add(Matrix.mul(damping, gamma * tau));
  const solve = invert(effective.add(mass)).div(theta);
  // The acceleration at t + τ, over θ, from the load and from what u and v would be if it were 0.
  const gain = flatten(
    new Matrix(n, 3 * n)
      .setSubMatrix(solve, 0, 0)
      .setSubMatrix(solve.mmul(stiffness).mul(-1), 0, n)
      .setSubMatrix(solve.mmul(damping).mul(-1), 0, 2 * n),
  );
  if (n === 1) return oneFreedom(gain, scheme, dt);
  const predicted = new Float64Array(3 * n);
  return (force, states, rows) => {
    for (let row = 1; row < rows; row++) {
      const [from, to] = [3 * n * (row - 1), 3 * n * row];
      for (let i = 0; i < n; i++) {
        const v = states[from + n + i];
        const a = states[from + 2 * n + i];
        predicted[i] = (1 - theta) * force[(row - 1) * n + i] + theta * force[row * n + i];
        predicted[n + i] = states[from + i] + tau * (v + tau * (0.5 - beta) * a);
        predicted[2 * n + i] = v + tau * (1 - gamma) * a;
      }
      apply(gain, predicted, states, to + 2 * n);
      for (let i = 0; i < n; i++) {
        const v = states[from + n + i];
        const a = states[from + 2 * n + i];
        const next = (states[to + 2 * n + i] += (1 - 1 / theta) * a);
        states[to + i] = states[from + i] + dt * (v + dt * ((0.5 - beta) * a + beta * next));
        states[to + n + i] = v + dt * ((1 - gamma) * a + gamma * next);
      }
    }
  };
}

/** The same step with its constants multiplied out, and the state kept in registers. */
function oneFreedom(gain: Float64Array, { beta, gamma, theta }: Scheme, dt: number): Stepper {
  return (force, states, rows) => {
    const tau = theta * dt;
    const ofOldForce = gain[0] * (1 - theta);
    const ofNewForce = gain[0] * theta;
    const ofU = gain[1];
    const ofV = gain[1] * tau + gain[2];
    const ofA = gain[1] * tau * tau * (0.5 - beta) + gain[2] * tau * (1 - gamma) + 1 - 1 / theta;
    const uOfOld = dt * dt * (0.5 - beta);
    const uOfNew = dt * dt * beta;
    const vOfOld = dt * (1 - gamma);
    const vOfNew = dt * gamma;
    let u = states[0];
    let v = states[1];
    let a = states[2];
    for (let row = 1; row < rows; row++) {
      const next = ofOldForce * force[row - 1] + ofNewForce * force[row] + ofA * a + (ofU * u + ofV * v);
      states[3 * row] = u = u + dt * v + uOfOld * a + uOfNew * next;
      states[3 * row + 1] = v = v + vOfOld * a + vOfNew * next;
      states[3 * row + 2] = a = next;
    }
  };
}

/** The matrix that gives a row of states from (z, f, ḟ), by the equation of motion and its derivative. */
export function equilibrium(system: Reduced): Matrix {
  const { A, B } = firstOrder(system);
  const [n, states] = [B.columns, B.rows];
  const rates = new Matrix(states, states + 2 * n).setSubMatrix(A, 0, 0).setSubMatrix(B, 0, states);
  const velocities = count(n);
  const accelerations = A.subMatrixRow(velocities)
    .mmul(rates)
    .setSubMatrix(B.subMatrixRow(velocities), 0, states + n);
  return Matrix.eye(3 * n, states + 2 * n)
    .setSubMatrix(rates.subMatrixRow(velocities), n, 0)
    .setSubMatrix(accelerations, 2 * n, 0);
}

/** (z, f, ḟ) at the end of a step, from those at its start, under a load that is straight over it. */
export function transition(system: Reduced, dt: number): Matrix {
  const { A, B } = firstOrder(system);
  const [n, size] = [B.columns, B.rows];
  const { growth, phi1, phi2 } = exponential(A.mul(dt));
  return Matrix.eye(size + 2 * n)
    .setSubMatrix(growth.add(Matrix.eye(size)), 0, 0)
    .setSubMatrix(phi1.mmul(B).mul(dt), 0, size)
    .setSubMatrix(phi2.mmul(B).mul(dt * dt), 0, size + n)
    .setSubMatrix(Matrix.eye(n).mul(dt), size, size + n);
}

/** Exact for a load that is straight between its samples, whatever the damping and however long the step. */
export function exactStepper(system: Reduced, dt: number): Stepper {
  const n = system.mass.rows;
  const size = n + system.inertial;
  const gain = flatten(equilibrium(system).mmul(transition(system, dt)));
  const start = new Float64Array(size + 2 * n);
  return (force, states, rows) => {
    for (let row = 1; row < rows; row++) {
      for (let i = 0; i < size; i++) start[i] = states[3 * n * (row - 1) + i];
      for (let i = 0; i < n; i++) {
        start[size + i] = force[(row - 1) * n + i];
        start[size + n + i] = (force[row * n + i] - start[size + i]) / dt;
      }
      apply(gain, start, states, 3 * n * row);
    }
  };
}

/** exp X − I, with φ₁ = Σ Xᵏ / (k + 1)! and φ₂ = Σ Xᵏ / (k + 2)!, by halving X and doubling back. */
function exponential(X: Matrix): { growth: Matrix; phi1: Matrix; phi2: Matrix } {
  const halvings = Math.max(0, Math.min(200, Math.ceil(Math.log2(8 * X.norm()))));
  const small = Matrix.div(X, 2 ** halvings);
  const identity = Matrix.eye(X.rows);
  let phi2 = identity.clone();
  for (let k = 11; k > 2; k--) phi2 = small.mmul(phi2).div(k).add(identity);
  let phi1 = small.mmul(phi2.div(2)).add(identity);
  let growth = small.mmul(phi1);
  for (let i = 0; i < halvings; i++) {
    phi2 = phi1.mmul(phi1).div(4).add(phi2.div(2));
    phi1 = growth.mmul(phi1).div(2).add(phi1);
    growth = growth.mmul(growth).add(Matrix.mul(growth, 2));
  }
  return { growth, phi1, phi2 };
}
