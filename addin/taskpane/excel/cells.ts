/** Between Excel's ranges and the pane's regions. */
import type { Area } from '../../workbook/address.ts';
import type { Entry, Region } from '../host.ts';

export const BOUNDS = 'rowIndex, columnIndex, rowCount, columnCount, worksheet/name';

const rangeIn = (sheet: Excel.Worksheet, { top, left, bottom, right }: Area): Excel.Range =>
  sheet.getRangeByIndexes(top, left, bottom - top + 1, right - left + 1);

export const rangeOf = (context: Excel.RequestContext, region: Region): Excel.Range =>
  rangeIn(context.workbook.worksheets.getItem(region.sheet), region);

/** Of a range whose `BOUNDS` have been loaded. */
export const regionOf = ({ worksheet, rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Region => ({
  sheet: worksheet.name,
  top: rowIndex,
  left: columnIndex,
  bottom: rowIndex + rowCount - 1,
  right: columnIndex + columnCount - 1,
});

/** Excel reads what it is given as if typed, so an apostrophe guards all that could pass for a number, date or formula. */
export function asTyped(entry: Entry): string | number | boolean {
  if (entry === null || entry === '') return '';
  if (typeof entry === 'object') return entry.formula;
  if (typeof entry !== 'string') return entry;
  return /^\p{L}\D*$/u.test(entry) && !/^(true|false|verdadeiro|falso)\s*$/i.test(entry) ? entry : `'${entry}`;
}
