/** Loads that vary in time, cut into shares. Each share has a factor of its own. */
import { rotate } from '../algebra/rotation.ts';
import { add, cross, dot, norm, normalise, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { freedomsOf } from '../structure/element.ts';
import type { Loading, MemberLoads } from '../structure/loading.ts';
import { rotationOf } from '../structure/results.ts';
import type { Bar, Beam, CableMember } from '../structure/structure.ts';
import type { Mesh } from './mesh.ts';
import { placeOf } from './shapes.ts';

export interface Share {
  /** Undefined for a load on a node. */
  readonly piece?: number;
  readonly freedoms: readonly number[];
  /** What it puts on those freedoms. */
  readonly forces: Float64Array;
  /** A cable takes its load as it is, since the load changes its sag. `forces` then only says how it moves. */
  readonly loads?: MemberLoads;
  readonly z: number;
}

/** Some shares that rise and fall together. */
export interface Pattern {
  readonly shares: readonly number[];
  at(t: number): number;
}

export interface Drive {
  readonly shares: readonly Share[];
  /** `velocity` goes by node freedom. */
  factorsAt(t: number, velocity: Float64Array, out: Float64Array): void;
  /** The same for small motions: the loads on a structure that stands still, and the damping that they give a mode. */
  readonly patterns: readonly Pattern[];
  dampingOf(shape: Float64Array): number;
}

function without<Item>(items: readonly Item[], taken: readonly Item[]): Item[] {
  const left = taken.map((item) => JSON.stringify(item));
  return items.filter((item) => {
    const at = left.length === 0 ? -1 : left.indexOf(JSON.stringify(item));
    return at < 0 || !left.splice(at, 1);
  });
}

/** What `whole` adds to `base`. */
export function loadsBeyond(whole: Loading, base: Loading): Loading {
  return {
    nodal: whole.nodal.map((value, i) => value - base.nodal[i]),
    movements: whole.movements.map((value, i) => value - base.movements[i]),
    members: whole.members.map(({ uniform, lines, points, thermalStrain }, member) => {
      const old = base.members[member];
      return {
        uniform: subtract(uniform, old.uniform),
        lines: [
          ...without(lines, old.lines),
          ...without(old.lines, lines).map((line) => ({ ...line, load: scale(line.load, -1) })),
        ],
        points: [
          ...without(points, old.points),
          ...without(old.points, points).map((point) => ({ ...point, force: scale(point.force, -1) })),
        ],
        thermalStrain: thermalStrain - old.thermalStrain,
      };
    }),
  };
}

const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** The loads between two positions, as point loads that do the same work on any cubic. */
function asPoints({ uniform, lines, points }: MemberLoads, start: number, end: number): MemberLoads['points'] {
  const spread = [{ from: start, to: end, load: uniform }, ...lines].flatMap(({ from, to, load }) => {
    const [low, high] = [Math.max(from, start), Math.min(to, end)];
    const force = scale(load, (high - low) / 2);
    return high > low && norm(load) > 0 ? GAUSS.map((xi) => ({ at: low + xi * (high - low), force })) : [];
  });
  return [...spread, ...points];
}

/** In the order of the element's freedoms. A beam's are those of its fixed ends, by Timoshenko's shapes. */
function onEnds(member: Bar | Beam | CableMember, along: Vector, arm: Vector, xi: number, force: Vector): number[] {
  if (member.kind !== 'beam')
    return [...scale(force, 1 - xi), ...scale(force, xi), ...cross(arm, scale(force, 1 - xi))];
  const { length: L, EIy, EIz, GAs } = member;
  const skew = (1 - 2 * xi) / (1 + (6 * (EIy + EIz)) / (GAs * L * L));
  const across = subtract(force, scale(along, dot(force, along)));
  const first = add(scale(force, 1 - xi), scale(across, xi * (1 - xi) * skew));
  const moment = scale(cross(along, force), (L * xi * (1 - xi)) / 2);
  return [...first, ...scale(moment, 1 + skew), ...subtract(force, first), ...scale(moment, skew - 1)];
}

/** `loading` is of the whole structure. No share of a beam is taller than `tallest`. */
export function sharesOf(mesh: Mesh, loading: Loading, tallest: number = Infinity): Share[] {
  const { nodal, members } = mesh.loadingOf(loading);
  const shares: Share[] = [];
  for (let node = 0; node < mesh.whole.nodes.length; node++) {
    if (norm(vectorAt(nodal, 6 * node)) + norm(vectorAt(nodal, 6 * node + 3)) === 0) continue;
    const forces = nodal.slice(6 * node, 6 * node + 6);
    shares.push({ freedoms: freedomsOf(node, 6), forces, z: placeOf(mesh, node)[2] });
  }
  mesh.structure.members.forEach((member, piece) => {
    if (member.kind === 'spring') return;
    const { freedoms } = mesh.solver.assembly.elements[piece];
    const from = placeOf(mesh, member.from);
    const chord = subtract(placeOf(mesh, member.to), from);
    const arm =
      member.kind === 'cable' && member.arm ? rotate(rotationOf(mesh.equilibrium, member.from), member.arm) : ZERO;
    const slices = member.kind === 'beam' ? Math.max(1, Math.ceil(Math.abs(chord[2]) / tallest)) : 1;
    const loads = member.kind === 'cable' ? members[piece] : undefined;
    for (let slice = 0; slice < slices; slice++) {
      const points = asPoints(members[piece], (member.length * slice) / slices, (member.length * (slice + 1)) / slices);
      if (points.length === 0) continue;
      const forces = new Float64Array(freedoms.length);
      for (const { at, force } of points) {
        const ends = onEnds(member, normalise(chord), arm, at / member.length, force);
        for (let i = 0; i < forces.length; i++) forces[i] += ends[i];
      }
      shares.push({ piece, freedoms, forces, loads, z: from[2] + (chord[2] * (slice + 0.5)) / slices });
    }
  });
  return shares;
}

/** A load that is a function of time times a fixed loading. */
export function timed(shares: readonly Share[], at: (t: number) => number): Drive {
  return {
    shares,
    factorsAt: (t, _, out) => out.fill(at(t)),
    patterns: [{ shares: shares.map((_, share) => share), at }],
    dampingOf: () => 0,
  };
}

export function together(drives: readonly Drive[]): Drive {
  if (drives.length === 1) return drives[0];
  const starts = [0];
  for (const { shares } of drives) starts.push(starts[starts.length - 1] + shares.length);
  return {
    shares: drives.flatMap(({ shares }) => shares),
    factorsAt: (t, velocity, out) =>
      drives.forEach((drive, i) => drive.factorsAt(t, velocity, out.subarray(starts[i], starts[i + 1]))),
    patterns: drives.flatMap(({ patterns }, i) =>
      patterns.map(({ shares, at }) => ({ shares: shares.map((share) => starts[i] + share), at })),
    ),
    dampingOf: (shape) => drives.reduce((sum, drive) => sum + drive.dampingOf(shape), 0),
  };
}
