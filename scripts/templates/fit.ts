/** Sizes a finished sheet's columns and rows to their contents, and breaks its pages between its parts. */
import { areaAddress, areaOf } from '../../addin/workbook/address.ts';
import type { Cell, Sheet } from '../../addin/workbook/workbook.ts';

/** In characters of the default font, at 10 points. */
const [NARROWEST, WIDEST, WIDEST_PROSE] = [9, 26, 46];
const POINTS_PER_CHARACTER = 5.6;
const ROW_HEIGHT = 15;
/** A4 inside its margins, in points. */
const PAPER = { long: 842, short: 595, across: 87, down: 94 };
/** The widest sheet that is still easy to read upright. */
const WIDEST_PORTRAIT = 118;

/** Rows that belong on one page. The part's spare rows follow `last`. */
export interface Part {
  first: number;
  last: number;
}

function lengthOf({ value, style }: Cell, text = String(value ?? '')): number {
  const scale = ((style?.size ?? 10) / 10) * (style?.bold ? 1.04 : 0.94);
  if (typeof value !== 'number') return text.length * scale;
  const decimals = style?.format?.split('.')[1]?.length;
  return decimals === undefined ? Math.min(text.length, 11) : value.toFixed(decimals).length;
}

function widthFor(cell: Cell): number {
  const longestWord = Math.max(
    ...String(cell.value)
      .split(' ')
      .map((word) => lengthOf(cell, word)),
  );
  const length = lengthOf(cell);
  // A header wraps on two lines, and so may a long text.
  if (cell.style?.bold) return Math.max(longestWord, length / 2 + 2);
  return length <= WIDEST ? length : Math.min(WIDEST_PROSE, Math.max(WIDEST, length / 2.5));
}

const marginOf = ({ style }: Cell): number => 0.5 + 1.3 * (style?.indent ?? 0);

function lineCount(cell: Cell, width: number): number {
  let lines = 0;
  for (const paragraph of String(cell.value).split('\n')) {
    let used = Infinity;
    for (const word of paragraph.split(' ')) {
      used += lengthOf(cell, ` ${word}`);
      if (used > width) [lines, used] = [lines + 1, lengthOf(cell, word)];
    }
  }
  return lines;
}

function pageBreaks(heights: number[], parts: Part[], pageHeight: number): number[] {
  const breaks: number[] = [];
  let used = 0;
  heights.forEach((height, row) => {
    const part = parts.find(({ first }) => first === row);
    const needed = part ? heights.slice(row, part.last + 1).reduce((sum, each) => sum + each) : 0;
    const left = pageHeight - used;
    const moves = needed > left && (needed <= pageHeight ? left < 0.6 * pageHeight : left < 0.25 * pageHeight);
    if (moves) breaks.push(row);
    used = moves || height > left ? height : used + height;
  });
  return breaks;
}

/** `banners` are the rows whose one text runs across the whole sheet. */
export function fitted(sheet: Sheet, banners: Set<number>, parts: Part[], leastWidth: number): Sheet {
  const cells = Object.entries(sheet.cells).map(([address, cell]) => ({ cell, ...areaOf(address) }));
  const widths: number[] = [];
  for (const { cell, top, left } of cells) {
    if (!banners.has(top))
      widths[left] = Math.max(
        widths[left] ?? NARROWEST,
        cell.value === null ? 0 : Math.ceil(widthFor(cell) + marginOf(cell) + 1),
      );
  }
  const total = (): number => widths.reduce((sum, each) => sum + each);
  const slack = Math.max(0, Math.floor((leastWidth - total()) / widths.length));
  widths.forEach((width, column) => (widths[column] = width + slack));

  const heights: number[] = Array.from(
    { length: Math.max(...cells.map(({ top }) => top)) + 1 },
    (_, row) => sheet.rowHeights?.[row] ?? ROW_HEIGHT,
  );
  const merges: string[] = [];
  for (const { cell, top, left } of cells) {
    const isBanner = banners.has(top);
    if (!cell.style?.wrap || cell.value === null) continue;
    if (isBanner) merges.push(areaAddress({ top, bottom: top, left, right: widths.length - 1 }));
    const lines =
      lineCount(cell, (isBanner ? total() : widths[left]) - marginOf(cell)) +
      Number(isBanner && cell.formula !== undefined);
    heights[top] = Math.max(heights[top], 3 + lines * 1.3 * (cell.style.size ?? 10));
  }

  const landscape = total() > WIDEST_PORTRAIT;
  const [across, down] = landscape ? [PAPER.long, PAPER.short] : [PAPER.short, PAPER.long];
  const scale = Math.min(1, (across - PAPER.across) / (total() * POINTS_PER_CHARACTER));
  const breaks = pageBreaks(heights, parts, (0.97 * (down - PAPER.down)) / scale);
  return {
    ...sheet,
    merges,
    columnWidths: { ...widths },
    rowHeights: { ...heights.map(Math.ceil) },
    page: { landscape, breaks },
  };
}
