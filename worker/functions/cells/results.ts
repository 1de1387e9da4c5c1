/** What a function returns, and how it becomes cells: in the caller's language and force unit, and never NaN. */
import { refuse, withinLimit } from '../errors.ts';
import { asText, text, type Language, type Text } from './text.ts';
import { FORCE_UNITS } from './units.ts';

export type Value = number | string | (number | string)[][];

/** A number whose unit differs from row to row. */
interface Measured {
  readonly value: number;
  readonly unit: string;
}

/** The name of a unit, beside measured values. It follows `output units`, as they do. */
interface UnitName {
  readonly unitName: string;
}

export type ResultCell = number | string | Text | Measured | UnitName;

export interface Column {
  readonly name: Text;
  /** In symbols with spaces between, such as `N m` or `N/m`. Its N follows `output units`. */
  readonly unit?: string;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: ResultCell[][];
}

interface Grid {
  readonly cells: ResultCell[][];
  readonly unit?: string;
}

/** The rows of a table or grid are rewritten in place, so they must be fresh: never cached or shared. */
export type Result = ResultCell | Table | Grid;

export const column = (name: string | Text, unit?: string): Column => ({ name: asText(name), unit });

export const table = (columns: readonly Column[], rows: ResultCell[][]): Table => ({ columns, rows });

/** Rows with no header, all in one unit. Short rows are padded. */
export const grid = (cells: ResultCell[][], unit?: string): Grid => ({ cells, unit });

export const measured = (value: number, unit: string): Measured => ({ value, unit });

export const unitName = (unit: string): UnitName => ({ unitName: unit });

export interface Style {
  readonly language: Language;
  readonly force: keyof typeof FORCE_UNITS;
  readonly header: boolean;
}

const NEWTON = /\bN\b/;

function divisorOf(unit: string | undefined, { force }: Style): number {
  const at = force === 'N' || !unit ? -1 : unit.search(NEWTON);
  if (at < 0) return 1;
  return unit?.slice(0, at).includes('/') ? 1 / FORCE_UNITS[force] : FORCE_UNITS[force];
}

function nameOfUnit(unit: string, { force, language }: Style): string {
  const named = unit.replace(NEWTON, force);
  return language === 'pt' ? named.replace(/\bdeg\b/, '°').replace(/\byear(s?)\b/, 'ano$1') : named;
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  refuse(
    'no-solution',
    text(
      'the result is not a finite number. Check the sizes and units of the input.',
      'o resultado não é um número finito. Confira as grandezas e unidades dos dados.',
    ),
  );
}

function finishCell(cell: ResultCell, divisor: number, style: Style): number | string {
  if (typeof cell === 'number') return finite(cell / divisor);
  if (typeof cell === 'string') return cell;
  if ('value' in cell) return finite(cell.value / divisorOf(cell.unit, style));
  return 'unitName' in cell ? nameOfUnit(cell.unitName, style) : cell[style.language];
}

const ASK_FOR_LESS = text('Ask for one case, or for fewer rows.', 'Peça um só caso, ou menos linhas.');

function finishRows(rows: ResultCell[][], divisors: number[], style: Style): (number | string)[][] {
  withinLimit('resultCells', rows.length * divisors.length, ASK_FOR_LESS);
  for (const row of rows) {
    for (let c = 0; c < divisors.length; c++) row[c] = finishCell(row[c] ?? '', divisors[c], style);
  }
  return rows as (number | string)[][];
}

export function finish(result: Result, style: Style): Value {
  if (typeof result === 'object' && 'cells' in result) {
    const divisor = divisorOf(result.unit, style);
    const divisors: number[] = [];
    for (const row of result.cells) while (divisors.length < row.length) divisors.push(divisor);
    return divisors.length === 0 ? [['']] : finishRows(result.cells, divisors, style);
  }
  if (typeof result !== 'object' || !('columns' in result)) return finishCell(result, 1, style);
  const { columns } = result;
  const rows = finishRows(
    result.rows,
    columns.map(({ unit }) => divisorOf(unit, style)),
    style,
  );
  // Excel shows an error for an array with no rows.
  if (!style.header) return rows.length > 0 ? rows : [columns.map(() => '')];
  rows.unshift(columns.map(({ name, unit }) => name[style.language] + (unit ? ` [${nameOfUnit(unit, style)}]` : '')));
  return rows;
}
