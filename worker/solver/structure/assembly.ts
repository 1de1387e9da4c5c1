import { doubles, doublesOf } from '../algebra/pool.ts';
import { conjugateOf, momentOf, Turn } from '../algebra/rotation.ts';
import { Skyline } from '../algebra/skyline.ts';
import { TurnedVector } from '../algebra/turned-vector.ts';
import { vectorAt } from '../algebra/vector.ts';
import type { BarElement } from './bar.ts';
import type { Element, Interior, StepSize } from './element.ts';
import { elementsOf } from './elements.ts';
import { emptyLoading, type Loading } from './loading.ts';
import { HELD, numberFreedoms, type Numbering } from './numbering.ts';
import { sizeOf, type Structure } from './structure.ts';

/** Where a structure is: six displacements for each node, and each member's memory. */
export interface State {
  readonly u: Float64Array;
  readonly memory: readonly (readonly number[])[];
}

const turn = new Turn();
const applied = new TurnedVector(turn, 'curvature');

/** A structure's elements, joined: its imbalance, its tangent and Newton's step. It holds one state at a time. */
export class Assembly {
  readonly elements: Element[];
  readonly numbering: Numbering;
  readonly matrix: Skyline;
  readonly size: number;
  readonly u: Float64Array;
  /** Load less resistance, by node freedom. At a held one, that is the reaction reversed. */
  readonly imbalance: Float64Array;
  /** By node freedom. */
  readonly step: Float64Array;
  /** The largest force in any element or load, with moments over `size`. */
  forceScale = 0;
  /** The first member that would buckle between its nodes at the last `stiffen`, or -1. */
  buckledMember = -1;
  loading: Loading;
  /** The equilibrium that the elements' tangents still belong to, if any. */
  tangentAt?: State;
  /** Without the ties, whose slackening no linear step foresees. */
  readonly bars: BarElement[];
  private readonly interiors: Interior[];
  private readonly solution: Float64Array;
  /** Where the rotations start, of nodes that have some held and some free. */
  private readonly hinges: number[];
  private turnedNodes: number[] = [];

  constructor(
    readonly structure: Structure,
    readonly firstOrder: boolean = false,
  ) {
    this.elements = elementsOf(structure, firstOrder);
    this.interiors = this.elements.map(({ interior }) => interior).filter((interior) => interior !== undefined);
    this.bars = this.elements.filter((_, member) => structure.members[member].kind === 'bar') as BarElement[];
    this.numbering = numberFreedoms(structure, this.elements);
    this.matrix = new Skyline(this.numbering.first);
    this.size = sizeOf(structure);
    this.loading = emptyLoading(structure);
    [this.u, this.imbalance, this.step] = [0, 1, 2].map(() => doubles(6 * structure.nodes.length));
    this.solution = doubles(this.matrix.size);
    this.hinges = [];
    const { equations } = this.numbering;
    for (let at = 3; at < equations.length && !firstOrder; at += 6) {
      const held =
        Number(equations[at] === HELD) + Number(equations[at + 1] === HELD) + Number(equations[at + 2] === HELD);
      if (held % 3 > 0) this.hinges.push(at);
    }
  }

  load(loading: Loading): void {
    this.loading = loading;
    this.elements.forEach((element, member) => element.load(loading.members[member]));
    this.turnedNodes = [];
    const { nodal } = loading;
    for (let at = 3; at < nodal.length && !this.firstOrder; at += 6)
      if (nodal[at] || nodal[at + 1] || nodal[at + 2]) this.turnedNodes.push(at);
  }

  /** Gives `imbalance` and `forceScale`. */
  resist(): void {
    const { imbalance, u, elements } = this;
    const { nodal } = this.loading;
    imbalance.set(nodal);
    for (const at of this.turnedNodes) imbalance.set(conjugateOf(vectorAt(u, at), vectorAt(nodal, at)), at);
    let forces = 0;
    let moments = 0;
    for (let e = 0; e < elements.length; e++) {
      const { freedoms, force } = elements[e];
      elements[e].resist(u);
      for (let i = 0; i < freedoms.length; i++) {
        imbalance[freedoms[i]] -= force[i];
        const size = Math.abs(force[i]);
        if (size > forces && freedoms[i] % 6 < 3) forces = size;
        else if (size > moments && freedoms[i] % 6 >= 3) moments = size;
      }
    }
    this.forceScale = Math.max(forces, moments / this.size);
    for (const at of this.hinges) this.freeHinge(at);
  }

  /** A hinge carries no moment about its free axes, which stay fixed while the node turns. */
  private freeHinge(at: number): void {
    const { imbalance } = this;
    const { equations } = this.numbering;
    const theta = vectorAt(this.u, at);
    const moment = momentOf(theta, vectorAt(imbalance, at));
    const left = conjugateOf(
      theta,
      vectorAt(
        moment.map((value, i) => (equations[at + i] === HELD ? 0 : value)),
        0,
      ),
    );
    for (let i = 0; i < 3; i++) imbalance[at + i] = equations[at + i] === HELD ? moment[i] : left[i];
  }

  /** What the supports exert on the structure, by node freedom. */
  reactions(): Float64Array {
    const { equations } = this.numbering;
    const reactions = doubles(equations.length);
    for (let i = 0; i < equations.length; i++) if (equations[i] === HELD) reactions[i] = -this.imbalance[i];
    for (let at = 3; at < reactions.length && !this.firstOrder; at += 6) {
      const clamped = equations[at] === HELD && equations[at + 1] === HELD && equations[at + 2] === HELD;
      if (clamped) reactions.set(momentOf(vectorAt(this.u, at), vectorAt(reactions, at)), at);
    }
    return reactions;
  }

  /**
   * Fills `matrix` with the tangent, unfactorised. Returns how many ways the members buckle between their nodes.
   * `keepBeams` uses their last tangents again.
   */
  stiffen(stressFactor: number = 1, propped: boolean = false, keepBeams: boolean = false): number {
    let hidden = 0;
    this.tangentAt = undefined;
    this.buckledMember = -1;
    this.matrix.values.fill(0);
    for (let e = 0; e < this.elements.length; e++) {
      const element = this.elements[e];
      if (!keepBeams || !element.interior) hidden += element.stiffen(stressFactor, propped);
      if (hidden > 0 && this.buckledMember < 0) this.buckledMember = e;
      this.scatter(element.freedoms, element.tangent, this.matrix.values);
    }
    for (const at of this.turnedNodes) {
      // A moment about fixed axes has no potential. The symmetric part of its stiffness is kept, and iteration finds the rest.
      turn.read(this.u, at);
      for (let i = 0; i < 3; i++) applied.v[i] = -stressFactor * this.loading.nodal[at + i];
      applied.differentiate();
      const G = applied.slope;
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < i; j++) G[3 * i + j] = G[3 * j + i] = (G[3 * i + j] + G[3 * j + i]) / 2;
      this.scatter([at, at + 1, at + 2], G, this.matrix.values);
    }
    return hidden;
  }

  /** Adds a whole symmetric matrix on these freedoms to values that are laid out as `matrix` is. */
  scatter(freedoms: readonly number[], entries: Float64Array, values: Float64Array): void {
    const { equations } = this.numbering;
    const { base } = this.matrix;
    const count = freedoms.length;
    for (let i = 0; i < count; i++) {
      const row = equations[freedoms[i]];
      for (let j = 0; j < count && row >= 0; j++) {
        const column = equations[freedoms[j]];
        if (column >= 0 && column <= row) values[base[row] + column] += entries[count * i + j];
      }
    }
  }

  /** Gives `step` from `imbalance` and the factorised `matrix`. It also takes the supports to where the loading has them. */
  solve(): StepSize {
    const { step, solution, u } = this;
    const { equations, freedoms } = this.numbering;
    const { movements } = this.loading;
    step.set(this.imbalance);
    for (const interior of this.interiors) interior.condense(step);
    for (let i = 0; i < freedoms.length; i++) solution[i] = step[freedoms[i]];
    let moved = false;
    for (let i = 0; i < step.length; i++) {
      step[i] = equations[i] === HELD ? movements[i] - u[i] : 0;
      moved ||= step[i] !== 0;
    }
    if (moved) this.carryMovements();
    this.matrix.solve(solution);
    for (let i = 0; i < freedoms.length; i++) step[freedoms[i]] = solution[i];
    const size = largestOf(step);
    for (const interior of this.interiors) interior.direct(step, size);
    return size;
  }

  private carryMovements(): void {
    const { equations } = this.numbering;
    for (const { freedoms, tangent } of this.elements) {
      freedoms.forEach((freedom, i) => {
        if (equations[freedom] < 0) return;
        freedoms.forEach(
          (other, j) => (this.solution[equations[freedom]] -= tangent[freedoms.length * i + j] * this.step[other]),
        );
      });
    }
  }

  move(share: number): void {
    const { u, step } = this;
    for (let i = 0; i < u.length; i++) u[i] += share * step[i];
    for (const interior of this.interiors) interior.move(share);
    for (const bar of this.bars) bar.predict(step, share);
  }

  /** Whether any element took more unknowns. If so, its force and tangent are stale. */
  refine(accuracy: number, stressFactor: number = 1): boolean {
    let refined = false;
    for (const interior of this.interiors) refined = interior.refine(accuracy, stressFactor) || refined;
    return refined;
  }

  save(): State {
    return { u: doublesOf(this.u), memory: this.elements.map((element) => element.save()) };
  }

  restore({ u, memory }: State): void {
    this.u.set(u);
    this.elements.forEach((element, member) => element.restore(memory[member]));
  }
}

/** Of a vector with six entries to a node. */
export function largestOf(u: Float64Array): StepSize {
  let translation = 0;
  let rotation = 0;
  for (let i = 0; i < u.length; i += 6) {
    translation = Math.max(translation, Math.abs(u[i]), Math.abs(u[i + 1]), Math.abs(u[i + 2]));
    rotation = Math.max(rotation, Math.abs(u[i + 3]), Math.abs(u[i + 4]), Math.abs(u[i + 5]));
  }
  return { translation, rotation, force: 0 };
}
