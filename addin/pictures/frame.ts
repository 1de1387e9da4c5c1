/** Frames and nets, whose tables have the same columns. */
import type { View } from './camera.ts';
import { deflected } from './frame/deflected.ts';
import { diagrams } from './frame/diagrams.ts';
import { readLinks, supportMarks, type Link } from './frame/links.ts';
import { shaded } from './frame/shaded.ts';
import { paletteOf, type Look } from './look.ts';
import { drawScene, type Scene } from './scene.ts';
import { hasColumns, rowsOf, unitOf, type Table } from './table.ts';

export interface FrameTables {
  geometry: Table;
  /** `displacements` or `diagrams`, of one case: draws the deflected shape. */
  displacements?: Table;
  /** Of one case. From `forces`, the column colours the members; from `diagrams`, it is drawn along them. */
  forces?: { table: Table; column: string };
}

const NAMED_NODES = 40;

function asBuilt(links: Link[], look: Look): Scene {
  const { ink, series } = paletteOf(look);
  const nodes = new Map(links.flatMap(({ nodes, points }) => nodes.map((node, end) => [node, points[end]] as const)));
  if (nodes.size > NAMED_NODES) {
    // Where the nodes are too many to name, heights make the surface readable.
    const heights = links.map(({ points }) => (points[0][2] + points[1][2]) / 2);
    return { ...shaded(links, heights, { name: 'z', unit: 'm' }, look), labels: [] };
  }
  return {
    strokes: links.map(({ id, points, width }) => ({ points, width, colour: ink, tooltip: id })),
    labels: [...nodes].map(([node, at]) => ({ at, lines: [node], style: { fill: series[0] } })),
  };
}

function sceneOf({ geometry, displacements, forces }: FrameTables, look: Look): Scene {
  const links = readLinks(geometry);
  if (displacements) return deflected(links, displacements, look);
  if (!forces) return asBuilt(links, look);
  const { table, column } = forces;
  if (hasColumns(table, 's')) return diagrams(links, table, column, look);
  const byMember = new Map(rowsOf(table).map((row) => [row.text('member'), row.number(column)]));
  return shaded(
    links,
    links.map(({ id }) => byMember.get(id) ?? NaN),
    { name: column, unit: unitOf(table, column) },
    look,
  );
}

export const framePicture = (tables: FrameTables, view: View, look: Look): string =>
  drawScene({ ...sceneOf(tables, look), marks: supportMarks(tables.geometry, look) }, view, look);
