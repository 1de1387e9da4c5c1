/** A cell's style, to Univer and back. Nothing may change on the way, or saving would rewrite untouched cells. */
import {
  BorderStyleTypes,
  ColorKit,
  isDefaultFormat,
  type IBorderData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from '@univerjs/core';
import type { CellStyle, Side } from '../workbook/workbook.ts';

/** Each in the order of Univer's enumeration, which counts from 1. */
const ALIGNMENTS = ['left', 'center', 'right'] as const;
const VERTICAL_ALIGNMENTS = ['top', 'center', 'bottom'] as const;
const LINES = (
  'thin hair dotted dashed dashDot dashDotDot double medium ' +
  'mediumDashed mediumDashDot mediumDashDotDot slantDashDot thick'
).split(' ');
const WRAP = 3;
/** In pixels: a cell's own margin, and one step of indent. */
const [PADDING, INDENT] = [2, 8];
/** Univer gives this colour to whatever is typed, though the user chose none. */
const EDITOR_INK = '#1B1C1F';
const SIDES = { top: 't', right: 'r', bottom: 'b', left: 'l' } as const;

const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

const toColour = (rgb: string | undefined): IColorStyle | undefined => (rgb ? { rgb } : undefined);

function fromColour(colour: Nullable<IColorStyle>): string | undefined {
  if (!colour?.rgb || colour.rgb === EDITOR_INK) return undefined;
  return /^#[\da-f]{6}$/i.test(colour.rgb)
    ? colour.rgb
    : new ColorKit(colour.rgb).toHexString().slice(0, 7).toUpperCase();
}

export function toUniverStyle(style: CellStyle): IStyleData {
  const borders = Object.entries(style.borders ?? {}).map(([side, { line, colour }]) => [
    SIDES[side as Side],
    { s: LINES.indexOf(line) + 1 || BorderStyleTypes.THIN, cl: { rgb: colour } },
  ]);
  return defined({
    ff: style.font,
    fs: style.size,
    bl: style.bold ? 1 : undefined,
    it: style.italic ? 1 : undefined,
    ul: style.underline ? { s: 1 } : undefined,
    st: style.strike ? { s: 1 } : undefined,
    cl: toColour(style.colour),
    bg: toColour(style.fill),
    n: style.format ? { pattern: style.format } : undefined,
    ht: style.align && ALIGNMENTS.indexOf(style.align) + 1,
    vt: style.verticalAlign && VERTICAL_ALIGNMENTS.indexOf(style.verticalAlign) + 1,
    tb: style.wrap ? WRAP : undefined,
    pd: style.indent ? { [style.align === 'right' ? 'r' : 'l']: PADDING + style.indent * INDENT } : undefined,
    bd: borders.length > 0 ? Object.fromEntries(borders) : undefined,
  });
}

function fromBorders(borders: Nullable<IBorderData>): CellStyle['borders'] {
  const sides = Object.entries(SIDES).flatMap(([side, letter]) => {
    const border = borders?.[letter];
    return border?.s ? [[side, { line: LINES[border.s - 1], colour: fromColour(border.cl) ?? '#000000' }]] : [];
  });
  return sides.length > 0 ? Object.fromEntries(sides) : undefined;
}

export function fromUniverStyle(style: Nullable<IStyleData>): CellStyle | undefined {
  if (!style) return undefined;
  const plain = defined<CellStyle>({
    font: style.ff ?? undefined,
    size: style.fs,
    bold: style.bl ? true : undefined,
    italic: style.it ? true : undefined,
    underline: style.ul?.s ? true : undefined,
    strike: style.st?.s ? true : undefined,
    colour: fromColour(style.cl),
    fill: fromColour(style.bg),
    format: isDefaultFormat(style.n?.pattern) ? undefined : style.n?.pattern,
    align: ALIGNMENTS[(style.ht ?? 0) - 1],
    verticalAlign: VERTICAL_ALIGNMENTS[(style.vt ?? 0) - 1],
    wrap: style.tb === WRAP ? true : undefined,
    indent: Math.round((Math.max(style.pd?.l ?? 0, style.pd?.r ?? 0, PADDING) - PADDING) / INDENT) || undefined,
    borders: fromBorders(style.bd),
  });
  return Object.keys(plain).length > 0 ? plain : undefined;
}
