/** Reads a Univer sheet's cells at full precision: its facade rounds spilled numbers and turns TRUE into 1. */
import { CellValueType, ObjectMatrix, type ICellData, type Nullable } from '@univerjs/core';
import { ERROR_TYPE_SET, FormulaDataModel, type ErrorType } from '@univerjs/engine-formula';
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { Area } from '../workbook/address.ts';
import type { CellValue } from '../workbook/workbook.ts';
import { toArea } from './ranges.ts';

function plainValue(cell: Nullable<ICellData>): CellValue {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, '').replaceAll('\r', '\n');
  if (cell?.v === undefined || cell.v === null) return null;
  if (cell.t === CellValueType.BOOLEAN) return cell.v === 'TRUE' || Number(cell.v) === 1;
  if (cell.t === CellValueType.NUMBER && cell.v !== '') return Number(cell.v);
  return cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(cell.v as ErrorType)
    ? { error: String(cell.v) }
    : cell.v;
}

interface SheetCells {
  /** Every cell that was typed in or given a style. */
  stored: { row: number; column: number; data: ICellData }[];
  /** The results that fill more than their own cell. */
  spills: Area[];
  valueAt(row: number, column: number): CellValue;
  /** With its `=`. */
  formulaAt(row: number, column: number): string | undefined;
}

export function cellsOf(sheet: FWorksheet): SheetCells {
  const [unitId, sheetId] = [sheet.getWorkbook().getUnitId(), sheet.getSheetId()];
  const model = sheet.getInject().get(FormulaDataModel);
  const matrix = sheet.getSheet().getCellMatrix();
  const spilled = model.getArrayFormulaCellData()[unitId]?.[sheetId];
  const formulaAt = (row: number, column: number): string | undefined => {
    const cell = matrix.getValue(row, column);
    return cell?.f || (cell?.si && sheet.getRange(row, column).getFormula()) || undefined;
  };
  const stored: SheetCells['stored'] = [];
  matrix.forValue((row, column, data) => void (data && stored.push({ row, column, data })));
  const spills: Area[] = [];
  new ObjectMatrix(model.getArrayFormulaRange()[unitId]?.[sheetId] ?? {}).forValue((row, column, range) => {
    // Univer keeps the range that a blocked result wanted, and that of one which has since failed.
    const [next, below] = [spilled?.[row]?.[column + 1], spilled?.[row + 1]?.[column]];
    const fills = plainValue(range.endRow > row ? below : next) !== null;
    if (fills && formulaAt(row, column) && matrix.getValue(row, column)?.v !== '#SPILL!') spills.push(toArea(range));
  });
  return {
    stored,
    spills,
    formulaAt,
    valueAt: (row, column) => plainValue(spilled?.[row]?.[column]) ?? plainValue(matrix.getValue(row, column)),
  };
}
