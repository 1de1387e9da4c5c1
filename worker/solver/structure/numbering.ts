import { integers } from '../algebra/pool.ts';
import { narrowOrder } from '../algebra/ordering.ts';
import { SolverError } from '../solver-error.ts';
import type { Element } from './element.ts';
import { ringFreedoms, type Structure } from './structure.ts';

/** Of the matrix: 48 MB, which leaves room in a Worker's 128. */
const MOST_ENTRIES = 6e6;

export const HELD = -1;
/** A rotation of a node that nothing turns. */
export const ABSENT = -2;

export interface Numbering {
  /** For each of the nodes' freedoms, its equation, or HELD or ABSENT. */
  readonly equations: Int32Array;
  /** For each equation, its freedom. */
  readonly freedoms: Int32Array;
  /** For each equation, the first that it is coupled to. */
  readonly first: Int32Array;
}

/** Numbers the free freedoms for a narrow band, whatever the order of the nodes. */
export function numberFreedoms({ nodes, members, rings = [] }: Structure, elements: readonly Element[]): Numbering {
  const equations = integers(6 * nodes.length);
  for (let freedom = 0; freedom < equations.length; freedom++) if (freedom % 6 >= 3) equations[freedom] = ABSENT;
  for (const element of elements) for (const freedom of element.freedoms) equations[freedom] = 0;
  nodes.forEach(({ held = [] }, node) => held.forEach((i) => (equations[6 * node + i] = HELD)));

  // A node that cannot move couples nothing, so it is left out of the graph.
  const vertices = integers(nodes.length).fill(-1);
  const moving: number[] = [];
  for (let node = 0; node < nodes.length; node++) {
    for (let i = 0; i < 6 && vertices[node] < 0; i++)
      if (equations[6 * node + i] === 0) vertices[node] = moving.push(node) - 1;
  }
  const graph = moving.map((): number[] => []);
  for (const member of members) {
    const [a, b] = [vertices[member.from], member.kind === 'spring' ? -1 : vertices[member.to]];
    if (a < 0 || b < 0) continue;
    graph[a].push(b);
    graph[b].push(a);
  }

  const order: number[] = [];
  for (const vertex of narrowOrder(graph)) {
    for (let freedom = 6 * moving[vertex], end = freedom + 6; freedom < end; freedom++) {
      if (equations[freedom] === 0) equations[freedom] = order.push(freedom) - 1;
    }
  }

  // A node's own freedoms are always coupled, by a moment on it if by nothing else.
  const [first, freedoms] = [integers(order.length), integers(order.length)];
  freedoms.set(order);
  for (let i = 1; i < order.length; i++)
    first[i] = Math.floor(order[i] / 6) === Math.floor(order[i - 1] / 6) ? first[i - 1] : i;
  const couple = (freedoms: readonly number[]): void => {
    let lowest = order.length;
    for (const freedom of freedoms) if (equations[freedom] >= 0) lowest = Math.min(lowest, equations[freedom]);
    for (const freedom of freedoms)
      if (equations[freedom] >= 0) first[equations[freedom]] = Math.min(first[equations[freedom]], lowest);
  };
  for (const element of elements) couple(element.freedoms);
  for (const ring of rings) couple(ringFreedoms(ring));
  const entries = first.reduce((sum, column, row) => sum + row - column + 1, 0);
  if (entries > MOST_ENTRIES) throw new SolverError('too-large', 'matrix too large', { entries, limit: MOST_ENTRIES });
  return { equations, freedoms, first };
}
