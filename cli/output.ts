import { Option } from 'commander';
import Papa from 'papaparse';
import stringWidth from 'string-width';
import type { Value } from '../addin/runtime/types.ts';
import { say } from './language.ts';

const SIGNIFICANT_DIGITS = 7;
/** What a spreadsheet would run as a formula when it opens the file. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

type Row = (number | string)[];

export interface FormatFlags {
  json?: boolean;
  csv?: boolean;
}

export const formatOptions = (): Option[] => [
  new Option('--json', say('print {"value": ...}, with every digit', 'imprime {"value": ...}, com todos os dígitos')),
  new Option('--csv', say('print CSV, with every digit', 'imprime CSV, com todos os dígitos')).conflicts('json'),
];

/** A file's text may hold line breaks and escape codes, which a terminal would obey. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');

function formatNumber(number: number): string {
  const rounded = Number(number.toPrecision(SIGNIFICANT_DIGITS));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e10) ? rounded.toExponential() : String(rounded);
}

/** Columns that hold numbers stand to the right, and the others to the left. */
export function formatTable(rows: Row[]): string {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : printable(cell))));
  const widths: number[] = [];
  const numeric: boolean[] = [];
  texts.forEach((row, index) =>
    row.forEach((text, column) => {
      widths[column] = Math.max(widths[column] ?? 0, stringWidth(text));
      numeric[column] ||= typeof rows[index][column] === 'number';
    }),
  );
  const pad = (text: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - stringWidth(text));
    return numeric[column] ? padding + text : text + padding;
  };
  return texts.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function formatValue(value: Value, { json, csv }: FormatFlags): string {
  if (json) return JSON.stringify({ value });
  const rows = Array.isArray(value) ? value : [[value]];
  return csv ? Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA }) : formatTable(rows);
}
