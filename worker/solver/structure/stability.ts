/** What the tangent's pivots say: whether a state is stable, how it would fail, and how far it is from failing. */
import { SolverError } from '../solver-error.ts';
import { largestOf, type Assembly, type State } from './assembly.ts';
import type { Loading } from './loading.ts';

/** Factorises the tangent, and counts the ways in which the structure would buckle. */
export function countUnstable(
  assembly: Assembly,
  stressFactor: number = 1,
  propped: boolean = false,
  keepBeams: boolean = false,
): number {
  const hidden = assembly.stiffen(stressFactor, propped, keepBeams);
  assembly.matrix.factorise();
  return hidden + assembly.matrix.negatives;
}

/** The node and the freedom, 0 to 5, that move most in the motion of one pivot. */
function motionAt(assembly: Assembly, row: number): { node: number; freedom: number } {
  const motion = new Float64Array(assembly.u.length);
  assembly.matrix.motionOf(row).forEach((value, equation) => (motion[assembly.numbering.freedoms[equation]] = value));
  const { translation, rotation } = largestOf(motion);
  const turns = translation < 1e-3 * rotation * assembly.size;
  const at = motion.findIndex(
    (value, i) => i % 6 >= 3 === turns && Math.abs(value) === (turns ? rotation : translation),
  );
  return { node: Math.floor(Math.max(at, 0) / 6), freedom: Math.max(at, 0) % 6 };
}

export const freeMotion = (assembly: Assembly, row: number): SolverError =>
  new SolverError('mechanism', 'free motion', motionAt(assembly, row));

/** After a count above 0: the member that buckles between its nodes, or else the node and freedom that move most. */
export function failureOf(assembly: Assembly): Record<string, number> {
  const { firstNegative } = assembly.matrix;
  if (assembly.buckledMember >= 0) return { member: assembly.buckledMember };
  return firstNegative >= 0 ? motionAt(assembly, firstNegative) : {};
}

export interface BucklingSearch {
  /** How many of the lowest factors are wanted. */
  readonly count?: number;
  /** Factors above it are not sought. Asking whether there is one below the lowest so far costs one factorisation. */
  readonly below?: number;
  readonly precision?: number;
}

/**
 * The factors on all the members' forces at which the structure, as it stands, would buckle: lowest first, and repeated
 * ones repeated. Cables keep their tangent stiffness. Found by bisection on the Sturm count, so none is missed.
 */
export function bucklingFactors(
  assembly: Assembly,
  state: State & { loading: Loading },
  search: BucklingSearch = {},
): number[] {
  const { count = 1, below = 1e6, precision = 1e-8 } = search;
  assembly.load(state.loading);
  assembly.restore(state);
  assembly.resist();
  const counts = new Map([[0, 0]]);
  const countAt = (factor: number): number => {
    // Order follows the load only as the search climbs, so a far bound does not make every later count dear.
    if (assembly.refine(Infinity, factor))
      for (const element of assembly.elements) if (element.interior) element.resist(assembly.u);
    counts.set(factor, countUnstable(assembly, factor));
    return counts.get(factor) as number;
  };
  let high = search.below === undefined ? 1 : Math.min(below, 16);
  while (countAt(high) < count && high < below) high = Math.min(below, 4 * high);

  return Array.from({ length: Math.min(count, counts.get(high) as number) }, (_, index) => {
    const known = [...counts];
    let upper = Math.min(...known.filter(([, found]) => found > index).map(([factor]) => factor));
    let lower = Math.max(
      ...known.filter(([factor, found]) => found <= index && factor < upper).map(([factor]) => factor),
    );
    for (let halving = 0; halving < 60 && upper - lower > precision * upper; halving++) {
      const middle = (lower + upper) / 2;
      if (countAt(middle) > index) upper = middle;
      else lower = middle;
    }
    return (lower + upper) / 2;
  });
}
