/** The workbook's own part: which sheets it has, in what order, and its names. */
import type { DefinedName, Sheet } from '../workbook.ts';
import { WorkbookError } from '../workbook-error.ts';
import { WORKBOOK_ORDER } from './blank.ts';
import type { Book, Tab } from './book.ts';
import { storedFormula, typedFormula } from './dialect.ts';
import { relationId, RELATIONS, SPREADSHEET_TYPE } from './package.ts';
import { isUsersName } from './read.ts';
import {
  child,
  children,
  element,
  ensureChild,
  removeChildren,
  setAttributes,
  textOf,
  type XmlElement,
} from './xml.ts';

export function checkSheetNames(names: string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.toLowerCase()) || !/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name)) {
      throw new WorkbookError('workbook', {
        en: `A sheet cannot be named "${name}": each needs a name of its own, of up to 31 characters and none of \\ / ? * [ ] :`,
        pt: `Uma planilha não pode se chamar "${name}": cada uma precisa de um nome próprio, de até 31 caracteres, sem \\ / ? * [ ] :`,
      });
    }
    seen.add(name.toLowerCase());
  }
}

export function addTab({ parts, path }: Book, id: number, name: string, worksheet: XmlElement): Tab {
  const part = parts.freePath('xl/worksheets/sheet#.xml');
  parts.put(part, worksheet, `${SPREADSHEET_TYPE}.worksheet+xml`);
  parts.edit(path).attributes['xmlns:r'] ??= RELATIONS;
  const entry = element('sheet', { name, sheetId: id, 'r:id': parts.relate(path, `${RELATIONS}/worksheet`, part) });
  return { id, name, path: part, isWorksheet: true, entry };
}

/** Puts the worksheets in their new order, round the tabs that are not worksheets, and gives all the tabs. */
export function arrangeTabs({ parts, path, tabs: before }: Book, written: Map<Tab, Sheet>): Tab[] {
  const waiting = [...written.keys()];
  const tabs = [...before.flatMap((tab) => (tab.isWorksheet ? (waiting.shift() ?? []) : tab)), ...waiting];
  for (const [tab, { name, hidden }] of written) {
    const { state } = tab.entry.attributes;
    tab.name = name;
    setAttributes(tab.entry, { name });
    if (/hidden/i.test(state ?? '') !== Boolean(hidden))
      setAttributes(tab.entry, { state: hidden ? 'hidden' : undefined });
  }
  for (const tab of before.filter((each) => !tabs.includes(each))) parts.unrelate(path, relationId(tab.entry) ?? '');

  const workbook = parts.read(path);
  ensureChild(workbook, 'sheets', WORKBOOK_ORDER).children = tabs.map((tab) => tab.entry);
  const isShown = (tab: Tab): boolean => !/hidden/i.test(tab.entry.attributes.state ?? '');
  if (!tabs.some(isShown)) {
    throw new WorkbookError('workbook', {
      en: 'A workbook needs at least one sheet that is not hidden.',
      pt: 'Uma pasta de trabalho precisa de ao menos uma planilha visível.',
    });
  }
  for (const view of children(child(workbook, 'bookViews'))) {
    const was = Number(view.attributes.activeTab ?? 0);
    const active =
      tabs.includes(before[was]) && isShown(before[was]) ? tabs.indexOf(before[was]) : tabs.findIndex(isShown);
    if (active !== was) setAttributes(view, { activeTab: active, firstSheet: undefined });
  }
  return tabs;
}

const scopeOf = (entry: XmlElement, tabs: Tab[]): Tab | undefined => tabs[Number(entry.attributes.localSheetId)];

/** The file's formula for each name, before references follow the sheets' changes. */
export const formulasOfNames = ({ parts, path }: Book): Map<XmlElement, string> =>
  new Map(children(child(parts.read(path), 'definedNames')).map((entry) => [entry, typedFormula(textOf(entry))]));

/** A name whose formula the editor left as it was read keeps the file's, which has followed rows and sheets. */
export function writeNames(book: Book, tabs: Tab[], names: DefinedName[], asRead: Map<XmlElement, string>): void {
  const workbook = book.parts.read(book.path);
  const list = ensureChild(workbook, 'definedNames', WORKBOOK_ORDER);
  const key = (name: string, sheet = ''): string => `${sheet}!${name}`.toLowerCase();
  const wanted = new Map(names.map((name) => [key(name.name, name.sheet), name]));

  removeChildren(list, (entry) => {
    const scope = scopeOf(entry, book.tabs);
    if (scope && !tabs.includes(scope)) return true;
    if (scope) setAttributes(entry, { localSheetId: tabs.indexOf(scope) });
    if (!isUsersName(entry)) return false;
    const name = wanted.get(key(entry.attributes.name, scope?.name));
    wanted.delete(key(entry.attributes.name, scope?.name));
    if (name && name.formula !== asRead.get(entry)) entry.children = [storedFormula(name.formula)];
    return !name;
  });
  for (const { name, formula, sheet } of wanted.values()) {
    const scope = tabs.findIndex((tab) => tab.name === sheet);
    if (sheet !== undefined && scope < 0) continue;
    list.children.push(element('definedName', { name, localSheetId: sheet && scope }, [storedFormula(formula)]));
  }
  if (children(list).length === 0) removeChildren(workbook, (each) => each === list);
}
