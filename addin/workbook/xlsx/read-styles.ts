import type { CellStyle, Highlight, Side } from '../workbook.ts';
import type { ColourReader } from './colours.ts';
import { child, children, type XmlElement } from './xml.ts';

/** The number formats that a file may use without defining them. */
const BUILT_IN_FORMATS: Record<string, string> = {
  ...{ 1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%', 11: '0.00E+00', 12: '# ?/?' },
  ...{ 13: '# ??/??', 14: 'yyyy-mm-dd', 15: 'd-mmm-yy', 16: 'd-mmm', 17: 'mmm-yy', 18: 'h:mm AM/PM' },
  ...{ 19: 'h:mm:ss AM/PM', 20: 'h:mm', 21: 'h:mm:ss', 22: 'yyyy-mm-dd h:mm', 37: '#,##0 ;(#,##0)' },
  ...{ 38: '#,##0 ;[Red](#,##0)', 39: '#,##0.00;(#,##0.00)', 40: '#,##0.00;[Red](#,##0.00)', 45: 'mm:ss' },
  ...{ 46: '[h]:mm:ss', 47: 'mm:ss.0', 48: '##0.0E+0', 49: '@' },
};

/** In the schema's order. */
export const SIDES: Side[] = ['left', 'right', 'top', 'bottom'];

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

function marked(font: XmlElement | undefined, name: string): true | undefined {
  const mark = child(font, name);
  return (mark && !['0', 'false', 'none'].includes(mark.attributes.val)) || undefined;
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;

const oneOf = <T extends string>(value: string | undefined, allowed: T[]): T | undefined =>
  allowed.find((each) => each === value);

function readBorders(border: XmlElement | undefined, colourOf: ColourReader): CellStyle['borders'] {
  const drawn = SIDES.flatMap((side) => {
    const edge = child(border, side);
    const line = edge?.attributes.style;
    return line && line !== 'none' ? [[side, { line, colour: colourOf(child(edge, 'color')) ?? '#000000' }]] : [];
  });
  return drawn.length > 0 ? Object.fromEntries(drawn) : undefined;
}

/** Each cell format of the file. A font, size or colour that is the workbook's default is left out. */
export function readCellStyles(styles: XmlElement | undefined, colourOf: ColourReader): CellStyle[] {
  const [fonts, fills, borders, formats] = ['fonts', 'fills', 'borders', 'numFmts'].map((list) =>
    children(child(styles, list)),
  );
  const codes = new Map(formats.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  const unlessDefault = <T>(font: XmlElement, read: (font?: XmlElement) => T): T | undefined =>
    read(font) === read(fonts[0]) ? undefined : read(font);

  return children(child(styles, 'cellXfs')).map((format) => {
    const { fontId = 0, fillId = 0, borderId = 0, numFmtId } = format.attributes;
    const font = fonts[Number(fontId)];
    const pattern = child(fills[Number(fillId)], 'patternFill');
    const alignment = child(format, 'alignment')?.attributes;
    const code = codes.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId];
    return defined<CellStyle>({
      font: unlessDefault(font, (each) => child(each, 'name')?.attributes.val),
      size: unlessDefault(font, (each) => Number(child(each, 'sz')?.attributes.val) || undefined),
      bold: marked(font, 'b'),
      italic: marked(font, 'i'),
      underline: marked(font, 'u'),
      strike: marked(font, 'strike'),
      colour: unlessDefault(font, (each) => colourOf(child(each, 'color'))),
      fill: pattern?.attributes.patternType === 'solid' ? colourOf(child(pattern, 'fgColor')) : undefined,
      format: /^general$/i.test(code) ? undefined : code,
      align: oneOf(alignment?.horizontal, ['left', 'center', 'right']),
      verticalAlign: oneOf(alignment?.vertical, ['top', 'center']),
      wrap: isOn(alignment?.wrapText) || undefined,
      indent: Number(alignment?.indent) || undefined,
      borders: readBorders(borders[Number(borderId)], colourOf),
    });
  });
}

/** The formats that conditional formatting lays over a cell. */
export const readHighlightStyles = (styles: XmlElement | undefined, colourOf: ColourReader): Highlight['style'][] =>
  children(child(styles, 'dxfs')).map((format) =>
    defined({
      bold: marked(child(format, 'font'), 'b'),
      colour: colourOf(child(child(format, 'font'), 'color')),
      fill: colourOf(child(child(child(format, 'fill'), 'patternFill'), 'bgColor')),
    }),
  );
