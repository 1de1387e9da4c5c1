/** A lattice bar by bar: a pin-jointed truss, with a rigid frame at each guy level and at a base that can turn. */
import { add, cross, norm, normalise, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import type { Section } from '../standards/sections.ts';
import { addNodeLoad } from '../structure/loading.ts';
import type { Beam, Member, Node } from '../structure/structure.ts';
import { sectionAt } from './beam-shaft.ts';
import { layOut, type LaidBar } from './lattice-bars.ts';
import { latticeProfile } from './lattice-profile.ts';
import { isStaggered, panelsOf } from './lattice.ts';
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

function beamBetween(
  points: readonly Vector[],
  from: number,
  to: number,
): Pick<Beam, 'kind' | 'from' | 'to' | 'length' | 'yAxis' | 'GAs'> {
  const chord = subtract(points[to], points[from]);
  // Legs and spokes lie in a plane through the axis, and y is normal to it.
  return { kind: 'beam', from, to, length: norm(chord), yAxis: normalise(cross([0, 0, 1], points[to])), GAs: Infinity };
}

function memberOf(points: readonly Vector[], { role, from, to, section, length, panel }: LatticeBar): Member {
  const { E, G } = role === 'leg' ? panel.segment.steel : panel.segment.braceSteel;
  const common = { from, to, length, EA: E * section.area, mass: section.mass };
  if (role !== 'leg' || !isStaggered(panel.segment)) return { kind: 'bar', ...common };
  // An angle's heel points outwards, so it is weakest about the tangential axis.
  return {
    ...beamBetween(points, from, to),
    ...common,
    EIy: E * section.Imin,
    EIz: E * section.Imax,
    GJ: G * section.J,
  };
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
  const members = bars.map((bar) => memberOf(points, bar));
  const nodes: { -readonly [Key in keyof Node]: Node[Key] }[] = points.map((position) => ({ position, mass: 0 }));
  panels.forEach(({ segment, bottom, top }, level) => {
    for (const node of [...nodesAt(level), ...nodesAt(level + 1)])
      (nodes[node].mass as number) += (segment.extraMass * (top - bottom)) / (2 * legs);
  });
  for (const [from, to] of restraints) {
    const { EA } = sectionAt(tower, points[from][2]);
    members.push({ kind: 'bar', from, to, length: norm(subtract(points[to], points[from])), EA, mass: 0 });
  }

  const hubs = new Map<number, number>();
  function hubOf(level: number): number {
    if (hubs.has(level)) return hubs.get(level) as number;
    const z = levels[level];
    const hub = nodes.push({ position: [0, 0, z], held: heldOnAxis(tower, z) }) - 1;
    points.push([0, 0, z]);
    const { EA, EIx } = sectionAt(tower, z);
    for (const node of nodesAt(level)) {
      members.push({
        ...beamBetween(points, hub, node),
        EA: RIGID * EA,
        EIy: RIGID * EIx,
        EIz: RIGID * EIx,
        GJ: RIGID * EIx,
        mass: 0,
      });
    }
    hubs.set(level, hub);
    return hub;
  }
  const hubAt = (z: number): number => hubOf(nearestLevel(levels, z));
  const feet = tower.base === 'fixed' ? nodesAt(0) : [hubOf(0)];
  if (tower.base === 'fixed') for (const foot of feet) nodes[foot].held = [0, 1, 2, 3, 4, 5];
  for (const { top } of tower.guys) hubAt(top[2]);
  holdLegSpin(nodes, members, bars);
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

/** A run of legs that are beams, with only pinned bars on it, could spin about its own axis. One hold stops that. */
function holdLegSpin(
  nodes: { held?: readonly number[] }[],
  members: readonly Member[],
  bars: readonly LatticeBar[],
): void {
  const framed = new Set(members.slice(bars.length).flatMap((member) => (member.kind === 'beam' ? member.to : [])));
  const above = new Map(bars.filter(({ member }) => members[member].kind === 'beam').map(({ from, to }) => [from, to]));
  const continued = new Set(above.values());
  for (const start of above.keys()) {
    if (continued.has(start) || nodes[start].held) continue;
    let node: number | undefined = start;
    while (node !== undefined && !framed.has(node)) node = above.get(node);
    if (node === undefined) nodes[start].held = [5];
  }
}
