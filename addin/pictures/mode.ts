/** A mode of vibration, from TOWER_MODES with `output=shapes`. The picture moves, and a still shows it at full swing. */
import { group, max, range } from 'd3-array';
import { moved, sizeOf, type View } from './camera.ts';
import { supportMarks } from './frame/links.ts';
import { paletteOf, type Look } from './look.ts';
import { drawScene, type Stroke } from './scene.ts';
import { hasColumns, rowsOf, rowsWhere, type Point, type Table } from './table.ts';
import { acrossTheSway, drawTower } from './tower.ts';
import { follow, readShaft, type Shaft } from './tower/deflected.ts';
import { readMembers, widthOf, type Member } from './tower/members.ts';

interface ModeTables {
  /** Of a tower or a frame. */
  geometry: Table;
  /** The rows of one mode. */
  shape: Table;
  caption: string;
}

interface Line {
  points: Point[];
  displacements: Point[];
  width: number;
}

/** Of the structure's size. */
const SWING = 0.09;
const VANE = 0.08;

function partsOf(shape: Table): Map<string, Omit<Line, 'width'>> {
  const parts = [...group(rowsOf(shape), (row) => row.text('part'))];
  return new Map(
    parts.map(([part, rows]) => [
      part,
      {
        points: rows.map((row) => row.point('x', 'y', 'z')),
        displacements: rows.map((row) => row.point('ux', 'uy', 'uz')),
      },
    ]),
  );
}

/** A line cannot be seen to twist, so a mast that mostly twists is given crosses up its height. */
function vanes(shaft: Shaft, sway: number): Line[] {
  const height = shaft.heights[shaft.heights.length - 1];
  const reach = VANE * height;
  const lines = range(1, 7).flatMap((step) =>
    [
      [reach, 0],
      [0, reach],
    ].map(([x, y]) => {
      const points = [1, -1].map((side): Point => [side * x, side * y, (height * step) / 6]);
      return { points, displacements: points.map(shaft.displacementAt), width: 1.25 };
    }),
  );
  const twist = max(lines, ({ displacements: [a, b] }) => Math.hypot(...moved(a, b, -1)) / 2) ?? 0;
  return twist > sway ? lines : [];
}

function towerLines(members: Member[], shape: Table): Line[] {
  const parts = partsOf(shape);
  const shaft = readShaft(rowsWhere(shape, 'part', 'mast'));
  const lines = members.map((member) => ({
    ...((member.kind === 'guy' && parts.get(member.id)) || follow(member, shaft)),
    width: widthOf(member),
  }));
  const sway = max(rowsOf(shape), (row) => Math.hypot(...row.point('ux', 'uy', 'uz'))) ?? 0;
  return members.some(({ kind }) => kind === 'mast') ? [...lines, ...vanes(shaft, sway)] : lines;
}

function strokesOf(lines: Line[], look: Look): Stroke[] {
  const { ghost, series } = paletteOf(look);
  const largest =
    max(
      lines.flatMap((line) => line.displacements),
      (by) => Math.hypot(...by),
    ) || 1;
  // A turn of more than half a radian would no longer look like one.
  const turn = max(
    lines,
    ({ points, displacements }) =>
      Math.hypot(...moved(displacements[0], displacements[1], -1)) / Math.hypot(...moved(points[0], points[1], -1)),
  );
  const factor = Math.min((SWING * sizeOf(lines.flatMap(({ points }) => points))) / largest, 0.5 / (turn || 1e-300));
  const swinging = lines.map(({ points, displacements, width }) => ({
    points,
    width,
    colour: series[0],
    swing: displacements.map((by) => moved([0, 0, 0], by, factor)),
  }));
  return [...lines.map(({ points }) => ({ points, colour: ghost, width: 0.5 })), ...swinging];
}

export function modePicture({ geometry, shape, caption }: ModeTables, view: View, look: Look): string {
  if (hasColumns(geometry, 'member')) {
    const strokes = strokesOf(
      [...partsOf(shape).values()].map((part) => ({ ...part, width: 1.5 })),
      look,
    );
    return drawScene({ strokes, marks: supportMarks(geometry, look), caption }, view, look);
  }
  const members = readMembers(geometry);
  const sway = rowsOf(shape).map((row) => row.point('ux', 'uy', 'uz'));
  return drawTower(
    members,
    { strokes: strokesOf(towerLines(members, shape), look), caption },
    acrossTheSway(view, sway),
    look,
  );
}
