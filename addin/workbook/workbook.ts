/** A workbook as plain data: what is read from a file, shown in a sheet, recomputed and saved. */

/** `#N/A`, `#VALUE!` and the like. A text that merely looks like one stays a text. */
export interface CellError {
  error: string;
}

/** `null` is a blank cell, or a formula with no saved result. Dates are Excel's serial numbers. */
export type CellValue = number | string | boolean | CellError | null;

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** Colours are `#RRGGBB`. */
export interface CellStyle {
  font?: string;
  /** In points. */
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  colour?: string;
  fill?: string;
  /** An Excel number format, such as `0.00`. */
  format?: string;
  align?: 'left' | 'center' | 'right';
  verticalAlign?: 'top' | 'center' | 'bottom';
  wrap?: boolean;
  /** In steps of about one character, from the side that the text is aligned to. */
  indent?: number;
  /** `line` is the file format's word: `thin`, `medium`, `hair`, `dashed`, `double`… */
  borders?: Partial<Record<Side, { line: string; colour: string }>>;
}

export interface Cell {
  /** A constant, or the last result of the formula that stands in this cell or spills over it. */
  value: CellValue;
  /** As typed in English, without the `=`: `ESTAI.TOWER_SOLVE(B2#,"guys")`. */
  formula?: string;
  /** The range that an array formula's result fills, its own cell included. The other cells hold only values. */
  spill?: string;
  /** The formula never spills: it was entered over `spill` with Ctrl+Shift+Enter or, with no `spill`, gives one value. */
  fixed?: boolean;
  style?: CellStyle;
}

/** A drop-down list. Other texts may still be typed, since models are read in both languages. */
export interface DropDown {
  range: string;
  choices: string[];
}

/** Conditional formatting: `formula` is written for the range's first cell. */
export interface Highlight {
  range: string;
  formula: string;
  style: Pick<CellStyle, 'bold' | 'colour' | 'fill'>;
}

/** Rows or columns inserted before `at` (counted from 0), or deleted from `at` on when `count` is negative. */
export interface Shift {
  axis: 'rows' | 'columns';
  at: number;
  count: number;
}

export interface PageSetup {
  landscape: boolean;
  /** Rows, counted from 0, that start a page. */
  breaks: number[];
}

/** A picture whose top left corner is that of a cell. Its size is in pixels. */
export interface Picture {
  png: Uint8Array;
  row: number;
  column: number;
  width: number;
  height: number;
  description: string;
}

export interface Sheet {
  /** Ties the sheet to the file it was read from, whatever it is renamed to. A new sheet has none. */
  id?: number;
  name: string;
  /** By address, such as `B2`. */
  cells: Record<string, Cell>;
  hidden?: boolean;
  /** In characters, by column counted from 0. A hidden column has width 0. */
  columnWidths?: Record<number, number>;
  /** In points, by row counted from 0. A hidden row has height 0. */
  rowHeights?: Record<number, number>;
  merges?: string[];
  /** The next five are read from any sheet and written for a new one. A file's sheet keeps its own when saved. */
  dropDowns?: DropDown[];
  highlights?: Highlight[];
  hideGridlines?: boolean;
  pinned?: { rows: number; columns: number };
  page?: PageSetup;
  /** What Excel shows beside a cell while it is selected, by address. Written for a new sheet, and never read. */
  hints?: Record<string, string>;
  /** What an editor did since the file was read, in order, so that lists, charts and names can follow. */
  shifts?: Shift[];
  /** Added when the sheet is saved. A file's own pictures are not listed here: they pass through. */
  pictures?: Picture[];
  /** The ranges of Excel's what-if data tables, whose cells are read as values. An empty list makes them plain values. */
  dataTables?: string[];
}

export interface DefinedName {
  name: string;
  /** Such as `Mast!$A$1:$H$20`. */
  formula: string;
  /** The sheet's name, when the name holds on that sheet alone. */
  sheet?: string;
}

export interface Workbook {
  sheets: Sheet[];
  names: DefinedName[];
}

export const isError = (value: unknown): value is CellError =>
  typeof value === 'object' && value !== null && 'error' in value;

export const sameValue = (a: CellValue, b: CellValue): boolean =>
  isError(a) && isError(b) ? a.error === b.error : a === b;

/** Excel matches sheet names in any letter case. */
export const findSheet = (workbook: Workbook, name: string): Sheet | undefined =>
  workbook.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
