import { CellModeEnum, Worksheet, type ICellData } from '@univerjs/core';

/**
 * Univer copies only the cells that hold something of their own, so a spilled result reaches the clipboard as its first
 * cell alone, and pasting it over itself as values erases it. The others get their text, and still no value: an ordinary
 * paste of the formula must find room to spill.
 */
export function copySpilledCells(): void {
  const read = Worksheet.prototype.getMatrixWithMergedCells;
  Worksheet.prototype.getMatrixWithMergedCells = function (this: Worksheet, ...args: unknown[]) {
    const matrix = read.apply(this, args as Parameters<typeof read>);
    const [top, left, bottom, right] = args as number[];
    if (args[4] !== CellModeEnum.Both) return matrix;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const shown = this.getCellRaw(row, column) ? undefined : this.getCell(row, column)?.v;
        if (shown !== undefined && shown !== null)
          matrix.setValue(row, column, { displayV: String(shown) } as ICellData);
      }
    }
    return matrix;
  } as typeof read;
}
