import { moved } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { magnify } from '../magnify.ts';
import type { Scene } from '../scene.ts';
import { hasColumns, rowsOf, type Point, type Table } from '../table.ts';
import { CROWD, stationsOf, type Link } from './links.ts';
import { shaded } from './shaded.ts';

/** Along each link from a `diagrams` table, which shows beams bend, or at its ends from a table by `node`. */
function movementsOf(links: Link[], table: Table): { at: Point; by: Point }[][] {
  if (hasColumns(table, 's')) {
    return stationsOf(links, table).map((line) => line.map(({ at, row }) => ({ at, by: row.point('ux', 'uy', 'uz') })));
  }
  const byNode = new Map(rowsOf(table).map((row) => [row.text('node'), row.point('ux', 'uy', 'uz')]));
  return links.map(({ nodes, points }) => points.map((at, end) => ({ at, by: byNode.get(nodes[end]) ?? [0, 0, 0] })));
}

export function deflected(links: Link[], table: Table, look: Look): Scene {
  const { ghost, series } = paletteOf(look);
  const movements = movementsOf(links, table);
  const ends = links.flatMap(({ points }) => points);
  const { factor, caption } = magnify(
    ends,
    movements.flat().map(({ by }) => by),
    look,
  );
  const after = links.map((link, index) => ({
    ...link,
    points: movements[index].map(({ at, by }) => moved(at, by, factor)),
  }));
  if (links.length > CROWD) {
    // Two meshes, one over the other, cannot be told apart: colour says how far each part has moved.
    const distances = movements.map((line) => Math.max(...line.map(({ by }) => Math.hypot(...by))));
    return { ...shaded(after, distances, { name: '|u|', unit: 'm' }, look), labels: [], caption };
  }
  const before = links.map(({ points }) => ({ points, colour: ghost, width: 0.75 }));
  return { strokes: [...before, ...after.map(({ points, width }) => ({ points, width, colour: series[0] }))], caption };
}
