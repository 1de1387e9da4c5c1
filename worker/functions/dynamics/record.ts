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
const SPELLINGS = ['Pa', 'kPa', 'MPa', 'N', 'kN', 'm', 'mm', 'm/s', 'm/s2', 'g'];

export const isLabel = (cell: Cell | undefined): cell is string => typeof cell === 'string' && /^\s*\p{L}/u.test(cell);

/** Reads down one column, or else along the only row. The first cell may be a header. */
export function readSignal(range: Range, column: number | 'row', reading: Reading): Signal {
  const cells = column === 'row' ? range[0] : range.map((row) => row[column]);
  const skipped = isLabel(cells[0]) && cells.length > 1 ? 1 : 0;
  let typed = skipped ? splitHeader(tidy(cells[0] as string)).unit : undefined;
  for (const cell of cells) if (typeof cell === 'string') typed ??= readNumber(cell, () => 'plain')?.unit;
  const unit = typed && (SPELLINGS.find((known) => fold(known) === fold(typed)) ?? typed.slice(0, 30));
  const kind = quantity(unit && isUnit(unit) ? unit : '');
  const values = Array.from({ length: cells.length - skipped }, (_, i) =>
    column === 'row'
      ? readCell(kind, range, 0, i + skipped, reading)
      : readCell(kind, range, i + skipped, column, reading),
  );
  return { values, unit };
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
    return readSignal(range, width > 1 ? 'row' : 0, reading);
  },
};
