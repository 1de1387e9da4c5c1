/** Builds a sheet of plain data in Excel. It only queues commands: the caller syncs. */
import { groups } from 'd3-array';
import { areaOf } from '../../workbook/address.ts';
import { isError, type CellStyle, type Sheet, type Side } from '../../workbook/workbook.ts';
import { typedCells } from '../typed-cells.ts';
import { asTyped } from './cells.ts';

const EDGES = { top: 'EdgeTop', right: 'EdgeRight', bottom: 'EdgeBottom', left: 'EdgeLeft' } as const;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL_ALIGNMENTS = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;
const WEIGHTS: Record<string, 'Hairline' | 'Medium' | 'Thick'> = { hair: 'Hairline', medium: 'Medium', thick: 'Thick' };

/** A width in characters is 7 pixels each, and Office.js takes points. */
const POINTS_A_CHARACTER = 7 * 0.75;

function applyStyle(range: Excel.Range, style: CellStyle): void {
  const { format } = range;
  if (style.font) format.font.name = style.font;
  if (style.size) format.font.size = style.size;
  if (style.bold) format.font.bold = true;
  if (style.italic) format.font.italic = true;
  if (style.underline) format.font.underline = 'Single';
  if (style.strike) format.font.strikethrough = true;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.indent) format.indentLevel = style.indent;
  if (style.wrap) format.wrapText = true;
  // Office.js gives a single value to every cell of the range.
  if (style.format) range.numberFormat = [[style.format]];
  for (const [side, { line, colour }] of Object.entries(style.borders ?? {})) {
    const across = side === 'left' || side === 'right' ? 'InsideVertical' : undefined;
    for (const edge of across ? ([EDGES[side as Side], across] as const) : [EDGES[side as Side]]) {
      const border = format.borders.getItem(edge);
      border.style = 'Continuous';
      border.weight = WEIGHTS[line] ?? 'Thin';
      border.color = colour;
    }
  }
}

/** Neighbours in a row that share a style are formatted at once: every command is a cost in Excel on the web. */
function applyStyles(target: Excel.Worksheet, { cells }: Sheet): void {
  const styled = Object.entries(cells).flatMap(([address, { style }]) =>
    style ? [{ ...areaOf(address), style }] : [],
  );
  for (const [, alike] of groups(styled, ({ top, style }) => `${top} ${JSON.stringify(style)}`)) {
    const columns = new Set(alike.map(({ left }) => left));
    for (const { top, left, style } of alike.filter(({ left }) => !columns.has(left - 1))) {
      let count = 1;
      while (columns.has(left + count)) count++;
      applyStyle(target.getRangeByIndexes(top, left, 1, count), style);
    }
  }
}

function applyLayout(target: Excel.Worksheet, sheet: Sheet): void {
  for (const [column, width] of Object.entries(sheet.columnWidths ?? {})) {
    target.getCell(0, Number(column)).format.columnWidth = width * POINTS_A_CHARACTER;
  }
  for (const [row, height] of Object.entries(sheet.rowHeights ?? {})) {
    target.getCell(Number(row), 0).format.rowHeight = height;
  }
  for (const merge of sheet.merges ?? []) target.getRange(merge).merge();
  if (sheet.hideGridlines) target.showGridlines = false;
  const { rows = 0, columns = 0 } = sheet.pinned ?? {};
  if (rows > 0 && columns > 0) target.freezePanes.freezeAt(target.getRangeByIndexes(0, 0, rows, columns));
  else if (rows > 0) target.freezePanes.freezeRows(rows);
  else if (columns > 0) target.freezePanes.freezeColumns(columns);
  if (!sheet.page) return;
  target.pageLayout.paperSize = 'A4';
  target.pageLayout.orientation = sheet.page.landscape ? 'Landscape' : 'Portrait';
  target.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  for (const row of sheet.page.breaks) target.horizontalPageBreaks.add(target.getCell(row, 0));
}

function applyRules(target: Excel.Worksheet, { dropDowns = [], highlights = [] }: Sheet): void {
  for (const { range, choices } of dropDowns) {
    const validation = target.getRange(range).dataValidation;
    validation.rule = { list: { inCellDropDown: true, source: choices.join(',') } };
    validation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
  }
  for (const { range, formula, style } of highlights) {
    const { rule, format } = target.getRange(range).conditionalFormats.add('Custom').custom;
    rule.formula = `=${formula}`;
    if (style.bold) format.font.bold = true;
    if (style.colour) format.font.color = style.colour;
    if (style.fill) format.fill.color = style.fill;
  }
}

export function addSheet(context: Excel.RequestContext, sheet: Sheet): Excel.Worksheet {
  const target = context.workbook.worksheets.add(sheet.name);
  for (const [address, { formula, value }] of typedCells(sheet)) {
    if (!formula && value === null) continue;
    const entry = formula ? { formula: `=${formula}` } : isError(value) ? { formula: value.error } : value;
    target.getRange(address).formulas = [[asTyped(entry)]];
  }
  applyStyles(target, sheet);
  applyLayout(target, sheet);
  applyRules(target, sheet);
  return target;
}
