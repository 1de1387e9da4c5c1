import { translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import { cellAddress, parseArea } from '../address.ts';
import type { Cell, CellValue } from '../workbook.ts';
import type { Book } from './book.ts';
import { typedFormula } from './dialect.ts';
import { plainText, richText } from './text.ts';
import { child, children, setAttributes, textOf, type XmlElement } from './xml.ts';
import { notAWorkbook } from './zip.ts';

const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/**
 * A sheet's cells. A file may leave out addresses, and may store a filled formula once for a whole range;
 * here each cell is given its own address and formula, so that it can be read, moved or replaced alone.
 */
export function cellElements(worksheet: XmlElement): XmlElement[] {
  const cells: XmlElement[] = [];
  const shared = new Map<string, string>();
  let row = -1;
  for (const line of children(child(worksheet, 'sheetData'), 'row')) {
    line.attributes.r ??= String(row + 2);
    row = Number(line.attributes.r) - 1;
    let column = -1;
    for (const cell of children(line, 'c')) {
      const area = parseArea(cell.attributes.r ?? cellAddress(row, column + 1));
      if (!area || area.top !== row) throw notAWorkbook(`<c r="${cell.attributes.r?.slice(0, 20)}">`);
      column = area.left;
      const address = (cell.attributes.r = cellAddress(row, column));
      const formula = child(cell, 'f');
      if (formula?.attributes.t === 'shared' && textOf(formula)) {
        shared.set(formula.attributes.si, translateFormulaToR1C1(textOf(formula), address));
      }
      cells.push(cell);
    }
  }
  for (const cell of shared.size > 0 ? cells : []) {
    const formula = child(cell, 'f');
    const relative = formula?.attributes.t === 'shared' && shared.get(formula.attributes.si);
    if (!formula || !relative) continue;
    if (!textOf(formula)) formula.children = [translateFormulaToA1(relative, cell.attributes.r)];
    setAttributes(formula, { t: undefined, si: undefined, ref: undefined });
  }
  return cells;
}

function readValue(cell: XmlElement, strings: string[]): CellValue {
  const { t: type, r: address } = cell.attributes;
  if (type === 'inlineStr') return richText(child(cell, 'is'));
  const saved = child(cell, 'v');
  const text = textOf(saved);
  if (type === 'str' && saved) return plainText(text);
  if (text.trim() === '') return null;
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'e') return { error: text };
  const number = type === 'd' ? Date.parse(text.replace(/(T[\d:.]+)$/, '$1Z')) / DAY + SERIAL_OF_1970 : Number(text);
  const value = type === 's' ? strings[number] : number;
  if (value === undefined || !Number.isFinite(number)) throw notAWorkbook(`${address}: "${text.slice(0, 20)}"`);
  return value;
}

export function readCell(source: XmlElement, { strings, styles }: Book): Cell {
  const cell: Cell = { value: readValue(source, strings) };
  const formula = child(source, 'f');
  if (formula && textOf(formula)) {
    cell.formula = typedFormula(textOf(formula).replace(/^=/, ''));
    if (formula.attributes.t === 'array') {
      cell.spill = parseArea(formula.attributes.ref ?? '') ? formula.attributes.ref : source.attributes.r;
      // Some libraries drop the mark of a dynamic array; an add-in's formula is always meant as one.
      if (!source.attributes.cm && !/ESTAI\./i.test(cell.formula)) cell.fixed = true;
    }
  }
  const style = styles[Number(source.attributes.s ?? 0)];
  if (style && Object.keys(style).length > 0) cell.style = style;
  return cell;
}
