import {
  CellValueType,
  DataValidationRenderMode,
  ObjectMatrix,
  type ICellData,
  type IRange,
  type Nullable,
  type IWorksheetData,
} from '@univerjs/core';
import { FormulaDataModel } from '@univerjs/engine-formula';
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from '@univerjs/sheets';
import { CFRuleType, CFSubRuleType } from '@univerjs/sheets-conditional-formatting';
import '@univerjs/sheets-conditional-formatting/facade';
import '@univerjs/sheets-data-validation/facade';
import type { FUniver } from '@univerjs/core/facade';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { typedCells } from '../taskpane/typed-cells.ts';
import { addressesIn, areaOf, areaSize, LAST_COLUMN, LAST_ROW } from '../workbook/address.ts';
import { spillsOf } from '../workbook/spills.ts';
import { isError, type Cell, type CellValue, type DefinedName, type Sheet } from '../workbook/workbook.ts';
import { PIXELS_A_CHARACTER, PIXELS_A_POINT, toRange } from './ranges.ts';
import { toUniverStyle } from './styles.ts';

/** A result cannot spill past the end of Univer's sheet, so there is this much room beyond the last value. */
export const SPARE_ROWS = 20_000;
export const SPARE_COLUMNS = 100;
const ARROW_PIXELS = 14;

export function toUniverValue(value: CellValue): ICellData {
  if (value === null) return {};
  if (isError(value)) return { v: value.error, t: CellValueType.STRING };
  if (typeof value === 'number') return { v: value, t: CellValueType.NUMBER };
  if (typeof value === 'boolean') return { v: Number(value), t: CellValueType.BOOLEAN };
  // Univer would take these for an error or a formula.
  return { v: value, t: /^[#=]/.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function toUniverCell({ value, formula, style, fixed, spill }: Cell): ICellData {
  const content = formula
    ? { ...toUniverValue(value), f: `=${formula}`, ...(fixed && { custom: { fixed: { formula, spill } } }) }
    : toUniverValue(value);
  // With no format of its own, a formula would be given that of its inputs.
  const look = formula ? { format: 'General', ...style } : style;
  return look ? { ...content, s: toUniverStyle(look) } : content;
}

const mapValues = <From, To>(record: Record<number, From> = {}, change: (value: From) => To): Record<number, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

export function toUniverSheet(sheet: Sheet, id: string): Partial<IWorksheetData> {
  const cellData: IWorksheetData['cellData'] = {};
  let [lastRow, lastColumn] = [0, 0];
  for (const [address, cell] of typedCells(sheet)) {
    const { top, left } = areaOf(address);
    (cellData[top] ??= {})[left] = toUniverCell(cell);
    [lastRow, lastColumn] = [Math.max(lastRow, top), Math.max(lastColumn, left)];
  }
  const { rows = 0, columns = 0 } = sheet.pinned ?? {};
  return {
    id,
    name: sheet.name,
    hidden: sheet.hidden ? 1 : 0,
    rowCount: Math.min(lastRow + SPARE_ROWS, LAST_ROW + 1),
    columnCount: Math.min(lastColumn + SPARE_COLUMNS, LAST_COLUMN + 1),
    defaultColumnWidth: 72,
    defaultRowHeight: 20,
    cellData,
    columnData: mapValues(sheet.columnWidths, (width) => (width === 0 ? { hd: 1 } : { w: width * PIXELS_A_CHARACTER })),
    rowData: mapValues(sheet.rowHeights, (height) =>
      height === 0 ? { hd: 1 } : { h: height * PIXELS_A_POINT, ia: 0 },
    ),
    mergeData: (sheet.merges ?? []).map((merge) => toRange(areaOf(merge))),
    showGridlines: sheet.hideGridlines ? 0 : 1,
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
  };
}

/** Shows the saved results of spills until they are recomputed, as if Univer had spilled them itself. */
export function addSpills(target: FWorksheet, sheet: Sheet): void {
  const ranges = new ObjectMatrix<IRange>();
  const values = new ObjectMatrix<Nullable<ICellData>>();
  for (const area of spillsOf(sheet).values()) {
    if (areaSize(area) === 1) continue;
    ranges.setValue(area.top, area.left, toRange(area));
    for (const address of addressesIn(area)) {
      const { top, left } = areaOf(address);
      values.setValue(top, left, toUniverValue(sheet.cells[address]?.value ?? ''));
    }
  }
  const [unitId, sheetId] = [target.getWorkbook().getUnitId(), target.getSheetId()];
  const model = target.getInject().get(FormulaDataModel);
  (model.getArrayFormulaRange()[unitId] ??= {})[sheetId] = ranges.getMatrix();
  (model.getArrayFormulaCellData()[unitId] ??= {})[sheetId] = values.getMatrix();
}

/** Drop-down lists and conditional formats, which Univer keeps apart from the sheet's data. */
export function addRules(api: FUniver, target: FWorksheet, { dropDowns = [], highlights = [] }: Sheet): void {
  const within = (address: string): IRange => {
    const area = areaOf(address);
    const [bottom, right] = [target.getMaxRows() - 1, target.getMaxColumns() - 1];
    return toRange({
      top: Math.min(area.top, bottom),
      left: Math.min(area.left, right),
      bottom: Math.min(area.bottom, bottom),
      right: Math.min(area.right, right),
    });
  };
  for (const { range, choices } of dropDowns) {
    const list = api.newDataValidation().requireValueInList(choices).setAllowInvalid(true).setAllowBlank(true);
    const { startRow, startColumn } = within(range);
    const text = target.getRange(startRow, startColumn).getDisplayValue();
    // Univer draws the arrow inside the cell. Where it would hide the text, a double click opens the list.
    const roomy = target.getColumnWidth(startColumn) >= text.length * PIXELS_A_CHARACTER + ARROW_PIXELS;
    const renderMode = roomy ? DataValidationRenderMode.ARROW : DataValidationRenderMode.TEXT;
    target.getRange(within(range)).setDataValidation(list.setOptions({ renderMode }).build());
  }
  // Univer puts each new rule first.
  for (const { range, formula, style } of highlights.toReversed()) {
    target.addConditionalFormattingRule({
      cfId: crypto.randomUUID(),
      ranges: [within(range)],
      stopIfTrue: false,
      rule: {
        type: CFRuleType.highlightCell,
        subType: CFSubRuleType.formula,
        value: `=${formula}`,
        style: toUniverStyle(style),
      },
    });
  }
}

/** Given with the workbook's data, since Univer's commands refuse names that Excel allows. */
export function namesResource(names: DefinedName[], sheets: Partial<IWorksheetData>[]): { name: string; data: string } {
  const entries = names.map(({ name, formula, sheet }, index) => {
    const localSheetId = sheets.find((each) => each.name === sheet)?.id ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME;
    return [`name-${index}`, { id: `name-${index}`, name, formulaOrRefString: `=${formula}`, localSheetId }];
  });
  return { name: 'SHEET_DEFINED_NAME_PLUGIN', data: JSON.stringify(Object.fromEntries(entries)) };
}
