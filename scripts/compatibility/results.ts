// What is saved of a result, and how a later result is held to it.
import type { Value } from '../../worker/functions/index.ts';

type Cell = number | string;

export interface SavedResult {
  /** Absent for a number, a vector or a matrix, whose cells are known by their place. */
  header?: string[];
  /** How many rows there were. Only some of a long result's are saved. */
  count: number;
  rows: Cell[][];
}

/** A number may move by this part of itself, and by that part of the largest in its unit, which covers a rounded zero. */
const TOLERANCE = { own: 1e-4, largest: 1e-6 };
const SAVED_ROWS = 6;
const DIGITS = 8;

/** Sentences may be reworded, and what a solver leaves over is noise. */
const FREE_COLUMNS = /^(message|mensagem|notes|notas|covers|abrange|source|fonte|residual|resíduo)$/;

function split(value: Value): { header?: string[]; rows: Cell[][] } {
  const rows = Array.isArray(value) ? value : [[value]];
  const isHeader = rows[0].length > 1 && rows[0].every((cell) => typeof cell === 'string' && cell !== '');
  return isHeader ? { header: rows[0] as string[], rows: rows.slice(1) } : { rows };
}

export function toSave(value: Value): SavedResult {
  const { header, rows } = split(value);
  if (header?.some((name) => /^(message|mensagem)$/.test(name))) return { header, count: 0, rows: [] };
  const length = Math.min(rows.length, SAVED_ROWS);
  const spread = Array.from({ length }, (_, i) => rows[Math.round((i * (rows.length - 1)) / Math.max(1, length - 1))]);
  const short = (cell: Cell, column: number): Cell => {
    if (FREE_COLUMNS.test(header?.[column] ?? '')) return '';
    return typeof cell === 'number' ? Number(cell.toPrecision(DIGITS)) : cell;
  };
  return { header, count: rows.length, rows: spread.map((row) => row.map(short)) };
}

/** For each column, the largest number in it and in the others of its unit. */
function scalesOf(header: string[] | undefined, rows: Cell[][]): number[] {
  const units = (header ?? rows[0].map(() => '')).map((name) => /\[.*/.exec(String(name))?.[0] ?? name);
  const largest = new Map<Cell, number>();
  for (const row of rows) {
    row.forEach((cell, i) => {
      if (typeof cell === 'number') largest.set(units[i], Math.max(largest.get(units[i]) ?? 0, Math.abs(cell)));
    });
  }
  return units.map((unit) => largest.get(unit) ?? 0);
}

/** Columns are found by their header. A table may have gained columns and rows, and its saved rows keep their order. */
export function differences(saved: SavedResult, value: Value): string[] {
  const { header, rows } = split(value);
  const places = saved.header?.map((name) => header?.indexOf(name) ?? -1) ?? saved.rows[0].map((_, i) => i);
  const lost = saved.header?.filter((_, i) => places[i] < 0) ?? [];
  if (lost.length > 0) return lost.map((name) => `The column "${name}" is gone.`);
  if (saved.header ? rows.length < saved.count : rows.length !== saved.count || rows[0].length !== places.length)
    return [`There were ${saved.count} rows of ${places.length}, and there are ${rows.length}.`];

  const scales = scalesOf(header, rows);
  const agrees = (cell: Cell, found: Cell, column: number): boolean =>
    typeof cell === 'number' && typeof found === 'number'
      ? Math.abs(found - cell) <= TOLERANCE.own * Math.abs(cell) + TOLERANCE.largest * scales[places[column]] + 1e-12
      : found === cell || FREE_COLUMNS.test(saved.header?.[column] ?? '');
  let next = 0;
  return saved.rows.flatMap((row) => {
    const at = rows.findIndex((found, r) => r >= next && row.every((cell, i) => agrees(cell, found[places[i]], i)));
    if (at < 0) return `No row matches ${JSON.stringify(row)}.`;
    next = at + 1;
    return [];
  });
}
