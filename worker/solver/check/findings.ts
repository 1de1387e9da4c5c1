/** Demand against capacity, for every item. */
import { weakest, type Evidence } from '../standards/evidence.ts';
import type { Guy } from '../towers/tower.ts';
import { ROLES } from './bar-forces.ts';
import { TIE, type Envelope } from './envelope.ts';
import { panelFindings } from './panel-findings.ts';
import type { Failure, OutOfScope, Role } from './resistances.ts';
import type { Response } from './response.ts';
import type { Aim, Study } from './study.ts';

export interface Finding {
  /** The same for the same row of the existing and of the proposed mast. */
  readonly key: string;
  readonly item: Role | 'leg bolts' | 'brace bolts' | 'guy' | 'tilt' | 'twist' | 'buckling';
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly check: Failure | 'slenderness' | 'tension' | 'rotation' | 'stability';
  /** -1 where no case loads it. */
  readonly scenario: number;
  readonly demand: number;
  readonly capacity: number;
  /** Of NBR 8800:2008. */
  readonly clause?: string;
  readonly evidence: Evidence;
  readonly outside?: OutOfScope;
}

export const utilisationOf = ({ demand, capacity }: Finding): number => demand / capacity;

/** The earlier keeps a tie, and is raised to the later's utilisation. */
function worseOf(earlier: Finding, later: Finding): Finding {
  const excess = utilisationOf(later) / utilisationOf(earlier);
  if (!(excess > 1)) return earlier;
  return excess > 1 + TIE ? later : { ...earlier, demand: earlier.demand * excess };
}

export const governing = (findings: readonly Finding[]): Finding => findings.reduce(worseOf);

/** Customary, and of no standard that was at hand: a guy's resistance over its breaking load. */
export const guyFactorOf = (guy: Guy, given: number | undefined): number =>
  given ?? (guy.strand?.metallic === false ? 0.5 : 0.6);

/** Of each guy whose breaking load is known. */
export function guyFindings({ tower, criteria }: Study, { guyTensions }: Response): (Finding | undefined)[] {
  return tower.guys.map((guy, index) => {
    const { row, top, anchor, breakingLoad, strand } = guy;
    if (breakingLoad === undefined) return undefined;
    const strength = strand?.breakingLoad === breakingLoad ? strand.evidence.breakingLoad : 'user';
    return {
      key: `guy ${row}`,
      item: 'guy',
      id: row,
      from: anchor[2],
      to: top[2],
      check: 'tension',
      scenario: guyTensions.cases[index],
      demand: guyTensions.values[index],
      capacity: guyFactorOf(guy, criteria.guyFactor) * breakingLoad,
      evidence: weakest(strength, criteria.guyFactor ? 'user' : 'recalled'),
    };
  });
}

/** The tightest of the limits that name an antenna, or the top. Infinity for none. */
export function limitOn(aims: readonly Aim[], turn: 'tilt' | 'twist', antenna?: { id: string; row: string }): number {
  const applies = ({ on }: Aim): boolean =>
    typeof on === 'string'
      ? on === (antenna ? 'all' : 'top')
      : on.antenna === antenna?.id || on.antenna === antenna?.row;
  return aims.filter(applies).reduce((least, aim) => Math.min(least, aim[turn] ?? Infinity), Infinity);
}

function rotationFindings({ tower, aims }: Study, { equipment, tilts, twists }: Response): Finding[] {
  const turns: ['tilt' | 'twist', Envelope][] = [
    ['tilt', tilts],
    ['twist', twists],
  ];
  return turns.flatMap(([item, { values, cases }]) =>
    [...equipment.antennas, undefined].flatMap((antenna, at): Finding[] => {
      const [id, z, capacity] = [antenna?.row ?? '', antenna?.z ?? tower.height, limitOn(aims, item, antenna)];
      if (capacity === Infinity) return [];
      return [
        {
          key: `${item} ${id}`,
          item,
          id,
          from: z,
          to: z,
          check: 'rotation',
          scenario: cases[at],
          demand: values[at],
          capacity,
          evidence: 'user',
        },
      ];
    }),
  );
}

const ORDER: readonly Finding['item'][] = [...ROLES, 'leg bolts', 'brace bolts', 'guy', 'tilt', 'twist', 'buckling'];

/** One for each item: its worst check, with the heights of the whole stretch that it stands for. */
export function findingsOf(study: Study, response: Response): Finding[] {
  const { factor: capacity, scenario } = response.buckling;
  const whole = {
    key: 'buckling',
    item: 'buckling',
    id: '',
    from: 0,
    to: study.tower.height,
    check: 'stability',
  } as const;
  const rows = new Map<string, { worst: Finding; from: number; to: number }>();
  for (const finding of [
    ...panelFindings(study, response).flatMap(({ findings }) => findings),
    ...guyFindings(study, response).filter((found) => found !== undefined),
    ...rotationFindings(study, response),
    { ...whole, scenario, demand: study.criteria.bucklingFactor, capacity, evidence: 'mechanics' } as const,
  ]) {
    const row = rows.get(finding.key);
    if (!row) rows.set(finding.key, { worst: finding, from: finding.from, to: finding.to });
    else {
      row.worst = worseOf(row.worst, finding);
      row.from = Math.min(row.from, finding.from);
      row.to = Math.max(row.to, finding.to);
    }
  }
  return [...rows.values()]
    .map(({ worst, from, to }) => ({ ...worst, from, to }))
    .sort((a, b) => ORDER.indexOf(a.item) - ORDER.indexOf(b.item));
}
