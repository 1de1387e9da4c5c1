import { STEEL_DENSITY } from './materials.ts';

/**
 * A steel cross-section, from its dimensions, with sharp corners. An angle has its heel at the origin, its longer
 * leg along y and the other along x. u is the major principal axis and v the minor one.
 */
export interface Section {
  /** Reads back as the same section, in either language. */
  readonly name: string;
  readonly shape: 'angle' | 'tube' | 'round';
  /** The longer leg, or the outside diameter: the width that faces the wind. */
  readonly width: number;
  /** The shorter leg, or the outside diameter. */
  readonly shortLeg: number;
  /** Of a leg or the wall; a solid bar's diameter. */
  readonly thickness: number;
  /** Flat-sided, as the wind sees it, rather than round. */
  readonly flat: boolean;
  readonly area: number;
  /** Per metre. */
  readonly mass: number;
  /** About the centroidal axes parallel to x and y. */
  readonly Ix: number;
  readonly Iy: number;
  readonly Ixy: number;
  readonly Imax: number;
  readonly Imin: number;
  /** From x to u, anticlockwise, in radians. */
  readonly principalAngle: number;
  /** Saint-Venant's torsion constant, and the warping constant. */
  readonly J: number;
  readonly Cw: number;
  readonly rx: number;
  readonly ry: number;
  readonly rMax: number;
  readonly rMin: number;
  readonly centroidX: number;
  readonly centroidY: number;
  /** The shear centre from the centroid, along u and v. */
  readonly shearCentreU: number;
  readonly shearCentreV: number;
}

type Derived = 'mass' | 'Imax' | 'Imin' | 'principalAngle' | 'rx' | 'ry' | 'rMax' | 'rMin';
type Outline = Omit<Section, Derived | 'shearCentreU' | 'shearCentreV'>;

/** `shearCentre` is both of that point's coordinates, which are equal for every shape here. */
function complete(outline: Outline, shearCentre: number): Section {
  const { area, Ix, Iy, Ixy } = outline;
  const mohrRadius = Math.hypot((Ix - Iy) / 2, Ixy);
  const Imax = (Ix + Iy) / 2 + mohrRadius;
  const Imin = (Ix + Iy) / 2 - mohrRadius;
  const principalAngle = Ixy === 0 ? 0 : Math.atan2(-2 * Ixy, Ix - Iy) / 2;
  const [cos, sin] = [Math.cos(principalAngle), Math.sin(principalAngle)];
  const [dx, dy] = [shearCentre - outline.centroidX, shearCentre - outline.centroidY];
  return {
    ...outline,
    mass: STEEL_DENSITY * area,
    Imax,
    Imin,
    principalAngle,
    rx: Math.sqrt(Ix / area),
    ry: Math.sqrt(Iy / area),
    rMax: Math.sqrt(Imax / area),
    rMin: Math.sqrt(Imin / area),
    shearCentreU: dx * cos + dy * sin,
    shearCentreV: outline.width === outline.shortLeg ? 0 : dy * cos - dx * sin,
  };
}

const inMillimetres = (...sizes: number[]): string =>
  sizes.map((size) => Number((size * 1000).toPrecision(6))).join('x');

export function angle(leg: number, otherLeg: number, t: number): Section {
  const [h, b] = [Math.max(leg, otherLeg), Math.min(leg, otherLeg)];
  const area = t * (h + b - t);
  const x = (t * (b * b + (h - t) * t)) / (2 * area);
  const y = (t * (h * h + (b - t) * t)) / (2 * area);
  return complete(
    {
      name: `L ${h === b ? inMillimetres(h, t) : inMillimetres(h, b, t)}`,
      shape: 'angle',
      width: h,
      shortLeg: b,
      thickness: t,
      flat: true,
      area,
      Ix: (t * h ** 3 + (b - t) * t ** 3) / 3 - area * y * y,
      Iy: (t * b ** 3 + (h - t) * t ** 3) / 3 - area * x * x,
      Ixy: (t * t * (h * h + b * b - t * t)) / 4 - area * x * y,
      J: (area * t * t) / 3,
      Cw: (t ** 3 * ((h - t / 2) ** 3 + (b - t / 2) ** 3)) / 36,
      centroidX: x,
      centroidY: y,
    },
    t / 2,
  );
}

function circle(name: string, shape: 'tube' | 'round', diameter: number, thickness: number, bore: number): Section {
  const I = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  const area = (Math.PI * (diameter ** 2 - bore ** 2)) / 4;
  const size = { width: diameter, shortLeg: diameter, thickness, flat: false };
  return complete({ name, shape, ...size, area, Ix: I, Iy: I, Ixy: 0, J: 2 * I, Cw: 0, centroidX: 0, centroidY: 0 }, 0);
}

export function tube(diameter: number, wall: number): Section {
  return circle(`tube ${inMillimetres(diameter, wall)}`, 'tube', diameter, wall, diameter - 2 * wall);
}

export function roundBar(diameter: number): Section {
  return circle(`round ${inMillimetres(diameter)}`, 'round', diameter, diameter, 0);
}
