/** The result tables of a frame. Those with rows for each case come as their columns, their size and their rows. */
import { norm } from '../../solver/algebra/vector.ts';
import { displacementOf } from '../../solver/structure/results.ts';
import type { Equilibrium } from '../../solver/structure/statics.ts';
import { column, type Column, type ResultCell, type Table } from '../cells/results.ts';
import { text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { columnsIn, geometryTable, MEMBER, NODE, type DrawnNode } from '../structures/geometry.ts';
import type { MemberForces } from './member-forces.ts';
import type { Frame } from './read-frame.ts';
import { MEMBER_KINDS, SUPPORT_WORDS } from './tables.ts';

interface SolvedCase {
  readonly state: Equilibrium;
  readonly status: Text;
  forcesOf(member: number): MemberForces;
  bucklingFactors(): number[];
}

export interface CaseTable<Solved> {
  readonly columns: readonly Column[];
  /** The most rows that one case can have. */
  readonly height: number;
  rows(solved: Solved): ResultCell[][];
}

type TableMaker = (frame: Frame, options: { intervals: number; modes: number }) => CaseTable<SolvedCase>;

const ACTIONS = [...columnsIn('N', 'Fx Fy Fz'), ...columnsIn('N m', 'Mx My Mz')];

const summary: TableMaker = ({ structure, nodeNames }) => ({
  columns: [
    column(WORDS.status),
    column(text('max displacement', 'deslocamento máximo'), 'm'),
    column(text('at node', 'no nó')),
    column(text('max tension', 'tração máxima'), 'N'),
    column(text('max compression', 'compressão máxima'), 'N'),
    column(text('max moment', 'momento máximo'), 'N m'),
    column(WORDS.residual),
  ],
  height: 1,
  rows({ state, status, forcesOf }) {
    const moves = structure.nodes.map((_, node) => norm(displacementOf(state, node)));
    const furthest = moves.reduce((best, move, node) => (move > moves[best] ? node : best), 0);
    let [tension, compression, moment] = [0, 0, 0];
    structure.members.forEach((_, member) => {
      const forces = forcesOf(member);
      const [least, greatest] = forces.axialRange();
      tension = Math.max(tension, greatest);
      compression = Math.max(compression, -least);
      moment = Math.max(moment, forces.greatest('M'));
    });
    return [[status, moves[furthest], nodeNames[furthest], tension, compression, moment, state.residual]];
  },
});

const displacements: TableMaker = ({ nodeNames }) => ({
  columns: [column(NODE), ...columnsIn('m', 'ux uy uz'), ...columnsIn('rad', 'rx ry rz')],
  height: nodeNames.length,
  rows: ({ state }) => nodeNames.map((name, node) => [name, ...state.u.subarray(6 * node, 6 * node + 6)]),
});

const forces: TableMaker = ({ memberNames, structure }) => ({
  columns: [
    column(MEMBER),
    ...columnsIn('N', 'N V'),
    ...columnsIn('N m', 'M T'),
    column(text('N from', 'N inicial'), 'N'),
    column(text('N to', 'N final'), 'N'),
    column(WORDS.length, 'm'),
  ],
  height: memberNames.length,
  rows: ({ forcesOf }) =>
    memberNames.map((name, member) => {
      const { at, axialRange, greatest } = forcesOf(member);
      const [least, most] = axialRange();
      const ends = [at(0).force[0], at(1).force[0]];
      const others = [greatest('V'), greatest('M'), greatest('T')];
      return [name, -least > most ? least : most, ...others, ...ends, structure.members[member].length];
    }),
});

const diagrams: TableMaker = ({ memberNames, structure }, { intervals }) => ({
  columns: [
    column(MEMBER),
    column('s', 'm'),
    ...columnsIn('N', 'N Vy Vz'),
    ...columnsIn('N m', 'T My Mz'),
    ...columnsIn('m', 'ux uy uz'),
  ],
  height: memberNames.length * (intervals + 1),
  rows: ({ forcesOf }) =>
    memberNames.flatMap((name, member) => {
      const { at } = forcesOf(member);
      return Array.from({ length: intervals + 1 }, (_, n) => {
        const { force, moment, displacement } = at(n / intervals);
        return [name, (n / intervals) * structure.members[member].length, ...force, ...moment, ...displacement];
      });
    }),
});

const reactions: TableMaker = ({ model, nodeNames }) => {
  const supports = model.nodes.flatMap(({ support }, node) => (support?.held.length ? node : []));
  return {
    columns: [column(WORDS.support), ...ACTIONS],
    height: supports.length,
    rows: ({ state }) => supports.map((node) => [nodeNames[node], ...state.reactions.subarray(6 * node, 6 * node + 6)]),
  };
};

const buckling: TableMaker = (_, { modes }) => ({
  columns: [column(WORDS.mode), column(text('factor', 'fator')), column(WORDS.status)],
  height: modes,
  rows({ bucklingFactors, status }) {
    const factors = bucklingFactors();
    return factors.length > 0
      ? factors.map((factor, n) => [n + 1, factor, status])
      : [[1, text('none', 'nenhum'), status]];
  },
});

export const CASE_TABLES = { summary, displacements, forces, diagrams, reactions, buckling };

export function geometry({ model, structure, nodeNames, memberNames }: Frame): Table {
  const node = (index: number): DrawnNode => {
    const { name = '', held = [] } = model.nodes[index].support ?? {};
    const support = held.length === 0 ? '' : (SUPPORT_WORDS[name as keyof typeof SUPPORT_WORDS] ?? name);
    return { name: nodeNames[index], position: structure.nodes[index].position, support };
  };
  return geometryTable(
    structure.members.map(({ kind, from, to }, member) => ({
      name: memberNames[member],
      kind: MEMBER_KINDS[kind],
      from: node(from),
      to: node(to),
    })),
  );
}
