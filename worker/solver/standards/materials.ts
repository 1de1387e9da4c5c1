import type { Evidence } from './evidence.ts';

export const STEEL_DENSITY = 7850;

export interface Steel {
  readonly name: string;
  readonly E: number;
  readonly G: number;
  /** Yield and tensile strengths. */
  readonly fy: number;
  readonly fu: number;
  readonly evidence: Evidence;
}

/** NBR 8800:2008, 4.5: every structural steel has the same moduli. */
export function steel(name: string, fy: number, fu: number, evidence: Evidence): Steel {
  return { name, E: 200e9, G: 77e9, fy, fu, evidence };
}

export const STEELS = {
  A36: steel('A36', 250e6, 400e6, 'two-source'),
  A572: steel('A572-50', 345e6, 450e6, 'two-source'),
  A588: steel('A588', 345e6, 485e6, 'one-source'),
} as const;

/** The bolts at one end of a member, in one line along it. */
export interface Bolts {
  readonly name: string;
  readonly count: number;
  readonly diameter: number;
  /** Tensile strength. */
  readonly fub: number;
  readonly evidence: Evidence;
}

/** How a member's end is joined. */
export type Joint = Bolts | 'welded';

/** NBR 8800:2008, Annex A, for the ASTM grades. An ISO class states its nominal strength in its first figure. */
export const BOLT_GRADES = {
  A307: { fub: 415e6, evidence: 'one-source' },
  A325: { fub: 825e6, evidence: 'one-source' },
  A490: { fub: 1035e6, evidence: 'one-source' },
  '4.6': { fub: 400e6, evidence: 'recalled' },
  '5.8': { fub: 500e6, evidence: 'recalled' },
  '8.8': { fub: 800e6, evidence: 'recalled' },
  '10.9': { fub: 1000e6, evidence: 'recalled' },
} as const;

export type BoltGrade = keyof typeof BOLT_GRADES;

export function boltStrength(grade: BoltGrade, diameter: number): Pick<Bolts, 'fub' | 'evidence'> {
  if (grade === 'A325' && diameter > 0.025401) return { fub: 725e6, evidence: 'recalled' };
  return BOLT_GRADES[grade];
}
