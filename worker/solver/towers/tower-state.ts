import { rotate } from '../algebra/rotation.ts';
import { add, cross, norm, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import type { Cable } from '../cable/cable.ts';
import { greatestTension } from '../cable/shape.ts';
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

  /** Along a guy the tension is convex between its loads, so it is greatest where one of them starts or ends. */
  greatestGuyTension(guy: number): number {
    const { uniform, lines, points } = this.equilibrium.loading.members[this.frame.guyMember(guy)];
    if (points.length > 0 || (lines.length > 0 && this.frame.tower.ground)) return greatestTension(this.guyCable(guy));
    const { top, anchor } = this.guyForces(guy);
    const tensionAt = (s: number): number => {
      let square = 0;
      for (let i = 0; i < 3; i++) {
        let pull = top[i] - uniform[i] * s;
        for (const { from, to, load } of lines) if (s > from) pull -= load[i] * (Math.min(s, to) - from);
        square += pull * pull;
      }
      return Math.sqrt(square);
    };
    return lines.reduce(
      (most, { from, to }) => Math.max(most, tensionAt(from), tensionAt(to)),
      Math.max(norm(top), norm(anchor)),
    );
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
