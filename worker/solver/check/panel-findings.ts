/** The checks of a lattice's bars and bolts, panel by panel. */
import { SLENDERNESS_LIMITS } from '../standards/nbr8800.ts';
import type { Panel } from '../towers/lattice.ts';
import { barIndex, ROLES } from './bar-forces.ts';
import type { Finding } from './findings.ts';
import { buckling, resistances, type Failure, type Member, type Resistance, type Role } from './resistances.ts';
import type { Response } from './response.ts';
import type { Criteria, Study } from './study.ts';

export function memberOf(panel: Panel, role: Role, { crossing }: Criteria): Member | undefined {
  const { segment, legBracedLength, diagonalLength, bottomWidth, topWidth } = panel;
  const section = segment[role];
  if (!section) return undefined;
  if (role === 'leg') return { role, section, steel: segment.steel, length: legBracedLength, joint: segment.legBolts };
  const length = role === 'diagonal' ? diagonalLength : topWidth;
  const brace = { role, section, steel: segment.braceSteel, length, joint: segment.bolts };
  if (role === 'horizontal' || segment.bracing !== 'X' || crossing === 'free') return brace;
  return {
    ...brace,
    length: (length * Math.max(bottomWidth, topWidth)) / (bottomWidth + topWidth),
    wholeLength: length,
  };
}

/** Of the bars of one kind in one panel. */
interface PanelFindings {
  readonly panel: Panel;
  readonly member: Member;
  readonly compression: number;
  readonly tension: number;
  readonly findings: Finding[];
}

const BOLTS: readonly Failure[] = ['bolt shear', 'bolt tension', 'bearing'];

/** A limit on slenderness does not move with the wind, so it would hide the governing force if it always had a row. */
function tooSlender(
  member: Member,
  slenderness: number,
  pushed: boolean,
): Pick<Finding, 'demand' | 'capacity' | 'clause'> | undefined {
  const found = pushed
    ? { demand: slenderness, capacity: SLENDERNESS_LIMITS.compression, clause: '5.3' }
    : { demand: member.length / member.section.rMin, capacity: SLENDERNESS_LIMITS.tension, clause: '5.2' };
  return found.demand > found.capacity ? found : undefined;
}

export function panelFindings({ tower, criteria }: Study, { bars }: Response): PanelFindings[] {
  const known = new Map<string, { limits: Resistance[]; slenderness: number }>();
  const levels = [...new Set(tower.guys.map(({ top }) => top[2]))];
  return bars.panels.flatMap((panel, index) => {
    const { segment, bottom: from, top: to } = panel;
    // A row for each stretch between the lattice's rows and the guy levels.
    const stretch = `${segment.top} ${levels.filter((z) => z < (from + to) / 2).length}`;
    return ROLES.flatMap((role) => {
      const member = memberOf(panel, role, criteria);
      if (!member) return [];
      const kind = `${segment.top} ${role} ${member.length}`;
      const worked = known.get(kind) ?? {
        limits: resistances(member, criteria.bolts),
        slenderness: buckling(member).slenderness,
      };
      known.set(kind, worked);
      const own = barIndex(index, role);
      const [compression, tension] = [bars.compression.values[own], bars.tension.values[own]];
      const greater = compression > tension ? 'compression' : 'tension';
      const findings = worked.limits.map(
        ({ failure: check, against, value: capacity, clause, evidence, outside }): Finding => {
          const [{ values, cases }, at] = [
            bars[against === 'either' ? greater : against],
            against === 'crossed' ? index : own,
          ];
          const bolted = BOLTS.includes(check);
          const item = bolted ? (role === 'leg' ? 'leg bolts' : 'brace bolts') : role;
          const id = bolted && typeof member.joint === 'object' ? member.joint.name : member.section.name;
          const [key, scenario, demand] = [`${item} ${stretch} ${outside ?? ''}`, cases[at], values[at]];
          return { key, item, id, from, to, check, scenario, demand, capacity, clause, evidence, outside };
        },
      );
      const slender = tooSlender(member, worked.slenderness, compression > 0);
      if (slender) {
        const [key, id] = [`${role} ${stretch} slender`, member.section.name];
        findings.push({
          key,
          item: role,
          id,
          from,
          to,
          check: 'slenderness',
          scenario: -1,
          evidence: 'two-source',
          ...slender,
        });
      }
      return [{ panel, member, compression, tension, findings }];
    });
  });
}
