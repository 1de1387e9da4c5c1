import { interpolate } from '../standards/interpolate.ts';

/** Rectangular elastomer blocks, bonded or clamped on both faces. */
export interface Pads {
  readonly count: number;
  /** The side across which a pad rocks when the mount turns, the other side, and the thickness. */
  readonly width: number;
  readonly length: number;
  readonly thickness: number;
  /** From the axis of turning to each pad's centre, in the plane of its face. */
  readonly lever: number;
  readonly shearModulus: number;
  /** k in E = 3 G (1 + 2 k S²). */
  readonly correction: number;
  /** S: a pad's loaded area over the area that is free to bulge. */
  readonly shapeFactor: number;
  readonly dampingRatio: number;
}

/** Shore A. The values at 60 are Santos's (2015, A.3); the rest are customary ones, recalled and not read. */
const HARDNESS = [30, 40, 50, 60, 70];
const SHEAR_MODULUS = [0.3e6, 0.45e6, 0.64e6, 1.05e6, 1.73e6];
const CORRECTION = [0.93, 0.85, 0.73, 0.55, 0.53];

export const rubberOf = (hardness: number): Pick<Pads, 'shearModulus' | 'correction'> => ({
  shearModulus: interpolate(HARDNESS, SHEAR_MODULUS, hardness),
  correction: interpolate(HARDNESS, CORRECTION, hardness),
});

export const shapeFactor = (width: number, length: number, thickness: number): number =>
  (width * length) / (2 * thickness * (width + length));

export const compressionModulus = ({ shearModulus, correction, shapeFactor: S }: Pads): number =>
  3 * shearModulus * (1 + 2 * correction * S * S);

/** Of all the pads together: Santos's k1 and k3 (A.5). */
export function padStiffness(pads: Pads): { sway: number; turn: number } {
  const { count, width, length, thickness, lever, shearModulus } = pads;
  const sway = (count * compressionModulus(pads) * width * length) / thickness;
  const bulging = 1 + 0.062 * 0.75 * (width / thickness) ** 2;
  const rocking = (count * 3 * shearModulus * bulging * length * width ** 3) / (12 * thickness);
  return { sway, turn: rocking + sway * lever * lever };
}
