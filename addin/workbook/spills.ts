import { LIMITS } from '../../worker/functions/index.ts';
import { addressesIn, type Area, areaOf, areaSize, fullAddress } from './address.ts';
import type { Sheet } from './workbook.ts';
import { WorkbookError } from './workbook-error.ts';

/** A few bytes of a file can claim a spill over the whole sheet, so the sizes are checked before any is listed. */
const MOST_SPILLED = 10 * LIMITS.resultCells;

/** The range that each array formula fills, by the formula's address. */
export function spillsOf(sheet: Sheet): Map<string, Area> {
  const spills = new Map<string, Area>();
  let total = 0;
  for (const [address, { formula, spill }] of Object.entries(sheet.cells)) {
    if (!formula || !spill) continue;
    spills.set(address, areaOf(spill));
    total += areaSize(areaOf(spill));
    if (total <= MOST_SPILLED) continue;
    const cell = fullAddress(sheet.name, address);
    throw new WorkbookError('limit', {
      en: `With ${cell}, the sheet's array formulas fill more than the limit of ${MOST_SPILLED} cells.`,
      pt: `Com ${cell}, as fórmulas matriciais da planilha passam do limite de ${MOST_SPILLED} células.`,
    });
  }
  return spills;
}

/** The cells that hold part of another cell's result. */
export function spilledAddresses(sheet: Sheet): Set<string> {
  const spilled = new Set<string>();
  for (const area of spillsOf(sheet).values()) {
    for (const address of addressesIn(area)) if (!sheet.cells[address]?.formula) spilled.add(address);
  }
  return spilled;
}
