import { refuse } from '../errors.ts';
import { quote, text, tidy } from './text.ts';
import { isUnit } from './units.ts';

export type DecimalMark = '.' | ',';

/** Asked only of a number that reads two ways. `plain` means that thousands marks are not in use. */
export type MarkFinder = () => DecimalMark | 'plain' | undefined;

export interface TypedNumber {
  value: number;
  /** Whatever followed the digits. */
  unit?: string;
}

const NUMBER = /^([+-]?) ?(\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*|[.,]\d+)(e[+-]?\d+)? ?(.*)$/i;
const INCHES = /^([+-]?)(?:(\d+)[ .-])?(\d+)\/([1-9]\d*) ?("|''|”|″|in|pol)$/i;
/** One mark before exactly three digits: 1.500 is one and a half, or fifteen hundred. */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/, ',': /^[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?$/ };
const UNGROUPED = { '.': /^\d*\.?\d*$/, ',': /^\d*,?\d*$/ };

const clean = (typed: string): string => tidy(typed).replace(/[−–‒‐‑]/g, '-');

/** The marks under which these digits make a number. */
const marksOf = (digits: string): DecimalMark[] =>
  (['.', ','] as const).filter((mark) => UNGROUPED[mark].test(digits) || GROUPED[mark].test(digits));

const valueOf = (digits: string, mark: DecimalMark, exponent: string = ''): number =>
  Number(digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.') + exponent);

/** Reads a number that was typed as text. Undefined when it is none; a refusal when it reads two ways. */
export function readNumber(typed: string, findMark: MarkFinder): TypedNumber | undefined {
  if (typed.length > 100) return undefined;
  const plain = clean(typed);
  const inches = INCHES.exec(plain);
  if (inches) {
    const [whole, over, under] = [inches[2] ?? 0, inches[3], inches[4]].map(Number);
    return over < under ? { value: (inches[1] === '-' ? -1 : 1) * (whole + over / under), unit: '"' } : undefined;
  }
  const [, sign, digits, exponent, unit] = NUMBER.exec(plain) ?? [];
  if (digits === undefined || (/^[\d.,+-]/.test(unit) && !unit.startsWith('1/'))) return undefined;
  const marks = marksOf(digits);
  if (marks.length === 0) return undefined;
  let mark = marks[0];
  if (TWO_WAYS.test(digits)) {
    const settled = exponent ? 'plain' : findMark();
    if (!settled) refuseTwoWays(typed, digits);
    mark = settled === 'plain' ? (digits.at(-4) as DecimalMark) : settled;
  } else if (!UNGROUPED[mark].test(digits) && findMark() === 'plain') {
    refuse(
      'ambiguous',
      text(`write ${quote(typed)} without thousands marks.`, `escreva ${quote(typed)} sem separador de milhar.`),
    );
  }
  const value = valueOf(digits, mark, exponent);
  return { value: sign === '-' ? -value : value, unit: unit || undefined };
}

function refuseTwoWays(typed: string, digits: string): never {
  const [small, large] = [Number(digits.replace(',', '.')), digits.replace(/[.,]/, '')];
  refuse(
    'ambiguous',
    text(
      `${quote(typed)} reads as ${small} or as ${large}. Store it as a number, or write ${digits}0 or ${large}.`,
      `${quote(typed)} pode ser ${small} ou ${large}. Guarde-o como número, ou escreva ${digits}0 ou ${large}.`,
    ),
  );
}

/** The decimal mark that the numbers among these cells agree on, if any of them shows it. */
export function settleMark(cells: Iterable<unknown>): DecimalMark | undefined {
  const seen = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell !== 'string' || cell.length > 100) continue;
    const [, , digits, , unit] = NUMBER.exec(clean(cell)) ?? [];
    const marks = digits !== undefined && isUnit(unit) ? marksOf(digits) : [];
    if (marks.length === 1) seen.add(marks[0]);
  }
  return seen.size === 1 ? [...seen][0] : undefined;
}

/** For a host where thousands marks are not in use: `1.500 kN` becomes `1.5000 kN`, which reads one way. */
export const withDecimalMark = (typed: string): string =>
  typed.replace(/^(\s*[+−-]?[1-9]\d{0,2}[.,]\d{3})(?![\d.,])(.*)$/, (whole, digits: string, unit: string) =>
    isUnit(unit) ? `${digits}0${unit}` : whole,
  );
