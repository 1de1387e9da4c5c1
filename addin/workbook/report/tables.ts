/** A function's results as a report's tables. */
import { asText, text } from '../../../worker/functions/cells/text.ts';
import type { Language, Text } from '../../../worker/functions/index.ts';
import { formatNumber, formatUtilisation, readableUnit } from '../../pictures/numbers.ts';
import { headings, rowsOf } from '../../pictures/table.ts';
import { decimalsFor } from '../decimals.ts';
import type { Block, TableBlock, TableCell, Tone } from './document.ts';

export type Cells = (number | string)[][];

/** One result twice, cell for cell: in English and SI to be read by the program, and as the reader sees it. */
export interface Result {
  plain: Cells;
  shown: Cells;
}

const TONES: Record<string, Tone> = {
  pass: 'pass',
  fail: 'fail',
  'not verified': 'doubt',
  warning: 'doubt',
  unstable: 'fail',
  slack: 'fail',
};
/** For headers that would be far wider than their numbers. */
const SHORT_NAMES: Record<string, string | Text> = {
  lambda0: 'λ0',
  chi: 'χ',
  slenderness: 'L/r',
  solidity: 'φ',
  length: text('length', 'compr.'),
  yield: text('yield', 'escoam.'),
  'bolt shear': text('bolt shear', 'cisalh. dos parafusos'),
  utilisation: text('util.', 'aprov.'),
  'existing utilisation': text('util., existing', 'aprov. existente'),
};
const JUDGES = /verdict|^status$|^state$/;
const POWERS: Record<string, string> = { 2: '²', 3: '³', 4: '⁴' };
/** Heights and coordinates stay in metres, however small. */
const POSITIONS = /^([xyz]|from|to|position|length)$/;

export const toneOf = (verdict: string): Tone | undefined =>
  Object.hasOwn(TONES, verdict) ? TONES[verdict] : undefined;

const prettyUnit = (unit: string): string =>
  unit
    .replace(/(?<=[ms])[234]/, (power) => POWERS[power])
    .replace('deg', '°')
    .replaceAll(' ', '·');

export const columnName = (name: string, unit: string): string => (unit ? `${name} [${prettyUnit(unit)}]` : name);

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

function fixed(value: number, decimals: number, language: Language): string {
  const text = Number(value.toFixed(decimals)) === 0 ? (0).toFixed(decimals) : value.toFixed(decimals);
  return (language === 'pt' ? text.replace('.', ',') : text).replace('-', '−');
}

export function rowsWhere(
  { plain, shown }: Result,
  keep: (cell: (column: string) => number | string) => boolean,
): Result {
  const names = headings(plain).map(({ name }) => name);
  const kept = plain.map((row, i) => i === 0 || keep((column) => row[names.indexOf(column)]));
  return { plain: plain.filter((_, i) => kept[i]), shown: shown.filter((_, i) => kept[i]) };
}

/** The rows that agree in some columns, in the order in which each kind first appears. */
export function groupsOf(result: Result, columns: string[]): Result[] {
  const keys = new Set(rowsOf(result.plain).map((row) => JSON.stringify(columns.map(row.text))));
  return [...keys].map((key) =>
    rowsWhere(result, (cell) => JSON.stringify(columns.map((name) => String(cell(name) ?? ''))) === key),
  );
}

/** One cell as the reader sees it, by its column's English name. */
export const shownCell = ({ plain, shown }: Result, column: string, row = 1): number | string =>
  shown[row]?.[headings(plain).findIndex(({ name }) => name === column)] ?? '';

function unitFor(key: string, unit: string, largest: number): { unit: string; factor: number } {
  if (POSITIONS.test(key)) return { unit, factor: 1 };
  return unit === 'm2' && largest < 0.02 ? { unit: 'cm2', factor: 1e4 } : readableUnit(unit, largest);
}

interface Column {
  name: string;
  numeric: boolean;
  cells: TableCell[];
}

function columnOf({ plain, shown }: Result, at: number, language: Language): Column {
  const all = headings(plain);
  const { name: key } = all[at];
  const { name, unit: given } = headings(shown)[at];
  const values = shown.slice(1).map((row) => row[at]);
  const numbers = values.filter((value) => typeof value === 'number');
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const { unit, factor } = unitFor(key, given, largest);
  // Forces in kN need no more than three decimals, and what is smaller is rounding noise.
  const decimals = Math.min(
    decimalsFor(numbers.map((value) => value * factor)),
    /^(kN|mm|mrad|deg|°)/.test(unit) ? 3 : 8,
  );
  const hasOwnUnits = given === '' && all.some((heading) => heading.name === 'unit');

  const write = (value: number): string => {
    if (key.endsWith('utilisation')) return formatUtilisation(value, language);
    if (key === 'residual') return formatNumber(value, language, 1);
    return hasOwnUnits ? formatNumber(value, language, 4) : fixed(value * factor, decimals, language);
  };
  const cells = values.map((value, row): TableCell => {
    if (typeof value === 'number')
      return { text: write(value), tone: key.endsWith('utilisation') && value > 1 ? 'fail' : undefined };
    return {
      text: key === 'unit' ? prettyUnit(value) : value,
      tone: JUDGES.test(key) ? toneOf(String(plain[row + 1][at])) : undefined,
    };
  });
  return {
    name: columnName(Object.hasOwn(SHORT_NAMES, key) ? asText(SHORT_NAMES[key])[language] : name, unit),
    numeric: numbers.length > 0,
    cells,
  };
}

export const tableFrom = (columns: Column[]): TableBlock => ({
  kind: 'table',
  columns: columns.map(({ name, numeric }) => ({ name, numeric })),
  rows: (columns[0]?.cells ?? []).map((_, row) => columns.map(({ cells }) => cells[row])),
});

/** All the result's columns but those named in English, and those that are empty. */
export function resultTable(result: Result, language: Language, without: string[] = []): TableBlock {
  const columns = headings(result.plain).flatMap(({ name }, at) =>
    without.includes(name) ? [] : columnOf(result, at, language),
  );
  return tableFrom(columns.filter(({ cells }) => cells.some(({ text }) => text !== '')));
}

/** For rows of checks that all have one unit. */
function withUnitInHeaders(result: Result): Result {
  const [header, ...rows] = result.shown;
  const unit = shownCell(result, 'unit');
  const measured = result.plain[0].map((key) => unit !== '' && (key === 'demand' || key === 'capacity'));
  return { ...result, shown: [header.map((name, i) => (measured[i] ? `${name} [${unit}]` : name)), ...rows] };
}

/** A table in which those of the `candidates` that are the same in every row are said once, in a note above it. */
export function compactTable(result: Result, language: Language, candidates: string[], without: string[]): Block[] {
  const common = headings(result.plain)
    .map(({ name: key }, at) => ({ key, ...columnOf(result, at, language) }))
    .filter(({ key, cells }) => candidates.includes(key) && cells.every(({ text }) => text === cells[0].text));
  const said = common
    .filter(({ key, cells }) => key !== 'unit' && cells[0].text)
    .map(({ name, cells }) => `${name}: ${cells[0].text}`);
  const left = [...without, ...common.map(({ key }) => key)];
  const table = resultTable(left.includes('unit') ? withUnitInHeaders(result) : result, language, left);
  return said.length > 0 ? [{ kind: 'note', text: said.join('  ·  ') }, table] : [table];
}
