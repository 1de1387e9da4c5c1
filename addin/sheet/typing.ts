/** Numbers and formulas as Brazilians type them, where Univer would misread them. */
import { CellValueType, isDefaultFormat, LocaleType, type Injector } from '@univerjs/core';
import { AFTER_CELL_EDIT, BEFORE_CELL_EDIT, SheetInterceptorService } from '@univerjs/sheets';

/** Texts, sheets' names and array constants, whose punctuation is their own. */
const QUOTED = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\{[^}]*\})/;

/** `=F(1,5;2)` as the file format has it, `=F(1.5,2)`. A formula with no semicolon is left as it is. */
export function withCommas(formula: string): string {
  const parts = formula.split(QUOTED);
  const isBare = (at: number): boolean => at % 2 === 0;
  if (!parts.some((part, at) => isBare(at) && part.includes(';'))) return formula;
  const convert = (part: string): string => part.replace(/(?<![\w$.])(\d+),(?=\d)/g, '$1.').replaceAll(';', ',');
  return parts.map((part, at) => (isBare(at) ? convert(part) : part)).join('');
}

export function readTyping(injector: Injector): void {
  const edits = injector.get(SheetInterceptorService).writeCellInterceptor;
  // Last, after the number formats: the editor gets every digit, and the decimal mark that it will read back.
  edits.intercept(BEFORE_CELL_EDIT, {
    priority: -0.5,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const stored = worksheet.getCellRaw(row, col);
      if (!cell || stored?.f || stored?.si || typeof stored?.v !== 'number' || stored.t === CellValueType.BOOLEAN)
        return next(cell);
      const general = isDefaultFormat(workbook.getStyles().get(stored.s)?.n?.pattern);
      const written = String(general ? stored.v : cell.v);
      const comma = workbook.getSnapshot().locale === LocaleType.PT_BR && /^-?\d+\.\d+(e-?\d+|%)?$/.test(written);
      return next({ ...cell, v: comma ? written.replace('.', ',') : written });
    },
  });
  edits.intercept(AFTER_CELL_EDIT, {
    priority: 100,
    handler: (cell, _, next) => next(cell?.f ? { ...cell, f: withCommas(cell.f) } : cell),
  });
}
