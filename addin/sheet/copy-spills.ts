import { CellModeEnum, LocaleType, Worksheet, type ICellData } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import { cellsOf } from './cells.ts';

/** Univer pastes anything longer as a text. */
const LONGEST = 17;

function wholeNumber(value: number): string {
  let text = String(value);
  for (let digits = 15; text.length > LONGEST; digits--) text = String(Number(value.toPrecision(digits)));
  return text;
}

/**
 * "Paste values" reads the clipboard's text. Univer leaves spilled cells out of it, so pasting a result over itself
 * erases it, and writes numbers as they are shown, so pasting rounds them. Here every cell gets its whole text.
 * A spilled cell still gets no value: an ordinary paste of its formula must find room to spill.
 */
export function copyWholeValues(api: FUniver): void {
  const read = Worksheet.prototype.getMatrixWithMergedCells;
  Worksheet.prototype.getMatrixWithMergedCells = function (this: Worksheet, ...args: unknown[]) {
    const matrix = read.apply(this, args as Parameters<typeof read>);
    const sheet =
      args[4] === CellModeEnum.Both && api.getWorkbook(this.getUnitId())?.getSheetBySheetId(this.getSheetId());
    if (!sheet) return matrix;
    const { valueAt } = cellsOf(sheet);
    const mark = sheet.getWorkbook().getSnapshot().locale === LocaleType.PT_BR ? ',' : '.';
    const [top, left, bottom, right] = args as number[];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const value = valueAt(row, column);
        if (value === null) continue;
        const text =
          typeof value === 'number'
            ? wholeNumber(value).replace('.', mark)
            : String(this.getCell(row, column)?.v ?? '');
        matrix.setValue(row, column, { ...matrix.getValue(row, column), displayV: text } as ICellData);
      }
    }
    return matrix;
  } as typeof read;
}
