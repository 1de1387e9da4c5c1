/** A1 addresses. Rows and columns are counted from 0, and an area includes its last row and column. */

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export const cellAddress = (row: number, column: number): string => columnLetters(column) + (row + 1);

export function areaAddress({ top, left, bottom, right }: Area): string {
  const first = cellAddress(top, left);
  return top === bottom && left === right ? first : `${first}:${cellAddress(bottom, right)}`;
}

const CORNER = /^\$?([A-Z]{1,3})?\$?([1-9]\d{0,6})?$/i;

function parseCorner(text: string): { row?: number; column?: number } | undefined {
  const [, letters, digits] = CORNER.exec(text) ?? [];
  if (!letters && !digits) return undefined;
  let column = 0;
  for (const letter of letters?.toUpperCase() ?? '') column = column * 26 + letter.charCodeAt(0) - 64;
  if (column - 1 > LAST_COLUMN || Number(digits) - 1 > LAST_ROW) return undefined;
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column - 1 : undefined };
}

/** Reads `B2`, `$B$2:D9`, `B:D` or `2:9`; gives `undefined` for anything else. */
export function parseArea(text: string): Area | undefined {
  const corners = text.split(':').map(parseCorner);
  const [a, b = a] = corners;
  if (!a || !b || corners.length > 2 || corners.includes(undefined)) return undefined;
  if ((a.row === undefined) !== (b.row === undefined)) return undefined;
  if ((a.column === undefined) !== (b.column === undefined)) return undefined;
  if (corners.length === 1 && (a.row === undefined || a.column === undefined)) return undefined;
  return {
    top: Math.min(a.row ?? 0, b.row ?? 0),
    left: Math.min(a.column ?? 0, b.column ?? 0),
    bottom: Math.max(a.row ?? LAST_ROW, b.row ?? LAST_ROW),
    right: Math.max(a.column ?? LAST_COLUMN, b.column ?? LAST_COLUMN),
  };
}

/** For an address that is known to be sound, such as a key of `Sheet.cells`. */
export function areaOf(address: string): Area {
  const area = parseArea(address);
  if (!area) throw new RangeError(`"${address}" is not a cell address.`);
  return area;
}

export const areaSize = (area: Area): number => (area.bottom - area.top + 1) * (area.right - area.left + 1);

/** Every address of an area, row by row. */
export function* addressesIn(area: Area): Generator<string> {
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) yield cellAddress(row, column);
  }
}

export const quoteSheet = (name: string): string =>
  /^[\p{L}_][\p{L}\d_]*$/u.test(name) && !parseArea(name) && !/^(R\d*)?(C\d*)?$/i.test(name)
    ? name
    : `'${name.replaceAll("'", "''")}'`;

/** `'Mast 1'!B2`, as a message names a cell. */
export const fullAddress = (sheet: string, address: string): string => `${quoteSheet(sheet)}!${address}`;

/** `B2:C9` as `$B$2:$C$9`. */
export const absolute = (address: string): string => address.replace(/[A-Z]+|\d+/g, '$$$&');
