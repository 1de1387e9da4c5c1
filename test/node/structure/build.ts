import { cross, norm, normalise, subtract, type Vector } from '../../../worker/solver/algebra/vector.ts';
import { addNodeLoad, emptyLoading } from '../../../worker/solver/structure/loading.ts';
import type { Beam, Structure } from '../../../worker/solver/structure/structure.ts';

export const FIXED = [0, 1, 2, 3, 4, 5];
export const PINNED = [0, 1, 2];

export function beam(a: Vector, b: Vector, more: Partial<Beam> = {}): Beam {
  const chord = subtract(b, a);
  const yAxis: Vector = chord[0] === 0 && chord[1] === 0 ? [0, 1, 0] : normalise(cross([0, 0, 1], chord));
  const stiffness = { EA: 1e9, EIy: 1e4, EIz: 1e4, GJ: 8e3, GAs: Infinity };
  return { kind: 'beam', from: 0, to: 1, length: norm(chord), mass: 0, yAxis, ...stiffness, ...more };
}

export function oneBeam(tip: Vector, more: Partial<Beam> = {}, held = [FIXED, []]): Structure {
  return {
    nodes: [
      { position: [0, 0, 0], held: held[0] },
      { position: tip, held: held[1] },
    ],
    members: [beam([0, 0, 0], tip, more)],
  };
}

export function nodeLoad(structure: Structure, node: number, force: Vector, moment?: Vector) {
  const loading = emptyLoading(structure);
  addNodeLoad(loading, node, force, moment);
  return loading;
}

export function failureOf(solve: () => unknown) {
  try {
    solve();
  } catch (error: any) {
    return { fault: error.fault, ...error.details };
  }
  throw new Error('It was solved.');
}
