/** The tables that need no solve: the straight lines of a picture, and the beam that the shaft is taken as. */
import { add, scale, towards, type Vector } from '../../solver/algebra/vector.ts';
import { layOut } from '../../solver/towers/lattice-bars.ts';
import { panelsOf } from '../../solver/towers/lattice.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { ANTENNA } from '../check/equipment.ts';
import { columnsIn } from '../structures/geometry.ts';
import { BAR_ROLES } from './lattice-table.ts';
import type { ReadTower } from './read-tower.ts';

const line = (kind: Text, id: string, from: Vector, to: Vector): ResultCell[] => [kind, id, ...from, ...to];
const onAxis = (z: number): Vector => [0, 0, z];

function shaftLines({ tower }: ReadTower): ResultCell[][] {
  const { full, lattice, sections } = tower;
  if (!full || !lattice)
    return sections.map(({ top }, i) => line(WORDS.mast, '', onAxis(sections[i - 1]?.top ?? 0), onAxis(top)));
  const { points, bars } = layOut(panelsOf(lattice));
  return bars.map(({ role, panel, from, to }) =>
    line(BAR_ROLES[role], panel.segment[role]?.name ?? '', points[from], points[to]),
  );
}

export function geometry(read: ReadTower): Table {
  const { guys } = read.tower;
  return table(
    [column(WORDS.kind), column(WORDS.id), ...columnsIn('m', 'x1 y1 z1 x2 y2 z2')],
    [
      ...shaftLines(read),
      ...guys.filter(({ top }) => top[0] || top[1]).map(({ id, top }) => line(WORDS.arm, id, onAxis(top[2]), top)),
      ...guys.map(({ id, top, anchor }) => line(WORDS.guy, id, top, anchor)),
      ...read.mounted.antennas.map(({ id, z, azimuth, offset }) =>
        line(ANTENNA, id, onAxis(z), add(onAxis(z), scale(towards(azimuth), offset))),
      ),
    ],
  );
}

export function sections({ tower }: ReadTower): Table {
  const columns = [
    column(WORDS.top, 'm'),
    column('EA', 'N'),
    ...columnsIn('N m2', 'EIx EIy GJ'),
    column('GAs', 'N'),
    column(WORDS.mass, 'kg/m'),
  ];
  const noStrain = text('', '');
  return table(
    columns,
    tower.sections.map(({ top, EA, EIx, EIy, GJ, GAs, mass }) => [
      top,
      EA,
      EIx,
      EIy,
      GJ,
      GAs === Infinity ? noStrain : GAs,
      mass,
    ]),
  );
}
