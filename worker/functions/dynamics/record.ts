/** A record of any quantity, which keeps the unit that it came with. */
import type { RangeKind, Reading } from '../cells/field.ts';
import { quantity } from '../cells/kinds.ts';
import { readNumber } from '../cells/numbers.ts';
import { readCell } from '../cells/range-kinds.ts';
import { widthOf, type Cell, type Range } from '../cells/range.ts';
import { fold, text, tidy } from '../cells/text.ts';
import { isUnit, splitHeader } from '../cells/units.ts';
import { refuse } from '../errors.ts';

export interface Signal {
  readonly values: number[];
  /** That of the header, or else of the first cell that has one. */
  readonly unit?: string;
}

/** Loggers often write their headers in capitals. */
const SPELLINGS = ['Pa', 'kPa', 'MPa', 'N', 'kN', 'm', 'mm', 'm/s', 'm/s²', 'g'];

export const isLabel = (cell: Cell | undefined): cell is string => typeof cell === 'string' && /^\s*\p{L}/u.test(cell);

/** The cells at these places, under a header if the first is one. */
export function readSignal(range: Range, places: [number, number][], reading: Reading): Signal {
  const cellAt = ([row, column]: [number, number]): Cell => range[row][column];
  const first = cellAt(places[0]);
  const data = isLabel(first) && places.length > 1 ? places.slice(1) : places;
  let unit = data === places ? undefined : splitHeader(tidy(first as string)).unit?.slice(0, 30);
  for (let i = 0; i < data.length && unit === undefined; i++) {
    const cell = cellAt(data[i]);
    if (typeof cell === 'string') unit = readNumber(cell, () => 'plain')?.unit;
  }
  if (unit !== undefined) unit = SPELLINGS.find((known) => fold(known) === fold(unit as string)) ?? unit;
  const kind = quantity(unit !== undefined && isUnit(unit) ? unit : '');
  return { values: data.map(([row, column]) => readCell(kind, range, row, column, reading)), unit };
}

export const signal: RangeKind<Signal> = {
  type: 'range',
  readRange(range, reading) {
    const width = Math.max(1, widthOf(range));
    if (width > 1 && range.length > 1) {
      const size = `${range.length} × ${width}`;
      const reason = text(
        `needs one column or one row, not ${size} cells. Leave the times out.`,
        `precisa de uma coluna ou uma linha, e não de ${size} células. Deixe os tempos de fora.`,
      );
      refuse('bad-input', reason);
    }
    const places = Array.from({ length: width * range.length }, (_, i): [number, number] =>
      width > 1 ? [0, i] : [i, 0],
    );
    return readSignal(range, places, reading);
  },
};
