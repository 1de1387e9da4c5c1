/** All that the pane asks of a spreadsheet. Excel and the browser sheet each implement it. */
import type { Cell } from '../runtime/types.ts';
import { areaAddress, fullAddress, type Area } from '../workbook/address.ts';
import type { Picture, Sheet } from '../workbook/workbook.ts';

export interface Region extends Area {
  sheet: string;
}

export interface FormulaCell {
  row: number;
  column: number;
  /** In English, with its `=`. */
  formula: string;
  value: Cell;
}

/** A text is written as a text, whatever it looks like. `null` clears the cell. */
export type Entry = Cell | { formula: string };

interface WorkbookFile {
  name: string;
  bytes: Uint8Array;
}

export interface Host {
  selection(): Promise<Region>;
  select(region: Region): Promise<void>;
  sheetNames(): Promise<string[]>;
  /** The smallest region that holds every value of a sheet. */
  used(sheet: string): Promise<Region>;
  /** The whole result that a cell belongs to, or the cell alone when nothing spills over it. */
  spill(cell: Region): Promise<Region>;
  /** What a defined name stands for on a sheet, if it is a range. */
  named(name: string, sheet: string): Promise<Region | undefined>;
  formulas(sheet: string): Promise<FormulaCell[]>;
  /** Blanks are `null`, and errors are their text, such as `#N/A`. */
  read(region: Region): Promise<Cell[][]>;
  write(region: Region, entries: Entry[][]): Promise<void>;
  /** Adds sheets whose names are free, and shows the first. */
  addSheets(sheets: Sheet[]): Promise<void>;
  addPicture(sheet: string, picture: Picture): Promise<void>;
  /** The workbook as it stands, saved or not. */
  file(): Promise<WorkbookFile>;
  /** Calls back when the selection or any value may have changed. */
  watch(listener: () => void): void;
}

export const cellAt = (sheet: string, row: number, column: number): Region => ({
  sheet,
  top: row,
  left: column,
  bottom: row,
  right: column,
});

export const contains = (outer: Region, inner: Region): boolean =>
  outer.sheet === inner.sheet &&
  outer.top <= inner.top &&
  outer.left <= inner.left &&
  outer.bottom >= inner.bottom &&
  outer.right >= inner.right;

export const regionAddress = (region: Region): string => fullAddress(region.sheet, areaAddress(region));
