/** Operators, and the functions that take single values and are spread over arrays. */
import * as library from '@formulajs/formulajs';
import { format } from 'numfmt';
import { LIMITS } from '../../../worker/functions/index.ts';
import { type CellValue, isError } from '../workbook.ts';
import { compare, fail, finite, toBoolean, toNumber, toText, unsupported } from './values.ts';

type Operation = (...values: CellValue[]) => CellValue;

const numeric =
  (run: (...numbers: number[]) => number): Operation =>
  (...values) =>
    finite(run(...values.map(toNumber)));

export const bounded = (text: string): string => (text.length > LIMITS.textLength ? fail('#VALUE!') : text);

/** Calls Formula.js with values that are already of the right kind, and turns its answer into ours. */
export function borrowed(name: string, args: unknown[]): CellValue {
  const result = (library as unknown as Record<string, (...args: unknown[]) => unknown>)[name](...args);
  if (result instanceof Error) fail(result.message.startsWith('#') ? result.message : '#VALUE!');
  return typeof result === 'number' ? finite(result) : (result as CellValue);
}

/** `kinds` has a letter for each argument: n for a number, t for a text. */
function borrow(names: string, kinds: string): Record<string, Operation> {
  const convert = (value: CellValue, i: number): unknown => (kinds[i] === 't' ? toText(value) : toNumber(value));
  return Object.fromEntries(
    names.split(/\s+/).map((name) => [name, (...values) => borrowed(name, values.map(convert))]),
  );
}

const power = (base: number, exponent: number): number =>
  base === 0 && exponent <= 0 ? fail(exponent === 0 ? '#NUM!' : '#DIV/0!') : base ** exponent;

/** On the 15 digits that Excel keeps, so that 2.675 rounds up as it reads. */
const rounding = (round: (scaled: number) => number): Operation =>
  numeric((x, digits = 0) => {
    const scale = 10 ** Math.abs(Math.trunc(digits));
    const whole = round(Number((digits < 0 ? Math.abs(x) / scale : Math.abs(x) * scale).toPrecision(15)));
    return Math.sign(x) * (digits < 0 ? whole * scale : whole / scale);
  });

const toMultiple = (round: (steps: number) => number): Operation =>
  numeric((x, step) => {
    if (x > 0 && step < 0) fail('#NUM!');
    return step === 0 ? 0 : Number((round(Number((x / step).toPrecision(15))) * step).toPrecision(15));
  });

function firstMatch(pairs: CellValue[], matches: (value: CellValue) => boolean): CellValue {
  for (let i = 0; i + 1 < pairs.length; i += 2) if (matches(pairs[i])) return pairs[i + 1];
  return pairs.length % 2 === 1 ? pairs[pairs.length - 1] : fail('#N/A');
}

function formatted(value: CellValue, pattern: CellValue): string {
  // The letters of a date, and the decimal mark, depend on the locale that Excel runs in.
  if (!/^[0#]*(\.[0#]+)?(%|E\+0+)?$/.test(toText(pattern))) unsupported(`TEXT(…, "${toText(pattern)}")`);
  return typeof value === 'number' || value === null ? format(toText(pattern), value ?? 0) : toText(value);
}

const isMissing = (value: CellValue): boolean => isError(value) && value.error === '#N/A';

export const OPERATORS: Record<string, Operation> = {
  '+': numeric((a, b) => a + b),
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => (b === 0 ? fail('#DIV/0!') : a / b)),
  '^': numeric(power),
  '&': (a, b) => bounded(toText(a) + toText(b)),
  '=': (a, b) => compare(a, b) === 0,
  '<>': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
};

export const SIGNS: Record<string, Operation> = {
  '+': (value) => value,
  '-': numeric((x) => -x),
  '%': numeric((x) => x / 100),
};

export const SCALAR_FUNCTIONS: Record<string, Operation> = {
  ...borrow(
    `ABS ACOS ACOSH ASIN ASINH ATAN ATANH COS COSH DEGREES EVEN EXP INT ISEVEN ISODD LN LOG10 ODD PI RADIANS SIGN SIN SINH
    SQRT TAN TANH`,
    'n',
  ),
  ...borrow('LEN LOWER UPPER', 't'),
  ...borrow('EXACT FIND', 'ttn'),
  ...borrow('LEFT RIGHT MID', 'tnn'),
  ATAN2: numeric((x, y) => (x === 0 && y === 0 ? fail('#DIV/0!') : Math.atan2(y, x))),
  LOG: numeric((x, base = 10) => Math.log10(x) / Math.log10(base)),
  POWER: numeric(power),
  MOD: numeric((x, divisor) => (divisor === 0 ? fail('#DIV/0!') : x - divisor * Math.floor(x / divisor))),
  QUOTIENT: numeric((x, divisor) => (divisor === 0 ? fail('#DIV/0!') : Math.trunc(x / divisor))),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
  MROUND: toMultiple((steps) => (steps < 0 ? fail('#NUM!') : Math.round(steps))),
  VALUE: numeric((x) => x),
  CHAR: (code) =>
    toNumber(code) >= 1 && toNumber(code) < 128
      ? String.fromCharCode(toNumber(code))
      : unsupported(`CHAR(${toText(code)})`),
  TEXT: formatted,
  TRIM: (text) => toText(text).replace(/ +/g, ' ').replace(/^ | $/g, ''),
  CONCATENATE: (...values) => bounded(values.map(toText).join('')),
  SUBSTITUTE: (text, old, by, which) => {
    if (which !== undefined) unsupported('SUBSTITUTE(…, n)');
    const pieces = toText(old) === '' ? [toText(text)] : toText(text).split(toText(old));
    return pieces.length * toText(by).length > 2 * LIMITS.textLength
      ? fail('#VALUE!')
      : bounded(pieces.join(toText(by)));
  },
  TRUE: () => true,
  FALSE: () => false,
  NA: () => fail('#N/A'),
  NOT: (value) => !toBoolean(value),
  IFS: (...pairs) => firstMatch(pairs, toBoolean),
  SWITCH: (value, ...pairs) => firstMatch(pairs, (option) => compare(value, option) === 0),
  IFERROR: (value, otherwise) => (isError(value) ? otherwise : value),
  IFNA: (value, otherwise) => (isMissing(value) ? otherwise : value),
  ISERROR: isError,
  ISERR: (value) => isError(value) && !isMissing(value),
  ISNA: isMissing,
  ISBLANK: (value) => value === null,
  ISNUMBER: (value) => typeof value === 'number',
  ISTEXT: (value) => typeof value === 'string',
  ISLOGICAL: (value) => typeof value === 'boolean',
};
