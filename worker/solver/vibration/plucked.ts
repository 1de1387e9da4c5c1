import { gauss } from '../algebra/gauss.ts';
import { norm } from '../algebra/vector.ts';
import { tensionVectorAt } from '../cable/shape.ts';
import { axialForceOf, cableOf } from '../structure/results.ts';
import type { Bar, CableMember } from '../structure/structure.ts';
import type { Standing } from './stand-ins.ts';

/** The first sideways frequency of a cable or tie between held ends, in Hz: one over the time of a wave there and back. */
export function pluckedFrequency({ structure, state }: Standing, index: number): number {
  const member = structure.members[index] as Bar | CableMember;
  const cable = member.kind === 'cable' ? cableOf(structure, state, index) : undefined;
  const { points, weights } = gauss(8);
  const time = points.reduce((sum, xi, g) => {
    const tension = cable ? norm(tensionVectorAt(cable, xi * member.length)) : axialForceOf(state, index);
    const stretch = 1 + (tension / member.EA) ** (cable?.properties.exponent ?? 1);
    return sum + weights[g] * member.length * Math.sqrt((member.mass * stretch) / tension);
  }, 0);
  return 1 / (2 * time);
}
