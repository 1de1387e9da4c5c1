import { model } from './support.ts';

export const PATTERNS = [
  { name: 'zigzag', bracing: 'single', horizontal: '' },
  { name: 'single', bracing: 'single', horizontal: 'L 30x3' },
  { name: 'X', bracing: 'X', horizontal: 'L 30x3' },
  { name: 'X alone', bracing: 'X', horizontal: '' },
  { name: 'K', bracing: 'K', horizontal: 'L 30x3' },
];

type Pattern = (typeof PATTERNS)[number];

const LATTICE =
  'lattice\ntop [m] | shape | width [m] | top width [m] | panel [m] | bracing | leg | diagonal | horizontal | steel';

const LOADS = `point loads
case | on | at [m] | Fx [kN] | Fy [kN] | Mz [kN m]
wind | mast | 30 | 1 | 0.5 |
torque | mast | 30 | | | 0.3
line loads
case | on | qx [N/m]
wind | mast | 150`;

/** 30 m towers that differ only in how they stand. */
export const LATTICE_TOWERS = {
  guyed: (shape: string, { bracing, horizontal }: Pattern) =>
    model(`${LATTICE}
30 | ${shape} | 0.5 | | 0.5 | ${bracing} | tube 48x3 | round 12 | ${horizontal} | A36
guys
id | z [m] | arm [m] | azimuth | radius [m] | strand | pretension share
A | 14 | 0.3 | 0 120 240 | 18 | 1/4" | 10
B | 28 | 0.3 | 0 120 240 | 18 | 1/4" | 10
${LOADS}`),
  standing: (shape: string, { bracing, horizontal }: Pattern) =>
    model(`${LATTICE}
30 | ${shape} | 1.5 | | 1.5 | ${bracing} | L 90x8 | L 40x4 | ${horizontal} | A36
${LOADS}`),
  tapered: (shape: string, { bracing, horizontal }: Pattern) =>
    model(`${LATTICE}
24 | ${shape} | 3 | 1.2 | 1.5 | ${bracing} | L 90x8 | L 40x4 | ${horizontal} | A36
30 | ${shape} | 1.2 | | 1 | ${bracing} | L 60x5 | L 40x4 | ${horizontal} | A36
${LOADS}`),
};
