/** Excel's rules for turning one kind of value into another, and for spreading an operation over arrays. */
import { LIMITS, type Text } from '../../../worker/functions/index.ts';
import { type CellError, type CellValue, isError } from '../workbook.ts';

export type Matrix = CellValue[][];
export type Data = CellValue | Matrix;

/** Ends a function with an error value, as Excel would. */
class Failure extends Error {}

/** Thrown for a formula that we cannot be sure to compute as Excel does. Its cell keeps the saved result. */
export class NotComputed extends Error {
  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

export function fail(error: string): never {
  throw new Failure(error);
}

export function unsupported(what: string): never {
  throw new NotComputed({ en: `Estai does not compute ${what}`, pt: `o Estai não calcula ${what}` });
}

export function errorOf(thrown: unknown): CellError {
  if (thrown instanceof Failure) return { error: thrown.message };
  throw thrown;
}

export const isMatrix = (data: unknown): data is Matrix => Array.isArray(data);
export const asMatrix = (data: Data): Matrix => (isMatrix(data) ? data : [[data]]);
export const sound = <T>(value: T | CellError): T => (isError(value) ? fail(value.error) : value);
export const finite = (number: number): number => (Number.isFinite(number) ? number + 0 : fail('#NUM!'));

/** Excel shows, joins and compares numbers to 15 digits. */
const shown = (number: number): number => Number(number.toPrecision(15));

export function toNumber(value: CellValue): number {
  const plain = sound(value);
  if (typeof plain !== 'string') return Number(plain);
  const [, digits, percent] = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(plain.trim()) ?? [];
  if (digits) return Number(digits) / (percent ? 100 : 1);
  // `1,5` and `3/4` are a number or a date in some of Excel's locales.
  return /^[\d\s.,:/$%()-]+$/.test(plain) && /\d/.test(plain) ? unsupported(`VALUE("${plain}")`) : fail('#VALUE!');
}

export function toText(value: CellValue): string {
  const plain = sound(value) ?? '';
  if (typeof plain !== 'number') return typeof plain === 'boolean' ? String(plain).toUpperCase() : plain;
  const text = String(shown(plain));
  return text.includes('e') ? unsupported(`TEXT(${text})`) : text;
}

export function toBoolean(value: CellValue): boolean {
  const plain = sound(value);
  if (typeof plain !== 'string') return Boolean(plain);
  return /^(true|false)$/i.test(plain) ? plain.length === 4 : fail('#VALUE!');
}

const KINDS = ['number', 'string', 'boolean'];
const collator = new Intl.Collator('en', { sensitivity: 'accent' });

/** Numbers come before texts, and texts before booleans. A blank is the other side's zero. */
export function compare(left: CellValue, right: CellValue): number {
  const zeroLike = (other: unknown): CellValue =>
    typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
  const [a, b] = [sound(left) ?? zeroLike(right), sound(right) ?? zeroLike(left)];
  if (typeof a !== typeof b) return KINDS.indexOf(typeof a) - KINDS.indexOf(typeof b);
  return typeof a === 'string' ? collator.compare(a, b as string) : shown(Number(a)) - shown(Number(b));
}

export function checkSize(rows: number, columns: number): void {
  if (rows * columns <= LIMITS.inputCells) return;
  throw new NotComputed({
    en: `an array of ${rows} × ${columns} cells passes the limit of ${LIMITS.inputCells}`,
    pt: `uma matriz de ${rows} × ${columns} células passa do limite de ${LIMITS.inputCells}`,
  });
}

export function matrixOf(rows: number, columns: number, at: (row: number, column: number) => CellValue): Matrix {
  if (!(rows >= 1 && columns >= 1)) fail('#CALC!');
  checkSize(rows, columns);
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => at(row, column)));
}

export const transpose = (matrix: Matrix): Matrix => matrix[0].map((_, column) => matrix.map((row) => row[column]));

/** One row or column is repeated as far as needed; past the end of a longer one stands #N/A. */
export function stretched(data: Data, row: number, column: number): CellValue {
  if (!isMatrix(data)) return data;
  const value = data[data.length === 1 ? 0 : row]?.[data[0].length === 1 ? 0 : column];
  return value === undefined ? { error: '#N/A' } : value;
}

/** Applies an operation on single values to each place of the arrays among its arguments. */
export function spread(args: Data[], operation: (...values: CellValue[]) => CellValue): Data {
  const at = (row: number, column: number): CellValue => {
    try {
      return operation(...args.map((data) => stretched(data, row, column)));
    } catch (thrown) {
      return errorOf(thrown);
    }
  };
  const matrices = args.filter(isMatrix);
  const rows = Math.max(1, ...matrices.map((matrix) => matrix.length));
  const columns = Math.max(1, ...matrices.map((matrix) => matrix[0].length));
  return rows * columns === 1 ? at(0, 0) : matrixOf(rows, columns, at);
}

/** For an argument that we take only as one value. */
export function single(data: Data): CellValue {
  if (!isMatrix(data)) return data;
  return data.length * data[0].length === 1 ? data[0][0] : unsupported('{…}');
}

/** A whole number that may be left out. */
export const count = (data: Data | undefined, usual: number): number =>
  data === undefined ? usual : Math.trunc(toNumber(single(data)));

/** Takes each range whole. An argument that was left out is `undefined`. */
export type RangeFunction = (...args: Data[]) => Data;
