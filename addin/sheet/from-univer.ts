import type { IRange, IStyleData } from '@univerjs/core';
import { CFRuleType, CFSubRuleType } from '@univerjs/sheets-conditional-formatting';
import '@univerjs/sheets-drawing/facade';
import { deserializeListOptions } from '@univerjs/sheets';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { ISheetDrawingService, type ISheetImage } from '@univerjs/sheets-drawing';
import { fromBase64 } from '../taskpane/files.ts';
import { areaAddress, cellAddress } from '../workbook/address.ts';
import type { Cell, DropDown, Highlight, Picture, Sheet } from '../workbook/workbook.ts';
import { cellsOf } from './cells.ts';
import { PIXELS_A_CHARACTER, PIXELS_A_POINT, toArea } from './ranges.ts';
import { fromUniverStyle } from './styles.ts';

export const PNG_SOURCE = 'data:image/png;base64,';

function readCells(sheet: FWorksheet): Sheet['cells'] {
  const { stored, spills, valueAt, formulaAt } = cellsOf(sheet);
  const styles = sheet.getWorkbook().getStyles();
  const cells: Sheet['cells'] = {};
  for (const { row, column, data } of stored) {
    const [value, formula] = [valueAt(row, column), formulaAt(row, column)?.slice(1)];
    const style = fromUniverStyle(styles.get(data.s));
    const fixed = formula && data.custom?.fixed?.formula === formula && { fixed: true, spill: data.custom.fixed.spill };
    const cell: Cell = {
      value: value === '' && !formula ? null : value,
      ...(formula && { formula }),
      ...(style && { style }),
      ...fixed,
    };
    if (cell.value !== null || formula || style) cells[cellAddress(row, column)] = cell;
  }
  for (const area of spills) {
    for (let row = area.top; row <= area.bottom; row++) {
      for (let column = area.left; column <= area.right; column++) {
        const address = cellAddress(row, column);
        cells[address] = { ...cells[address], value: valueAt(row, column) };
      }
    }
    cells[cellAddress(area.top, area.left)].spill = areaAddress(area);
  }
  return cells;
}

/** Rounded to take off the error of the trip through pixels, and no more. */
const size = (pixels: number, each: number): number => Number((pixels / each).toPrecision(14));

function readSizes(sheet: FWorksheet): Pick<Sheet, 'columnWidths' | 'rowHeights'> {
  const { columnData, rowData } = sheet.getSheet().getConfig();
  const widths = Object.entries(columnData).flatMap(([column, data]) =>
    data?.hd ? [[column, 0]] : data?.w ? [[column, size(data.w, PIXELS_A_CHARACTER)]] : [],
  );
  const heights = Object.entries(rowData).flatMap(([row, data]) =>
    data?.hd ? [[row, 0]] : data?.h && data.ia === 0 ? [[row, size(data.h, PIXELS_A_POINT)]] : [],
  );
  return { columnWidths: Object.fromEntries(widths), rowHeights: Object.fromEntries(heights) };
}

const readDropDowns = (sheet: FWorksheet): DropDown[] =>
  sheet.getDataValidations().flatMap(({ rule }) =>
    rule.ranges.map((range: IRange) => ({
      range: areaAddress(toArea(range)),
      choices: deserializeListOptions(rule.formula1 ?? ''),
    })),
  );

const readHighlights = (sheet: FWorksheet): Highlight[] =>
  sheet.getConditionalFormattingRules().flatMap(({ ranges, rule }) => {
    if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) return [];
    const style = fromUniverStyle(rule.style as IStyleData) ?? {};
    return ranges.map((range) => ({ range: areaAddress(toArea(range)), formula: rule.value.slice(1), style }));
  });

export const imagesOf = (sheet: FWorksheet): ISheetImage[] =>
  Object.values(
    sheet.getInject().get(ISheetDrawingService).getDrawingData(sheet.getWorkbook().getUnitId(), sheet.getSheetId()),
  ) as ISheetImage[];

const readPictures = (sheet: FWorksheet): Picture[] =>
  imagesOf(sheet)
    .filter(({ source }) => source?.startsWith(PNG_SOURCE))
    .map(({ source, axisAlignSheetTransform: { from }, transform, description }) => ({
      png: fromBase64(source.slice(PNG_SOURCE.length)),
      row: from.row,
      column: from.column,
      width: Math.round(transform?.width ?? 0),
      height: Math.round(transform?.height ?? 0),
      description: description ?? '',
    }));

/** `source` is what the sheet was made from: it supplies what Univer has no place for. */
export function fromUniverSheet(sheet: FWorksheet, source: Partial<Sheet> = {}): Sheet {
  const { xSplit, ySplit } = sheet.getFreeze();
  return {
    ...source,
    name: sheet.getSheetName(),
    cells: readCells(sheet),
    hidden: sheet.isSheetHidden() || undefined,
    ...readSizes(sheet),
    merges: sheet.getMergedRanges().map((range) => areaAddress(toArea(range.getRange()))),
    dropDowns: readDropDowns(sheet),
    highlights: readHighlights(sheet),
    hideGridlines: sheet.hasHiddenGridLines() || undefined,
    pinned: xSplit || ySplit ? { rows: ySplit, columns: xSplit } : undefined,
    pictures: readPictures(sheet),
  };
}
