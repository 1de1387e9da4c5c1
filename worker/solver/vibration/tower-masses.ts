import { add, scale, ZERO, type Vector } from '../algebra/vector.ts';
import type { Ring, Structure } from '../structure/structure.ts';
import { levelUnder } from '../towers/shaft.ts';
import type { TowerFrame } from '../towers/tower-frame.ts';

/** A tower's structure with its equipment's mass too, which statics takes as a load. */
export function withEquipment({ tower, shaft, structure }: TowerFrame): Structure {
  const [nodes, members] = [[...structure.nodes], [...structure.members]];
  const { levels } = shaft;
  const twistInertias = levels.map(() => 0);
  const lump = (z: number, mass: number, inertia: Vector): void => {
    const under = levelUnder(levels, z);
    const upper = (z - levels[under]) / (levels[under + 1] - levels[under]);
    for (const [level, share] of [
      [under, 1 - upper],
      [under + 1, upper],
    ]) {
      const ring = shaft.nodesAt(level);
      for (const at of ring) {
        const node = nodes[at];
        const part = share / ring.length;
        const [x, y] = node.position;
        // On the legs the mass would swing at their radius, and not at its own offset.
        if (tower.full) twistInertias[level] += part * (inertia[2] - mass * (x * x + y * y));
        nodes[at] = {
          ...node,
          mass: (node.mass ?? 0) + part * mass,
          inertia: add(node.inertia ?? ZERO, scale(inertia, tower.full ? 0 : part)),
        };
      }
    }
  };
  for (const {
    z,
    mass,
    offset: [x, y],
  } of tower.equipment.points)
    lump(z, mass, scale([y * y, x * x, x * x + y * y], mass));
  for (const { from, to, mass } of tower.equipment.lines) {
    for (let level = levelUnder(levels, from); level < levels.length - 1 && levels[level] < to; level++) {
      const [start, end] = [Math.max(from, levels[level]), Math.min(to, levels[level + 1])];
      const member = members[level];
      if (!tower.full && member.kind === 'beam')
        members[level] = { ...member, mass: member.mass + (mass * (end - start)) / member.length };
      else lump((start + end) / 2, mass * (end - start), ZERO);
    }
  }
  const rings = twistInertias.flatMap((inertia, level): Ring[] =>
    inertia === 0 ? [] : [{ nodes: shaft.nodesAt(level), inertia }],
  );
  return { nodes, members, rings };
}
