import type { Cell, DefinedName, Sheet, Workbook } from '../workbook.ts';
import { type Book, openXlsx, type Tab } from './book.ts';
import { typedFormula } from './dialect.ts';
import { cellElements, readCell } from './read-cells.ts';
import { readLayout } from './read-layout.ts';
import { child, children, textOf, type XmlElement } from './xml.ts';

function readSheet(book: Book, { id, name, path, entry }: Tab): Sheet {
  const worksheet = book.parts.read(path);
  const cells: Record<string, Cell> = {};
  const dataTables: string[] = [];
  for (const source of cellElements(worksheet)) {
    const cell = readCell(source, book);
    if (cell.value !== null || cell.formula || cell.style) cells[source.attributes.r] = cell;
    const formula = child(source, 'f')?.attributes;
    if (formula?.t === 'dataTable') dataTables.push(formula.ref ?? source.attributes.r);
  }
  const sheet: Sheet = { id, name, cells, ...readLayout(worksheet, book) };
  if (/hidden/i.test(entry.attributes.state ?? '')) sheet.hidden = true;
  if (dataTables.length > 0) sheet.dataTables = dataTables;
  return sheet;
}

/** Excel's own names, such as a print area, belong to the file and not to the user. */
export const isUsersName = ({ attributes }: XmlElement): boolean => !/^_xl/i.test(attributes.name ?? '_xl');

function readNames({ parts, path, tabs }: Book): DefinedName[] {
  return children(child(parts.read(path), 'definedNames'))
    .filter(isUsersName)
    .map((entry) => {
      const name = { name: entry.attributes.name, formula: typedFormula(textOf(entry)) };
      const scope = tabs[Number(entry.attributes.localSheetId)];
      return scope ? { ...name, sheet: scope.name } : name;
    });
}

export function readXlsx(bytes: Uint8Array): Workbook {
  const book = openXlsx(bytes);
  const sheets = book.tabs.filter((tab) => tab.isWorksheet).map((tab) => readSheet(book, tab));
  return { sheets, names: readNames(book) };
}
