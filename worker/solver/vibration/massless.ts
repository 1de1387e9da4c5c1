import { cross, dot, norm, normalise, type Vector } from '../algebra/vector.ts';
import type { Assembly } from '../structure/assembly.ts';

/** A motion of one node with no inertia: along or about `direction`, on the three freedoms from `at`. */
export interface Massless {
  readonly at: number;
  readonly direction: Vector;
}

export const along = ({ at, direction: n }: Massless, x: Float64Array): number =>
  n[0] * x[at] + n[1] * x[at + 1] + n[2] * x[at + 2];

export function setAlong(motion: Massless, x: Float64Array, value: number): void {
  const change = value - along(motion, x);
  for (let i = 0; i < 3; i++) x[motion.at + i] += change * motion.direction[i];
}

const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** `mass` is laid out as the assembly's matrix is. A sloping beam with no polar inertia leaves a twist that is on no axis. */
export function masslessMotions({ structure, numbering, matrix }: Assembly, mass: Float64Array): Massless[] {
  const { equations } = numbering;
  const entry = (a: number, b: number): number => {
    const [low, high] = [Math.min(equations[a], equations[b]), Math.max(equations[a], equations[b])];
    return low < 0 ? 0 : mass[matrix.base[high] + low];
  };
  // The pieces of a bent beam differ in direction, which lends its twist a trace of inertia.
  const trace = structure.members.some((member) => member.kind === 'beam' && member.polarInertia) ? 1e-10 : 1e-5;
  const found: Massless[] = [];
  for (let at = 0; at < equations.length; at += 3) {
    const diagonal = AXES.map((_, i) => entry(at + i, at + i));
    const most = Math.max(...diagonal);
    AXES.forEach((direction, i) => equations[at + i] >= 0 && diagonal[i] === 0 && found.push({ at, direction }));
    if (at % 6 === 0 || most === 0) continue;
    const rows = AXES.map((axis, i): Vector =>
      diagonal[i] === 0 ? axis : [entry(at + i, at) / most, entry(at + i, at + 1) / most, entry(at + i, at + 2) / most],
    );
    const normals = rows.map((row, i) => cross(row, rows[(i + 1) % 3]));
    const normal = normals.reduce((best, other) => (norm(other) > norm(best) ? other : best));
    if (norm(normal) > 0 && dot(normals[0], rows[2]) < trace * norm(normal))
      found.push({ at, direction: normalise(normal) });
  }
  return found;
}
