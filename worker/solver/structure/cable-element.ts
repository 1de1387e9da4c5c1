import { doubles } from '../algebra/pool.ts';
import { Turn } from '../algebra/rotation.ts';
import { TurnedVector } from '../algebra/turned-vector.ts';
import { ZERO, type Vector } from '../algebra/vector.ts';
import { Cable } from '../cable/cable.ts';
import { hasSlack } from '../cable/shape.ts';
import { joinEnds, PROP, type Element } from './element.ts';
import type { MemberLoads } from './loading.ts';
import type { CableMember } from './structure.ts';

/** It leaves the force exact to round-off, and a tangent needs no more. */
const TOLERANCE = 1e-7;

const turn = new Turn();
const tip = new TurnedVector(turn, 'rotate');
const K = new Float64Array(9);
const KG = new Float64Array(9);

/** An exact cable. Its freedoms are the top's translations, the anchor's, and then the top's rotations if it has an arm. */
export class CableElement implements Element {
  readonly freedoms: number[];
  readonly force: Float64Array;
  readonly tangent: Float64Array;
  slack = false;
  /** Made by `load`, which comes first. */
  private cable!: Cable;
  private loads?: MemberLoads;
  private readonly rotation = new Float64Array(3);

  constructor(
    private readonly member: CableMember,
    private readonly chord: Vector,
  ) {
    const [top, anchor] = [6 * member.from, 6 * member.to];
    this.freedoms = [top, top + 1, top + 2, anchor, anchor + 1, anchor + 2];
    if (member.arm) this.freedoms.push(top + 3, top + 4, top + 5);
    this.force = doubles(this.freedoms.length);
    this.tangent = doubles(this.freedoms.length ** 2);
  }

  load(loads: MemberLoads): void {
    if (loads === this.loads) return;
    const start = this.loads && this.cable.topForce;
    this.cable = new Cable(this.member, (this.loads = loads), TOLERANCE);
    for (let i = 0; start && i < 3; i++) this.cable.topForce[i] = start[i];
  }

  resist(u: Float64Array): void {
    const { member, chord, cable, force } = this;
    const [top, anchor] = [6 * member.from, 6 * member.to];
    let offset: ArrayLike<number> = ZERO;
    if (member.arm) {
      for (let i = 0; i < 3; i++) this.rotation[i] = u[top + 3 + i];
      this.turnArm(member.arm);
      tip.apply();
      offset = tip.image;
    }
    cable.solve(
      chord[0] - offset[0] + (u[anchor] - u[top]),
      chord[1] - offset[1] + (u[anchor + 1] - u[top + 1]),
      chord[2] - offset[2] + (u[anchor + 2] - u[top + 2]),
    );
    for (let i = 0; i < 3; i++) {
      force[i] = tip.m[i] = -cable.topForce[i];
      force[i + 3] = -cable.anchorForce[i];
    }
    const { stiffness } = cable;
    this.slack = Math.min(stiffness[0], stiffness[4], stiffness[8]) <= 0 || (member.ground && hasSlack(cable));
    if (!member.arm) return;
    tip.pullBack();
    for (let i = 0; i < 3; i++) force[i + 6] = tip.byTurn[i];
  }

  /** The cable's own stiffness stays that of a spring: `stressFactor` acts only on its pull on the arm. */
  stiffen(stressFactor: number, propped: boolean): number {
    const { member, tangent } = this;
    for (let i = 0; i < 9; i++) K[i] = this.cable.stiffness[i];
    if (propped && this.slack) for (let i = 0; i < 9; i += 4) K[i] += (PROP * member.EA) / member.length;
    joinEnds(tangent, this.freedoms.length, K);
    if (!member.arm) return 0;
    this.turnArm(member.arm);
    for (let i = 0; i < 3; i++) tip.m[i] = stressFactor * this.force[i];
    tip.differentiate();
    const G = tip.slope;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const k = (KG[3 * i + j] = K[3 * i] * G[j] + K[3 * i + 1] * G[3 + j] + K[3 * i + 2] * G[6 + j]);
        tangent[9 * i + 6 + j] = tangent[9 * (6 + j) + i] = k;
        tangent[9 * (3 + i) + 6 + j] = tangent[9 * (6 + j) + 3 + i] = -k;
      }
    }
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        tangent[9 * (6 + i) + 6 + j] =
          tip.turnTurn[3 * i + j] + G[i] * KG[j] + G[3 + i] * KG[3 + j] + G[6 + i] * KG[6 + j];
      }
    }
    return 0;
  }

  /** What it exerts on its top, and on its anchor. */
  save(): number[] {
    const { force } = this;
    return [-force[0], -force[1], -force[2], -force[3], -force[4], -force[5]];
  }

  restore(memory: readonly number[]): void {
    for (let i = 0; i < 3; i++) this.cable.topForce[i] = memory[i];
  }

  private turnArm(arm: Vector): void {
    turn.read(this.rotation, 0);
    for (let i = 0; i < 3; i++) tip.v[i] = arm[i];
  }
}
