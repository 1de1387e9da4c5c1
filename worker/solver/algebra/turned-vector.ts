import type { Turn } from './rotation.ts';

/** R v, Rᵀ v, or the section's curvature when v is dθ/ds: the index of α among the turn's f, and its sign. */
const KINDS = { rotate: [1, -1], unrotate: [1, 1], curvature: [2, 1] } as const;

/**
 * F(θ, v) = v − α θ×v + β θ×(θ×v), and the derivatives of m·F, which are all that an element with rotations needs.
 * With ∂f[k]/∂θ = (k f[k+2] − f[k+1]) θ, the slopes of α and β come from the same series. Matrices are 3×3, by rows.
 */
export class TurnedVector {
  readonly v = new Float64Array(3);
  /** F */
  readonly image = new Float64Array(3);
  /** What does work on F. */
  readonly m = new Float64Array(3);
  /** ∂(m·F)/∂θ */
  readonly byTurn = new Float64Array(3);
  /** ∂(m·F)/∂v − m, which is small when θ is, and so keeps its digits. */
  readonly byVector = new Float64Array(3);
  /** ∂F/∂θ */
  readonly slope = new Float64Array(9);
  /** ∂F/∂v */
  readonly matrix = new Float64Array(9);
  /** ∂²(m·F)/∂θ² */
  readonly turnTurn = new Float64Array(9);
  /** ∂²(m·F)/∂v∂θ */
  readonly vectorTurn = new Float64Array(9);
  private readonly k: number;
  private readonly sign: number;

  constructor(
    private readonly turn: Turn,
    kind: keyof typeof KINDS,
  ) {
    [this.k, this.sign] = KINDS[kind];
  }

  /** Gives `image`. */
  apply(): void {
    const { v, image } = this;
    this.change(v, this.sign, image);
    image[0] += v[0];
    image[1] += v[1];
    image[2] += v[2];
  }

  /** Gives `byTurn` and `byVector`. */
  pullBack(): void {
    const { v, m, k, sign, byTurn } = this;
    const { vector: t, f } = this.turn;
    const x = t[0],
      y = t[1],
      z = t[2];
    const wx = v[1] * m[2] - v[2] * m[1],
      wy = v[2] * m[0] - v[0] * m[2],
      wz = v[0] * m[1] - v[1] * m[0];
    const tv = x * v[0] + y * v[1] + z * v[2],
      tm = x * m[0] + y * m[1] + z * m[2],
      mv = m[0] * v[0] + m[1] * v[1] + m[2] * v[2];
    const alpha = sign * f[k],
      beta = f[k + 1];
    const along =
      ((k + 1) * f[k + 3] - f[k + 2]) * (tm * tv - (x * x + y * y + z * z) * mv) -
      sign * (k * f[k + 2] - beta) * (x * wx + y * wy + z * wz) -
      2 * beta * mv;
    byTurn[0] = beta * (m[0] * tv + v[0] * tm) - alpha * wx + along * x;
    byTurn[1] = beta * (m[1] * tv + v[1] * tm) - alpha * wy + along * y;
    byTurn[2] = beta * (m[2] * tv + v[2] * tm) - alpha * wz + along * z;
    this.change(m, -sign, this.byVector);
  }

  /** Gives `slope`, `matrix`, `turnTurn` and `vectorTurn`. */
  differentiate(): void {
    const { v, m, k, sign, matrix: A, turnTurn: H } = this;
    const { vector: t, f } = this.turn;
    this.slopeOf(v, sign, this.slope);
    this.slopeOf(m, -sign, this.vectorTurn);
    const x = t[0],
      y = t[1],
      z = t[2],
      tt = x * x + y * y + z * z;
    const alpha = sign * f[k],
      beta = f[k + 1];
    A[0] = 1 + beta * (x * x - tt);
    A[1] = beta * x * y + alpha * z;
    A[2] = beta * x * z - alpha * y;
    A[3] = beta * x * y - alpha * z;
    A[4] = 1 + beta * (y * y - tt);
    A[5] = beta * y * z + alpha * x;
    A[6] = beta * x * z + alpha * y;
    A[7] = beta * y * z - alpha * x;
    A[8] = 1 + beta * (z * z - tt);

    const alpha1 = sign * (k * f[k + 2] - beta),
      beta1 = (k + 1) * f[k + 3] - f[k + 2];
    const alpha2 = sign * (k * (k + 2) * f[k + 4] - (2 * k + 1) * f[k + 3] + f[k + 2]);
    const beta2 = (k + 1) * (k + 3) * f[k + 5] - (2 * k + 3) * f[k + 4] + f[k + 3];
    const wx = v[1] * m[2] - v[2] * m[1],
      wy = v[2] * m[0] - v[0] * m[2],
      wz = v[0] * m[1] - v[1] * m[0];
    const tv = x * v[0] + y * v[1] + z * v[2],
      tm = x * m[0] + y * m[1] + z * m[2],
      mv = m[0] * v[0] + m[1] * v[1] + m[2] * v[2];
    const g1 = x * wx + y * wy + z * wz,
      g2 = tm * tv - tt * mv;
    const diagonal = beta1 * g2 - alpha1 * g1 - 2 * beta * mv;
    const along = (beta2 * g2 - alpha2 * g1) / 2 - 2 * beta1 * mv;
    const px = beta1 * (m[0] * tv + v[0] * tm) - alpha1 * wx + along * x;
    const py = beta1 * (m[1] * tv + v[1] * tm) - alpha1 * wy + along * y;
    const pz = beta1 * (m[2] * tv + v[2] * tm) - alpha1 * wz + along * z;
    H[0] = diagonal + 2 * (px * x + beta * m[0] * v[0]);
    H[4] = diagonal + 2 * (py * y + beta * m[1] * v[1]);
    H[8] = diagonal + 2 * (pz * z + beta * m[2] * v[2]);
    H[1] = H[3] = px * y + py * x + beta * (m[0] * v[1] + m[1] * v[0]);
    H[2] = H[6] = px * z + pz * x + beta * (m[0] * v[2] + m[2] * v[0]);
    H[5] = H[7] = py * z + pz * y + beta * (m[1] * v[2] + m[2] * v[1]);
  }

  /** F(θ, u) − u, with α of this sign. */
  private change(u: Float64Array, sign: number, out: Float64Array): void {
    const { vector: t, f } = this.turn;
    const x = t[0],
      y = t[1],
      z = t[2],
      alpha = sign * f[this.k],
      beta = f[this.k + 1];
    const cx = y * u[2] - z * u[1],
      cy = z * u[0] - x * u[2],
      cz = x * u[1] - y * u[0];
    out[0] = beta * (y * cz - z * cy) - alpha * cx;
    out[1] = beta * (z * cx - x * cz) - alpha * cy;
    out[2] = beta * (x * cy - y * cx) - alpha * cz;
  }

  /** ∂F(θ, u)/∂θ, with α of this sign. */
  private slopeOf(u: Float64Array, sign: number, G: Float64Array): void {
    const { k } = this;
    const { vector: t, f } = this.turn;
    const x = t[0],
      y = t[1],
      z = t[2],
      ux = u[0],
      uy = u[1],
      uz = u[2];
    const alpha = sign * f[k],
      beta = f[k + 1];
    const alpha1 = sign * (k * f[k + 2] - beta),
      beta1 = (k + 1) * f[k + 3] - f[k + 2];
    const cx = y * uz - z * uy,
      cy = z * ux - x * uz,
      cz = x * uy - y * ux,
      tu = x * ux + y * uy + z * uz;
    const px = beta1 * (y * cz - z * cy) - alpha1 * cx - 2 * beta * ux;
    const py = beta1 * (z * cx - x * cz) - alpha1 * cy - 2 * beta * uy;
    const pz = beta1 * (x * cy - y * cx) - alpha1 * cz - 2 * beta * uz;
    G[0] = beta * (tu + x * ux) + px * x;
    G[1] = beta * x * uy - alpha * uz + px * y;
    G[2] = beta * x * uz + alpha * uy + px * z;
    G[3] = beta * y * ux + alpha * uz + py * x;
    G[4] = beta * (tu + y * uy) + py * y;
    G[5] = beta * y * uz - alpha * ux + py * z;
    G[6] = beta * z * ux - alpha * uy + pz * x;
    G[7] = beta * z * uy + alpha * ux + pz * y;
    G[8] = beta * (tu + z * uz) + pz * z;
  }
}
