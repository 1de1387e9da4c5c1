import type { Text } from '../../../worker/functions/index.ts';
import type { Sheet, Workbook } from '../workbook.ts';
import { type AddinStore, declareFunctions, forgetAddin, SIDELOADED } from './addin-parts.ts';
import { blankPackage } from './blank.ts';
import { type Book, openBook, openXlsx, type Tab } from './book.ts';
import { estaiFunctions } from './dialect.ts';
import { followChanges } from './follow.ts';
import type { Fates } from './references.ts';
import { writeCells } from './write-cells.ts';
import { newWorksheet, writeLayout } from './write-layout.ts';
import { addPicture } from './write-pictures.ts';
import { StyleWriter } from './write-styles.ts';
import { addTab, arrangeTabs, checkSheetNames, formulasOfNames, writeNames } from './write-tabs.ts';
import { printXml } from './xml.ts';

export interface Written {
  bytes: Uint8Array;
  /** What the original had that this file does not. */
  losses: Text[];
}

const BROKEN_SIGNATURE: Text = {
  en: "The workbook's digital signature does not hold for the new file.",
  pt: 'A assinatura digital da pasta de trabalho não vale para o novo arquivo.',
};

function fatesOf({ tabs }: Book, sheets: Sheet[]): Fates {
  const fates: Fates = new Map();
  for (const tab of tabs.filter((each) => each.isWorksheet)) {
    const { name, shifts = [] } = sheets.find((sheet) => sheet.id === tab.id) ?? {};
    if (name !== tab.name || shifts.length > 0) fates.set(tab.name.toLowerCase(), { name, shifts });
  }
  return fates;
}

function writeSheets(book: Book, sheets: Sheet[]): Map<Tab, Sheet> {
  const styles = new StyleWriter(book);
  const written = new Map<Tab, Sheet>();
  let lastId = book.tabs.reduce((last, tab) => Math.max(last, tab.id || 0), 0);
  for (const sheet of sheets) {
    const tab =
      book.tabs.find((each) => each.isWorksheet && each.id === sheet.id && !written.has(each)) ??
      addTab(book, ++lastId, sheet.name, newWorksheet(sheet, styles));
    const worksheet = book.parts.read(tab.path);
    const changes = [writeCells(book, worksheet, sheet, styles), writeLayout(worksheet, sheet)];
    if (changes.includes(true)) book.parts.edit(tab.path);
    for (const picture of sheet.pictures ?? []) addPicture(book.parts, tab.path, picture);
    written.set(tab, sheet);
  }
  return written;
}

function functionsCalled({ sheets, names }: Workbook): Set<string> {
  const holders = [...sheets.flatMap((sheet) => Object.values(sheet.cells)), ...names];
  return new Set(holders.flatMap(({ formula }) => (formula ? estaiFunctions(formula) : [])));
}

/**
 * Saves a workbook as changes to the file that it was read from, so that all else in that file passes through.
 * `store` says where Excel finds the add-in, in a file that does not yet name it.
 */
export function writeXlsx(workbook: Workbook, original?: Uint8Array, store: AddinStore = SIDELOADED): Written {
  const book = original ? openXlsx(original) : openBook(blankPackage());
  const { parts, path } = book;
  checkSheetNames([...workbook.sheets, ...book.tabs.filter((tab) => !tab.isWorksheet)].map(({ name }) => name));

  const before = printXml(parts.read(path));
  const namesAsRead = formulasOfNames(book);
  const losses = followChanges(book, fatesOf(book, workbook.sheets));
  writeNames(book, arrangeTabs(book, writeSheets(book, workbook.sheets)), workbook.names, namesAsRead);
  if (printXml(parts.read(path)) !== before) parts.edit(path);

  if (parts.isEdited()) {
    const called = functionsCalled(workbook);
    if (called.size > 0) declareFunctions(parts, called, store);
    else forgetAddin(parts);
    // The order of calculation is a cache, which Excel rebuilds; a stale one makes it repair the file.
    for (const { id } of parts.relations(path, 'calcChain')) parts.unrelate(path, id);
    if (parts.paths().some((part) => part.startsWith('_xmlsignatures/'))) losses.push(BROKEN_SIGNATURE);
  }
  return { bytes: parts.save(), losses };
}
