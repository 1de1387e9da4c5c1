import { spilledAddresses } from '../workbook/spills.ts';
import type { Cell, Sheet } from '../workbook/workbook.ts';

/** A sheet's cells without the saved values of its spills, which would block the formulas that made them. */
export function typedCells(sheet: Sheet): [address: string, cell: Cell][] {
  const spilled = spilledAddresses(sheet);
  return Object.entries(sheet.cells).map(([address, cell]) => [
    address,
    spilled.has(address) ? { ...cell, value: null } : cell,
  ]);
}
