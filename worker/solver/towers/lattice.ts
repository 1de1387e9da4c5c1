/** A lattice shaft's geometry. */
import { scale, towards, type Vector } from '../algebra/vector.ts';
import type { Joint, Steel } from '../standards/materials.ts';
import type { Section } from '../standards/sections.ts';

export interface LatticeSegment {
  readonly bottom: number;
  readonly top: number;
  readonly legs: 3 | 4;
  /** Of the first leg. The others follow clockwise. */
  readonly azimuth: number;
  /** Of a face, between the legs' axes. */
  readonly bottomWidth: number;
  readonly topWidth: number;
  /** How many equal panels it has. */
  readonly panels: number;
  /** `single` zigzags. `K` rises from both legs to the middle of the horizontal above. */
  readonly bracing: 'single' | 'X' | 'K';
  readonly leg: Section;
  readonly diagonal: Section;
  /** At the top of each panel. K bracing needs it. */
  readonly horizontal?: Section;
  readonly steel: Steel;
  readonly braceSteel: Steel;
  readonly bolts?: Joint;
  readonly legBolts?: Joint;
  /** The user's drag coefficient. */
  readonly Ca?: number;
  /** Plates, bolts and the like, per metre of height. */
  readonly extraMass: number;
}

export interface Panel {
  readonly segment: LatticeSegment;
  readonly bottom: number;
  readonly top: number;
  readonly bottomWidth: number;
  readonly topWidth: number;
  /** True lengths, from node to node. */
  readonly legLength: number;
  readonly diagonalLength: number;
  /** On each face. */
  readonly diagonals: 1 | 2;
  /** Between the points that hold a leg in one face: two panels where a zigzag has no horizontals. */
  readonly legBracedLength: number;
}

/** From the axis to a leg. */
export const legRadius = (legs: number, width: number): number => width / (2 * Math.sin(Math.PI / legs));

export function legPosition({ legs, azimuth }: LatticeSegment, leg: number, width: number, z: number): Vector {
  const [x, y] = scale(towards(azimuth + (360 * leg) / legs), legRadius(legs, width));
  return [x, y, z];
}

/** A zigzag with no horizontals: each node of a leg is held by one face alone. */
export const isStaggered = ({ bracing, horizontal }: LatticeSegment): boolean => bracing === 'single' && !horizontal;

export function panelsOf(segments: readonly LatticeSegment[]): Panel[] {
  return segments.flatMap((segment) => {
    const { bottom, top, legs, panels, bracing } = segment;
    const between = (low: number, high: number, k: number): number =>
      k === panels ? high : low + ((high - low) * k) / panels;
    return Array.from({ length: panels }, (_, k): Panel => {
      const [bottomWidth, topWidth] = [k, k + 1].map((level) => between(segment.bottomWidth, segment.topWidth, level));
      const [rise, narrowing] = [(top - bottom) / panels, bottomWidth - topWidth];
      const slant = Math.hypot(rise, narrowing / (2 * Math.tan(Math.PI / legs)));
      const legLength = Math.hypot(rise, legRadius(legs, narrowing));
      return {
        segment,
        bottom: between(bottom, top, k),
        top: between(bottom, top, k + 1),
        bottomWidth,
        topWidth,
        legLength,
        diagonalLength: Math.hypot(slant, (bottomWidth + (bracing === 'K' ? 0 : topWidth)) / 2),
        diagonals: bracing === 'single' ? 1 : 2,
        legBracedLength: isStaggered(segment) ? 2 * legLength : legLength,
      };
    });
  });
}

export function massOf({ segment, bottom, top, topWidth, legLength, diagonalLength, diagonals }: Panel): number {
  const { legs, leg, diagonal, horizontal, extraMass } = segment;
  const face = leg.mass * legLength + diagonals * diagonal.mass * diagonalLength + (horizontal?.mass ?? 0) * topWidth;
  return legs * face + extraMass * (top - bottom);
}
