/** The two steel parts of a mount: its arm, and the tower's leg that carries it. */
import type { Steel } from '../standards/materials.ts';
import type { Section } from '../standards/sections.ts';

/** Equal cantilevers, one above another, that the wind bends in plan. */
export interface Arm {
  readonly section: Section;
  readonly steel: Steel;
  readonly count: number;
  readonly length: number;
  /** Of one of them. */
  readonly inertia: number;
}

/** Between two panel points, which hold it against sway and twist but not against bending. */
export interface Leg {
  readonly section: Section;
  readonly steel: Steel;
  readonly length: number;
  /** From a panel point to the mount. */
  readonly at: number;
  /** It bears its stresses, but does not yield to them. */
  readonly rigid: boolean;
}

/** At the tip: Santos's k4, against a force alone, and k2, against a turn with the sway held. */
export function armStiffness({ steel, count, length, inertia }: Arm): { sway: number; turn: number } {
  const EI = count * steel.E * inertia;
  return { sway: (3 * EI) / length ** 3, turn: (4 * EI) / length };
}

/** Per unit of moment at the root. Held by the antenna's pipe, an angle bends about the axis along its longer leg. */
export function armStress({ section, count, inertia }: Arm): number {
  const reach = section.flat ? section.shortLeg - section.centroidX : section.width / 2;
  return reach / (count * inertia);
}

export function legStiffness({ section, steel, length, at }: Leg): { sway: number; turn: number } {
  const spans = at * (length - at);
  return { sway: (3 * steel.E * section.Imin * length) / spans ** 2, turn: (steel.G * section.J * length) / spans };
}

/** The bending stress per unit of force, from its worst direction, and the shear stress per unit of torque. */
export function legStresses({ section, length, at }: Leg): { bending: number; shear: number } {
  const shorterSpansShare = Math.max(at, length - at) / length;
  return {
    bending: ((at * (length - at)) / length) * worstBending(section),
    shear: (shorterSpansShare * (section.flat ? section.thickness : section.width / 2)) / section.J,
  };
}

function worstBending({ flat, width, shortLeg, thickness, centroidX, centroidY, Ix, Iy, Ixy }: Section): number {
  if (!flat) return width / 2 / Ix;
  const corners = [
    [0, 0],
    [shortLeg, 0],
    [shortLeg, thickness],
    [thickness, width],
    [0, width],
  ].map(([x, y]) => [x - centroidX, y - centroidY]);
  return Math.max(...corners.map(([x, y]) => Math.hypot(Ix * x - Ixy * y, Iy * y - Ixy * x))) / (Ix * Iy - Ixy * Ixy);
}
