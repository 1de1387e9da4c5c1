/** What NBR 8800:2008 lets one bar of a lattice, and the bolts at its ends, carry. */
import { weakest, type Evidence } from '../standards/evidence.ts';
import type { Bolts, Joint, Steel } from '../standards/materials.ts';
import * as nbr from '../standards/nbr8800.ts';
import type { Section } from '../standards/sections.ts';

export type Role = 'leg' | 'diagonal' | 'horizontal';

export interface Member {
  readonly role: Role;
  readonly section: Section;
  readonly steel: Steel;
  /** Between the points that hold it sideways. */
  readonly length: number;
  /** Of a diagonal that is joined to another where they cross: from end to end. */
  readonly wholeLength?: number;
  /** A brace's ends, or a leg's splice. Left out where the model does not say. */
  readonly joint: Joint | undefined;
}

/** In bolt diameters: from one bolt to the next, and from the last to the bar's end. */
export interface BoltLayout {
  readonly pitch: number;
  readonly end: number;
}

export type Failure = 'compression' | 'crossed' | 'yield' | 'rupture' | 'bolt shear' | 'bolt tension' | 'bearing';

/** Why a clause does not cover a member. */
export type OutOfScope = 'single bolt' | 'unknown joint' | 'short joint' | 'thin tube' | 'flattened end';

export interface Resistance {
  readonly failure: Failure;
  readonly against: 'compression' | 'crossed' | 'tension' | 'either';
  readonly value: number;
  readonly clause: string;
  readonly evidence: Evidence;
  /** When set, `value` is only an upper bound: a bar fails if it passes that, and is not verified if it does not. */
  readonly outside?: OutOfScope;
}

interface Buckling extends nbr.Compression {
  /** KL/r, or the equivalent one of a single angle. */
  readonly slenderness: number;
  readonly Ne: number;
  readonly clause: string;
  readonly outside?: OutOfScope;
}

/** Past this b/t, in units of √(E/fy), a single angle may twist before it bends. */
const TWISTING_LEG = 0.71;

export function buckling({ role, section, steel, length, joint }: Member): Buckling {
  const concentric = nbr.elasticBucklingLoad(section, steel, length);
  if (role === 'leg' || section.shape !== 'angle') {
    return {
      ...nbr.compressionResistance(section, steel, concentric),
      slenderness: length / section.rMin,
      Ne: concentric,
      clause: '5.3',
      outside: nbr.isTooThin(section, steel) ? 'thin tube' : undefined,
    };
  }
  const slenderness = nbr.singleAngleSlenderness(length / section.ry, 'space');
  const twists = section.width / section.thickness > TWISTING_LEG * Math.sqrt(steel.E / steel.fy);
  const pinned = joint !== 'welded' && joint?.count === 1;
  const Ne = Math.min(
    nbr.flexuralLoad(section, steel, slenderness),
    twists ? nbr.flexuralTorsionalLoad(section, steel, length) : Infinity,
    // One bolt gives none of the end restraint that the clause counts on.
    pinned ? concentric : Infinity,
  );
  const outside = pinned ? 'single bolt' : joint ? undefined : 'unknown joint';
  return { ...nbr.compressionResistance(section, steel, Ne), slenderness, Ne, clause: '5.3, E.1.4', outside };
}

function rupture({ role, section, steel, joint }: Member, layout: BoltLayout): Resistance[] {
  const of = (area: number, evidence: Evidence, outside?: OutOfScope): Resistance[] => {
    const value = nbr.ruptureResistance(area, steel);
    return [{ failure: 'rupture', against: 'tension', value, clause: '5.2', evidence, outside }];
  };
  if (!joint) return [];
  if (section.shape !== 'angle') {
    return role === 'leg' || joint === 'welded' ? [] : of(section.area, steel.evidence, 'flattened end');
  }
  // The weld's length is not known, so the least Ct that the clause admits.
  if (joint === 'welded') return role === 'leg' ? [] : of(nbr.LEAST_SHEAR_LAG * section.area, steel.evidence);
  const evidence = weakest(steel.evidence, 'one-source');
  if (role === 'leg') return of(nbr.netArea(section, joint.diameter, 2), evidence);
  const net = nbr.netArea(section, joint.diameter, 1);
  if (joint.count === 1) return of(nbr.LEAST_SHEAR_LAG * net, evidence, 'single bolt');
  const Ct = nbr.shearLagFactor(section.centroidX, (joint.count - 1) * layout.pitch * joint.diameter);
  return Ct < nbr.LEAST_SHEAR_LAG ? of(nbr.LEAST_SHEAR_LAG * net, evidence, 'short joint') : of(Ct * net, evidence);
}

function boltResistances({ role, section, steel }: Member, bolts: Bolts, layout: BoltLayout): Resistance[] {
  const { count, diameter } = bolts;
  const common = { clause: '6.3.3', evidence: weakest('two-source', bolts.evidence) };
  // Round legs meet at flanges, which bear on each other in compression.
  if (role === 'leg' && section.shape !== 'angle') {
    return [
      { ...common, failure: 'bolt tension', against: 'tension', value: count * nbr.boltTensionResistance(bolts) },
    ];
  }
  const value = count * nbr.boltShearResistance(bolts);
  const shear: Resistance = { ...common, failure: 'bolt shear', against: 'either', value };
  if (section.shape !== 'angle') return [shear];
  const hole = nbr.holeDiameter(diameter);
  const clear = Math.min(layout.end * diameter - hole / 2, count > 1 ? layout.pitch * diameter - hole : Infinity);
  const bearing = count * nbr.bearingResistance(diameter, clear, section.thickness, steel);
  const evidence = weakest(steel.evidence, 'one-source');
  return [shear, { ...common, failure: 'bearing', against: 'either', value: bearing, evidence }];
}

export function resistances(member: Member, layout: BoltLayout): Resistance[] {
  const { section, steel, joint, wholeLength } = member;
  const evidence = weakest('two-source', steel.evidence);
  const over = (length: number, failure: 'compression' | 'crossed'): Resistance => {
    const { resistance: value, clause, outside } = buckling({ ...member, length });
    return { failure, against: failure, value, clause, evidence, outside };
  };
  return [
    over(member.length, 'compression'),
    ...(wholeLength ? [over(wholeLength, 'crossed')] : []),
    { failure: 'yield', against: 'tension', value: nbr.yieldResistance(section, steel), clause: '5.2', evidence },
    ...rupture(member, layout).map((row) => ({ ...row, evidence: weakest('two-source', row.evidence) })),
    ...(joint && joint !== 'welded' ? boltResistances(member, joint, layout) : []),
  ];
}
