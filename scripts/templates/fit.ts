/** Sizes a finished sheet's columns and rows to their contents, and breaks its pages between its parts. */
import { sum } from 'd3-array';
import { areaAddress, areaOf } from '../../addin/workbook/address.ts';
import type { Cell, Sheet } from '../../addin/workbook/workbook.ts';

/** In characters of the default font, at 10 points. */
const [NARROWEST, WIDEST] = [7, 34];
/** For more messages than there are today. */
const SPARE_LINES = 2;
/** What a small screen shows beside the task pane. */
const WIDEST_BANNER = 122;
const SHORT_TEXT = 14;
const POINTS_PER_CHARACTER = 5.6;
const ROW_HEIGHT = 14;
/** A4 inside its margins, in points. */
const PAPER = { long: 842, short: 595, across: 72, down: 94 };
/** The widest sheet that is still easy to read upright. */
const WIDEST_PORTRAIT = 142;

/** Rows that belong on one page. The part's spare rows follow `last`. */
export interface Part {
  first: number;
  last: number;
}

/** In Arial, beside a digit. */
const letterWidth = (letter: string): number =>
  /[ iljtfrI.,:;()[\]/"'-]/.test(letter) ? 0.54 : /[mwMW%]/.test(letter) ? 1.5 : /[A-Z]/.test(letter) ? 1.22 : 1;

function lengthOf({ value, style }: Cell, text = String(value ?? '')): number {
  const scale = ((style?.size ?? 10) / 10) * (style?.bold ? 1.1 : 1.02);
  const decimals = style?.format?.split('.')[1]?.length;
  const shown = style?.format?.includes('E')
    ? style.format
    : typeof value === 'number' && decimals
      ? value.toFixed(decimals)
      : text;
  return scale * sum([...shown].map(letterWidth));
}

/** A column fits its inputs and labels, and most of its results. Its headers, and the few long texts, wrap. */
function widthFor(cells: Cell[]): number {
  const needed = (cell: Cell, text?: string): number => lengthOf(cell, text) + marginOf(cell) + 0.6;
  const least = cells.map((cell) => {
    const longestWord = Math.max(
      ...String(cell.value)
        .split(' ')
        .map((word) => needed(cell, word)),
    );
    if (cell.style?.bold) return Math.max(longestWord, needed(cell) / 2 + 1);
    return isResult(cell) && String(cell.value).length > SHORT_TEXT ? longestWord : needed(cell);
  });
  const usual = cells
    .filter((cell) => isResult(cell) && !cell.style?.bold)
    .map((cell) => needed(cell))
    .sort((a, b) => a - b);
  return Math.ceil(Math.max(NARROWEST, ...least, Math.min(WIDEST, usual[Math.floor(0.92 * (usual.length - 1))] ?? 0)));
}

const isResult = ({ style }: Cell): boolean => style?.align === 'left' || style?.align === 'right';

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
    const needed = part ? sum(heights.slice(row, part.last + 1)) : 0;
    const left = pageHeight - used;
    const moves = needed > left && left < 0.7 * pageHeight;
    if (moves) breaks.push(row);
    used = moves || height > left ? height : used + height;
  });
  return breaks;
}

/** `banners` are the cells whose text runs across the whole sheet. */
export function fitted(sheet: Sheet, banners: Set<string>, parts: Part[], leastWidth: number): Sheet {
  const cells = Object.entries(sheet.cells).map(([address, cell]) => ({
    cell,
    isBanner: banners.has(address),
    ...areaOf(address),
  }));
  const widths = Array.from({ length: Math.max(...cells.map(({ left }) => left)) + 1 }, (_, column) =>
    widthFor(
      cells.flatMap(({ cell, isBanner, left }) =>
        left === column && !isBanner && cell.value !== null && cell.style?.wrap ? cell : [],
      ),
    ),
  );
  const slack = Math.max(0, Math.floor((leastWidth - sum(widths)) / widths.length));
  widths.forEach((width, column) => (widths[column] = width + slack));

  const heights: number[] = Array.from(
    { length: Math.max(...cells.map(({ top }) => top)) + 1 },
    (_, row) => sheet.rowHeights?.[row] ?? ROW_HEIGHT,
  );
  const bannerWidths = widths.filter((_, column) => sum(widths.slice(0, column + 1)) <= WIDEST_BANNER);
  const merges: string[] = [];
  for (const { cell, isBanner, top, left } of cells) {
    if (!cell.style?.wrap || cell.value === null) continue;
    if (isBanner) merges.push(areaAddress({ top, bottom: top, left, right: bannerWidths.length - 1 }));
    const lines =
      lineCount(cell, (isBanner ? sum(bannerWidths) : widths[left]) - marginOf(cell)) +
      (isBanner && cell.formula ? SPARE_LINES : 0);
    heights[top] = Math.max(heights[top], 2 + lines * 1.3 * (cell.style.size ?? 10));
  }

  const landscape = sum(widths) > WIDEST_PORTRAIT;
  const [across, down] = landscape ? [PAPER.long, PAPER.short] : [PAPER.short, PAPER.long];
  const scale = Math.min(1, (across - PAPER.across) / (sum(widths) * POINTS_PER_CHARACTER));
  const breaks = pageBreaks(heights, parts, (0.97 * (down - PAPER.down)) / scale);
  return {
    ...sheet,
    merges,
    columnWidths: { ...widths },
    rowHeights: { ...heights.map(Math.ceil) },
    page: { landscape, breaks },
  };
}
