/** A lattice bar by bar: a pin-jointed truss, with a rigid frame at each guy level and at a base that can turn. */
import { add, cross, norm, normalise, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import type { Section } from '../standards/sections.ts';
import { addNodeLoad } from '../structure/loading.ts';
import type { Member, Node } from '../structure/structure.ts';
import { sectionAt } from './beam-shaft.ts';
import { layOut, type LaidBar } from './lattice-bars.ts';
import { latticeProfile } from './lattice-profile.ts';
import { panelsOf } from './lattice.ts';
import { baseSpring, heldOnAxis, levelUnder, nearestLevel, type Shaft } from './shaft.ts';
import type { Tower } from './tower.ts';

export interface LatticeBar extends LaidBar {
  readonly member: number;
  readonly section: Section;
  /** From node to node. */
  readonly length: number;
}

/** How much stiffer than the shaft a rigid frame is. */
const RIGID = 100;

function barOf({ role, from, to, section, length, panel }: LatticeBar): Member {
  const { E } = role === 'leg' ? panel.segment.steel : panel.segment.braceSteel;
  return { kind: 'bar', from, to, length, EA: E * section.area, mass: section.mass };
}

export function latticeShaft(tower: Tower): Shaft & { bars: LatticeBar[] } {
  const panels = panelsOf(tower.lattice ?? []);
  const { legs } = panels[0].segment;
  const levels = [0, ...panels.map(({ top }) => top)];
  const nodesAt = (level: number): number[] => Array.from({ length: legs }, (_, leg) => level * legs + leg);
  const { points, bars: laid, restraints } = layOut(panels);
  const bars = laid.map((bar, member): LatticeBar => {
    const section = bar.panel.segment[bar.role] as Section;
    return { ...bar, member, section, length: norm(subtract(points[bar.to], points[bar.from])) };
  });
  const members = bars.map(barOf);
  const nodes: { -readonly [Key in keyof Node]: Node[Key] }[] = points.map((position) => ({ position, mass: 0 }));
  panels.forEach(({ segment, bottom, top }, level) => {
    for (const node of [...nodesAt(level), ...nodesAt(level + 1)])
      (nodes[node].mass as number) += (segment.extraMass * (top - bottom)) / (2 * legs);
  });
  for (const [from, to, stiffness] of restraints) {
    const length = norm(subtract(points[to], points[from]));
    const EA = stiffness === undefined ? sectionAt(tower, points[from][2]).EA : stiffness * length;
    members.push({ kind: 'bar', from, to, length, EA, mass: 0 });
  }

  const hubs = new Map<number, number>();
  function hubOf(level: number): number {
    if (hubs.has(level)) return hubs.get(level) as number;
    const z = levels[level];
    const hub = nodes.push({ position: [0, 0, z], held: heldOnAxis(tower, z) }) - 1;
    const { EA, EIx } = sectionAt(tower, z);
    for (const node of nodesAt(level)) {
      const spoke: Vector = [points[node][0], points[node][1], 0];
      const [EI, yAxis] = [RIGID * EIx, normalise(cross([0, 0, 1], spoke))];
      const stiffness = { EA: RIGID * EA, EIy: EI, EIz: EI, GJ: EI, GAs: Infinity };
      members.push({ kind: 'beam', from: hub, to: node, length: norm(spoke), yAxis, mass: 0, ...stiffness });
    }
    hubs.set(level, hub);
    return hub;
  }
  const hubAt = (z: number): number => hubOf(nearestLevel(levels, z));
  const feet = tower.base === 'fixed' ? nodesAt(0) : [hubOf(0)];
  if (tower.base === 'fixed') for (const foot of feet) nodes[foot].held = [0, 1, 2];
  for (const { top } of tower.guys) hubAt(top[2]);
  const heated = members.map((_, member) => member);
  members.push(...baseSpring(tower, feet[0]));

  /** The forces on a level's legs that add up to this force and moment at its centre. */
  const spread: Shaft['addPoint'] = (loading, level, force, [mx, my, mz]) => {
    for (const node of nodesAt(level)) {
      const [x, y] = points[node];
      const couple = scale(cross([2 * mx, 2 * my, mz], [x, y, 0]), 1 / (legs * (x * x + y * y)));
      addNodeLoad(loading, node, add(scale(force, 1 / legs), couple));
    }
  };
  const addPoint: Shaft['addPoint'] = (loading, z, force, moment) => {
    const level = levelUnder(levels, z);
    const upper = (z - levels[level]) / (levels[level + 1] - levels[level]);
    spread(loading, level, scale(force, 1 - upper), scale(moment, 1 - upper));
    spread(loading, level + 1, scale(force, upper), scale(moment, upper));
  };

  return {
    nodes,
    members,
    bars,
    levels,
    feet,
    heated,
    hubAt,
    nodesAt,
    addPoint,
    addLines(loading, lines) {
      for (const { from, to, load } of lines) {
        for (let level = levelUnder(levels, from); level < panels.length && levels[level] < to; level++) {
          const [start, end] = [Math.max(from, levels[level]), Math.min(to, levels[level + 1])];
          if (end > start) addPoint(loading, (start + end) / 2, scale(load, end - start), ZERO);
        }
      }
    },
    profile: (structure, state) => latticeProfile({ levels, nodesAt, bars }, structure, state),
  };
}
