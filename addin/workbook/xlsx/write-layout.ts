import { cellAddress, LAST_COLUMN } from '../address.ts';
import type { Sheet } from '../workbook.ts';
import { SHEET_ORDER } from './blank.ts';
import { storedFormula } from './dialect.ts';
import { MAIN } from './package.ts';
import { readColumnWidths, readMerges, rowHeight } from './read-layout.ts';
import { Rows } from './write-cells.ts';
import type { StyleWriter } from './write-styles.ts';
import {
  child,
  children,
  element,
  insertInOrder,
  localName,
  removeChildren,
  setAttributes,
  type XmlElement,
} from './xml.ts';

const LONGEST_HINT = 255;

/** An editor keeps sizes in whole pixels, so a smaller difference is no change. */
const sameSize = (a: number | undefined, b: number | undefined, pixel: number): boolean =>
  a === undefined || b === undefined ? a === b : Math.abs(a - b) <= pixel && (a === 0) === (b === 0);

/** Replaces a list of the sheet. An empty one is left out, as Excel requires. */
function setList(worksheet: XmlElement, list: XmlElement): void {
  removeChildren(worksheet, (each) => localName(each.name) === list.name);
  if (list.children.length > 0) insertInOrder(worksheet, list, SHEET_ORDER);
}

function writeColumns(worksheet: XmlElement, widths: Record<number, number>): boolean {
  const before = readColumnWidths(worksheet);
  const changed = Object.keys({ ...before, ...widths })
    .map(Number)
    .filter((column) => !sameSize(before[column], widths[column], 0.15));
  if (changed.length === 0) return false;
  const columns: Record<string, string | number | undefined>[] = [];
  for (const { attributes } of children(child(worksheet, 'cols'))) {
    const { min, max, ...rest } = attributes;
    const last = Math.min(Number(max) - 1, LAST_COLUMN);
    for (let column = Math.max(Number(min) - 1, columns.length); column <= last; column++) columns[column] = rest;
  }
  for (const column of changed) {
    const width = widths[column];
    // An editor may hold fewer columns than a file formats; those beyond keep their width.
    if (width === undefined) continue;
    const size = width === 0 ? { hidden: 1 } : { hidden: undefined, width, customWidth: 1 };
    columns[column] = { ...columns[column], ...size };
  }
  const runs: XmlElement[] = [];
  columns.forEach((attributes, column) => {
    if (columns[column - 1] === attributes) setAttributes(runs[runs.length - 1], { max: column + 1 });
    else runs.push(element('col', { min: column + 1, max: column + 1, ...attributes }));
  });
  setList(worksheet, element('cols', {}, runs));
  return true;
}

function writeRows(worksheet: XmlElement, heights: Record<number, number>): boolean {
  const rows = new Rows(worksheet);
  const changed = [...new Set([...rows.all.keys(), ...Object.keys(heights).map(Number)])].filter((index) => {
    const row = rows.all.get(index);
    return !sameSize(row && rowHeight(row), heights[index], 0.75);
  });
  for (const index of changed) {
    const ht = heights[index];
    setAttributes(rows.get(index), ht === 0 ? { hidden: 1 } : { hidden: undefined, ht, customHeight: ht && 1 });
  }
  if (changed.length > 0) rows.finish();
  return changed.length > 0;
}

function writeMerges(worksheet: XmlElement, merges: string[]): boolean {
  if (String(readMerges(worksheet).sort()) === String([...merges].sort())) return false;
  const entries = merges.map((ref) => element('mergeCell', { ref }));
  setList(worksheet, element('mergeCells', { count: merges.length }, entries));
  return true;
}

/** Writes the sizes and merges that the sheet gives and that differ from the file's, and says whether any did. */
export function writeLayout(worksheet: XmlElement, { columnWidths, rowHeights, merges }: Sheet): boolean {
  return [
    columnWidths && writeColumns(worksheet, columnWidths),
    rowHeights && writeRows(worksheet, rowHeights),
    merges && writeMerges(worksheet, merges),
  ].includes(true);
}

function pinnedPane({ rows, columns }: { rows: number; columns: number }): XmlElement | undefined {
  if (rows + columns === 0) return undefined;
  return element('pane', {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress(rows, columns),
    activePane: (rows ? 'bottom' : 'top') + (columns ? 'Right' : 'Left'),
    state: 'frozen',
  });
}

/** A4, one page wide, with the sheet's name and the page's number at the foot. */
function pageElements({ landscape, breaks }: NonNullable<Sheet['page']>): XmlElement[] {
  const orientation = landscape ? 'landscape' : 'portrait';
  const starts = breaks.map((id) => element('brk', { id, max: LAST_COLUMN, man: 1 }));
  return [
    element('sheetPr', {}, [element('pageSetUpPr', { fitToPage: 1 })]),
    element('pageMargins', { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.35 }),
    element('pageSetup', { paperSize: 9, orientation, fitToHeight: 0 }),
    element('headerFooter', {}, [element('oddFooter', {}, ['&L&8&A&R&8&P / &N'])]),
    ...(starts.length > 0
      ? [element('rowBreaks', { count: starts.length, manualBreakCount: starts.length }, starts)]
      : []),
  ];
}

/** A new sheet with its view, lists, highlights and page, and as yet no cells. */
export function newWorksheet(sheet: Sheet, styles: StyleWriter): XmlElement {
  const view = { showGridLines: sheet.hideGridlines ? 0 : undefined, workbookViewId: 0 };
  const worksheet = element('worksheet', { xmlns: MAIN }, [
    element('sheetViews', {}, [element('sheetView', view, [sheet.pinned && pinnedPane(sheet.pinned)])]),
    element('sheetData'),
    ...(sheet.highlights ?? []).map(({ range, formula, style }, index) => {
      const rule = { type: 'expression', dxfId: styles.highlightFor(style), priority: index + 1 };
      const condition = element('formula', {}, [storedFormula(formula)]);
      return element('conditionalFormatting', { sqref: range }, [element('cfRule', rule, [condition])]);
    }),
  ]);
  const lists = (sheet.dropDowns ?? []).map(({ range, choices }) => {
    const list = element('formula1', {}, [`"${choices.join(',').replaceAll('"', '""')}"`]);
    return element('dataValidation', { type: 'list', allowBlank: 1, sqref: range }, [list]);
  });
  for (const [sqref, hint] of Object.entries(sheet.hints ?? {})) {
    lists.push(element('dataValidation', { showInputMessage: 1, prompt: hint.slice(0, LONGEST_HINT), sqref }));
  }
  setList(worksheet, element('dataValidations', { count: lists.length }, lists));
  for (const each of sheet.page ? pageElements(sheet.page) : []) insertInOrder(worksheet, each, SHEET_ORDER);
  return worksheet;
}
