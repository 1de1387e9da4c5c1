/** Functions that look up, cut, stack and reorder arrays. */
import { type CellValue, isError } from '../workbook.ts';
import { literal } from './aggregate-functions.ts';
import {
  asMatrix,
  checkSize,
  compare,
  count,
  type Data,
  fail,
  isMatrix,
  type Matrix,
  matrixOf,
  type RangeFunction,
  single,
  sound,
  spread,
  toBoolean,
  toNumber,
  transpose,
  unsupported,
} from './values.ts';

function listOf(data: Data): CellValue[] {
  const matrix = asMatrix(data);
  return matrix.length === 1 || matrix[0].length === 1 ? matrix.flat() : fail('#N/A');
}

/** The place of `wanted`, or of the nearest value below (`side` −1) or above (1) it; −1 when there is none. */
function search(wanted: CellValue, list: CellValue[], side: number, lastOfEquals: boolean): number {
  sound(wanted);
  let best = -1;
  list.forEach((value, at) => {
    if (value === null || isError(value) || typeof value !== typeof wanted) return;
    const order = Math.sign(compare(value, wanted));
    if (order !== 0 && order !== side) return;
    const gain = best < 0 ? 1 : side * compare(list[best], value);
    if (gain > 0 || (gain === 0 && lastOfEquals)) best = at;
  });
  return best;
}

/** MATCH and its kin halve a list that they take to be sorted; on one that is not, their answer is an accident. */
function match(wanted: CellValue, list: CellValue[], kind: number): number {
  const alike =
    kind === 0 ? [] : list.filter((value) => value !== null && typeof value === typeof wanted && !isError(value));
  if (alike.some((value, i) => i > 0 && kind * compare(value, alike[i - 1]) < 0)) unsupported('MATCH(…, 1)');
  const at = search(kind === 0 ? literal(wanted) : wanted, list, -kind, kind !== 0);
  return at < 0 ? fail('#N/A') : at;
}

function modernSearch(
  mode: Data | undefined,
  order: Data | undefined,
): (wanted: CellValue, list: CellValue[]) => number {
  const [side, direction] = [count(mode, 0), count(order, 1)];
  if (Math.abs(side) > 1 || Math.abs(direction) !== 1) unsupported('XMATCH(…, 2)');
  return (wanted, list) => (wanted === null ? unsupported('XMATCH(,…)') : search(wanted, list, side, direction < 0));
}

const lookUp: RangeFunction = (wanted, table, column, ...rest) => {
  const rows = asMatrix(table);
  const keys = rows.map((row) => row[0]);
  const kind = rest.length === 0 || toBoolean(single(rest[0] ?? false)) ? 1 : 0;
  return spread([wanted, column], (key, number) => {
    const index = Math.trunc(toNumber(number)) - 1;
    if (index < 0 || index >= rows[0].length) fail(index < 0 ? '#VALUE!' : '#REF!');
    return rows[match(key, keys, kind)][index];
  });
};

const xlookup: RangeFunction = (wanted, keys, results, otherwise, mode, order) => {
  const find = modernSearch(mode, order);
  const list = listOf(keys);
  const across = asMatrix(keys).length === 1 && list.length > 1;
  const lines = across ? transpose(asMatrix(results)) : asMatrix(results);
  if (lines.length !== list.length) fail('#VALUE!');
  const missing = (): Data => (otherwise === undefined ? fail('#N/A') : otherwise);
  if (isMatrix(wanted) && wanted.flat().length > 1) {
    return spread([wanted], (key) => (lines[find(key, list)] ?? [single(missing())])[0]);
  }
  const line = lines[find(single(wanted), list)];
  return line ? (across ? transpose([line]) : [line]) : missing();
};

const filled = <T>(list: T[]): T[] => (list.length > 0 ? list : fail('#CALC!'));

/** The same function with rows and columns exchanged. Only its first `arrays` arguments are turned. */
const turned =
  (run: RangeFunction, arrays: number): RangeFunction =>
  (...args) =>
    transpose(asMatrix(run(...args.map((data, i) => (i < arrays ? transpose(asMatrix(data)) : data)))));

const stack: RangeFunction = (...args) => {
  const rows = args.flatMap((data) => asMatrix(data ?? null));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return matrixOf(rows.length, width, (row, column) =>
    column < rows[row].length ? rows[row][column] : { error: '#N/A' },
  );
};

const chooseRows: RangeFunction = (data, ...numbers) => {
  const rows = asMatrix(data);
  const picked = numbers.flatMap((each) => asMatrix(each).flat()).map((each) => Math.trunc(toNumber(each)));
  checkSize(picked.length, rows[0].length);
  return picked.map(
    (number) => (number === 0 ? undefined : rows.at(number > 0 ? number - 1 : number)) ?? fail('#VALUE!'),
  );
};

const cut =
  (part: <T>(list: T[], size: number) => T[]): RangeFunction =>
  (data, rows, columns) => {
    const along = <T>(list: T[], size: Data | undefined): T[] =>
      size === undefined ? list : filled(part(list, count(size, 0)));
    return along(asMatrix(data), rows).map((row) => along(row, columns));
  };

const filter: RangeFunction = (data, include, otherwise) => {
  const [rows, marks] = [asMatrix(data), asMatrix(include)];
  const across = marks[0].length > 1;
  const lines = across ? transpose(rows) : rows;
  const flags = marks.flat().map(toBoolean);
  if (flags.length !== lines.length || (across && marks.length > 1)) fail('#VALUE!');
  const kept = lines.filter((_, i) => flags[i]);
  if (kept.length === 0) return otherwise === undefined ? fail('#CALC!') : otherwise;
  return across ? transpose(kept) : kept;
};

const sort: RangeFunction = (data, by, order, ...rest) => {
  const [rows, column, sign] = [asMatrix(data), count(by, 1) - 1, count(order, 1)];
  if (rest.length > 0 || rows.some((row) => row[column] === null || isError(row[column]))) unsupported('SORT');
  if (column < 0 || column >= rows[0].length || Math.abs(sign) !== 1) fail('#VALUE!');
  return [...rows].sort((a, b) => sign * compare(a[column], b[column]));
};

function multiply(left: Matrix, right: Matrix): Matrix {
  const number = (value: CellValue): number => (typeof sound(value) === 'number' ? Number(value) : fail('#VALUE!'));
  const [a, b] = [left, right].map((matrix) => matrix.map((row) => row.map(number)));
  if (a[0].length !== b.length) fail('#VALUE!');
  return matrixOf(a.length, b[0].length, (row, column) => a[row].reduce((sum, x, k) => sum + x * b[k][column], 0));
}

export const ARRAY_FUNCTIONS: Record<string, RangeFunction> = {
  MATCH: (wanted, keys, ...rest) => {
    const kind = rest.length === 0 ? 1 : Math.sign(count(rest[0], 0));
    return spread([wanted], (key) => match(key, listOf(keys), kind) + 1);
  },
  XMATCH: (wanted, keys, mode, order) =>
    spread([wanted], (key) => modernSearch(mode, order)(key, listOf(keys)) + 1 || fail('#N/A')),
  VLOOKUP: lookUp,
  HLOOKUP: (wanted, table, ...rest) => lookUp(wanted, transpose(asMatrix(table)), ...rest),
  XLOOKUP: xlookup,
  TRANSPOSE: (data) => transpose(asMatrix(data)),
  VSTACK: stack,
  HSTACK: turned(stack, Infinity),
  CHOOSEROWS: chooseRows,
  CHOOSECOLS: turned(chooseRows, 1),
  TAKE: cut((list, size) => (size < 0 ? list.slice(size) : list.slice(0, size))),
  DROP: cut((list, size) => (size < 0 ? list.slice(0, size) : list.slice(size))),
  FILTER: filter,
  SORT: sort,
  MMULT: (a, b) => multiply(asMatrix(a), asMatrix(b)),
  SEQUENCE: (rows, columns, ...rest) => {
    const [start, step] = [rest[0], rest[1]].map((given) => (given === undefined ? 1 : toNumber(single(given))));
    const width = count(columns, 1);
    return matrixOf(count(rows, 1), width, (row, column) => start + step * (row * width + column));
  },
};
