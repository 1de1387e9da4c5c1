import { LIMITS } from '../../../worker/functions/index.ts';
import { areaAddress, areaOf, fullAddress } from '../address.ts';
import { type Cell, type CellValue, isError, sameValue, type Sheet } from '../workbook.ts';
import { spilledAddresses } from '../spills.ts';
import { WorkbookError } from '../workbook-error.ts';
import { dynamicArrayMark } from './addin-parts.ts';
import { SHEET_ORDER } from './blank.ts';
import type { Book } from './book.ts';
import { needsArrays, storedFormula } from './dialect.ts';
import { cellElements, readCell } from './read-cells.ts';
import { storedText } from './text.ts';
import { styleChanges, type StyleWriter } from './write-styles.ts';
import { child, children, element, ensureChild, setAttributes, textOf, type XmlElement } from './xml.ts';

/** The errors that a file can hold. Excel itself stores the newer ones, such as #SPILL!, as #VALUE!. */
const STORED_ERRORS = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];
const BLANK: Cell = { value: null };

function valueContent(value: CellValue, ofFormula: boolean): { type?: string; content?: XmlElement } {
  const saved = (text: string): XmlElement => element('v', {}, [text]);
  if (value === null) return {};
  if (isError(value))
    return { type: 'e', content: saved(STORED_ERRORS.includes(value.error) ? value.error : '#VALUE!') };
  if (typeof value === 'boolean') return { type: 'b', content: saved(value ? '1' : '0') };
  if (typeof value === 'number') {
    return Number.isFinite(value) ? { content: saved(String(value)) } : { type: 'e', content: saved('#NUM!') };
  }
  const text = [storedText(value)];
  if (ofFormula)
    return { type: 'str', content: element('v', /^\s|\s$/.test(value) ? { 'xml:space': 'preserve' } : {}, text) };
  return { type: 'inlineStr', content: element('is', {}, [element('t', { 'xml:space': 'preserve' }, text)]) };
}

const sameFormula = (a: Cell, b: Cell): boolean =>
  a.formula === b.formula && (!a.formula || (a.spill === b.spill && !a.fixed === !b.fixed));

function formulaElement(target: XmlElement, { formula = '', spill, fixed }: Cell, mark: () => number): XmlElement {
  const ref = spill ?? (!fixed && needsArrays(formula) ? target.attributes.r : undefined);
  setAttributes(target, { cm: ref && !fixed ? mark() : undefined });
  return element('f', ref ? { t: 'array', ref } : {}, [storedFormula(formula)]);
}

function writeContent(target: XmlElement, value: CellValue, formula: XmlElement | undefined): void {
  const { type, content } = valueContent(value, formula !== undefined);
  setAttributes(target, { t: type, vm: undefined, ...(!textOf(formula) && { cm: undefined }) });
  target.children = [formula, content].filter((each) => each !== undefined);
}

/** The sheet's rows by their index from 0. `get` adds a missing one; `finish` puts rows and cells back in order. */
export class Rows {
  private readonly data: XmlElement;
  readonly all: Map<number, XmlElement>;

  constructor(worksheet: XmlElement) {
    this.data = ensureChild(worksheet, 'sheetData', SHEET_ORDER);
    this.all = new Map(children(this.data, 'row').map((row) => [Number(row.attributes.r) - 1, row]));
  }

  get(index: number): XmlElement {
    const row = this.all.get(index) ?? element('row', { r: index + 1 });
    this.all.set(index, row);
    return row;
  }

  /** Gives the range that holds every cell. */
  finish(): string {
    const used = { top: 0, left: 0, bottom: 0, right: 0 };
    this.data.children = [...this.all]
      .sort(([a], [b]) => a - b)
      .map(([index, row]) => {
        const cells = children(row, 'c').map((cell) => ({ cell, column: areaOf(cell.attributes.r).left }));
        row.children = cells.sort((a, b) => a.column - b.column).map(({ cell }) => cell);
        setAttributes(row, { spans: undefined });
        if (cells.length > 0)
          Object.assign(used, { bottom: index, right: Math.max(used.right, cells[cells.length - 1].column) });
        return row;
      });
    return areaAddress(used);
  }
}

function checkText(sheet: Sheet, address: string, { value }: Cell): void {
  if (typeof value !== 'string' || value.length <= LIMITS.textLength) return;
  const cell = fullAddress(sheet.name, address);
  throw new WorkbookError('limit', {
    en: `${cell} holds more than ${LIMITS.textLength} characters, which is Excel's limit for a cell.`,
    pt: `${cell} tem mais de ${LIMITS.textLength} caracteres, que é o limite do Excel para uma célula.`,
  });
}

/** Rewrites the cells that differ from the file's, and says whether any did. */
export function writeCells(book: Book, worksheet: XmlElement, sheet: Sheet, styles: StyleWriter): boolean {
  const existing = new Map(cellElements(worksheet).map((cell) => [cell.attributes.r, cell]));
  const rows = new Rows(worksheet);
  const spilled = spilledAddresses(sheet);
  let changed = false;
  let mark: number | undefined;

  for (const address of new Set([...existing.keys(), ...Object.keys(sheet.cells)])) {
    const cell = sheet.cells[address] ?? BLANK;
    let target = existing.get(address);
    const before = target ? readCell(target, book) : BLANK;
    const stored = child(target, 'f');
    const isDataTable = stored?.attributes.t === 'dataTable' && sheet.dataTables?.length !== 0;
    const keepsFormula =
      sameFormula(before, cell) && (!stored || !!cell.formula || isDataTable || spilled.has(address));
    const sameContent = keepsFormula && sameValue(before.value, cell.value);
    if (sameContent && styleChanges(before.style, cell.style).length === 0) continue;
    changed = true;
    if (!target) {
      target = element('c', { r: address });
      rows.get(areaOf(address).top).children.push(target);
    }
    checkText(sheet, address, cell);
    if (!sameContent) {
      let formula = keepsFormula ? stored : undefined;
      if (cell.formula) formula ??= formulaElement(target, cell, () => (mark ??= dynamicArrayMark(book)));
      // Excel writes this in the cells that a volatile formula fills. Only with it does LibreOffice show their saved values.
      else if (spilled.has(address)) formula ??= element('f', { ca: 1 });
      writeContent(target, cell.value, formula);
    }
    const base = Number(target.attributes.s ?? 0);
    setAttributes(target, { s: styles.formatFor(base, cell.style) || undefined });
  }
  if (changed) setAttributes(ensureChild(worksheet, 'dimension', SHEET_ORDER), { ref: rows.finish() });
  return changed;
}
