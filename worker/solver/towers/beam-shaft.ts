import { add, norm, subtract, ZERO } from '../algebra/vector.ts';
import { BeamProfile } from '../structure/beam-profile.ts';
import { addMemberLoads, addNodeLoad } from '../structure/loading.ts';
import type { Beam, Node } from '../structure/structure.ts';
import { baseSpring, heldOnAxis, levelUnder, nearestLevel, SAME_HEIGHT, spanAt, type Shaft } from './shaft.ts';
import type { LineLoad, ShaftSection, Tower } from './tower.ts';

/** Every height where something starts, ends or is attached, from 0 up. */
export function keyHeights({ height, sections, guys, stations, equipment, permanent }: Tower): number[] {
  const heights = [
    ...sections.map(({ top }) => top),
    ...guys.map(({ top }) => top[2]),
    ...stations,
    ...[...equipment.points, ...permanent.points].map(({ z }) => z),
  ].sort((a, b) => a - b);
  const levels = [0];
  for (const z of heights)
    if (Math.min(z - levels[levels.length - 1], height - z) > SAME_HEIGHT * height) levels.push(z);
  return [...levels, height];
}

export const sectionAt = ({ sections }: Tower, z: number): ShaftSection =>
  sections.find(({ top }) => top >= z) ?? sections[sections.length - 1];

/**
 * A beam that is far stiffer than the guys, or than an unguyed shaft as a whole, is as good as rigid. Between two close
 * levels its true stiffness would swamp their digits, and the mast would pass for a mechanism.
 */
function rigidStiffness({ guys, sections, height }: Tower): number {
  const stays = guys.reduce((sum, { EA, top, anchor }) => sum + EA / norm(subtract(anchor, top)), 0);
  const EI = sections.reduce((most, { EIx, EIy }) => Math.max(most, EIx, EIy), 0);
  return guys.length > 0 ? Math.max(1e8 * stays, 1e13) : (1e11 * EI) / height ** 3;
}

/** The shaft as one exact beam between each pair of key heights. Its members' masses leave the equipment out. */
export function beamShaft(tower: Tower): Shaft {
  const levels = keyHeights(tower);
  const nodes = levels.map((z): Node => ({ position: [0, 0, z], held: heldOnAxis(tower, z) }));
  const rigid = rigidStiffness(tower);
  const beams = levels.slice(1).map((top, from): Beam => {
    const { EA, EIx, EIy, GJ, GAs, mass, polarInertia } = sectionAt(tower, (levels[from] + top) / 2);
    const length = top - levels[from];
    return {
      kind: 'beam',
      from,
      to: from + 1,
      length,
      yAxis: [0, 1, 0],
      EA,
      EIy,
      EIz: EIx,
      GJ,
      GAs,
      mass,
      polarInertia,
      rigid: Math.max(EA / length, (12 * Math.max(EIx, EIy)) / length ** 3) > rigid ? rigid : undefined,
    };
  });
  return {
    nodes,
    members: [...beams, ...baseSpring(tower, 0)],
    levels,
    feet: [0],
    heated: beams.map((_, member) => member),
    hubAt: (z) => nearestLevel(levels, z),
    nodesAt: (level) => [level],
    addPoint: (loading, z, force, moment) => addNodeLoad(loading, nearestLevel(levels, z), force, moment),

    addLines(loading, lines) {
      const loads = beams.map(() => ({ uniform: ZERO, lines: [] as LineLoad[] }));
      for (const { from, to, load } of lines) {
        for (let member = levelUnder(levels, from); member < beams.length && levels[member] < to; member++) {
          const { length } = beams[member];
          const [start, end] = [Math.max(0, from - levels[member]), Math.min(length, to - levels[member])];
          if (end - start >= length * (1 - 1e-12)) loads[member].uniform = add(loads[member].uniform, load);
          else if (end > start) loads[member].lines.push({ from: start, to: end, load });
        }
      }
      loads.forEach((more, member) => addMemberLoads(loading, member, more));
    },

    profile(structure, state) {
      const profiles: BeamProfile[] = [];
      const profileOf = (member: number): BeamProfile =>
        (profiles[member] ??= new BeamProfile(structure, state, member));
      return {
        at(z, side = 'below') {
          const member = spanAt(levels, z, side);
          return profileOf(member).at(z - levels[member]);
        },
        greatest: (measure) =>
          beams.reduce((most, _, member) => Math.max(most, profileOf(member).greatest(measure)), -Infinity),
      };
    },
  };
}
