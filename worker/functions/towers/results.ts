/** TOWER_SOLVE's tables, one case at a time. */
import { tiltAndTwist } from '../../solver/algebra/rotation.ts';
import { scale, ZERO } from '../../solver/algebra/vector.ts';
import { sag } from '../../solver/cable/shape.ts';
import type { Section } from '../../solver/structure/beam-profile.ts';
import { keyHeights } from '../../solver/towers/beam-shaft.ts';
import { SAME_HEIGHT, type Side } from '../../solver/towers/shaft.ts';
import { inSectionAxes, type TowerState } from '../../solver/towers/tower-state.ts';
import { column, type Column, type ResultCell } from '../cells/results.ts';
import { text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { columnsIn } from '../structures/geometry.ts';
import { BAR_ROLES } from './lattice-table.ts';
import type { ReadTower } from './read-tower.ts';

interface CaseTable {
  readonly columns: readonly Column[];
  /** The most rows that one case can have. */
  readonly height: number;
  rows(state: TowerState, status: Text): ResultCell[][];
}

type TableMaker = (read: ReadTower, intervals: number | undefined) => CaseTable;

const DEGREES = 180 / Math.PI;
const ACTIONS = [...columnsIn('N', 'Fx Fy Fz'), ...columnsIn('N m', 'Mx My Mz')];
const SIDES = { below: text('below', 'abaixo'), above: text('above', 'acima') };

const lean = ({ rotation }: Section): { tilt: number; twist: number } => tiltAndTwist(rotation, [0, 0, 1]);
const across = ([x, y]: readonly number[]): number => Math.sqrt(x * x + y * y);

const summary: TableMaker = ({ tower }) => ({
  columns: [
    column(WORDS.status),
    ...['ux', 'uy', 'uz'].map((symbol) => column(text(`top ${symbol}`, `${symbol} no topo`), 'm')),
    column(text('max tilt', 'deflexão máxima'), 'deg'),
    column(text('max twist', 'torção máxima'), 'deg'),
    column(text('max guy tension', 'tração máxima nos estais'), 'N'),
    column(text('base compression', 'compressão na base'), 'N'),
    column(text('max moment', 'momento máximo'), 'N m'),
    column(WORDS.residual),
  ],
  height: 1,
  rows: (state, status) => [
    [
      status,
      ...state.at(tower.height).displacement,
      DEGREES * state.greatest((section) => lean(section).tilt),
      DEGREES * state.greatest((section) => Math.abs(lean(section).twist)),
      tower.guys.reduce((most, _, guy) => Math.max(most, state.greatestGuyTension(guy)), 0),
      state.baseReaction().force[2],
      state.greatest((section) => across(inSectionAxes(section).moment)),
      state.equilibrium.residual,
    ],
  ],
});

/** About this many steps over the height draw a smooth curve. */
const DRAWN = 40;

function heightsOf({ tower }: ReadTower, intervals?: number): number[] {
  const { height } = tower;
  if (intervals)
    return Array.from({ length: intervals + 1 }, (_, i) => (i === intervals ? height : (height * i) / intervals));
  const levels = keyHeights(tower);
  const between = levels.slice(1).flatMap((top, i) => {
    const steps = Math.ceil((DRAWN * (top - levels[i])) / height - 1e-9);
    return Array.from({ length: Math.max(1, steps) }, (_, k) => levels[i] + (k && ((top - levels[i]) * k) / steps));
  });
  return [...between, height];
}

const displacements: TableMaker = (read, intervals) => {
  const heights = heightsOf(read, intervals);
  return {
    columns: [...columnsIn('m', 'z ux uy uz'), ...columnsIn('rad', 'rx ry rz')],
    height: heights.length,
    rows: (state) =>
      heights.map((z) => {
        const { displacement, rotation } = state.at(z);
        return [z, ...displacement, ...rotation];
      }),
  };
};

const forces: TableMaker = (read, intervals) => {
  const { guys, equipment, height } = read.tower;
  const jumps = intervals
    ? []
    : [...guys.map(({ top }) => top[2]), ...equipment.points.map(({ z }) => z), ...read.loads.pointHeights];
  const sidesOf = (z: number): Side[] => {
    if (z === 0) return ['above'];
    return jumps.some((jump) => Math.abs(jump - z) <= SAME_HEIGHT * height) ? ['below', 'above'] : ['below'];
  };
  const places = heightsOf(read, intervals).flatMap((z) => sidesOf(z).map((side) => ({ z, side })));
  return {
    columns: [
      column('z', 'm'),
      column(text('side', 'lado')),
      ...ACTIONS,
      ...columnsIn('N', 'N V'),
      ...columnsIn('N m', 'M T'),
    ],
    height: places.length,
    rows: (state) =>
      places.map(({ z, side }) => {
        const section =
          z === height && side === 'above' ? { ...state.at(z), force: ZERO, moment: ZERO } : state.at(z, side);
        const { force, moment } = inSectionAxes(section);
        return [
          z,
          SIDES[side],
          ...section.force,
          ...section.moment,
          force[2],
          across(force),
          across(moment),
          moment[2],
        ];
      }),
  };
};

const guys: TableMaker = ({ tower }) => ({
  columns: [
    column(WORDS.id),
    ...columnsIn('N', 'Fx Fy Fz'),
    column(WORDS.topTension, 'N'),
    column(WORDS.anchorTension, 'N'),
    column(WORDS.length, 'm'),
    column(WORDS.sag, 'm'),
  ],
  height: tower.guys.length,
  rows: (state) =>
    tower.guys.map(({ id }, guy) => {
      const { top, anchor } = state.guyTensions(guy);
      return [id, ...state.guyForces(guy).top, top, anchor, state.frame.guyLengths[guy], sag(state.guyCable(guy))];
    }),
});

const springs: TableMaker = ({ tower }) => ({
  columns: [column(WORDS.id), ...columnsIn('N/m', 'Kxx Kxy Kxz Kyx Kyy Kyz Kzx Kzy Kzz')],
  height: tower.guys.length,
  rows: (state) => tower.guys.map(({ id }, guy) => [id, ...state.guyCable(guy).stiffness]),
});

const reactions: TableMaker = ({ tower }) => ({
  columns: [column(WORDS.support), ...ACTIONS],
  height: tower.guys.length + 1,
  rows(state) {
    const { force, moment } = state.baseReaction();
    const anchors = tower.guys.map(({ id }, guy) => [id, ...scale(state.guyForces(guy).anchor, -1), ...ZERO]);
    return [['base', ...force, ...moment], ...anchors];
  },
});

const feet: TableMaker = () => ({
  columns: [column(text('foot', 'pé')), ...columnsIn('m', 'x y'), ...ACTIONS],
  height: 4,
  rows: (state) =>
    state.footReactions().map(({ force, moment }, foot) => {
      const { nodes, feet: standing } = state.frame.shaft;
      return [foot + 1, ...nodes[standing[foot]].position.slice(0, 2), ...force, ...moment];
    }),
});

const members: TableMaker = ({ tower }) => ({
  columns: [
    ...[WORDS.kind, text('panel', 'painel'), text('face', 'face'), WORDS.section].map((name) => column(name)),
    ...[WORDS.from, WORDS.to, WORDS.length].map((name) => column(name, 'm')),
    column('N', 'N'),
  ],
  height: (tower.lattice ?? []).reduce((sum, { panels, legs }) => sum + 5 * panels * legs, 0),
  rows: (state) =>
    state.frame.bars.map((bar) => {
      const [from, to] = [bar.from, bar.to].map((node) => state.frame.structure.nodes[node].position[2]);
      return [
        BAR_ROLES[bar.role],
        bar.level + 1,
        bar.face + 1,
        bar.section.name,
        from,
        to,
        bar.length,
        state.barForce(bar),
      ];
    }),
});

export const CASE_TABLES = { summary, displacements, forces, guys, springs, reactions, members, feet };
