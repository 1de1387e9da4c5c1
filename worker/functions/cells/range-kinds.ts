/** The kinds that read a whole range. In these, zeros are data. */
import type { Vector } from '../../solver/algebra/vector.ts';
import { cellOf, placed, refuse, withinLimit } from '../errors.ts';
import type { CellKind, RangeKind, Reading } from './field.ts';
import { quantity } from './kinds.ts';
import { isBlank, widthOf, type Range } from './range.ts';
import { text } from './text.ts';
import { splitHeader } from './units.ts';

/** Reads one cell of a range, blank or not, and gives a refusal its place. */
export function readCell<Value>(
  kind: CellKind<Value>,
  range: Range,
  row: number,
  column: number,
  reading: Reading,
  unit?: string,
): Value {
  const cell = range[row][column];
  try {
    return kind.read(typeof cell === 'number' || !isBlank(cell) ? (cell as string) : 0, reading, unit);
  } catch (error) {
    const single = range.length === 1 && range[0].length === 1;
    throw placed(error, () => (single ? reading.where() : cellOf(reading.where(), row, column)));
  }
}

/** A row such as `t [s]`, `F [kN]` above the numbers. It gives each column's unit. */
function headerUnits(
  range: Range,
  kinds: readonly CellKind<unknown>[],
  reading: Reading,
): (string | undefined)[] | undefined {
  const isLabel = (cell: unknown): cell is string => typeof cell === 'string' && /^\s*\p{L}/u.test(cell);
  if (range.length < 2 || kinds[0].type !== 'number' || range[0].length === 0 || !range[0].every(isLabel))
    return undefined;
  return range[0].map((cell, column) => {
    const { unit } = splitHeader(String(cell).trim());
    const kind = kinds[Math.min(column, kinds.length - 1)];
    if (unit !== undefined || !kind.unit || kind.unitUnderstood) return unit;
    const reason = text(
      `a header needs its unit, as in "${cell} [${kind.unit}]". Add it, or leave the header out of the range.`,
      `um cabeçalho precisa da unidade, como em "${cell} [${kind.unit}]". Inclua-a, ou deixe o cabeçalho fora do intervalo.`,
    );
    refuse('bad-unit', reason, cellOf(reading.where(), 0, column));
  });
}

/**
 * Rows of equal length, from a range of any shape, or from one value. Column i is read by kind i, and the last kind reads
 * all further columns. A header row is allowed, and then gives the units.
 */
export function matrixOf<Value>(...kinds: CellKind<Value>[]): RangeKind<Value[][]> {
  return {
    type: 'range',
    unit: kinds.length === 1 ? kinds[0].unit : undefined,
    readRange(range, reading) {
      const width = Math.max(1, widthOf(range));
      withinLimit('inputCells', width * range.length);
      const units = headerUnits(range, kinds, reading);
      const rows: Value[][] = [];
      for (let r = units ? 1 : 0; r < range.length; r++) {
        const row = new Array<Value>(width);
        for (let c = 0; c < width; c++)
          row[c] = readCell(kinds[Math.min(c, kinds.length - 1)], range, r, c, reading, units?.[c]);
        rows.push(row);
      }
      return rows;
    },
  };
}

/** One row or one column, as a flat list. */
export function seriesOf<Value>(kind: CellKind<Value>): RangeKind<Value[]> {
  const matrix = matrixOf(kind);
  return {
    ...matrix,
    readRange(range, reading) {
      const rows = matrix.readRange(range, reading);
      if (rows.length === 1) return rows[0];
      if (rows[0].length === 1) return rows.map((row) => row[0]);
      const size = `${rows.length} × ${rows[0].length}`;
      refuse(
        'bad-input',
        text(
          `needs one row or one column, not ${size} cells.`,
          `precisa de uma linha ou uma coluna, e não de ${size} células.`,
        ),
      );
    },
  };
}

/** Three cells in a row or a column. `fromOne` says what a single number means, where one is allowed. */
export function vector(unit: string, fromOne?: (value: number) => Vector): RangeKind<Vector> {
  const kind = quantity(unit);
  return {
    type: 'vector',
    unit,
    readRange(range, reading) {
      const at = (row: number, column: number): number => readCell(kind, range, row, column, reading);
      const width = widthOf(range);
      if (range.length === 1 && width === 3) return [at(0, 0), at(0, 1), at(0, 2)];
      if (range.length === 3 && width === 1) return [at(0, 0), at(1, 0), at(2, 0)];
      if (range.length === 1 && width === 1 && fromOne) return fromOne(at(0, 0));
      const size = `${range.length} × ${width}`;
      refuse(
        'bad-input',
        text(
          `needs ${fromOne ? 'one number, or ' : ''}three cells (x, y, z) in a row or a column, not ${size}.`,
          `precisa de ${fromOne ? 'um número, ou de ' : ''}três células (x, y, z) em linha ou coluna, e não de ${size}.`,
        ),
      );
    },
  };
}
