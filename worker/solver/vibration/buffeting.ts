/**
 * Quasi-steady drag. A share that takes the force F in the mean wind V̄ takes F |r| r / V̄², where r is the wind relative
 * to it, along F and across. That holds the air's damping, and the gusts' own square.
 */
import { add, cross, dot, norm, normalise, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { NO_LOADS, type Loading } from '../structure/loading.ts';
import type { Bar } from '../structure/structure.ts';
import type { WindRecord } from '../wind/record.ts';
import type { Mesh } from './mesh.ts';
import { withMore } from './rig.ts';
import { placeOf } from './shapes.ts';
import type { Drive, Share } from './shares.ts';

export interface Exposure {
  /** The heights at which the wind is simulated, evenly spaced. Each share takes the gusts of the nearest. */
  readonly heights: readonly number[];
  /** The mean of the record at each of them. */
  readonly means: readonly number[];
  /** The mean that the loads were worked out for. */
  speedAt(z: number): number;
  /** Whether the mean wind is already on, in the mesh's equilibrium. */
  readonly steady: boolean;
  /** The gusts come on over this time, so that the start is no blow. */
  readonly ramp: number;
  readonly damps: boolean;
}

interface Sail {
  readonly along: Share;
  readonly across: Share;
  readonly station: number;
  /** 1 / (|F| V̄): times the work of a share's forces on the velocities, it gives its speed over the wind's. */
  readonly yielding: number;
}

const resultantOf = ({ freedoms, forces }: Share): Vector =>
  freedoms.reduce((sum, freedom, i) => (freedom % 6 === 0 ? add(sum, vectorAt(forces, i)) : sum), ZERO);

function workOf({ freedoms, forces }: Share, motion: Float64Array): number {
  let work = 0;
  for (let i = 0; i < forces.length; i++) work += forces[i] * motion[freedoms[i]];
  return work;
}

function sailsOf(mesh: Mesh, shares: readonly Share[], { heights, speedAt, damps }: Exposure): Sail[] {
  const [x, y] = shares.map(resultantOf).reduce(add, ZERO);
  const gap = heights.length > 1 ? heights[1] - heights[0] : Infinity;
  return shares.map((share) => {
    // The gusts on a short piece of cable hardly change its sag, and are quicker to put on its ends.
    const along = share.piece !== undefined && mesh.isPiece(share.piece) ? { ...share, loads: undefined } : share;
    const member = along.piece === undefined ? undefined : mesh.structure.members[along.piece];
    const axis: Vector = member
      ? normalise(subtract(placeOf(mesh, (member as Bar).to), placeOf(mesh, member.from)))
      : [0, 0, 1];
    const forces = new Float64Array(along.forces.length);
    for (let i = 0; i < forces.length && !along.loads; i += 3) forces.set(cross(axis, vectorAt(along.forces, i)), i);
    const resultant = resultantOf(along);
    const force = norm(resultant);
    // A cable feels only the wind that crosses it.
    const crossing =
      member?.kind === 'cable' ? Math.abs(dot(resultant, [x, y, 0])) / (force * Math.hypot(x, y)) || 1 : 1;
    return {
      along,
      across: { ...along, forces, loads: undefined },
      station: Math.min(heights.length - 1, Math.max(0, Math.round((along.z - heights[0]) / gap))),
      yielding: damps && force > 0 ? 1 / (force * speedAt(along.z) * Math.max(0.3, crossing)) : 0,
    };
  });
}

/** `shares` are the loads of the mean wind. `recordNow` gives the record that is being run. */
export function buffeting(
  mesh: Mesh,
  shares: readonly Share[],
  exposure: Exposure,
  recordNow: () => WindRecord,
): Drive {
  const { heights, means, ramp } = exposure;
  const sails = sailsOf(mesh, shares, exposure);
  const already = Number(exposure.steady);
  /** The speed over its mean. */
  const gustAt = (t: number, station: number): number => {
    const { speeds, dt, steps } = recordNow();
    const before = Math.min(steps - 1, Math.floor(t / dt));
    const at = before * heights.length + station;
    const speed = speeds[at] + (t / dt - before) * (speeds[at + heights.length] - speeds[at]);
    return already + (speed / means[station] - already) * (t < ramp ? Math.sin((Math.PI * t) / (2 * ramp)) ** 2 : 1);
  };
  const gusts = new Float64Array(heights.length);
  const patterns = heights.map((_, station) => ({
    shares: sails.flatMap((sail, i) => (sail.station === station ? 2 * i : [])),
    at(t: number): number {
      const gust = gustAt(t, station);
      return gust * Math.abs(gust) - already;
    },
  }));
  return {
    shares: sails.flatMap(({ along, across }) => [along, across]),
    factorsAt(t, velocity, out) {
      for (let station = 0; station < gusts.length; station++) gusts[station] = gustAt(t, station);
      for (let i = 0; i < sails.length; i++) {
        const { along, across, station, yielding } = sails[i];
        const head = gusts[station] - yielding * workOf(along, velocity);
        const side = -yielding * workOf(across, velocity);
        const speed = Math.sqrt(head * head + side * side);
        out[2 * i] = speed * head - already;
        out[2 * i + 1] = speed * side;
      }
    },
    patterns: patterns.filter((pattern) => pattern.shares.length > 0),
    dampingOf: (shape) =>
      sails.reduce(
        (sum, { along, across, yielding }) =>
          sum + yielding * (2 * workOf(along, shape) ** 2 + workOf(across, shape) ** 2),
        0,
      ),
  };
}

/** A loading of the whole structure, on the mesh, with each node's and each piece's part times a factor of its height. */
export function scaledByHeight(mesh: Mesh, loading: Loading, factorAt: (z: number) => number): Loading {
  const { nodal, movements, members } = mesh.loadingOf(loading);
  const heightOf = (node: number): number => placeOf(mesh, node)[2];
  return {
    movements,
    nodal: nodal.map((force, freedom) => force && force * factorAt(heightOf(Math.floor(freedom / 6)))),
    members: mesh.structure.members.map((member, piece) =>
      member.kind === 'spring'
        ? NO_LOADS
        : withMore(NO_LOADS, members[piece], factorAt((heightOf(member.from) + heightOf(member.to)) / 2)),
    ),
  };
}
