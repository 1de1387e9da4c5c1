import { Matrix } from 'ml-matrix';
import { realModes } from './modes.ts';
import type { Scheme } from './schemes.ts';
import { apply, equilibrium, exactStepper, flatten, schemeStepper } from './stepper.ts';
import { count, project, reduce, type Reduced, type System } from './system.ts';

export interface Excitation {
  /** A row of one force for each freedom, for each instant. A single row is held constant. */
  readonly force: Float64Array;
  readonly dt: number;
  readonly steps: number;
  readonly u0: readonly number[];
  readonly v0: readonly number[];
}

/** A scheme, or the exact sum of the lowest `modes` (of all, by default). */
export type Method = Scheme | { readonly modes?: number };

/** Is given the instants `first` … `first + rows − 1`: all the u, then the v, then the a of each. `states` is reused. */
export type Visitor = (states: Float64Array, first: number, rows: number) => void;

/** A history passes through a buffer of about this many numbers, so that its length costs no memory. */
const BUFFER = 3072;

/** The caller sees to it that the step is within the scheme's stability limit. */
export function integrate(system: System, excitation: Excitation, method: Method, visit: Visitor): void {
  const { force, dt, steps } = excitation;
  const reduced = 'modes' in method && method.modes ? truncate(system, method.modes) : reduce(system);
  const advance = 'theta' in method ? schemeStepper(reduced, method, dt) : exactStepper(reduced, dt);
  const [n, size] = [system.mass.rows, reduced.mass.rows];
  const block = Math.min(steps, Math.ceil(BUFFER / (3 * n)));
  const states = new Float64Array(3 * size * (block + 1));
  states.set(initialState(reduced, excitation));
  const held = force.length === n ? new Float64Array(n * (block + 1)).map((_, i) => force[i % n]) : undefined;
  const change = reduced.basis && changeOfBasis(reduced.basis, excitation, block + 1);
  for (let first = 0; first === 0 || first < steps; first += block || 1) {
    const rows = Math.min(block, steps - first) + 1;
    const loads = held ?? force.subarray(first * n, (first + rows) * n);
    advance(change ? change.loads(loads, rows) : loads, states, rows);
    // A block's last row is the next one's first.
    visit(change ? change.states(states, first, rows) : states, first, first + block < steps ? rows - 1 : rows);
    states.copyWithin(0, 3 * size * (rows - 1), 3 * size * rows);
  }
}

function truncate({ mass, damping, stiffness }: System, modes: number): Reduced {
  const { omegas, shapes } = realModes(mass, stiffness);
  const shape = shapes.subMatrixColumn(count(modes));
  return {
    mass: Matrix.eye(modes),
    damping: project(damping, shape),
    stiffness: Matrix.diag(omegas.slice(0, modes).map((omega) => omega * omega)),
    inertial: modes,
    basis: { shape, flexibility: Matrix.zeros(mass.rows, mass.rows), coordinates: shape.transpose().mmul(mass) },
  };
}

/** The load at an instant, its rate and the rate of that, from the parabola through the three nearest samples. */
function loadAndRates({ force, dt, steps }: Excitation, n: number, instant: number, out: Float64Array): Float64Array {
  if (force.length === n) {
    out.fill(0, n, 3 * n).set(force);
    return out;
  }
  const middle = Math.max(1, Math.min(instant, steps - 1));
  for (let i = 0; i < n; i++) {
    const before = force[(middle - 1) * n + i];
    const here = force[middle * n + i];
    const after = steps > 1 ? force[(middle + 1) * n + i] : 2 * here - before;
    const bend = after - 2 * here + before;
    out[i] = force[instant * n + i];
    out[n + i] = ((after - before) / 2 + (instant - middle) * bend) / dt;
    out[2 * n + i] = bend / (dt * dt);
  }
  return out;
}

function initialState(reduced: Reduced, excitation: Excitation): number[] {
  const { basis, inertial } = reduced;
  const n = excitation.u0.length;
  const load = Array.from(loadAndRates(excitation, n, 0, new Float64Array(3 * n)));
  const times = (matrix: Matrix | undefined, vector: readonly number[]): readonly number[] =>
    matrix ? matrix.mmul(Matrix.columnVector([...vector])).to1DArray() : vector;
  return [
    ...times(equilibrium(reduced), [
      ...times(basis?.coordinates, excitation.u0),
      ...times(basis?.coordinates, excitation.v0).slice(0, inertial),
      ...times(basis?.shape.transpose(), load.slice(0, n)),
      ...times(basis?.shape.transpose(), load.slice(n, 2 * n)),
    ]),
  ];
}

interface ChangeOfBasis {
  loads(force: Float64Array, rows: number): Float64Array;
  states(reduced: Float64Array, first: number, rows: number): Float64Array;
}

/** Takes a block's loads into the reduced coordinates, and brings its states back. */
function changeOfBasis(basis: NonNullable<Reduced['basis']>, excitation: Excitation, block: number): ChangeOfBasis {
  const { rows: n, columns: size } = basis.shape;
  const toLoads = flatten(basis.shape.transpose());
  const toFull = flatten(
    new Matrix(n, size + n).setSubMatrix(basis.shape, 0, 0).setSubMatrix(basis.flexibility, 0, size),
  );
  const [loads, states] = [new Float64Array(block * size), new Float64Array(block * 3 * n)];
  const [load, rates, both] = [new Float64Array(n), new Float64Array(3 * n), new Float64Array(size + n)];
  return {
    loads(force, rows) {
      for (let row = 0; row < rows; row++) {
        for (let i = 0; i < n; i++) load[i] = force[row * n + i];
        apply(toLoads, load, loads, row * size);
      }
      return loads;
    },
    states(reduced, first, rows) {
      for (let row = 0; row < rows; row++) {
        loadAndRates(excitation, n, first + row, rates);
        for (let order = 0; order < 3; order++) {
          for (let i = 0; i < size; i++) both[i] = reduced[(3 * row + order) * size + i];
          for (let i = 0; i < n; i++) both[size + i] = rates[order * n + i];
          apply(toFull, both, states, (3 * row + order) * n);
        }
      }
      return states;
    },
  };
}
