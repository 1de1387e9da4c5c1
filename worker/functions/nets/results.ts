/** The result tables of a roof. Those with rows for each case come as their columns, their size and their rows. */
import { vectorAt, type Vector } from '../../solver/algebra/vector.ts';
import { resultants } from '../../solver/nets/balance.ts';
import { AXES } from '../../solver/nets/net.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { figure, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { columnsIn, geometryTable, MEMBER, NODE, type DrawnNode } from '../structures/geometry.ts';
import type { CaseTable } from '../frames/results.ts';
import { DIRECTIONS } from './read-net.ts';
import { cableShare, tensionOf, type Layout, type SolvedCase } from './solved.ts';
import { NET_WORDS } from './tables.ts';

type RoofTable = CaseTable<SolvedCase>;

export const MAX_TENSION = text('max tension', 'tração máxima');
const MIN_H = text('min H', 'H mínimo');
const MAX_H = text('max H', 'H máximo');
const STATE = column(text('state', 'estado'));
const CABLE_COLUMNS = [column(WORDS.cable), column(NET_WORDS.direction), column(text('position', 'posição'), 'm')];

const stateWord = (slack: boolean): Text => (slack ? NET_WORDS.slack : text('taut', 'tracionado'));

const positionOf = ({ grid }: Layout, point: number): Vector => [...grid.points[point], grid.heights[point]];

function cableCells({ grid, cableNames }: Layout, cable: number): ResultCell[] {
  const { axis, position } = grid.cables[cable];
  return [cableNames[cable], DIRECTIONS[axis], position];
}

/** In the order of the segments: `x3.1` is the first link of cable `x3`. */
const linkNames = ({ grid, cableNames }: Layout): string[] =>
  grid.cables.flatMap(({ points }, cable) => points.slice(1).map((_, link) => `${cableNames[cable]}.${link + 1}`));

const summary = ({ grid }: Layout): RoofTable => ({
  columns: [
    column(WORDS.status),
    column(text('min w', 'w mínimo'), 'm'),
    column(text('max w', 'w máximo'), 'm'),
    ...[MAX_TENSION, MIN_H].flatMap(({ en, pt }) =>
      DIRECTIONS.map((d) => column(text(`${en} ${d}`, `${pt} ${d}`), 'N')),
    ),
    column(text('slack cables', 'cabos frouxos')),
    column(WORDS.residual),
  ],
  height: 1,
  rows({ status, state, cables }) {
    const w = state.displacements.filter((_, at) => at % 3 === 2);
    const families = AXES.map((axis) => cables.filter((_, c) => grid.cables[c].axis === axis));
    return [
      [
        status,
        w.reduce((a, b) => Math.min(a, b)),
        w.reduce((a, b) => Math.max(a, b)),
        ...families.map((family) => Math.max(...family.map(({ tension }) => tension))),
        ...families.map((family) => Math.min(...family.map(({ leastH }) => leastH))),
        cables.filter(({ slack }) => slack).length,
        state.residual,
      ],
    ];
  },
});

/** Rows run from north to south, so that the cells lie as the plan does. */
const gridOf =
  (component: number) =>
  ({ grid }: Layout): RoofTable => ({
    columns: [column('y', 'm'), ...grid.stations[0].map((x) => column(`x = ${figure(Number(x.toFixed(6)), 12)}`, 'm'))],
    height: grid.stations[1].length,
    rows: ({ state }) =>
      grid.pointAt
        .map((points, j) => [
          grid.stations[1][j],
          ...points.map((p) => (p < 0 ? '' : state.displacements[3 * p + component])),
        ])
        .reverse(),
  });

const displacements = (layout: Layout): RoofTable => ({
  columns: [column(NODE), ...columnsIn('m', 'ux uy uz x y z')],
  height: layout.grid.points.length,
  rows: ({ state }) =>
    layout.grid.points.map((_, p) => [p + 1, ...vectorAt(state.displacements, 3 * p), ...positionOf(layout, p)]),
});

function forces(layout: Layout): RoofTable {
  const names = linkNames(layout);
  return {
    columns: [column(MEMBER), column('N', 'N')],
    height: names.length,
    rows: ({ state }) =>
      layout.grid.segments.map(({ axis }, s) => [names[s], cableShare(layout, axis) * tensionOf(state, s)]),
  };
}

function reactions(layout: Layout): RoofTable {
  const { grid } = layout;
  const anchors = grid.points.map((_, p) => p).slice(grid.nodeCount);
  return {
    columns: [column(WORDS.support), ...columnsIn('N', 'Fx Fy Fz'), ...columnsIn('m', 'x y z')],
    height: anchors.length,
    rows({ of, state }) {
      const onEdge = resultants(grid, layout.loading(of).forces, state.pulls);
      return anchors.map((p) => [p + 1, ...vectorAt(onEdge, 3 * p).map((force) => -force), ...positionOf(layout, p)]);
    },
  };
}

const cablesOf =
  (slackOnly: boolean) =>
  (layout: Layout): RoofTable => ({
    columns: [
      ...CABLE_COLUMNS,
      column(MIN_H, 'N'),
      column(MAX_H, 'N'),
      column(text('H per width', 'H por largura'), 'N/m'),
      column(MAX_TENSION, 'N'),
      STATE,
      column(WORDS.status),
    ],
    height: layout.grid.cables.length,
    rows: ({ cables, status }) =>
      cables.flatMap(({ leastH, greatestH, tension, slack }, c) => {
        const perWidth = greatestH / layout.cables[layout.grid.cables[c].axis].spacing;
        const row = [...cableCells(layout, c), leastH, greatestH, perWidth, tension, stateWord(slack), status];
        return slack || !slackOnly ? [row] : [];
      }),
  });

export const CASE_TABLES = {
  summary,
  u: gridOf(0),
  v: gridOf(1),
  w: gridOf(2),
  displacements,
  forces,
  reactions,
  cables: cablesOf(false),
  slack: cablesOf(true),
};

/** A case without its large arrays. */
export type CaseForces = Pick<SolvedCase, 'cables' | 'warnings'> & { readonly name: string | Text };

export function envelope(layout: Layout, cases: readonly CaseForces[], status: Text): Table {
  const columns = [
    ...CABLE_COLUMNS,
    column(MIN_H, 'N'),
    column(text('min case', 'caso do mínimo')),
    column(MAX_H, 'N'),
    column(MAX_TENSION, 'N'),
    column(text('max case', 'caso do máximo')),
    STATE,
    column(WORDS.status),
  ];
  const rows = layout.grid.cables.map((_, c) => {
    const least = cases.reduce((a, b) => (b.cables[c].leastH < a.cables[c].leastH ? b : a));
    const most = cases.reduce((a, b) => (b.cables[c].tension > a.cables[c].tension ? b : a));
    const { leastH, slack } = least.cables[c];
    const greatestH = Math.max(...cases.map(({ cables }) => cables[c].greatestH));
    const extremes = [leastH, least.name, greatestH, most.cables[c].tension, most.name];
    return [...cableCells(layout, c), ...extremes, stateWord(slack), status];
  });
  return table(columns, rows);
}

export function geometry(layout: Layout): Table {
  const { grid } = layout;
  const names = linkNames(layout);
  const node = (p: number): DrawnNode => ({
    name: p + 1,
    position: positionOf(layout, p),
    support: p < grid.nodeCount ? '' : WORDS.pinned,
  });
  return geometryTable(
    grid.segments.map(({ from, to }, s) => ({ name: names[s], kind: WORDS.tie, from: node(from), to: node(to) })),
  );
}
