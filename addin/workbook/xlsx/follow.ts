/** Moves what a file holds besides cells (lists, notes, tables, charts, names) after an editor's structural changes. */
import type { Text } from '../../../worker/functions/index.ts';
import { parseArea } from '../address.ts';
import type { Shift } from '../workbook.ts';
import type { Book, Tab } from './book.ts';
import { type Package, relationId } from './package.ts';
import { cellElements } from './read-cells.ts';
import { type Fate, type Fates, followFormula, shiftRange, shiftSpan } from './references.ts';
import { child, children, localName, removeChildren, setAttributes, textOf, walk, type XmlElement } from './xml.ts';

const FORMULAS = ['f', 'formula', 'formula1', 'formula2', 'definedName', 'calculatedColumnFormula', 'totalsRowFormula'];
const LISTS = [
  'cols',
  'mergeCells',
  'dataValidations',
  'hyperlinks',
  'rowBreaks',
  'colBreaks',
  'ignoredErrors',
  'protectedRanges',
];

function followFormulas(parts: Package, path: string, home: Fate | undefined, fates: Fates): void {
  walk(parts.read(path), (each) => {
    const { location, sheet } = each.attributes;
    const isLink = localName(each.name) === 'hyperlink' && location !== undefined;
    const isPivotSource = localName(each.name) === 'worksheetSource';
    const source = isPivotSource ? fates.get(sheet?.toLowerCase()) : undefined;
    if (source?.name) {
      parts.edit(path);
      setAttributes(each, {
        sheet: source.name,
        ref: each.attributes.ref && shiftRange(each.attributes.ref, source.shifts),
      });
    }
    if (!isLink && !FORMULAS.includes(localName(each.name))) return;
    const before = isLink ? location : textOf(each);
    const after = followFormula(before, home, fates);
    if (after === before) return;
    parts.edit(path);
    if (isLink) each.attributes.location = after;
    else each.children = [after];
  });
}

/** Moves one element, and says whether anything of it is left. */
function shiftElement(target: XmlElement, parent: XmlElement, shifts: Shift[]): boolean {
  const { attributes } = target;
  const name = localName(target.name);
  const moveNumbers = (first: string, last: string, axis: Shift['axis'], from: number): boolean => {
    const span = shiftSpan(Number(attributes[first]) - from, Number(attributes[last]) - from, axis, shifts);
    if (span) setAttributes(target, { [first]: span[0] + from, [last]: span[1] + from });
    return span !== undefined;
  };
  const moveRanges = (ranges: string): string =>
    ranges
      .split(' ')
      .flatMap((range) => shiftRange(range, shifts) ?? [])
      .join(' ');

  if (name === 'row') return moveNumbers('r', 'r', 'rows', 1);
  if (name === 'col') return moveNumbers('min', 'max', 'columns', 1);
  if (name === 'brk') return moveNumbers('id', 'id', localName(parent.name) === 'rowBreaks' ? 'rows' : 'columns', 0);
  if (name === 'sqref') target.children = [moveRanges(textOf(target))];
  if (name === 'selection' || name === 'dimension') return false;
  for (const key of ['ref', 'sqref', ...(name === 'c' ? ['r'] : name === 'f' ? ['r1', 'r2'] : [])]) {
    if (attributes[key] && !(attributes[key] = moveRanges(attributes[key]))) return false;
  }
  if (LISTS.includes(name)) {
    const count = children(target).length;
    for (const key of ['count', 'manualBreakCount']) if (key in attributes) attributes[key] = String(count);
    return count > 0;
  }
  const extended = child(target, 'sqref');
  return !extended || textOf(extended) !== '';
}

function shiftPart(root: XmlElement, shifts: Shift[]): void {
  const gone = new Set<XmlElement>();
  walk(root, (each, parent) => {
    removeChildren(each, (held) => gone.has(held));
    if (!shiftElement(each, parent, shifts)) gone.add(each);
  });
  removeChildren(root, (held) => gone.has(held));
}

/** A corner on a deleted row or column goes to the nearest one left. */
function shiftDrawing(drawing: XmlElement, shifts: Shift[]): void {
  walk(drawing, (each, parent) => {
    const axis = { row: 'rows', col: 'columns' }[localName(each.name)];
    if (!['from', 'to'].includes(localName(parent.name))) return;
    for (const { at, count } of shifts.filter((shift) => shift.axis === axis)) {
      const index = Number(textOf(each));
      if (index >= at) each.children = [String(Math.max(at, index + count))];
    }
  });
}

/** The boxes of a sheet's notes are not XML that every writer gets right, so they are moved as text. */
function shiftNoteBoxes(vml: string, shifts: Shift[]): string {
  return vml.replace(/<(\w+:)?shape\b[\s\S]*?<\/\1shape>/g, (shape) => {
    let deleted = false;
    const moved = shape.replace(/(<\w+:(Row|Column)>)(\d+)/g, (_, tag: string, axis: string, index: string) => {
      const span = shiftSpan(Number(index), Number(index), axis === 'Row' ? 'rows' : 'columns', shifts);
      deleted ||= !span;
      return tag + span?.[0];
    });
    return deleted ? '' : moved;
  });
}

/** A table that lost its header or changed its columns cannot be described, so it becomes plain cells. */
function shiftTables(parts: Package, { name, path }: Tab, shifts: Shift[]): Text[] {
  return parts.relations(path, 'table').flatMap((relation) => {
    const table = parts.edit(relation.path);
    const before = parseArea(table.attributes.ref ?? '');
    const ref = shiftRange(table.attributes.ref ?? '', shifts);
    const after = parseArea(ref ?? '');
    const keepsHeader = before && shiftSpan(before.top, before.top, 'rows', shifts);
    if (keepsHeader && after && after.bottom > after.top && after.right - after.left === before.right - before.left) {
      setAttributes(table, { ref });
      shiftPart(table, shifts);
      return [];
    }
    parts.unrelate(path, relation.id);
    const list = child(parts.edit(path), 'tableParts');
    if (list) removeChildren(list, (each) => relationId(each) === relation.id);
    if (list) setAttributes(list, { count: children(list).length });
    const title = table.attributes.displayName;
    return {
      en: `The table "${title}" on "${name}" is now plain cells, since its header changed.`,
      pt: `A tabela "${title}" em "${name}" virou células comuns, pois seu cabeçalho mudou.`,
    };
  });
}

function shiftSheet(parts: Package, tab: Tab, shifts: Shift[]): Text[] {
  shiftPart(parts.edit(tab.path), shifts);
  const related = (kind: string): string[] => parts.relations(tab.path, kind).map(({ path }) => path);
  for (const path of [...related('comments'), ...related('threadedComment')]) shiftPart(parts.edit(path), shifts);
  for (const path of related('drawing')) shiftDrawing(parts.edit(path), shifts);
  for (const path of related('vmlDrawing')) parts.editText(path, (vml) => shiftNoteBoxes(vml, shifts));
  const unmoved = ['pivotTable', 'ctrlProp', 'oleObject'].some((kind) => related(kind).length > 0);
  const warning = {
    en: `Pivot tables, controls and embedded objects on "${tab.name}" did not follow the rows and columns that moved.`,
    pt: `Tabelas dinâmicas, controles e objetos em "${tab.name}" não acompanharam as linhas e colunas deslocadas.`,
  };
  return [...shiftTables(parts, tab, shifts), ...(unmoved ? [warning] : [])];
}

/** Gives what could not follow. */
export function followChanges({ parts, path, tabs }: Book, fates: Fates): Text[] {
  if (fates.size === 0) return [];
  const losses: Text[] = [];
  for (const tab of tabs.filter((each) => each.isWorksheet)) {
    const fate = fates.get(tab.name.toLowerCase());
    if (fate && fate.name === undefined) continue;
    cellElements(parts.read(tab.path));
    const tables = parts.relations(tab.path, 'table').map((relation) => relation.path);
    for (const part of [tab.path, ...tables]) followFormulas(parts, part, fate, fates);
    if (fate?.shifts.length) losses.push(...shiftSheet(parts, tab, fate.shifts));
  }
  const others = parts.paths().filter((part) => /\/(chart(Ex)?|pivotCacheDefinition)\d*\.xml$/.test(part));
  for (const part of [path, ...others]) followFormulas(parts, part, undefined, fates);
  return losses;
}
