/** Lays out a lattice's nodes and real bars. */
import { add, scale, type Vector } from '../algebra/vector.ts';
import { isStaggered, legPosition, type Panel } from './lattice.ts';

export interface LaidBar {
  readonly role: 'leg' | 'diagonal' | 'horizontal';
  readonly panel: Panel;
  /** The panel's index from the base, and the leg's, or that of the leg where its face starts. */
  readonly level: number;
  readonly face: number;
  /** `from` is never the higher. */
  readonly from: number;
  readonly to: number;
}

export interface Layout {
  /** Leg i of level k is point k × legs + i. The middles of a K's horizontals come after all of those. */
  readonly points: Vector[];
  readonly bars: LaidBar[];
  /**
   * Pairs of points, joined by weightless bars that stand for what a pin-jointed truss lacks: plan bracing across a square
   * and behind a K's apex, and the bending of the legs where there are no horizontals.
   */
  readonly restraints: Restraint[];
}

/** Rigid, unless it has a `stiffness`, in N/m. */
type Restraint = [from: number, to: number, stiffness?: number];

/**
 * With pinned joints, an X with no horizontals would fold as a pantograph does, its levels in turn wider and narrower.
 * Real legs are continuous, and this is how stiff they are against that zigzag.
 */
const legBending = ({ segment: { steel, leg }, legLength }: Panel): number =>
  (48 * steel.E * leg.Imin) / legLength ** 3;

export function layOut(panels: readonly Panel[]): Layout {
  const { segment: lowest, bottomWidth } = panels[0];
  const { legs } = lowest;
  const ring = (width: number, z: number): Vector[] =>
    Array.from({ length: legs }, (_, leg) => legPosition(lowest, leg, width, z));
  const points = [ring(bottomWidth, 0), ...panels.map(({ topWidth, top }) => ring(topWidth, top))].flat();
  const [bars, restraints]: [LaidBar[], Layout['restraints']] = [[], []];
  panels.forEach((panel, level) => {
    const { bracing, horizontal } = panel.segment;
    if (legs === 4) restraints.push([4 * level + 4, 4 * level + 6]);
    for (let face = 0; face < legs; face++) {
      const [left, right] = [level * legs + face, level * legs + ((face + 1) % legs)];
      const [upperLeft, upperRight] = [left + legs, right + legs];
      const lay = (role: LaidBar['role'], from: number, to: number): number =>
        bars.push({ role, panel, level, face, from, to });
      lay('leg', left, upperLeft);
      if (bracing === 'K') {
        const apex = points.push(scale(add(points[upperLeft], points[upperRight]), 0.5)) - 1;
        for (const foot of [left, right]) lay('diagonal', foot, apex);
        for (const end of [upperLeft, upperRight]) lay('horizontal', end, apex);
        restraints.push([apex, (level + 1) * legs + ((face + 2) % legs)]);
        continue;
      }
      if (bracing === 'X' || level % 2 === 0) lay('diagonal', left, upperRight);
      if (bracing === 'X' || level % 2 === 1) lay('diagonal', right, upperLeft);
      if (horizontal) lay('horizontal', upperLeft, upperRight);
      else if (isStaggered(panel.segment)) restraints.push([upperLeft, upperRight]);
      else restraints.push([upperLeft, upperRight, legBending(panel)]);
    }
  });
  return { points, bars, restraints };
}
