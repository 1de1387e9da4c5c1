import { LAST_COLUMN, parseArea } from '../address.ts';
import type { DropDown, Highlight, Sheet } from '../workbook.ts';
import type { Book } from './book.ts';
import { typedFormula } from './dialect.ts';
import { isOn } from './read-styles.ts';
import { child, children, textOf, type XmlElement } from './xml.ts';

const rangesOf = ({ attributes }: XmlElement): string[] => (attributes.sqref ?? '').split(' ').filter(parseArea);

export function readColumnWidths(worksheet: XmlElement): Record<number, number> {
  const widths: Record<number, number> = {};
  let next = 0;
  for (const { attributes } of children(child(worksheet, 'cols'))) {
    const width = isOn(attributes.hidden) ? 0 : Number(attributes.width);
    const last = Math.min(Number(attributes.max) - 1, LAST_COLUMN);
    if (!Number.isFinite(width)) continue;
    for (let column = Math.max(Number(attributes.min) - 1, next); column <= last; next = ++column)
      widths[column] = width;
  }
  return widths;
}

export function rowHeight({ attributes }: XmlElement): number | undefined {
  return isOn(attributes.hidden) ? 0 : Number(attributes.ht) || undefined;
}

export const readMerges = (worksheet: XmlElement): string[] =>
  children(child(worksheet, 'mergeCells'))
    .map(({ attributes }) => attributes.ref ?? '')
    .filter(parseArea);

/** Only the lists whose choices are written out. */
const readDropDowns = (worksheet: XmlElement): DropDown[] =>
  children(child(worksheet, 'dataValidations')).flatMap((rule) => {
    const list = rule.attributes.type === 'list' && /^"(.*)"$/s.exec(textOf(child(rule, 'formula1')));
    return list ? rangesOf(rule).map((range) => ({ range, choices: list[1].replaceAll('""', '"').split(',') })) : [];
  });

/** Only the rules that are a formula over one range. */
const readHighlights = (worksheet: XmlElement, book: Book): Highlight[] =>
  children(worksheet, 'conditionalFormatting').flatMap((group) =>
    children(group, 'cfRule').flatMap((rule) => {
      const [range, another] = rangesOf(group);
      const style = book.highlightStyles[Number(rule.attributes.dxfId)];
      if (rule.attributes.type !== 'expression' || !range || another || !style) return [];
      return [{ range, formula: typedFormula(textOf(child(rule, 'formula'))), style }];
    }),
  );

export function readLayout(worksheet: XmlElement, book: Book): Partial<Sheet> {
  const view = child(child(worksheet, 'sheetViews'), 'sheetView');
  const pane = child(view, 'pane')?.attributes;
  const setup = child(worksheet, 'pageSetup')?.attributes;
  const heights = children(child(worksheet, 'sheetData')).map((row) => [Number(row.attributes.r) - 1, rowHeight(row)]);
  const layout: Partial<Sheet> = {
    columnWidths: readColumnWidths(worksheet),
    rowHeights: Object.fromEntries(heights.filter(([, height]) => height !== undefined)),
    merges: readMerges(worksheet),
    dropDowns: readDropDowns(worksheet),
    highlights: readHighlights(worksheet, book),
  };
  if (!isOn(view?.attributes.showGridLines ?? '1')) layout.hideGridlines = true;
  if (pane?.state?.startsWith('frozen')) {
    layout.pinned = { rows: Number(pane.ySplit) || 0, columns: Number(pane.xSplit) || 0 };
  }
  if (setup) {
    const breaks = children(child(worksheet, 'rowBreaks')).map(({ attributes }) => Number(attributes.id));
    layout.page = { landscape: setup.orientation === 'landscape', breaks };
  }
  return layout;
}
