import { norm, type Vector, vectorAt } from '../algebra/vector.ts';
import { SolverError } from '../solver-error.ts';
import { Cable, type CableLoads, type CableProperties } from './cable.ts';
import { findRoot, type Point } from './root.ts';

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const STEPS = 200;

/**
 * The unstretched length that gives `tension` at one end of a cable whose anchor is at `chord` from its top.
 * As a cable is let out its tension falls to a least value, then rises with its own weight: this is the length on the
 * falling, taut branch. A tension below the least is refused, with `least` and the `length` that gives it.
 */
export function lengthForTension(
  chord: Vector,
  tension: number,
  { EA, exponent, ground }: Omit<CableProperties, 'length'>,
  loadsFor: (length: number) => CableLoads,
  end: 'anchor' | 'top',
): number {
  const span = norm(chord);
  if (!(span > 0)) throw new SolverError('no-solution', 'cable has no length');
  /** The tension over the wanted one, less 1. */
  const excess = (length: number): number => {
    const cable = new Cable({ length, EA, exponent, ground }, loadsFor(length));
    if (EA === Infinity && length * cable.thermalFactor <= span) return Infinity;
    cable.solve(chord[0], chord[1], chord[2]);
    return norm(vectorAt(end === 'top' ? cable.topForce : cable.anchorForce, 0)) / tension - 1;
  };

  const root = (a: Point, b: Point): number => findRoot(excess, a, b, 1e-13, 2 * Number.EPSILON * b[0]);

  // Start from a straight cable that is too taut, whatever share of the load its end carries.
  const straight = new Cable({ length: span, EA, exponent, ground }, loadsFor(span));
  const strain = ((1.001 * tension + straight.pieces.totalLoad) / EA) ** exponent;
  let short = span / (straight.thermalFactor + strain);
  let atShort = excess(short);
  for (let step = 0; step < 60 && atShort <= 0; step++) atShort = excess((short *= 0.9));

  let before = short;
  let stride = span * Math.max(Math.min(strain, 1) / 4, 1e-7);
  for (let step = 0; step < STEPS; step++, stride *= 2) {
    const long = short + stride;
    const atLong = excess(long);
    if (atLong <= 0) return root([short, atShort], [long, atLong]);
    if (atLong >= atShort) {
      const [length, least] = descend(excess, before, long);
      if (least <= 0) return root([before, excess(before)], [length, least]);
      throw new SolverError('no-solution', 'cable tension too low', { tension, least: (least + 1) * tension, length });
    }
    [before, short, atShort] = [short, long, atLong];
  }
  throw new SolverError('no-convergence', 'cable');
}

/** Golden-section search for the least of f between a and b. It stops early where f is no longer positive. */
function descend(f: (x: number) => number, a: number, b: number): [number, number] {
  let best = a + GOLDEN * (b - a);
  let least = f(best);
  for (let step = 0; step < 70 && least > 0; step++) {
    const x = best - a > b - best ? best - GOLDEN * (best - a) : best + GOLDEN * (b - best);
    const fx = f(x);
    if (fx < least) {
      if (x < best) b = best;
      else a = best;
      [best, least] = [x, fx];
    } else if (x < best) a = x;
    else b = x;
  }
  return [best, least];
}
