import type { Element } from './element.ts';
import type { MemberLoads } from './loading.ts';

/** An element as first-order theory has it: its forces at rest, plus its elastic stiffness there times the displacements. */
export class FirstOrderElement implements Element {
  readonly freedoms: readonly number[];
  readonly force: Float64Array;
  readonly tangent: Float64Array;
  private readonly atRest: Float64Array;

  /** `rest` is all zeros. `scratch` is as long, and shared. */
  constructor(
    private readonly element: Element,
    private readonly rest: Float64Array,
    private readonly scratch: Float64Array,
  ) {
    this.freedoms = element.freedoms;
    this.tangent = element.tangent;
    this.force = new Float64Array(element.freedoms.length);
    this.atRest = new Float64Array(element.freedoms.length);
  }

  load(loads: MemberLoads): void {
    const { element, scratch, freedoms } = this;
    element.load(loads);
    element.resist(this.rest);
    element.stiffen(0, false);
    for (const freedom of freedoms) scratch[freedom] = 0;
    element.interior?.condense(scratch);
    freedoms.forEach((freedom, i) => (this.atRest[i] = element.force[i] - scratch[freedom]));
  }

  resist(u: Float64Array): void {
    const { freedoms, tangent, force, atRest } = this;
    const size = freedoms.length;
    for (let i = 0; i < size; i++) {
      force[i] = atRest[i];
      for (let j = 0; j < size; j++) force[i] += tangent[size * i + j] * u[freedoms[j]];
    }
  }

  stiffen(): number {
    return 0;
  }

  /** In the element's own form. A cable's and a beam's memories are made from their `force`. */
  save(): number[] {
    this.element.force.set(this.force);
    return this.element.save();
  }

  restore(): void {
    // Its force follows from where its nodes are.
  }
}
