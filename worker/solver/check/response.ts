/** Solves every case of a study, and keeps what the checks need of them. */
import { subtract } from '../algebra/vector.ts';
import { SolverError } from '../solver-error.ts';
import { TowerSolver } from '../towers/tower-solver.ts';
import type { Reaction, TowerState } from '../towers/tower-state.ts';
import { BarForces } from './bar-forces.ts';
import { Envelope } from './envelope.ts';
import { atStage, massesOf, type Equipment, type Stage } from './equipment.ts';
import { horizontalOf, reactionsOf, supportsOf, type Support } from './foundations.ts';
import { caseOf, scenariosOf, type Scenario, type Study } from './study.ts';
import { WindField } from './wind.ts';

export interface Response {
  readonly equipment: Equipment;
  readonly scenarios: readonly Scenario[];
  readonly bars: Pick<BarForces, 'panels' | 'compression' | 'tension' | 'crossed'>;
  readonly guyTensions: Envelope;
  /** In degrees: at each antenna, and then at the top. */
  readonly tilts: Envelope;
  readonly twists: Envelope;
  /** The least under the ultimate combinations, up to `AMPLE_BUCKLING`. */
  readonly buckling: { readonly factor: number; readonly scenario: number };
  readonly supports: readonly Support[];
  /** For each scenario, at each support. */
  readonly reactions: readonly (readonly Reaction[])[];
  /** A scenario that could be reached only by applying its lateral load first, or -1. */
  readonly leanedFirst: number;
}

/** No factor above this is sought. */
export const AMPLE_BUCKLING = 100;

/** Utilisations then come out to better than 1e-4. */
const ACCURACY = 1e-2;
/** States wait for the search for buckling until they hold this many members in all. */
const KEPT_MEMBERS = 50_000;
const BUCKLING_PRECISION = 1e-4;
const DEGREES = 180 / Math.PI;

export const solverOf = (study: Study, stage: Stage): TowerSolver =>
  new TowerSolver({ ...study.tower, equipment: massesOf(atStage(study.equipment, stage)) }, { accuracy: ACCURACY });

interface Loaded {
  readonly state: TowerState;
  readonly scenario: number;
}

/** A case that is no worse than one before it costs a single factorisation, so the likeliest to buckle go first. */
function leastBuckling(
  solver: TowerSolver,
  cases: readonly Loaded[],
  soFar: Response['buckling'],
): Response['buckling'] {
  const ranked = cases.map((loaded) => {
    const { u } = loaded.state.equilibrium;
    const sway = u.reduce((most, ux, i) => (i % 6 === 0 ? Math.max(most, ux * ux + u[i + 1] * u[i + 1]) : most), 0);
    // Rounded, so that symmetric cases keep their order.
    return { ...loaded, rank: Number((Math.sqrt(sway) * loaded.state.baseReaction().force[2]).toPrecision(3)) };
  });
  let least = soFar;
  for (const { state, scenario } of ranked.sort((a, b) => b.rank - a.rank)) {
    const below = least.factor * (1 - BUCKLING_PRECISION);
    const factor = solver.bucklingFactor(state, { below, precision: BUCKLING_PRECISION });
    if (factor < least.factor) least = { factor, scenario };
  }
  return least;
}

/** A failure names its `scenario`, unless it came under the permanent loads. */
export function respond(study: Study, stage: Stage, solver: TowerSolver = solverOf(study, stage)): Response {
  const { frame, permanent } = solver;
  const { tower } = frame;
  const equipment = atStage(study.equipment, stage);
  const winds = new WindField(tower, equipment, study.site, study.criteria.drag);
  const scenarios = scenariosOf(study);
  const heights = [...equipment.antennas.map(({ z }) => z), tower.height];
  const atRest = heights.map((z) => permanent.at(z).rotation);
  const supports = supportsOf(tower, frame.shaft.feet.length);
  const bars = new BarForces(frame);
  const [guyTensions, tilts, twists] = [tower.guys.length, heights.length, heights.length].map(
    (size) => new Envelope(size),
  );
  const reactions: Reaction[][] = [];
  let leanedFirst = -1;

  function solve(index: number, near: TowerState = permanent): TowerState {
    try {
      return solver.solve(caseOf(study, winds, scenarios[index]), near);
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      if (near !== permanent) return solve(index);
      throw new SolverError(error.fault, error.reason, { ...error.details, scenario: index });
    }
  }

  const ultimate: Loaded[] = [];
  let buckling = { factor: AMPLE_BUCKLING, scenario: -1 };

  function offerTurns(state: TowerState, index: number): void {
    heights.forEach((z, at) => {
      const turn = subtract(state.at(z).rotation, atRest[at]);
      tilts.offer(at, DEGREES * horizontalOf(turn), index);
      twists.offer(at, DEGREES * Math.abs(turn[2]), index);
    });
  }

  function offerForces(state: TowerState, index: number, torques: number[] | undefined): void {
    bars.add(state, index, torques, scenarios[index].combination.wind);
    tower.guys.forEach((_, guy) => guyTensions.offer(guy, state.greatestGuyTension(guy), index));
    const kept = ultimate.push({ state, scenario: index }) * frame.structure.members.length;
    if (kept > KEPT_MEMBERS) buckling = leastBuckling(solver, ultimate.splice(0), buckling);
  }

  // Each case starts from the one before, so like cases go together: by kind, and then round the compass.
  const tried = new Set<Scenario['combination']>();
  const directions = [...new Set(scenarios.map(({ direction }) => direction))];
  for (const kind of ['ultimate', 'service'] as const) {
    let state = permanent;
    for (const direction of directions) {
      const alike = scenarios.flatMap((its, index) =>
        its.direction === direction && its.combination.kind === kind ? index : [],
      );
      const wind = direction === undefined || kind === 'service' ? undefined : winds.from(direction);
      const torques = wind && bars.heights.map(wind.localTorque);
      for (const index of alike) {
        // Each combination is first reached from rest: a mast that leans already would hide that it cannot stand upright.
        const { combination } = scenarios[index];
        state = solve(index, state.leanedFirst || !tried.has(combination) ? permanent : state);
        tried.add(combination);
        if (state.leanedFirst) leanedFirst = index;
        reactions[index] = reactionsOf(supports, state);
        if (kind === 'service') offerTurns(state, index);
        else offerForces(state, index, torques);
      }
    }
  }
  const { panels, compression, tension, crossed } = bars;
  return {
    equipment,
    scenarios,
    bars: { panels, compression, tension, crossed },
    guyTensions,
    tilts,
    twists,
    buckling: leastBuckling(solver, ultimate, buckling),
    supports,
    reactions,
    leanedFirst,
  };
}
