import { add, cross, dot, scale, type Vector } from './vector.ts';

const INVERSE_FACTORIALS = Float64Array.from({ length: 64 }, (_, n) => {
  let factorial = 1;
  for (let k = 2; k <= n; k++) factorial *= k;
  return 1 / factorial;
});

/** A rotation vector θ, with f[k] = Σ (−θ²)ⁿ / (2n + k)!, so that f[1] = sin θ / θ and f[2] = (1 − cos θ) / θ². */
export class Turn {
  readonly vector = new Float64Array(3);
  readonly f = new Float64Array(8);

  /** Call it after writing `vector`. The series has no cancellation near 0, and serves to past a full turn. */
  expand(): void {
    const { vector, f } = this;
    const t = vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2];
    let even = 0;
    let odd = 0;
    for (let k = t < 0.01 ? 12 : t < 1 ? 20 : 60; k >= 6; k -= 2) {
      even = INVERSE_FACTORIALS[k] - t * even;
      odd = INVERSE_FACTORIALS[k + 1] - t * odd;
    }
    f[7] = odd;
    f[6] = even;
    f[5] = 1 / 120 - t * odd;
    f[4] = 1 / 24 - t * even;
    f[3] = 1 / 6 - t * f[5];
    f[2] = 1 / 2 - t * f[4];
    f[1] = 1 - t * f[3];
  }

  read(values: ArrayLike<number>, at: number): void {
    for (let i = 0; i < 3; i++) this.vector[i] = values[at + i];
    this.expand();
  }
}

const turn = new Turn();

/** v + a θ×v + b θ×(θ×v) */
function series(theta: Vector, v: Vector, a: number, b: number): Vector {
  const once = cross(theta, v);
  return add(v, add(scale(once, a), scale(cross(theta, once), b)));
}

export function rotate(theta: Vector, v: Vector): Vector {
  turn.read(theta, 0);
  return series(theta, v, turn.f[1], turn.f[2]);
}

/** What does work on a change of the rotation vector θ, when a moment acts about fixed axes. */
export function conjugateOf(theta: Vector, moment: Vector): Vector {
  turn.read(theta, 0);
  return series(theta, moment, -turn.f[2], turn.f[3]);
}

/** The inverse of `conjugateOf`. */
export function momentOf(theta: Vector, conjugate: Vector): Vector {
  turn.read(theta, 0);
  const { f } = turn;
  return series(theta, conjugate, 0.5, (f[3] - 2 * f[4]) / (2 * f[2]));
}

/** Splits a rotation into the lean of `axis` and the turn about it, in rad. */
export function tiltAndTwist(theta: Vector, axis: Vector): { tilt: number; twist: number } {
  const angle = Math.sqrt(dot(theta, theta));
  const sine = angle === 0 ? 0.5 : Math.sin(angle / 2) / angle;
  const [along, across] = [sine * dot(theta, axis), scale(cross(theta, axis), sine)];
  return {
    tilt: 2 * Math.asin(Math.min(1, Math.sqrt(dot(across, across)))),
    twist: 2 * Math.atan2(along, Math.cos(angle / 2)),
  };
}
