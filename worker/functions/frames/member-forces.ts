/** What any kind of member carries, in one form. */
import {
  add,
  dot,
  norm,
  normalise,
  scale,
  subtract,
  vectorAt,
  ZERO,
  type Vector,
} from '../../solver/algebra/vector.ts';
import { greatestTension, shapeOf, tensionVectorAt } from '../../solver/cable/shape.ts';
import { BeamProfile, type Section } from '../../solver/structure/beam-profile.ts';
import { axialForceOf, cableForcesOf, cableOf, displacementOf } from '../../solver/structure/results.ts';
import type { Equilibrium } from '../../solver/structure/statics.ts';
import { chordOf } from '../../solver/structure/structure.ts';
import type { Frame } from './read-frame.ts';

/** In the section's own axes, what the part towards `to` exerts on the part towards `from`. */
interface Station {
  readonly force: Vector;
  readonly moment: Vector;
  /** From the straight line between the nodes as given, so a cable's has its sag. */
  readonly displacement: Vector;
}

export interface MemberForces {
  /** At a share of its unstretched length. */
  at(share: number): Station;
  /** The least and the greatest axial force along it. */
  axialRange(): [number, number];
  /** The greatest size of shear, bending or torque along it. */
  greatest(kind: 'V' | 'M' | 'T'): number;
}

const between = (a: Vector, b: Vector, share: number): Vector => add(a, scale(subtract(b, a), share));

function beamForces(profile: BeamProfile): MemberForces {
  const force = (section: Section): Vector => profile.inSection(section, section.force);
  const moment = (section: Section): Vector => profile.inSection(section, section.moment);
  const across = ([, y, z]: Vector): number => Math.sqrt(y * y + z * z);
  const measures = {
    V: (section: Section) => across(force(section)),
    M: (section: Section) => across(moment(section)),
    T: (section: Section) => Math.abs(moment(section)[0]),
  };
  return {
    at(share) {
      const section = profile.at(share * profile.length);
      return { force: force(section), moment: moment(section), displacement: section.displacement };
    },
    axialRange() {
      // The search looks near its largest sample, so it is given measures that are positive.
      const shift = 2 * Math.max(...[0, 0.5, 1].map((share) => norm(profile.at(share * profile.length).force)));
      const extreme = (sign: number): number =>
        sign * (profile.greatest((section) => shift + sign * force(section)[0]) - shift);
      return [extreme(-1), extreme(1)];
    },
    greatest: (kind) => profile.greatest(measures[kind]),
  };
}

/** First-order theory keeps the shape at rest, and adds the change in the end force along it. */
function cableForces({ structure }: Frame, state: Equilibrium, index: number, firstOrder: boolean): MemberForces {
  const member = structure.members[index];
  const chord = chordOf(structure, member);
  const cable = cableOf(structure, firstOrder ? { ...state, u: new Float64Array(state.u.length) } : state, index);
  const change = firstOrder ? subtract(cableForcesOf(state, index).top, vectorAt(cable.topForce, 0)) : ZERO;
  const tension = (share: number): number => {
    const pull = tensionVectorAt(cable, share * member.length);
    return norm(pull) + dot(change, normalise(norm(pull) > 0 ? pull : chord));
  };
  const [start, end] = [displacementOf(state, member.from), displacementOf(state, member.to)];
  return {
    at(share) {
      const offChord = subtract(shapeOf(cable)(share * member.length), scale(chord, share));
      const carried = firstOrder ? between(start, end, share) : start;
      return { force: [tension(share), 0, 0], moment: ZERO, displacement: add(carried, offChord) };
    },
    axialRange() {
      const ends = [tension(0), tension(1)];
      return [Math.min(...ends), firstOrder ? Math.max(...ends) : greatestTension(cable)];
    },
    greatest: () => 0,
  };
}

export function memberForces(frame: Frame, state: Equilibrium, index: number, firstOrder: boolean): MemberForces {
  const { kind, from, to } = frame.structure.members[index];
  if (kind === 'beam') return beamForces(new BeamProfile(frame.structure, state, index, firstOrder));
  if (kind === 'cable') return cableForces(frame, state, index, firstOrder);
  const N = axialForceOf(state, index);
  return {
    at: (share) => ({
      force: [N, 0, 0],
      moment: ZERO,
      displacement: between(displacementOf(state, from), displacementOf(state, to), share),
    }),
    axialRange: () => [N, N],
    greatest: () => 0,
  };
}
