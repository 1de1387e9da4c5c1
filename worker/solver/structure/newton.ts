import { SolverError } from '../solver-error.ts';
import { largestOf, type Assembly } from './assembly.ts';
import { countUnstable, failureOf, freeMotion } from './stability.ts';

const MOST_ITERATIONS = 50;
/** Of one iteration: in rad, and as a share of the structure's size. */
const LONGEST_TURN = 0.5;
const LONGEST_MOVE = 0.25;
/** After a step this small, the tangent has hardly changed, so its factors serve again. */
const KEEP_TANGENT = 3e-3;
/** Round-off may stop the error from falling further. Below this, that is still an answer. */
const ROUND_OFF = 1e-6;

export interface Convergence {
  readonly iterations: number;
  /** How many ways it would buckle. */
  readonly unstable: number;
  /** The lengths of the first two steps, with rotations times the structure's size. */
  readonly firstStep: number;
  readonly secondStep: number;
}

/** The largest force out of balance at a free freedom, with moments over the structure's size. */
export function largestImbalance({ imbalance, numbering, size }: Assembly): number {
  let largest = 0;
  for (const freedom of numbering.freedoms)
    largest = Math.max(largest, Math.abs(imbalance[freedom]) / (freedom % 6 < 3 ? 1 : size));
  return largest;
}

/** A motion with no stiffness is let pass while nothing drives it, since the load may yet stiffen it, as a pendulum's does. */
function refuseDrivenMechanism(assembly: Assembly, stepLength: number): void {
  const driven = assembly.matrix.singular.find(
    (row) => Math.abs(assembly.step[assembly.numbering.freedoms[row]]) > 1e-9 * stepLength,
  );
  if (driven !== undefined) throw freeMotion(assembly, driven);
}

/**
 * Newton's method, from where the assembly stands to the equilibrium of its loading. It gives up as soon as an iterate
 * has more than `allowed` ways to buckle, since beyond that it could settle on a branch that the structure never reaches.
 * `warm` says that the beams' tangents are those of where it stands.
 */
export function converge(assembly: Assembly, accuracy: number, allowed: number, warm: boolean): Convergence {
  const { size } = assembly;
  const tolerance = accuracy * 1e-3;
  let [fresh, unstable, previous, firstStep, secondStep, firstForce] = [true, 0, Infinity, 0, 0, 0];
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    assembly.resist();
    if (fresh) unstable = countUnstable(assembly, 1, true, warm && iteration === 0);
    const provisional = unstable > allowed;
    if (provisional && iteration > 0) throw new SolverError('unstable', 'buckling', failureOf(assembly));
    // New loads at the old shape, a rise in temperature above all, make stresses that the first step will relieve.
    if (provisional) countUnstable(assembly, 0, true);

    const step = assembly.solve();
    const length = Math.max(step.translation, step.rotation * size);
    const force = Math.max(largestImbalance(assembly), step.force);
    if (!Number.isFinite(length + force)) break;
    refuseDrivenMechanism(assembly, length);
    if (iteration === 0) [firstStep, firstForce] = [length, force];
    if (iteration === 1) secondStep = length;

    const { translation, rotation } = largestOf(assembly.u);
    const reach = Math.max(translation, rotation * size, firstStep * 1e-3, 1e-9 * size);
    const error = Math.max(length / reach, force / (Math.max(assembly.forceScale, firstForce * 1e-3) || 1));
    const stalled = error < ROUND_OFF && error > previous / 2 && fresh;
    if ((error <= tolerance || stalled) && !provisional) {
      if (!assembly.refine(accuracy))
        return { iterations: iteration, unstable: verdict(assembly, unstable), firstStep, secondStep };
      [fresh, previous] = [true, Infinity];
      continue;
    }

    // Halving a step that gained nothing breaks the cycles that slack members cause.
    const damping = iteration >= 8 && error >= previous ? 0.5 : 1;
    assembly.move(
      assembly.firstOrder
        ? damping
        : Math.min(damping, LONGEST_TURN / step.rotation, (LONGEST_MOVE * size) / step.translation),
    );
    // Orders only rise, so they follow a state that is nearly right: its forces at once if it barely moved, its shape later.
    const near = length < 0.3 * reach;
    const refined = fresh && (near || length < 1e-3 * size) && assembly.refine(near ? accuracy : Infinity);
    fresh = refined || iteration === 0 || error > Math.max(KEEP_TANGENT, 3 * accuracy) || error > previous / 20;
    previous = refined ? Infinity : error;
  }
  throw new SolverError('no-convergence', 'equilibrium');
}

/** At equilibrium nothing may be free to move, and slack members count as they truly are. */
function verdict(assembly: Assembly, unstable: number): number {
  const count = assembly.elements.some(({ slack }) => slack) ? countUnstable(assembly) : unstable;
  const [free] = assembly.matrix.singular;
  if (free !== undefined) throw freeMotion(assembly, free);
  return count;
}
