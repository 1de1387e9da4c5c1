/** A net as ties on the structure engine: one between each pair of clamps, with the loads on the clamps. */
import { add, norm, scale, subtract, vectorAt, type Vector } from '../algebra/vector.ts';
import { addNodeLoad, emptyLoading, NO_LOADS } from '../structure/loading.ts';
import { displacementOf } from '../structure/results.ts';
import { StaticSolver } from '../structure/statics.ts';
import type { Bar, Node } from '../structure/structure.ts';
import { residualOf, resultants } from './balance.ts';
import type { Grid } from './grid.ts';
import type { Net, NetMethod } from './net.ts';

const PINNED = [0, 1, 2];

/** Each is as much too short as gives the prestress. */
function tiesOf(net: Net, grid: Grid, nodes: readonly Node[]): Bar[] {
  return grid.segments.map(({ axis, from, to }) => {
    const { EA, prestress, spacing } = net.families[axis];
    const chord = subtract(nodes[to].position, nodes[from].position);
    const strain = (prestress * norm(chord)) / chord[axis] / EA;
    return { kind: 'tie', from, to, EA: EA * spacing, length: norm(chord) / (1 + strain), mass: 0 };
  });
}

export const discreteNet: NetMethod = (net, grid) => {
  const nodes = grid.points.map((point, p): Node => ({
    position: [...point, grid.heights[p]],
    held: p < grid.nodeCount ? [] : PINNED,
  }));
  const structure = { nodes, members: tiesOf(net, grid, nodes) };
  const solver = new StaticSolver(structure);
  return ({ forces, movements, thermalStrain }) => {
    const loading = emptyLoading(structure);
    nodes.forEach((_, p) => {
      addNodeLoad(loading, p, vectorAt(forces, 3 * p));
      loading.movements.set(vectorAt(movements, 3 * p), 6 * p);
    });
    const heated = thermalStrain.map((strain) => ({ ...NO_LOADS, thermalStrain: strain }));
    grid.segments.forEach(({ axis }, s) => (loading.members[s] = heated[axis]));
    const found = solver.settle(loading);

    const displacements = new Float64Array(forces.length);
    nodes.forEach((_, p) => displacements.set(displacementOf(found, p), 3 * p));
    const [pulls, horizontal] = [3, 1].map((count) => new Float64Array(count * grid.segments.length));
    const place = (p: number): Vector => add(nodes[p].position, displacementOf(found, p));
    structure.members.forEach(({ from, to, EA, length }, s) => {
      // The engine says only that a slack tie carries nothing. The search for a prestress needs to know by how much.
      const chord = subtract(place(to), place(from));
      const density = (EA * (norm(chord) / length - 1 - loading.members[s].thermalStrain)) / norm(chord);
      pulls.set(scale(chord, Math.max(density, 0)), 3 * s);
      horizontal[s] = density * Math.hypot(chord[0], chord[1]);
    });
    return {
      displacements,
      pulls,
      horizontal,
      residual: residualOf(net, grid, forces, resultants(grid, forces, pulls)),
    };
  };
};
