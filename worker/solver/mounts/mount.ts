/**
 * A mount in plan: leg, pads and arm in a chain, with the antenna at its end. The coordinates are the sway and the turn
 * of each link on the one before it, so the stiffness has a block for each link.
 */
import { Matrix } from 'ml-matrix';
import { classicalRatios, complexModes, modalDamping, realModes } from '../dynamics/modes.ts';
import { count, invert, project, type System } from '../dynamics/system.ts';
import { armStiffness, armStress, legStiffness, legStresses, type Arm, type Leg } from './members.ts';
import { padStiffness, type Pads } from './pads.ts';

export interface Antenna {
  readonly mass: number;
  /** About the vertical through its own centre. */
  readonly inertia: number;
  /** From the arm's tip out to its centre. */
  readonly offset: number;
  /** Drag coefficient times area. */
  readonly dragArea: number;
}

export interface Mount {
  readonly antenna: Antenna;
  readonly arm: Arm;
  readonly leg: Leg;
  readonly pads?: Pads;
  readonly steelDamping: number;
}

/** The antenna's sway and turn (in radians), the torque on the leg, and the stresses in Pa. */
export const READINGS = ['sway', 'tilt', 'torque', 'armStress', 'legStress'] as const;
export type Reading = (typeof READINGS)[number];

export interface MountSystem extends System {
  /** A row for each of `READINGS`. Its first is also the load of a unit force on the antenna. */
  readonly readings: Matrix;
  /** The coordinates under that unit force. */
  readonly deflection: number[];
}

/** The arm's coordinates come first, and then the pads'. */
const PAD_COORDINATES = [2, 3];

export function assemble(mount: Mount): MountSystem {
  const { antenna, arm, leg, pads } = mount;
  const links = [...(pads ? [padStiffness(pads)] : []), ...(leg.rigid ? [] : [legStiffness(leg)])];
  const { sway, turn } = armStiffness(arm);
  const coupling = -2 * sway * arm.length;
  const stiffness = Matrix.diag([4 * sway, turn, ...links.flatMap((link) => [link.sway, link.turn])])
    .set(0, 1, coupling)
    .set(1, 0, coupling);
  const lever = arm.length + antenna.offset;
  const motion = new Matrix([
    [1, antenna.offset, ...links.flatMap(() => [1, lever])],
    [0, 1, ...links.flatMap(() => [0, 1])],
  ]);
  const mass = project(Matrix.diag([antenna.mass, antenna.inertia]), motion);

  // No link has mass, so the arm's root hands the same force and torque down the whole chain.
  const force = stiffness.getRowVector(0);
  const torque = Matrix.mul(force, arm.length).add(stiffness.getRowVector(1));
  // The leg's stress must be linear to be counted in cycles. This is von Mises's while torque = force × lever.
  const { bending, shear } = legStresses(leg);
  const mises = Math.hypot(bending, Math.sqrt(3) * shear * lever);
  const legStress = Matrix.mul(force, bending ** 2 / mises).add(
    Matrix.mul(torque, (3 * shear * shear * lever) / mises),
  );
  const rows = [torque, Matrix.mul(torque, armStress(arm)), legStress].map((row) => row.to1DArray());
  return {
    mass,
    stiffness,
    damping: dampingOf(mount, mass, stiffness),
    readings: new Matrix([...motion.to2DArray(), ...rows]),
    deflection: invert(stiffness).mmul(motion.getRowVector(0).transpose()).to1DArray(),
  };
}

/**
 * The steel gives each mode its ratio, times its share of that mode's strain energy. Each of the pads' two springs has
 * a dashpot beside it, which gives the rubber's ratio at the frequency of the mode that works that spring hardest.
 */
function dampingOf({ pads, steelDamping }: Mount, mass: Matrix, stiffness: Matrix): Matrix {
  const modes = realModes(mass, stiffness);
  const dashpots = count(mass.rows).fill(0);
  const steelShares = modes.omegas.map(() => 1);
  for (const at of pads ? PAD_COORDINATES : []) {
    const k = stiffness.get(at, at);
    const shares = modes.omegas.map((omega, mode) => k * (modes.shapes.get(at, mode) / omega) ** 2);
    dashpots[at] = (2 * (pads as Pads).dampingRatio * k) / modes.omegas[shares.indexOf(Math.max(...shares))];
    shares.forEach((share, mode) => (steelShares[mode] -= share));
  }
  const ratios = steelShares.map((share) => share * steelDamping);
  return modalDamping(mass, modes, ratios).add(Matrix.diag(dashpots));
}

/** In still air, by the complex modes of the whole chain. A mode that the pads overdamp is left out. */
export function mountModes(system: System): { omega: number; ratio: number }[] {
  const modes = realModes(system.mass, system.stiffness);
  const ratios = classicalRatios(system, modes);
  return ratios ? modes.omegas.map((omega, i) => ({ omega, ratio: ratios[i] })) : complexModes(system).modes;
}

export function staticReadings({ readings, deflection }: MountSystem, force: number): Record<Reading, number> {
  const values = readings.mmul(Matrix.columnVector(deflection)).to1DArray();
  return Object.fromEntries(READINGS.map((name, i) => [name, values[i] * force])) as Record<Reading, number>;
}

/** The greatest squeeze of a pad, at its edge, as a share of its thickness. */
export function padStrain({ width, lever, thickness }: Pads, { deflection }: MountSystem, force: number): number {
  const [sway, turn] = PAD_COORDINATES.map((at) => force * deflection[at]);
  return (sway + turn * (lever + width / 2)) / thickness;
}

/** Santos's condensed model: sway and turn each on its own, on a rigid leg. */
export function uncoupled({
  antenna,
  arm,
  pads,
}: Mount): Record<'sway' | 'turn', { stiffness: number; omega: number }> {
  const inertias = { sway: antenna.mass, turn: antenna.inertia + antenna.mass * (arm.length + antenna.offset) ** 2 };
  const of = (motion: 'sway' | 'turn'): { stiffness: number; omega: number } => {
    const stiffness = 1 / (1 / armStiffness(arm)[motion] + (pads ? 1 / padStiffness(pads)[motion] : 0));
    return { stiffness, omega: Math.sqrt(stiffness / inertias[motion]) };
  };
  return { sway: of('sway'), turn: of('turn') };
}
