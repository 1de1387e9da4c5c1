import { greatest, least, max } from 'd3-array';
import { moved, sizeOf } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { formatQuantity } from '../numbers.ts';
import type { Scene } from '../scene.ts';
import { unitOf, type Point, type Table } from '../table.ts';
import { stationsOf, type Link } from './links.ts';

/** The largest value stands this share of the structure's size off its member. */
const REACH = 0.14;
/** In newtons, or newton metres. */
const ROUND_OFF = 1e-6;

/** The member's own y for what acts in that plane, else its z; both before any `roll`. */
function sideways({ points: [from, to] }: Link, column: string): Point {
  const along = moved(to, from, -1);
  const [x, y, z] = along.map((part) => part / Math.hypot(...along));
  const level = Math.hypot(x, y);
  const [yx, yy] = level < 1e-9 ? [0, 1] : [-y / level, x / level];
  if (column === 'Vy') return [yx, yy, 0];
  return column === 'Mz' ? [-yx, -yy, 0] : [-z * yy, z * yx, x * yy - y * yx];
}

/** A column of FRAME_SOLVE's `diagrams`, hatched off each member. */
export function diagrams(links: Link[], table: Table, column: string, look: Look): Scene {
  const { ink, series } = paletteOf(look);
  const lines = stationsOf(links, table);
  const largest = max(lines.flat(), ({ row }) => Math.abs(row.number(column))) ?? 0;
  const scale = largest > ROUND_OFF ? (REACH * sizeOf(links.flatMap(({ points }) => points))) / largest : 0;
  const combs = lines.map((line, index) =>
    line.map(({ at, row }) => {
      const value = row.number(column);
      return { at, value, tip: moved(at, sideways(links[index], column), value * scale) };
    }),
  );
  const shown = combs.filter((comb) => comb.some(({ value }) => Math.abs(value) > ROUND_OFF));
  const extremes = [greatest, least].flatMap((pick) => pick(shown.flat(), ({ value }) => value) ?? []);
  const format = (value: number): string => formatQuantity(value, unitOf(table, column), look.language);
  return {
    strokes: [
      ...shown.flat().map(({ at, tip }) => ({ points: [at, tip], colour: series[1], width: 0.5 })),
      ...shown.map((comb) => ({ points: comb.map(({ tip }) => tip), colour: series[1], width: 1.25 })),
      ...links.map(({ id, points, width }) => ({ points, width: width * 0.7, colour: ink, tooltip: id })),
    ],
    labels: extremes
      .filter(({ value }) => Math.abs(value) > ROUND_OFF)
      .map(({ at, tip, value }) => ({
        at: tip,
        side: tip[0] < at[0] ? 'left' : 'right',
        lines: [format(value)],
        style: { 'font-weight': 'bold' },
      })),
    caption: scale === 0 ? `${column} = 0` : column,
  };
}
