/** A field is a parameter, an option, a column or a key. Its kind turns cells into a clean value. */
import { refuse, Refusal, type Where } from '../errors.ts';
import type { MarkFinder } from './numbers.ts';
import { isBlank, type Cell, type Range } from './range.ts';
import { text, Vocabulary, type Language, type Text, type Word } from './text.ts';

/** What a kind may ask about the call that it reads for. */
export interface Reading {
  readonly findMark: MarkFinder;
  /** The whole argument's place. */
  where(): Where;
  warn(message: Text, where?: Where): void;
  /** A model's own `language`, which the option overrules. */
  prefer(language: Language): void;
}

/** What help pages, drop-down lists and OpenAPI say of a kind. */
export interface About {
  readonly type: 'number' | 'text' | 'boolean' | 'choice' | 'list' | 'vector' | 'range' | 'model';
  /** The unit of the clean value, and so of a bare number. */
  readonly unit?: string;
  /** A header may leave the unit out, since only one is in use. */
  readonly unitUnderstood?: boolean;
  readonly choices?: Readonly<Record<string, Word>>;
  readonly tables?: Readonly<Record<string, AboutTable>>;
}

export interface AboutTable {
  readonly word: Word;
  readonly help: Text;
  readonly layout: 'columns' | 'keys';
  readonly fields: Fields;
}

/** Reads one cell. It gets 0 for a blank, and refuses without a place. `unit` is the header's. */
export interface CellKind<Value> extends About {
  read(cell: number | string | boolean, reading: Reading, unit?: string): Value;
}

/** Reads a whole range, so it serves parameters only. */
export interface RangeKind<Value> extends About {
  readRange(range: Range, reading: Reading): Value;
}

export type Kind<Value> = CellKind<Value> | RangeKind<Value>;

export interface Field<Value = unknown> {
  readonly word: Word;
  readonly kind: Kind<Value>;
  readonly help: Text;
  readonly required: boolean;
  readonly fallback?: Value;
}

export type Fields = Readonly<Record<string, Field>>;

export type Values<F extends Fields> = {
  -readonly [Key in keyof F]: F[Key] extends Field<infer Value> ? Value : never;
};

/** It must be there. A blank is read as 0, and refused if the kind refuses 0. */
export function required<Value>(word: Word, kind: Kind<Value>, help: Text): Field<Value> {
  return { word, kind, help, required: true };
}

/** Undefined when left out. As a parameter or a column, also when blank or 0. */
export function optional<Value>(word: Word, kind: Kind<Value>, help: Text): Field<Value | undefined> {
  return { word, kind, help, required: false };
}

/** As `optional`, with a value in place of undefined. An option or key typed as 0 is 0 if its kind takes 0. */
export function withDefault<Value>(word: Word, kind: Kind<Value>, fallback: NoInfer<Value>, help: Text): Field<Value> {
  return { word, kind, help, required: false, fallback };
}

export const vocabularyOf = (fields: Readonly<Record<string, { word: Word }>>): Vocabulary =>
  new Vocabulary(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.word])));

/** Reads a parameter's or a column's cell. With `keyed`, an option's or a key's. */
export function readField(
  field: Field,
  cell: Cell | undefined,
  reading: Reading,
  unit?: string,
  keyed?: 'keyed',
): unknown {
  const kind = field.kind as CellKind<unknown>;
  if (!isBlank(cell)) return kind.read(cell as NonNullable<Cell>, reading, unit);
  if (!field.required && !keyed) return field.fallback;
  try {
    return kind.read(0, reading, unit);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'bad-unit') throw error;
    if (!field.required) return field.fallback;
    refuse(
      'missing',
      text(`is blank or 0, but is needed. ${field.help.en}`, `está vazio ou 0, mas é necessário. ${field.help.pt}`),
    );
  }
}
