/** Functions that reduce ranges to one value. */
import { type CellValue, isError } from '../workbook.ts';
import { borrowed, bounded } from './scalar-functions.ts';
import {
  asMatrix,
  compare,
  type Data,
  fail,
  finite,
  isMatrix,
  type RangeFunction,
  single,
  sound,
  spread,
  toBoolean,
  toNumber,
  toText,
  unsupported,
} from './values.ts';

const flat = (args: Data[]): CellValue[] => args.flatMap((data) => asMatrix(data ?? null).flat());
const isNumber = (value: unknown): value is number => typeof value === 'number';

/** In a range only numbers count; a text or a boolean given directly is converted. */
const numbersIn = (args: Data[]): number[] =>
  args.flatMap((data) => (isMatrix(data) ? data.flat().map(sound).filter(isNumber) : toNumber(data ?? null)));

function booleansIn(args: Data[]): boolean[] {
  const values = args.flatMap((data) =>
    isMatrix(data) ? data.flat().filter((value) => value !== null && typeof value !== 'string') : [data ?? null],
  );
  return values.length > 0 ? values.map(toBoolean) : fail('#VALUE!');
}

const sum = (numbers: number[]): number => finite(numbers.reduce((total, each) => total + each, 0));
const mean = (numbers: number[]): number => (numbers.length > 0 ? sum(numbers) / numbers.length : fail('#DIV/0!'));
const fold = (numbers: number[], join: (a: number, b: number) => number): number =>
  numbers.length > 0 ? finite(numbers.reduce((a, b) => join(a, b))) : 0;

function variance(numbers: number[], lost: number): number {
  const centre = mean(numbers);
  return numbers.length > lost ? sum(numbers.map((x) => (x - centre) ** 2)) / (numbers.length - lost) : fail('#DIV/0!');
}

const REDUCERS: Record<string, (numbers: number[]) => CellValue> = {
  SUM: sum,
  AVERAGE: mean,
  MAX: (numbers) => fold(numbers, Math.max),
  MIN: (numbers) => fold(numbers, Math.min),
  PRODUCT: (numbers) => fold(numbers, (a, b) => a * b),
  SUMSQ: (numbers) => sum(numbers.map((x) => x * x)),
  MEDIAN: (numbers) => (numbers.length > 0 ? borrowed('MEDIAN', [numbers]) : fail('#NUM!')),
  STDEV: (numbers) => Math.sqrt(variance(numbers, 1)),
  'STDEV.S': (numbers) => Math.sqrt(variance(numbers, 1)),
  'STDEV.P': (numbers) => Math.sqrt(variance(numbers, 0)),
};

/** Wildcards are left to Excel. */
export function literal(wanted: CellValue): CellValue {
  return typeof wanted === 'string' && /[*?~]/.test(wanted) ? unsupported(`"${wanted}"`) : sound(wanted);
}

const asNumber = (value: CellValue): CellValue =>
  typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value;

/** A condition of COUNTIF and its kin: `5`, `"pass"`, `">1"`, `"<>"`. */
function condition(criterion: CellValue): (value: CellValue) => boolean {
  const given = literal(criterion) ?? 0;
  const [, sign = '', rest] = typeof given === 'string' ? (/^(<=|>=|<>|<|>|=)?(.*)$/s.exec(given) ?? []) : [];
  if (rest === '') return (value) => (value === null || (sign === '' && value === '')) !== (sign === '<>');
  if (/^(true|false|#.*|[\d.]*[,/%][\d.,/]*)$/i.test(rest ?? '')) unsupported(`"${rest}"`);
  const wanted = rest === undefined ? given : asNumber(rest);
  return (cell) => {
    const value = sign === '' || sign === '=' ? asNumber(cell) : cell;
    if (value === null || typeof value !== typeof wanted) return sign === '<>';
    const order = compare(value, wanted);
    return (sign || '=').includes(order === 0 ? '=' : order < 0 ? '<' : '>');
  };
}

/** Reduces the values of `source` whose places meet each pair of range and criterion. */
function where(source: Data, pairs: Data[], reduce: (values: CellValue[]) => CellValue): Data {
  const ranges = pairs.filter((_, i) => i % 2 === 0).map(asMatrix);
  const values = asMatrix(source);
  if (ranges.some((range) => range.length !== values.length || range[0].length !== values[0].length))
    unsupported('…IF');
  const lists = ranges.map((range) => range.flat());
  return spread(
    pairs.filter((_, i) => i % 2 === 1),
    (...criteria) => {
      const tests = criteria.map(condition);
      return reduce(values.flat().filter((_, at) => tests.every((test, i) => test(lists[i][at]))));
    },
  );
}

const conditional =
  (name: string): RangeFunction =>
  (source, ...pairs) =>
    where(source, pairs, (values) => REDUCERS[name](numbersIn([[values]])));

const ranked =
  (order: number): RangeFunction =>
  (range, rank) => {
    const sorted = numbersIn([range]).sort((a, b) => order * (a - b));
    return spread([rank], (k) => sorted[Math.ceil(toNumber(k)) - 1] ?? fail('#NUM!'));
  };

function pairedNumbers(first: Data, second: Data): number[][] {
  const [a, b] = [flat([first]).map(sound), flat([second]).map(sound)];
  if (a.length !== b.length) fail('#N/A');
  return [a, b].map((list) => list.filter((_, i) => isNumber(a[i]) && isNumber(b[i])) as number[]);
}

const forecast: RangeFunction = (x, ys, xs) =>
  spread([x], (at) => borrowed('FORECAST', [toNumber(at), ...pairedNumbers(ys, xs)]));

export const AGGREGATE_FUNCTIONS: Record<string, RangeFunction> = {
  ...Object.fromEntries(
    Object.entries(REDUCERS).map(([name, reduce]) => [name, (...args: Data[]) => reduce(numbersIn(args))]),
  ),
  COUNT: (...args) =>
    args.flatMap((data) =>
      isMatrix(data) ? data.flat().filter(isNumber) : isError(data) || typeof asNumber(data) === 'string' ? [] : [0],
    ).length,
  COUNTA: (...args) => flat(args).filter((value) => value !== null).length,
  AND: (...args) => booleansIn(args).every(Boolean),
  OR: (...args) => booleansIn(args).some(Boolean),
  LARGE: ranked(-1),
  SMALL: ranked(1),
  SUMIFS: conditional('SUM'),
  MAXIFS: conditional('MAX'),
  MINIFS: conditional('MIN'),
  AVERAGEIFS: conditional('AVERAGE'),
  SUMIF: (range, criterion, source = range) => conditional('SUM')(source, range, criterion),
  AVERAGEIF: (range, criterion, source = range) => conditional('AVERAGE')(source, range, criterion),
  COUNTIF: (...pairs) => where(pairs[0], pairs, (values) => values.length),
  COUNTIFS: (...pairs) => where(pairs[0], pairs, (values) => values.length),
  SUMPRODUCT: (...args) => {
    const matrices = args.map(asMatrix);
    if (new Set(matrices.map((matrix) => `${matrix.length} ${matrix[0].length}`)).size > 1) fail('#VALUE!');
    const lists = matrices.map((matrix) => matrix.flat().map((value) => (isNumber(sound(value)) ? Number(value) : 0)));
    return sum(lists[0].map((_, i) => lists.reduce((product, list) => product * list[i], 1)));
  },
  SLOPE: (ys, xs) => borrowed('SLOPE', pairedNumbers(ys, xs)),
  INTERCEPT: (ys, xs) => borrowed('INTERCEPT', pairedNumbers(ys, xs)),
  FORECAST: forecast,
  'FORECAST.LINEAR': forecast,
  CONCAT: (...args) => bounded(flat(args).map(toText).join('')),
  TEXTJOIN: (between, skipEmpty, ...args) => {
    const texts = flat(args).map(toText);
    const kept = toBoolean(single(skipEmpty ?? true)) ? texts.filter(Boolean) : texts;
    const mark = toText(single(between ?? ''));
    return kept.reduce((joined, each, i) => bounded(i === 0 ? each : joined + mark + each), '');
  },
};
