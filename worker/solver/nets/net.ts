import type { Vector } from '../algebra/vector.ts';
import type { Grid } from './grid.ts';
import type { Loading } from './loading.ts';
import type { Point, Polygon } from './polygon.ts';

/** 0 for the cables that run along x, 1 for those along y. */
export type Axis = 0 | 1;

export const AXES: readonly Axis[] = [0, 1];

export const across = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

/** The cables that run one way. Stiffness, force and weight are per metre of the roof's width. */
export interface Family {
  /** z″ along the cables: positive where they hang, negative where they arch. */
  readonly curvature: number;
  readonly EA: number;
  /** The horizontal component of the tension, with no load on. */
  readonly prestress: number;
  /** Per metre of cable. */
  readonly weight: number;
  readonly expansion: number;
  /** Between the lines that are computed, each of which stands for the cables in that width. */
  readonly spacing: number;
  /** From the saddle point to one of those lines. */
  readonly offset: number;
}

/** A prestressed hyperbolic paraboloid, z = Σ curvature (distance from the saddle)² / 2, on a rigid edge. */
export interface Net {
  readonly outline: Polygon;
  readonly saddle: Point;
  readonly families: readonly [Family, Family];
}

/** Per square metre of plan. */
interface AreaLoad {
  /** The whole roof, when absent. */
  readonly zone?: Polygon;
  readonly load: Vector;
  /** At right angles to the prestressed surface, upwards. */
  readonly suction: number;
}

export interface NetCase {
  /** The multiple of the cables' own weight. */
  readonly selfWeight: number;
  readonly areaLoads: readonly AreaLoad[];
  /** The change in each family. */
  readonly temperature: readonly [number, number];
  /** One for each corner of the outline; the sides stay straight in plan between them. */
  readonly movements: readonly Vector[];
}

/** An equilibrium on a grid. Forces are those of whole lines, not per metre. */
export interface NetState {
  /** Three for each point. */
  readonly displacements: Float64Array;
  /** Three for each segment: its pull on the point where it starts. */
  readonly pulls: Float64Array;
  /** The horizontal force of each segment. Where it is slack, the compression that it would need, below zero. */
  readonly horizontal: Float64Array;
  /** The largest force out of balance, over the total load. */
  readonly residual: number;
  /** Of the linear method alone: the terms that it drops, as a share of its answer. */
  readonly nonlinearity?: number;
}

/** Prepares what all the cases of a net share, and returns what solves one of them. */
export type NetMethod = (net: Net, grid: Grid) => (loading: Loading) => NetState;

export const slopeAt = (net: Net, axis: Axis, position: number): number =>
  net.families[axis].curvature * (position - net.saddle[axis]);

export const heightAt = (net: Net, point: Point): number =>
  AXES.reduce<number>((z, axis) => z + (slopeAt(net, axis, point[axis]) * (point[axis] - net.saddle[axis])) / 2, 0);

/** The same net with every cable pulled `factor` times as hard, which leaves its shape as it is. */
export function withPrestress(net: Net, factor: number): Net {
  const [x, y] = net.families.map((family) => ({ ...family, prestress: family.prestress * factor }));
  return { ...net, families: [x, y] };
}
