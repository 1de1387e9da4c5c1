import { bisectLeft } from 'd3-array';
import { between, moved } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { magnify } from '../magnify.ts';
import type { Scene } from '../scene.ts';
import { rowsOf, type Point, type Table } from '../table.ts';
import { endsOf, widthOf, type Member } from './members.ts';

export interface Shaft {
  heights: number[];
  /** The displacement of a point that is carried by the section at its height. */
  displacementAt(point: Point): Point;
}

/** From a table of `z`, `ux`, `uy`, `uz` and, where it has them, `rx`, `ry`, `rz`. */
export function readShaft(displacements: Table): Shaft {
  const rows = rowsOf(displacements).sort((a, b) => a.number('z') - b.number('z'));
  const heights = rows.map((row) => row.number('z'));
  const interpolate = (z: number, ...columns: [string, string, string]): Point => {
    const above = Math.min(bisectLeft(heights, z), rows.length - 1);
    const below = Math.max(above - 1, 0);
    const share = Math.min((z - heights[below]) / (heights[above] - heights[below] || Infinity), 1);
    return between(rows[below].point(...columns), rows[above].point(...columns), share);
  };
  return {
    heights,
    displacementAt([x, y, z]) {
      const [rx, ry, rz] = interpolate(z, 'rx', 'ry', 'rz').map((angle) => angle || 0);
      return moved(interpolate(z, 'ux', 'uy', 'uz'), [-rz * y, rz * x, rx * y - ry * x], 1);
    },
  };
}

/** The points to draw a member through, and how far each moves. The mast bends; an anchor stays. */
export function follow({ kind, from, to }: Member, shaft: Shaft): { points: Point[]; displacements: Point[] } {
  if (kind === 'guy') return { points: [from, to], displacements: [shaft.displacementAt(from), [0, 0, 0]] };
  const shares = kind === 'mast' ? shaft.heights.map((z) => (z - from[2]) / (to[2] - from[2])) : [];
  const inside = shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b);
  const points = [from, ...inside.map((share) => between(from, to, share)), to];
  return { points, displacements: points.map(shaft.displacementAt) };
}

export function deflected(members: Member[], displacements: Table, look: Look): Scene {
  const { ghost, series } = paletteOf(look);
  const shaft = readShaft(displacements);
  const onAxis = rowsOf(displacements).map((row) => row.point('ux', 'uy', 'uz'));
  const heights = shaft.heights.map((z): Point => [0, 0, z]);
  const { factor, caption } = magnify(heights.length > 1 ? heights : endsOf(members), onAxis, look);
  const before = members.map((member) => ({
    points: [member.from, member.to],
    colour: ghost,
    width: widthOf(member) / 2,
  }));
  const after = members.map((member) => {
    const line = follow(member, shaft);
    const points = line.points.map((point, at) => moved(point, line.displacements[at], factor));
    return { points, colour: series[0], width: widthOf(member) };
  });
  return { strokes: [...before, ...after], caption };
}
