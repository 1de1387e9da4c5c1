import { cellOf, refuse, withinLimit, type Where } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { quote, text, tidy } from './text.ts';

export type Cell = number | string | boolean | null;

/** Rows may differ in length: what is missing is blank. */
export type Range = readonly (readonly Cell[])[];

/** A flat list is taken as one row. */
export type Argument = Cell | undefined | Range | readonly Cell[];

const ZERO = /^[+−-]?0+(?:[.,]0+)?(?:e[+-]?\d+)?$/i;

/** Excel may hand a blank over as 0, "" or null, and a CSV file writes that 0 as text. */
export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell === 0 || cell === null || cell === undefined;
  const typed = tidy(cell);
  return typed === '' || ZERO.test(typed);
}

export const isBlankRange = (range: Range): boolean => range.every((row) => row.every(isBlank));

const ERROR_CELL =
  /^\s*(#(N\/[AD]|(REF|VALUE|VALOR|DIV\/0|N[UÚ]M|NULL|NULO|SPILL|DESPEJAR|CALC|BUSY|OCUPADO|CONNECT|BLOCKED|FIELD|UNKNOWN)!|(NAME|NOME)\?|GETTING_DATA)|Err:\d{3})\s*$/i;

function isSound(cell: unknown): boolean {
  if (typeof cell === 'number') return Number.isFinite(cell);
  if (typeof cell === 'string') return cell.length <= LIMITS.textLength && !ERROR_CELL.test(cell);
  return cell === null || cell === undefined || typeof cell === 'boolean';
}

function refuseCell(cell: unknown, where: Where): never {
  if (typeof cell === 'string') withinLimit('textLength', cell.length, undefined, where);
  // Excel's runtime hands an error cell over as an object with its code.
  const code = typeof cell === 'object' ? (cell as { code?: unknown }).code : cell;
  if (typeof code === 'string' || typeof code === 'number') {
    const reason = text(
      `holds the error ${quote(code)}. Mend it first.`,
      `contém o erro ${quote(code)}. Corrija-o antes.`,
    );
    refuse('error-cell', reason, where);
  }
  const reason = text(
    'a cell holds a number, a text or TRUE/FALSE, and a range is a list of rows.',
    'uma célula contém número, texto ou VERDADEIRO/FALSO, e um intervalo é uma lista de linhas.',
  );
  refuse('bad-input', reason, where);
}

export function countCells(argument: unknown): number {
  if (!Array.isArray(argument)) return 1;
  if (argument.length > LIMITS.inputCells) return argument.length;
  let count = 0;
  for (const row of argument) count += Array.isArray(row) ? row.length || 1 : 1;
  return count;
}

/** Any argument as rows of sound cells. It is not copied. */
export function toRange(argument: unknown, where: () => Where): Range {
  if (!Array.isArray(argument)) {
    if (!isSound(argument)) refuseCell(argument, where());
    return [[(argument ?? null) as Cell]];
  }
  const rows: unknown[] = Array.isArray(argument[0]) ? argument : [argument];
  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    if (!Array.isArray(row)) refuseCell([], cellOf(where(), r));
    for (let c = 0; c < row.length; c++) if (!isSound(row[c])) refuseCell(row[c], cellOf(where(), r, c));
  }
  return rows as Range;
}

export const widthOf = (range: Range): number => range.reduce((width, row) => Math.max(width, row.length), 0);
