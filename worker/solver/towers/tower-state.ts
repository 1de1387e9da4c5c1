import { rotate } from '../algebra/rotation.ts';
import { add, cross, norm, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import type { Cable } from '../cable/cable.ts';
import type { Section } from '../structure/beam-profile.ts';
import { axialForceOf, cableForcesOf, cableOf } from '../structure/results.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { LatticeBar } from './lattice-shaft.ts';
import type { ShaftProfile, Side } from './shaft.ts';
import type { TowerFrame } from './tower-frame.ts';

export interface Reaction {
  readonly force: Vector;
  readonly moment: Vector;
}

/** A section's force and moment in its own axes, which were x, y and z before it turned. Tension is positive. */
export function inSectionAxes({ rotation, force, moment }: Section): Reaction {
  const back = scale(rotation, -1);
  return { force: rotate(back, force), moment: rotate(back, moment) };
}

/** A tower in equilibrium. Everything is worked out as it is asked for. */
export class TowerState {
  private profile?: ShaftProfile;

  /** `leanedFirst`: it could be reached only by applying the lateral load before the rest. */
  constructor(
    readonly frame: TowerFrame,
    readonly equilibrium: Equilibrium,
    readonly leanedFirst: boolean = false,
  ) {}

  private get shaft(): ShaftProfile {
    return (this.profile ??= this.frame.shaft.profile(this.frame.structure, this.equilibrium));
  }

  /** Cheapest at the shaft's own levels. At the base both sides are the one above. */
  at(z: number, side: Side = 'below'): Section {
    return this.shaft.at(z, side);
  }

  greatest(measure: (section: Section) => number): number {
    return this.shaft.greatest(measure);
  }

  /** What a guy exerts on the mast, and on its anchor. */
  guyForces(guy: number): { top: Vector; anchor: Vector } {
    return cableForcesOf(this.equilibrium, this.frame.guyMember(guy));
  }

  guyTensions(guy: number): { top: number; anchor: number } {
    const { top, anchor } = this.guyForces(guy);
    return { top: norm(top), anchor: norm(anchor) };
  }

  /** Solved afresh, for its stiffness, sag and shape. */
  guyCable(guy: number): Cable {
    return cableOf(this.frame.structure, this.equilibrium, this.frame.guyMember(guy));
  }

  /** A real bar's axial force at its middle, tension positive. */
  barForce({ member }: LatticeBar): number {
    return axialForceOf(this.equilibrium, member);
  }

  /** What the ground exerts on each foot, springs included: one foot, or the legs of a full lattice on a fixed base. */
  footReactions(): Reaction[] {
    const { shaft, structure } = this.frame;
    const { reactions, memory } = this.equilibrium;
    return shaft.feet.map((node) => {
      const spring = structure.members.findIndex(({ kind, from }) => kind === 'spring' && from === node);
      return {
        force: vectorAt(reactions, 6 * node),
        moment: subtract(vectorAt(reactions, 6 * node + 3), spring < 0 ? ZERO : vectorAt(memory[spring], 3)),
      };
    });
  }

  /** The feet's reactions together, about the centre of the base. */
  baseReaction(): Reaction {
    const { shaft } = this.frame;
    return this.footReactions().reduce(
      (sum, { force, moment }, foot) => ({
        force: add(sum.force, force),
        moment: add(sum.moment, add(moment, cross(shaft.nodes[shaft.feet[foot]].position, force))),
      }),
      { force: ZERO, moment: ZERO },
    );
  }
}
