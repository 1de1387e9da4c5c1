/** The kinds that read one cell. */
import { refuse } from '../errors.ts';
import type { CellKind, Reading } from './field.ts';
import { readNumber } from './numbers.ts';
import { figure, fold, quote, text, tidy, Vocabulary, word, type Word } from './text.ts';
import { conversion, isUnit } from './units.ts';

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

/** Nothing that an engineer measures comes near, and products of a few such numbers stay finite. */
const HUGE = 1e30;

function checkBounds(value: number, unit: string, { min, max, above, below }: Bounds): number {
  const fail = (en: string, pt: string, bound: number): never => {
    const [limit, given] = [bound, value].map((number) => `${figure(number, 6)} ${unit}`.trim());
    refuse('bad-input', text(`must be ${en} ${limit}, not ${given}.`, `deve ser ${pt} ${limit}, e não ${given}.`));
  };
  if (min !== undefined && value < min) fail('at least', 'no mínimo', min);
  if (max !== undefined && value > max) fail('at most', 'no máximo', max);
  if (above !== undefined && value <= above) fail('more than', 'maior que', above);
  if (below !== undefined && value >= below) fail('less than', 'menor que', below);
  if (Math.abs(value) > HUGE) fail('in size at most', 'em módulo no máximo', HUGE);
  if (above === 0 && value < 1 / HUGE) fail('at least', 'no mínimo', 1 / HUGE);
  // Smaller still, a reciprocal would overflow.
  return Math.abs(value) < 1e-100 ? 0 : value;
}

function typedNumber(cell: number | string | boolean, reading: Reading): { value: number; unit?: string } {
  if (typeof cell === 'number') return { value: cell };
  const typed = typeof cell === 'string' ? readNumber(cell, reading.findMark) : undefined;
  return typed ?? refuse('bad-input', text(`${quote(cell)} is not a number.`, `${quote(cell)} não é um número.`));
}

/** A number in `unit` ('' for a pure one). The cell's own unit overrules the header's. */
export function quantity(unit: string, bounds: Bounds = {}): CellKind<number> {
  return {
    type: 'number',
    unit,
    read(cell, reading, headerUnit) {
      if (typeof cell === 'number' && headerUnit === undefined) return checkBounds(cell, unit, bounds);
      const { value, unit: given = headerUnit ?? unit } = typedNumber(cell, reading);
      return checkBounds(value * conversion(given, unit) + 0, unit, bounds);
    },
  };
}

export const positive = (unit: string): CellKind<number> => quantity(unit, { above: 0 });

export const notNegative = (unit: string): CellKind<number> => quantity(unit, { min: 0 });

export function integer(min: number, max: number): CellKind<number> {
  const number = quantity('', { min, max });
  return {
    type: 'number',
    read(cell, reading) {
      const value = number.read(cell, reading);
      if (Number.isInteger(value)) return value;
      refuse('bad-input', text(`must be a whole number, not ${value}.`, `deve ser um número inteiro, e não ${value}.`));
    },
  };
}

/** Degrees clockwise from north. */
export const azimuth: CellKind<number> = { ...quantity('deg', { min: -720, max: 720 }), unitUnderstood: true };

/** On a thermometer, not a change: so kelvins would be misread, and the bounds refuse them. */
export const celsius: CellKind<number> = quantity('°C', { min: -90, max: 150 });

/** Thermal expansion. */
export const expansion: CellKind<number> = { ...quantity('1/°C', { min: -1e-3, max: 1e-3 }), unitUnderstood: true };

/** A part of a whole: 0.1, `10%` and 10 all mean a tenth. */
export const share: CellKind<number> = {
  type: 'number',
  unit: '',
  read(cell, reading) {
    const { value, unit } = typedNumber(cell, reading);
    if (unit === undefined && value === 1) {
      refuse(
        'ambiguous',
        text('1 reads as 1% or as 100%. Write 0.01 for 1%.', '1 pode ser 1% ou 100%. Escreva 0,01 para 1%.'),
      );
    }
    const part = unit === undefined ? (value > 1 ? value / 100 : value) : value * conversion(unit, '');
    return checkBounds(part, '', { above: 0, below: 1 });
  },
};

/** One of some words. The value is the word's key. */
export function choice<Key extends string>(choices: Readonly<Record<Key, Word>>): CellKind<Key> {
  const known = new Vocabulary(choices);
  return {
    type: 'choice',
    choices,
    read(cell) {
      const key = known.find(String(cell));
      if (key !== undefined) return key;
      const advice = known.advice(String(cell));
      refuse(
        'unknown-name',
        text(`${quote(cell)} is not known. ${advice.en}`, `${quote(cell)} não é conhecido. ${advice.pt}`),
      );
    },
  };
}

const yesOrNo = choice({
  yes: word('true', 'verdadeiro', 'yes', 'sim', '1'),
  no: word('false', 'falso', 'no', 'não', '0'),
});

export const flag: CellKind<boolean> = {
  type: 'boolean',
  choices: yesOrNo.choices,
  read: (cell, reading) => yesOrNo.read(cell, reading) === 'yes',
};

/** The user's own name for something. Compare two by `fold`. */
export const identifier: CellKind<string> = {
  type: 'text',
  read(cell) {
    const name = tidy(String(cell));
    if (cell !== 0 && name.length <= 200) return name;
    refuse('bad-input', text('a name has 1 to 200 characters.', 'um nome tem de 1 a 200 caracteres.'));
  },
};

/** Never a number: a case called 0 would pass as blank, and so as permanent. */
export const caseName: CellKind<string> = {
  type: 'text',
  read(cell, reading) {
    const name = identifier.read(cell, reading);
    if (!/^[+−-]?[\d.,]+(e[+-]?\d+)?$/i.test(name)) return name;
    refuse(
      'bad-input',
      text(
        `a case is named by a text, such as "wind ${name}", and not by a number: a case 0 would pass as blank.`,
        `um caso tem por nome um texto, como "vento ${name}", e não um número: um caso 0 passaria por vazio.`,
      ),
    );
  },
};

/** Several values in one cell. A space always separates; so does a semicolon, and a comma that is no decimal mark. */
export function listOf<Value>(item: CellKind<Value>, longest: number = 360): CellKind<Value[]> {
  const numeric = item.type === 'number';
  return {
    ...item,
    type: 'list',
    read(cell, reading, headerUnit) {
      if (typeof cell !== 'string') return [item.read(cell, reading, headerUnit)];
      const parts = tidy(cell)
        .split(numeric ? /\s*[;|]\s*|,?\s+/ : /\s*[;|,]\s*/)
        .flatMap((part) => (numeric ? splitAtCommas(part) : [part]))
        .filter(Boolean);
      if (parts.length > longest || parts.length === 0) {
        refuse('bad-input', text(`a list has 1 to ${longest} values.`, `uma lista tem de 1 a ${longest} valores.`));
      }
      const unit =
        numeric && parts.length > 1 && /^\D/.test(parts.at(-1) as string) && isUnit(parts.at(-1) as string)
          ? parts.pop()
          : headerUnit;
      const plain = { ...reading, findMark: () => 'plain' as const };
      return parts.map((part) => item.read(part, plain, unit));
    },
  };
}

/** `0,120,240` is three values, `22,5` is one, and `0,180` could be either. */
function splitAtCommas(part: string): string[] {
  const pieces = part.split(',');
  if (pieces.length !== 2 || part.includes('.')) return pieces;
  if (!/^([1-3]\d[05]|[1-46-9]0|45)$/.test(pieces[1])) return [part];
  const [two, one] = [pieces.join(' '), Number(pieces.join('.'))];
  refuse(
    'ambiguous',
    text(
      `${quote(part)} reads as two values or as ${one}. Write "${two}" or "${one}".`,
      `${quote(part)} pode ser dois valores ou ${one}. Escreva "${two}" ou "${one}".`,
    ),
  );
}

/** One of some words, or else a value of another kind: `rigid` or a stiffness. */
export function wordOr<Key extends string, Value>(
  choices: Readonly<Record<Key, Word>>,
  other: CellKind<Value>,
): CellKind<Key | Value> {
  const known = new Vocabulary(choices);
  return {
    ...other,
    choices: { ...other.choices, ...choices },
    read: (cell, reading, unit) =>
      (typeof cell === 'string' ? known.find(fold(cell)) : undefined) ?? other.read(cell, reading, unit),
  };
}
