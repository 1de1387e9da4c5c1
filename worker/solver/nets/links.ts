import type { Grid } from './grid.ts';
import type { Loading } from './loading.ts';
import { across, slopeAt, type Axis, type Net, type NetState } from './net.ts';

/** What the continuum's equations need of one segment. Equation numbers are those of David (1995). */
export interface Link {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
  /** In plan. */
  readonly length: number;
  readonly slope: number;
  /** 1 / ∫ dx / D, of 2.68. */
  readonly stiffness: number;
  /** ∫ g dx, which a thermal strain multiplies in 2.67. */
  readonly thermalLength: number;
  readonly prestress: number;
}

/** The mean of (1 + t²)^power for slopes t from `a` to `b`, by three Gauss points. */
function meanMetric(a: number, b: number, power: number): number {
  const [middle, reach] = [(a + b) / 2, ((b - a) / 2) * Math.sqrt(0.6)];
  const at = (slope: number): number => (1 + slope * slope) ** power;
  return (5 * at(middle - reach) + 8 * at(middle) + 5 * at(middle + reach)) / 18;
}

export function linksOf(net: Net, grid: Grid): Link[] {
  return grid.segments.map(({ axis, from, to }) => {
    const { EA, prestress, spacing } = net.families[axis];
    const [start, end] = [grid.points[from][axis], grid.points[to][axis]];
    const [a, b] = [slopeAt(net, axis, start), slopeAt(net, axis, end)];
    const length = end - start;
    return {
      axis,
      from,
      to,
      length,
      slope: (grid.heights[to] - grid.heights[from]) / length,
      stiffness: (EA * spacing) / (length * meanMetric(a, b, 1.5)),
      thermalLength: length * meanMetric(a, b, 1),
      prestress: prestress * spacing,
    };
  });
}

/** Of the prestress: what a slack link keeps across itself in the matrix, so that no node is left without stiffness. */
const SLACK_SHARE = 1e-6;

/**
 * The links' forces at these displacements, and their stiffness, handed to `add` for the free nodes' lower triangle.
 * The linear form is 2.64. The `full` one keeps every term of 2.31 and 2.34, and carries no compression.
 */
export function linkForces(
  links: readonly Link[],
  { thermalStrain }: Loading,
  { displacements: u, pulls, horizontal }: Omit<NetState, 'residual'>,
  full: boolean,
  add?: (row: number, column: number, value: number) => void,
): void {
  const direction = new Float64Array(3);
  links.forEach(({ axis, from, to, length, slope, stiffness, thermalLength, prestress }, s) => {
    const side = across(axis);
    const along = u[3 * to + axis] - u[3 * from + axis];
    const aside = u[3 * to + side] - u[3 * from + side];
    const up = u[3 * to + 2] - u[3 * from + 2];
    const secondOrder = full ? (along * along + aside * aside + up * up) / (2 * length) : 0;
    const H = prestress + stiffness * (along + slope * up + secondOrder - thermalStrain[axis] * thermalLength);
    const slack = full && H <= 0;
    direction[axis] = full ? 1 + along / length : 1;
    direction[side] = full ? aside / length : 0;
    direction[2] = full ? slope + up / length : slope;
    for (let k = 0; k < 3; k++) pulls[3 * s + k] = slack ? 0 : H * direction[k];
    if (!full) pulls[3 * s + 2] += (prestress * up) / length;
    horizontal[s] = H * Math.sqrt(direction[0] ** 2 + direction[1] ** 2);
    if (!add) return;

    const string = (full ? Math.max(H, SLACK_SHARE * prestress) : prestress) / length;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const k = (slack ? 0 : stiffness * direction[i] * direction[j]) + (i === j && (full || i === 2) ? string : 0);
        add(3 * from + i, 3 * from + j, k);
        add(3 * to + i, 3 * to + j, k);
        add(3 * Math.max(from, to) + i, 3 * Math.min(from, to) + j, -k);
      }
    }
  });
}
