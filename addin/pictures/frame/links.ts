import { group } from 'd3-array';
import { between } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import type { Mark } from '../scene.ts';
import { rowsOf, type Point, type Row, type Table } from '../table.ts';

/** A member of a frame, or a net's cable between two nodes. */
export interface Link {
  id: string;
  nodes: string[];
  points: Point[];
  width: number;
}

/** Past this many links, lines are thinner and have no tooltips. */
export const CROWD = 300;
/** A net is held all round its edge, and so many full marks would hide it. */
const FEW_SUPPORTS = 24;

export function readLinks(geometry: Table): Link[] {
  const rows = rowsOf(geometry);
  return rows.map((row) => ({
    id: row.text('member'),
    nodes: [row.text('from'), row.text('to')],
    points: [row.point('x1', 'y1', 'z1'), row.point('x2', 'y2', 'z2')],
    width: (row.text('kind') === 'beam' ? 2.5 : 1.5) * (rows.length > CROWD ? 0.6 : 1),
  }));
}

export function supportMarks(geometry: Table, look: Look): Mark[] {
  const held = new Map<string, { at: Point; tooltip: string }>();
  for (const row of rowsOf(geometry)) {
    for (const [index, end] of ['from', 'to'].entries()) {
      const [node, support] = [row.text(end), row.text(`${end} support`)];
      const at = row.point(`x${index + 1}`, `y${index + 1}`, `z${index + 1}`);
      if (support) held.set(node, { at, tooltip: `${node}: ${support}` });
    }
  }
  const shape = held.size > FEW_SUPPORTS ? 'pin' : 'support';
  return [...held.values()].map((support) => ({ ...support, shape, colour: paletteOf(look).muted }));
}

/** The rows of a `diagrams` table for each link, each with its place on the unloaded member. */
export function stationsOf(links: Link[], diagrams: Table): { at: Point; row: Row }[][] {
  const byMember = group(rowsOf(diagrams), (row) => row.text('member'));
  return links.map(({ id, points: [from, to] }) => {
    const rows = byMember.get(id) ?? [];
    return rows.map((row) => ({ at: between(from, to, row.number('s') / rows[rows.length - 1].number('s')), row }));
  });
}
