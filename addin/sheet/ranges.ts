import type { IRange } from '@univerjs/core';
import type { Area } from '../workbook/address.ts';

export const toRange = ({ top, left, bottom, right }: Area): IRange => ({
  startRow: top,
  startColumn: left,
  endRow: bottom,
  endColumn: right,
});

export const toArea = ({ startRow, startColumn, endRow, endColumn }: IRange): Area => ({
  top: startRow,
  left: startColumn,
  bottom: endRow,
  right: endColumn,
});

/** Files measure columns in characters and rows in points; Univer measures both in pixels. */
export const PIXELS_A_CHARACTER = 7;
export const PIXELS_A_POINT = 4 / 3;
