/** The one look of the templates, the frozen copy's record and the report. */
import type { CellStyle } from './workbook.ts';

export const COLOURS = {
  ink: '#1F2933',
  muted: '#5F6B76',
  accent: '#1B4F7A',
  rule: '#C9D1D9',
  header: '#E8EEF4',
  input: '#FFF8DC',
  inputInk: '#0B46B5',
  pass: '#14702F',
  passFill: '#E3F4E7',
  fail: '#B3141F',
  failFill: '#FCE4E4',
  doubt: '#8A5A00',
  doubtFill: '#FDF0D2',
};

export const HAIRLINE = { line: 'thin', colour: COLOURS.rule };

export const STYLES = {
  title: { size: 16, bold: true, colour: COLOURS.accent, verticalAlign: 'center' },
  heading: { size: 11, bold: true, colour: COLOURS.accent },
  note: { size: 9, colour: COLOURS.muted, wrap: true, verticalAlign: 'top' },
  header: { size: 9, bold: true, fill: COLOURS.header, wrap: true, verticalAlign: 'center' },
} satisfies Record<string, CellStyle>;

/** The height, in points, of a row whose text wraps in a width given in characters. */
export const wrappedHeight = (text: string, width: number): number =>
  3 + 12 * Math.max(1, Math.ceil(text.length / width));
