import { weakest, type Evidence } from './evidence.ts';

export type StrandProperty = 'diameter' | 'area' | 'mass' | 'EA' | 'exponent' | 'breakingLoad';
export type StrandFamily = 'EHS' | 'HS' | 'SM' | '1x19' | '1x37' | RopeMaterial;
export type RopeMaterial = 'steel' | 'nylon' | 'coir';

export interface Strand extends Readonly<Record<StrandProperty, number>> {
  /** Reads back as the same strand, in either language. */
  readonly name: string;
  readonly family: StrandFamily;
  /** Nominal size in inches; 0 for a rope, which comes in any diameter. */
  readonly inches: number;
  /** Lower wire strength of a catalogue grade, in kgf/mm²; 0 where there is no choice. */
  readonly grade: number;
  readonly metallic: boolean;
  readonly evidence: Readonly<Record<StrandProperty, Evidence>>;
}

/** No sourced modulus was found for strand: this one is customary, and the user's EA overrides it. */
export const STRAND_MODULUS = 159e9;
/** Mass over metallic area of the 5/16" strand; above steel's density because the wires are laid in a helix. */
const LAID_DENSITY = 0.305 / 38.3e-6;
const TONNE_FORCE = 9806.65;

/** `1.1/8` is the trade's way to write 1⅛. */
function inchesOf(size: string): number {
  const [, whole = '0', over = '0', under = '1'] = /^(?:(\d+)(?:\.|$))?(?:(\d+)\/(\d+))?$/.exec(size) ?? [];
  return Number(whole) + Number(over) / Number(under);
}

interface Row {
  family: StrandFamily;
  size: string;
  mm: number;
  mass: number;
  /** Left out where the source gives none. */
  area?: number;
  breakingLoad: number;
  grade?: number;
  section: Evidence;
  strength: Evidence;
}

function strandOf({ family, size, mm, mass, area, breakingLoad, grade = 0, section, strength }: Row): Strand {
  const metal = area ?? mass / LAID_DENSITY;
  return {
    name: `${family} ${size}"${grade ? ` ${grade}-${grade + 20}` : ''}`,
    family,
    inches: inchesOf(size),
    grade,
    metallic: true,
    diameter: mm / 1000,
    area: metal,
    mass,
    EA: STRAND_MODULUS * metal,
    exponent: 1,
    breakingLoad,
    evidence: {
      diameter: weakest('one-source', strength),
      area: area ? section : weakest(section, 'estimated'),
      mass: section,
      EA: 'recalled',
      exponent: 'mechanics',
      breakingLoad: strength,
    },
  };
}

/** ASTM A475, Table 1: size, mm, mm², kg/m, then the breaking loads in kN of grades SM, HS and EHS. */
const SMALL_SEVEN_WIRE = [
  ['1/8', 3.18, 5.9, 0.048, 4.048, 5.916, 8.14, 'one-source'],
  ['5/32', 3.97, 9.6, 0.076, 6.539, 9.519, 13.078, 'one-source'],
  ['3/16', 4.76, 13.6, 0.109, 8.452, 12.677, 17.748, 'two-source'],
  ['7/32', 5.56, 18.4, 0.146, 11.387, 17.126, 24.02, 'one-source'],
  ['1/4', 6.35, 22.7, 0.18, 14.012, 21.129, 29.581, 'two-source'],
  ['9/32', 7.14, 30.6, 0.244, 18.905, 28.469, 39.812, 'one-source'],
  ['5/16', 7.94, 38.3, 0.305, 23.798, 35.586, 49.82, 'two-source'],
] as const;

/** Size, mm, mm², kg/m, EHS breaking load in kN and its evidence. Areas and masses are recalled. */
const LARGE_SEVEN_WIRE = [
  ['3/8', 9.52, 51.1, 0.406, 68.5, 'one-source'],
  ['7/16', 11.11, 74.5, 0.594, 92.52, 'one-source'],
  ['1/2', 12.7, 96.5, 0.769, 119.66, 'one-source'],
  ['9/16', 14.29, 125.6, 0.999, 155.69, 'recalled'],
  ['5/8', 15.88, 152.1, 1.21, 188.6, 'recalled'],
] as const;

/** A manufacturer's guy strands: size, mm, kg/m, breaking load in tf of grades 140–160 and 155–175 kgf/mm². */
const MANY_WIRE = [
  ['1x19', '1/2', 13, 0.77, 0, 13],
  ['1x19', '9/16', 14.5, 0.98, 0, 17],
  ['1x19', '5/8', 16, 1.22, 0, 21],
  ['1x37', '3/4', 19, 1.76, 26.5, 29],
  ['1x37', '13/16', 20.2, 1.98, 29, 32.8],
  ['1x37', '7/8', 22, 2.4, 36.2, 40],
  ['1x37', '1', 26, 3.12, 46.6, 50],
  ['1x37', '1.1/8', 29, 3.96, 60, 66],
] as const;

const SOURCED = { section: 'one-source', strength: 'one-source' } as const;

/** In order of preference: a size alone means EHS, and a construction alone its weaker grade. */
export const STRANDS: readonly Strand[] = [
  ...SMALL_SEVEN_WIRE.map(([size, mm, area, mass, , , kN, strength]): Row => {
    return { ...SOURCED, family: 'EHS', size, mm, area: area / 1e6, mass, breakingLoad: kN * 1000, strength };
  }),
  ...LARGE_SEVEN_WIRE.map(([size, mm, area, mass, kN, strength]): Row => {
    return { family: 'EHS', size, mm, area: area / 1e6, mass, breakingLoad: kN * 1000, section: 'recalled', strength };
  }),
  // Nineteen wires. The source gives its strength alone, so it borrows the mass of the 1×37 of its size.
  { ...SOURCED, family: 'EHS', size: '3/4', mm: 19.05, mass: 1.76, breakingLoad: 259330, section: 'estimated' } as Row,
  ...MANY_WIRE.flatMap(([family, size, mm, mass, weaker, stronger]): Row[] => [
    { ...SOURCED, family, size, mm, mass, breakingLoad: weaker * TONNE_FORCE, grade: 140 },
    { ...SOURCED, family, size, mm, mass, breakingLoad: stronger * TONNE_FORCE, grade: 155 },
  ]).filter((row) => row.breakingLoad > 0),
  ...(['HS', 'SM'] as const).flatMap((family) =>
    SMALL_SEVEN_WIRE.map(([size, mm, area, mass, SM, HS]): Row => {
      return { ...SOURCED, family, size, mm, area: area / 1e6, mass, breakingLoad: { HS, SM }[family] * 1000 };
    }),
  ),
].map(strandOf);

/**
 * Bublitz (1984), Appendix B, after Wilson: T = Ce d² εᵐ, area = CA d², breaking load = Cu d². The printed Cu are
 * 3.28 times too high (feet for metres); these agree with the appendix's own Table 4. Its charts of weight are lost,
 * so the mass is the area times a recalled density.
 */
const FOOT = 0.3048;
const ROPES = {
  steel: { Ce: 2.69e11, m: 1.5, CA: 0.405, Cu: 4.83e8, density: 7850 },
  nylon: { Ce: 1.53e10, m: 3, CA: 0.63, Cu: 5.2e8 * FOOT, density: 1140 },
  coir: { Ce: 9.52e8, m: 2, CA: 0.63, Cu: 5.66e7 * FOOT, density: 1150 },
} as const;

/** Inverting the rope's law gives ε = (T/EA)^ν with EA = Ce d² and ν = 1/m, not the appendix's i = (m − 1)/m. */
export function rope(material: RopeMaterial, diameter: number): Strand {
  const { Ce, m, CA, Cu, density } = ROPES[material];
  const square = diameter ** 2;
  return {
    name: `${material === 'steel' ? 'steel rope' : material} ${Number((diameter * 1000).toPrecision(6))} mm`,
    family: material,
    inches: 0,
    grade: 0,
    metallic: material === 'steel',
    diameter,
    area: CA * square,
    mass: density * CA * square,
    EA: Ce * square,
    exponent: 1 / m,
    breakingLoad: Cu * square,
    evidence: {
      diameter: 'user',
      area: 'one-source',
      mass: 'estimated',
      EA: 'one-source',
      exponent: 'one-source',
      breakingLoad: 'one-source',
    },
  };
}
