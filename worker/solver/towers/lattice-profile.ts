/** A solved lattice seen as a shaft: the mean motion of its legs, and the sum of the bars that each height cuts. */
import { add, cross, dot, normalise, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import type { Section } from '../structure/beam-profile.ts';
import { axialForceOf, displacementOf } from '../structure/results.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { Structure } from '../structure/structure.ts';
import type { LaidBar } from './lattice-bars.ts';
import { spanAt, type Shaft, type ShaftProfile } from './shaft.ts';

type Motion = Pick<Section, 'displacement' | 'rotation'>;

/** The rigid motion that best fits the corners of a regular polygon. */
export function fitMotion(corners: readonly Vector[], moves: readonly Vector[]): Motion {
  const displacement = scale(moves.reduce(add), 1 / moves.length);
  // Where the x and y axes go. These give the rotation exactly, however large, when the ring stays rigid.
  const image = (axis: number): Vector =>
    normalise(
      corners
        .map((corner, i) => scale(add([corner[0], corner[1], 0], subtract(moves[i], displacement)), corner[axis]))
        .reduce(add),
    );
  const [x, y] = [image(0), image(1)];
  const z = normalise(cross(x, y));
  const spin: Vector = [(y[2] - z[1]) / 2, (z[0] - x[2]) / 2, (x[1] - y[0]) / 2];
  const sine = Math.sqrt(dot(spin, spin));
  return {
    displacement,
    rotation: scale(spin, sine === 0 ? 1 : Math.atan2(sine, (x[0] + y[1] + z[2] - 1) / 2) / sine),
  };
}

export function latticeProfile(
  { levels, nodesAt, bars }: Pick<Shaft, 'levels' | 'nodesAt'> & { bars: readonly (LaidBar & { member: number })[] },
  structure: Structure,
  state: Equilibrium,
): ShaftProfile {
  const place = (node: number): Vector => add(structure.nodes[node].position, displacementOf(state, node));
  const motions: Motion[] = [];
  const motionOf = (level: number): Motion =>
    (motions[level] ??= fitMotion(
      nodesAt(level).map((node) => structure.nodes[node].position),
      nodesAt(level).map((node) => displacementOf(state, node)),
    ));

  /** For each panel, with moments about the origin. */
  let cuts: { force: Vector; moment: Vector }[] | undefined;
  function cutPanels(): NonNullable<typeof cuts> {
    const sums = levels.slice(1).map(() => ({ force: ZERO, moment: ZERO }));
    for (const { role, level, member, from, to } of bars) {
      if (role === 'horizontal') continue;
      const force = scale(normalise(subtract(place(to), place(from))), axialForceOf(state, member));
      const moment = cross(place(from), force);
      sums[level] = { force: add(sums[level].force, force), moment: add(sums[level].moment, moment) };
    }
    return sums;
  }

  const at: ShaftProfile['at'] = (z, side = 'below') => {
    const level = spanAt(levels, z, side);
    const upper = (z - levels[level]) / (levels[level + 1] - levels[level]);
    const between = (key: keyof Motion): Vector =>
      add(scale(motionOf(level)[key], 1 - upper), scale(motionOf(level + 1)[key], upper));
    const displacement = between('displacement');
    const { force, moment } = (cuts ??= cutPanels())[level];
    return {
      displacement,
      rotation: between('rotation'),
      force,
      moment: subtract(moment, cross(add([0, 0, z], displacement), force)),
    };
  };
  return {
    at,
    greatest: (measure) =>
      levels.reduce((most, z) => Math.max(most, measure(at(z, 'below')), measure(at(z, 'above'))), -Infinity),
  };
}
