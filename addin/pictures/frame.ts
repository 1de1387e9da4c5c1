/** Frames and nets, whose tables have the same columns. */
import { extent, greatest, least, max } from 'd3-array';
import { between, moved, type View } from './camera.ts';
import { paletteOf, rampColour, type Look } from './look.ts';
import { magnify } from './magnify.ts';
import { formatQuantity } from './numbers.ts';
import { drawScene, type Mark, type Scene } from './scene.ts';
import { rowsOf, unitOf, type Point, type Table } from './table.ts';

export interface FrameTables {
  geometry: Table;
  /** Of one case: draws the deflected shape. */
  displacements?: Table;
  /** Of one case: colours the members by `column`. */
  forces?: { table: Table; column: string };
}

export interface Link {
  id: string;
  nodes: string[];
  points: Point[];
  width: number;
}

const NAMED_NODES = 40;
const CROWD = 300;
/** Members of one shade share a path. */
const SHADES = 24;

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
  const marks = new Map<string, Mark>();
  for (const row of rowsOf(geometry)) {
    for (const [end, index] of [['from', 1] as const, ['to', 2] as const]) {
      const [node, support] = [row.text(end), row.text(`${end} support`)];
      const at = row.point(`x${index}`, `y${index}`, `z${index}`);
      if (support)
        marks.set(node, { at, shape: 'support', colour: paletteOf(look).muted, tooltip: `${node}: ${support}` });
    }
  }
  // A net is held all round its edge, and so many marks would hide it.
  return marks.size > 24 ? [] : [...marks.values()];
}

function shaded(links: Link[], values: number[], column: string, unit: string, look: Look): Scene {
  const palette = paletteOf(look);
  const [low = 0, high = 0] = extent(values);
  const size = max(values, Math.abs) ?? 0;
  const format = (value: number): string =>
    formatQuantity(Math.abs(value) < size * 1e-9 ? 0 : value, unit, look.language);
  const shareOf = (value: number): number => (high - low > size * 1e-9 ? (value - low) / (high - low) : 0);
  return {
    strokes: links.map(({ id, points, width }, at) => ({
      points,
      width: width * 1.4,
      colour: Number.isNaN(values[at])
        ? palette.ghost
        : rampColour(palette, Math.round(shareOf(values[at]) * SHADES) / SHADES),
      tooltip: links.length > CROWD || Number.isNaN(values[at]) ? undefined : `${id}: ${format(values[at])}`,
    })),
    labels: [...new Set([greatest, least].map((pick) => pick(values.keys(), (at: number) => values[at])))].flatMap(
      (at) =>
        at === undefined
          ? []
          : [
              {
                at: between(links[at].points[0], links[at].points[1], 0.5),
                lines: [format(values[at])],
                style: { 'font-weight': 'bold' },
              },
            ],
    ),
    colourBar: { title: column, colourAt: (share) => rampColour(palette, share), ends: [format(low), format(high)] },
  };
}

function asBuilt(links: Link[], look: Look): Scene {
  const { ink, series } = paletteOf(look);
  const nodes = new Map(links.flatMap(({ nodes, points }) => nodes.map((node, end) => [node, points[end]] as const)));
  // The heights make a surface readable where its nodes are too many to name.
  if (nodes.size > NAMED_NODES) {
    const { strokes, colourBar } = shaded(
      links,
      links.map(({ points }) => (points[0][2] + points[1][2]) / 2),
      'z',
      'm',
      look,
    );
    return { strokes, colourBar };
  }
  return {
    strokes: links.map(({ id, points, width }) => ({ points, width, colour: ink, tooltip: id })),
    labels: [...nodes].map(([node, at]) => ({ at, lines: [node], style: { fill: series[0] } })),
  };
}

function deflected(links: Link[], table: Table, look: Look): Scene {
  const { ghost, series } = paletteOf(look);
  const byNode = new Map(rowsOf(table).map((row) => [row.text('node'), row.point('ux', 'uy', 'uz')]));
  const { factor, caption } = magnify(
    links.flatMap(({ points }) => points),
    [...byNode.values()],
    look,
  );
  const after = links.map(({ nodes, points, width }) => ({
    points: points.map((point, end) => moved(point, byNode.get(nodes[end]) ?? [0, 0, 0], factor)),
    colour: series[0],
    width,
  }));
  return { strokes: [...links.map(({ points }) => ({ points, colour: ghost, width: 0.6 })), ...after], caption };
}

function stressed(links: Link[], table: Table, column: string, look: Look): Scene {
  const byMember = new Map(rowsOf(table).map((row) => [row.text('member'), row.number(column)]));
  return shaded(
    links,
    links.map(({ id }) => byMember.get(id) ?? NaN),
    column,
    unitOf(table, column),
    look,
  );
}

export function framePicture({ geometry, displacements, forces }: FrameTables, view: View, look: Look): string {
  const links = readLinks(geometry);
  const scene = displacements
    ? deflected(links, displacements, look)
    : forces
      ? stressed(links, forces.table, forces.column, look)
      : asBuilt(links, look);
  return drawScene({ ...scene, marks: supportMarks(geometry, look) }, view, look);
}
