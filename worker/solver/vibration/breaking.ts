import type { Element } from '../structure/element.ts';
import type { MemberLoads } from '../structure/loading.ts';

/** A cable, tie or bar that keeps only a share of its force, its own weight included, and of its stiffness. */
export class BreakingElement implements Element {
  readonly freedoms: readonly number[];
  readonly force: Float64Array;
  readonly tangent: Float64Array;
  remaining = 1;

  constructor(private readonly whole: Element) {
    this.freedoms = whole.freedoms;
    this.force = whole.force.slice();
    this.tangent = whole.tangent.slice();
  }

  load(loads: MemberLoads): void {
    this.whole.load(loads);
  }

  resist(u: Float64Array): void {
    if (this.remaining > 0) this.whole.resist(u);
    this.whole.force.forEach((force, i) => (this.force[i] = this.remaining * force));
  }

  stiffen(stressFactor: number, propped: boolean): number {
    const hidden = this.remaining > 0 ? this.whole.stiffen(stressFactor, propped) : 0;
    this.whole.tangent.forEach((stiffness, i) => (this.tangent[i] = this.remaining * stiffness));
    return hidden;
  }

  save(): number[] {
    return this.whole.save().map((force) => this.remaining * force);
  }

  restore(memory: readonly number[]): void {
    this.whole.restore(memory);
  }
}
