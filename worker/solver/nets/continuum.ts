/**
 * David's continuum by central differences. Her 2.75 is these equations with u and v eliminated, which fills the matrix;
 * keeping them leaves it banded, and gives the same w.
 */
import { Skyline } from '../algebra/skyline.ts';
import { SolverError } from '../solver-error.ts';
import { residualOf, resultants } from './balance.ts';
import { bandOf } from './form.ts';
import type { Grid } from './grid.ts';
import { linkForces, linksOf, type Link } from './links.ts';
import type { Loading } from './loading.ts';
import type { Net, NetMethod, NetState } from './net.ts';

const MOST_CORRECTIONS = 100;
const MOST_HALVINGS = 50;
const TOLERANCE = 1e-11;

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

const vertical = (displacements: Float64Array): Float64Array => displacements.filter((_, at) => at % 3 === 2);

/** The grid's equations, at one set of displacements. */
class Equations {
  private readonly links: Link[];
  private readonly matrix: Skyline;

  constructor(
    private readonly net: Net,
    private readonly grid: Grid,
  ) {
    this.links = linksOf(net, grid);
    this.matrix = new Skyline(bandOf(grid, 3));
  }

  /** The state at these displacements, and the loads that it leaves out of balance. */
  at(displacements: Float64Array, loading: Loading, full: boolean): { state: NetState; left: Float64Array } {
    const { net, grid, links } = this;
    const forces = {
      displacements,
      pulls: new Float64Array(3 * links.length),
      horizontal: new Float64Array(links.length),
    };
    linkForces(links, loading, forces, full);
    const sum = resultants(grid, loading.forces, forces.pulls);
    const residual = residualOf(net, grid, loading.forces, sum);
    return { state: { ...forces, residual }, left: sum.subarray(0, this.matrix.size) };
  }

  factorise(state: NetState, loading: Loading, full: boolean): void {
    const { values, base, size } = this.matrix;
    values.fill(0);
    linkForces(this.links, loading, state, full, (row, column, value) => {
      if (row < size && column <= row) values[base[row] + column] += value;
    });
    this.matrix.factorise();
    if (this.matrix.singular.length > 0) throw new SolverError('mechanism', 'net');
  }

  /** The displacements that these loads cause, by the last factors. */
  respond(loads: Float64Array): Float64Array {
    const step = loads.slice();
    this.matrix.solve(step);
    return step;
  }
}

const moved = (displacements: Float64Array, step: Float64Array, share: number = 1): Float64Array =>
  displacements.map((value, at) => (at < step.length ? value + share * step[at] : value));

/** The linear equations 2.64. One factorisation serves every case. */
export const linearContinuum: NetMethod = (net, grid) => {
  const equations = new Equations(net, grid);
  const stillness = 1e-6 * Math.min(...net.families.map(({ spacing }) => spacing));
  let factorised = false;
  return (loading) => {
    const rest = equations.at(loading.movements, loading, false);
    if (!factorised) equations.factorise(rest.state, loading, false);
    factorised = true;
    const { state } = equations.at(moved(loading.movements, equations.respond(rest.left)), loading, false);
    if (state.horizontal.some((H) => H <= 0)) return { ...state, nonlinearity: 0 };

    // Her test of the method's range: the dropped terms act as loads p*, and what they cause is set beside the answer.
    const correction = equations.respond(equations.at(state.displacements, loading, true).left);
    return {
      ...state,
      nonlinearity: largest(vertical(correction)) / Math.max(largest(vertical(state.displacements)), stillness),
    };
  };
};

/** A node whose links are all slack could be anywhere. */
function refuseLooseNodes({ segments, nodeCount }: Grid, { horizontal }: NetState): void {
  const held = new Set(segments.flatMap(({ from, to }, s) => (horizontal[s] > 0 ? [from, to] : [])));
  for (let node = 0; node < nodeCount; node++) if (!held.has(node)) throw new SolverError('mechanism', 'net');
}

/**
 * Her nonlinear correction, repeated until the loads p* vanish. With her one matrix that diverges once a cable's force
 * doubles, so each correction takes the stiffness of the state that it starts from.
 */
export const correctedContinuum: NetMethod = (net, grid) => {
  const equations = new Equations(net, grid);
  return (loading) => {
    const rest = equations.at(loading.movements, loading, false);
    equations.factorise(rest.state, loading, false);
    let now = equations.at(moved(loading.movements, equations.respond(rest.left)), loading, true);
    for (let count = 0; count < MOST_CORRECTIONS; count++) {
      if (now.state.residual <= TOLERANCE) {
        refuseLooseNodes(grid, now.state);
        return now.state;
      }
      equations.factorise(now.state, loading, true);
      const step = equations.respond(now.left);
      const work = (left: Float64Array): number => step.reduce((sum, value, at) => sum + value * left[at], 0);
      const { displacements } = now.state;
      // The energy is convex, so a step is too long just when the loads left over push it back hard.
      const pushBack = -work(now.left) / 2;
      for (let halving = 0; halving === 0 || (halving < MOST_HALVINGS && work(now.left) < pushBack); halving++)
        now = equations.at(moved(displacements, step, 2 ** -halving), loading, true);
    }
    throw new SolverError('no-convergence', 'net');
  };
};
