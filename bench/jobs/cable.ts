import references from '../../test/data/theses/cables.json';
import { evaluate } from '../../worker/functions/index.ts';
import { Cable } from '../../worker/solver/cable/cable.ts';
import { measurement, relativeError } from '../job.ts';

// Bublitz's example 5.2.1, which the peers solve too.
const [{ args, CABLE_FB: force, GUY_SPRING: spring }] = references;
const OPERATIONS = 1000;
/** A run about as long as one call of MoorPy, so that a busy machine interrupts both as often. */
const PAIRS = 40;

const newCable = (): Cable =>
  new Cable(
    { length: 381, EA: 3.56e7, exponent: 1, ground: false },
    { uniform: [0, 0, -23.36], lines: [], points: [], thermalStrain: 0 },
  );

const errorOf = ({ topForce, stiffness }: Cable): number =>
  Math.max(relativeError(topForce, force[0]), relativeError(stiffness, spring.flat()));

export default [
  measurement({
    title: 'One cable, force and tangent: the solver, from a cold start',
    operations: OPERATIONS,
    // OpenSees is not timed while it builds its elements either.
    prepare() {
      const cables = Array.from({ length: OPERATIONS }, newCable);
      return () => {
        for (const cable of cables) cable.solve(229.8, 0, -304.8);
        return cables[OPERATIONS - 1];
      };
    },
    error: errorOf,
    tolerance: 1e-7,
    faster: { than: 'cable', times: 3 },
  }),
  measurement({
    title: 'One cable, force and tangent: CABLE_FB and GUY_SPRING, cells to cells',
    operations: PAIRS,
    prepare: () => () => {
      let cells: unknown[] = [];
      for (let call = 0; call < PAIRS; call++) {
        cells = [evaluate('CABLE_FB', ...args), evaluate('GUY_SPRING', ...args)];
      }
      return cells as number[][][];
    },
    error: ([F, K]) => Math.max(relativeError(F[0], force[0]), relativeError(K.flat(), spring.flat())),
    tolerance: 1e-7,
    faster: { than: 'moorpy', times: 20 },
  }),
];
