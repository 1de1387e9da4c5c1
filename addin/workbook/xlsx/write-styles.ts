import type { CellStyle, Highlight } from '../workbook.ts';
import { blankStyles } from './blank.ts';
import type { Book } from './book.ts';
import { RELATIONS, SPREADSHEET_TYPE } from './package.ts';
import { SIDES } from './read-styles.ts';
import {
  appendCounted,
  child,
  children,
  element,
  ensureChild,
  insertInOrder,
  localName,
  removeChildren,
  setAttributes,
  type XmlElement,
} from './xml.ts';

const STYLES_ORDER = 'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst'.split(
  ' ',
);
const FONT_ORDER = 'b i strike condense extend outline shadow u vertAlign sz color name family charset scheme'.split(
  ' ',
);
const BORDER_ORDER = [...SIDES, 'diagonal', 'vertical', 'horizontal'];
const FONT_TAGS = {
  bold: 'b',
  italic: 'i',
  strike: 'strike',
  underline: 'u',
  size: 'sz',
  colour: 'color',
  font: 'name',
};
const FIRST_CUSTOM_FORMAT = 164;

const colourElement = (name: string, colour: string): XmlElement =>
  element(name, { rgb: `FF${colour.slice(1).toUpperCase()}` });

/** What two styles must share to look the same, as a text for each part of a cell's format. */
function aspects(style: CellStyle): Record<string, string> {
  const { borders, verticalAlign, ...plain } = style;
  const entries = Object.entries({ ...plain, verticalAlign: verticalAlign === 'bottom' ? undefined : verticalAlign });
  for (const side of SIDES) entries.push([side, borders?.[side] && borders[side].line + borders[side].colour]);
  return Object.fromEntries(entries.filter(([, value]) => value).map(([key, value]) => [key, String(value)]));
}

export function styleChanges(before: CellStyle = {}, after: CellStyle = {}): string[] {
  if (before === after) return [];
  const [a, b] = [aspects(before), aspects(after)];
  return Object.keys({ ...a, ...b }).filter((key) => a[key] !== b[key]);
}

function replaceChild(parent: XmlElement, name: string, by: XmlElement | undefined, order: string[]): void {
  removeChildren(parent, (each) => localName(each.name) === name);
  if (by) insertInOrder(parent, by, order);
}

/** Adds formats to a file's list. A new one copies the cell's old one, so what `CellStyle` cannot say is kept. */
export class StyleWriter {
  private readonly book: Book;
  private readonly made = new Map<string, number>();

  constructor(book: Book) {
    this.book = book;
  }

  /** The index of a format that is `base` made to look like `style`. */
  formatFor(base: number, style: CellStyle = {}): number {
    const changes = styleChanges(this.book.styles[base], style);
    if (changes.length === 0) return base;
    const key = JSON.stringify([base, aspects(style)]);
    const index = this.made.get(key) ?? this.derive(base, style, new Set(changes));
    this.made.set(key, index);
    return index;
  }

  highlightFor({ bold, colour, fill }: Highlight['style']): number {
    const font = element('font', {}, [bold ? element('b') : undefined, colour && colourElement('color', colour)]);
    const pattern = fill && element('fill', {}, [element('patternFill', {}, [colourElement('bgColor', fill)])]);
    return this.add('dxfs', element('dxf', {}, [font, pattern]));
  }

  private list(name: string): XmlElement {
    const { parts, path } = this.book;
    let styles = parts.related(path, 'styles');
    if (!styles) {
      styles = 'xl/styles.xml';
      parts.put(styles, blankStyles(), `${SPREADSHEET_TYPE}.styles+xml`);
      parts.relate(path, `${RELATIONS}/styles`, styles);
    }
    return ensureChild(parts.edit(styles), name, STYLES_ORDER);
  }

  private copy(list: string, index: string | number | undefined, name: string): XmlElement {
    return structuredClone(children(this.list(list))[Number(index ?? 0)]) ?? element(name);
  }

  private add(list: string, item: XmlElement): number {
    const key = JSON.stringify([list, item]);
    const index = this.made.get(key) ?? appendCounted(this.list(list), item);
    this.made.set(key, index);
    return index;
  }

  private derive(base: number, style: CellStyle, changed: Set<string>): number {
    const format = this.copy('cellXfs', base, 'xf');
    const { fontId, borderId } = format.attributes;
    const touches = (keys: string[]): boolean => keys.some((key) => changed.has(key));
    if (touches(Object.keys(FONT_TAGS)))
      setAttributes(format, { fontId: this.font(fontId, style, changed), applyFont: 1 });
    if (touches(SIDES)) setAttributes(format, { borderId: this.border(borderId, style, changed), applyBorder: 1 });
    if (changed.has('fill')) setAttributes(format, { fillId: this.fill(style.fill), applyFill: 1 });
    if (changed.has('format'))
      setAttributes(format, { numFmtId: this.numberFormat(style.format), applyNumberFormat: 1 });
    if (touches(['align', 'verticalAlign', 'wrap', 'indent'])) {
      const alignment = ensureChild(format, 'alignment', ['alignment', 'protection', 'extLst']);
      if (changed.has('align')) setAttributes(alignment, { horizontal: style.align });
      if (changed.has('verticalAlign')) setAttributes(alignment, { vertical: style.verticalAlign });
      setAttributes(alignment, { wrapText: style.wrap ? 1 : undefined, indent: style.indent });
      setAttributes(format, { applyAlignment: 1 });
    }
    return this.add('cellXfs', format);
  }

  private font(base: string, style: CellStyle, changed: Set<string>): number {
    const font = this.copy('fonts', base, 'font');
    const usual = this.copy('fonts', 0, 'font');
    for (const [key, tag] of Object.entries(FONT_TAGS)) {
      if (!changed.has(key)) continue;
      const value = style[key as keyof typeof FONT_TAGS];
      let mark = ['sz', 'color', 'name'].includes(tag) ? child(usual, tag) : undefined;
      if (value === true) mark = element(tag);
      else if (value) mark = key === 'colour' ? colourElement(tag, String(value)) : element(tag, { val: value });
      replaceChild(font, tag, mark, FONT_ORDER);
    }
    // A theme's font would overrule the name.
    if (changed.has('font')) replaceChild(font, 'scheme', undefined, FONT_ORDER);
    return this.add('fonts', font);
  }

  private border(base: string, { borders }: CellStyle, changed: Set<string>): number {
    const border = this.copy('borders', base, 'border');
    for (const side of SIDES.filter((each) => changed.has(each))) {
      const edge = borders?.[side];
      const drawn = element(side, { style: edge?.line }, [edge && colourElement('color', edge.colour)]);
      replaceChild(border, side, drawn, BORDER_ORDER);
    }
    return this.add('borders', border);
  }

  private fill(colour: string | undefined): number {
    if (!colour) return 0;
    const pattern = element('patternFill', { patternType: 'solid' }, [colourElement('fgColor', colour)]);
    return this.add('fills', element('fill', {}, [pattern]));
  }

  private numberFormat(formatCode: string | undefined): number {
    if (!formatCode) return 0;
    const list = this.list('numFmts');
    const known = children(list).map(({ attributes }) => attributes);
    const same = known.find((each) => each.formatCode === formatCode);
    if (same) return Number(same.numFmtId);
    const numFmtId = known.reduce((free, each) => Math.max(free, Number(each.numFmtId) + 1), FIRST_CUSTOM_FORMAT);
    appendCounted(list, element('numFmt', { numFmtId, formatCode }));
    return numFmtId;
  }
}
