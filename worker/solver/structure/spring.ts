import { conjugateOf } from '../algebra/rotation.ts';
import { vectorAt } from '../algebra/vector.ts';
import { freedomsOf, type Element } from './element.ts';
import type { Spring } from './structure.ts';

/** Its moment is k θ about each fixed axis, where θ is the node's rotation vector. */
export class SpringElement implements Element {
  readonly freedoms: number[];
  readonly force = new Float64Array(6);
  readonly tangent = new Float64Array(36);
  private readonly carried = [0, 0, 0, 0, 0, 0];

  constructor(private readonly spring: Spring) {
    const { from, stiffness } = spring;
    const count = stiffness.slice(3).some((k) => k !== 0) ? 6 : 3;
    this.freedoms = freedomsOf(from, count);
    for (let i = 0; i < count; i++) this.tangent[(count + 1) * i] = stiffness[i];
  }

  load(): void {
    // It has no length to carry a load on.
  }

  resist(u: Float64Array): void {
    const { from, stiffness } = this.spring;
    for (let i = 0; i < 6; i++) this.force[i] = this.carried[i] = stiffness[i] * u[6 * from + i];
    this.force.set(conjugateOf(vectorAt(u, 6 * from + 3), vectorAt(this.carried, 3)), 3);
  }

  stiffen(): number {
    return 0;
  }

  save(): number[] {
    return [...this.carried];
  }

  restore(): void {
    // Its force follows from where its node is.
  }
}
