/** A model: one range of stacked tables. */
import { shown } from '../describe.ts';
import type { Where } from '../errors.ts';
import { blocksOf, linesOf, textAt, type Line } from './blocks.ts';
import { optional, vocabularyOf, type AboutTable, type RangeKind } from './field.ts';
import { choice } from './kinds.ts';
import type { Range } from './range.ts';
import { column, table, type ResultCell, type Table } from './results.ts';
import type { ModelTable } from './tables.ts';
import { text, Vocabulary, type Language } from './text.ts';
import { LANGUAGES, WORDS } from './words.ts';

export type ModelTables = Readonly<Record<string, ModelTable<unknown>>>;

export type Model<T extends ModelTables> = {
  [Key in keyof T]: T[Key] extends ModelTable<infer Value> ? Value : never;
} & {
  /** The same for the same cells: a key for `remember`. */
  fingerprint(): string;
  /** The result table `inputs`: the model as it was understood. */
  inputs(): Table;
  where(): Where;
};

/** Put it in every model's `settings`. The reader looks for it first, so that errors are in that language too. */
export const languageKey = optional(
  WORDS.language,
  choice(LANGUAGES),
  text('The language of results and messages.', 'O idioma dos resultados e mensagens.'),
);

const LANGUAGE_KEY = new Vocabulary({ language: WORDS.language });
const LANGUAGE_NAMES = new Vocabulary(LANGUAGES);

export function languageOf(range: Range, lines: Line[] = linesOf(range)): Language | undefined {
  const line = lines.find((candidate) => candidate.filled.length === 2 && LANGUAGE_KEY.find(textAt(range, candidate)));
  return line && LANGUAGE_NAMES.find(textAt(range, line, line.filled[1]));
}

const INPUT_COLUMNS = [WORDS.table, text('row', 'linha'), text('name', 'nome'), WORDS.value, WORDS.unit].map((name) =>
  column(name),
);

function inputRows({ word, fields }: AboutTable, read: unknown): ResultCell[][] {
  const rows = (Array.isArray(read) ? read : read ? [read] : []) as (Record<string, unknown> & {
    where(key: string): Where;
  })[];
  return rows.flatMap((row) =>
    Object.entries(fields).flatMap(([key, field]) => {
      const value = shown(field.kind, row[key]);
      return value === undefined ? [] : [[word, row.where(key).row ?? '', field.word, value, field.kind.unit ?? '']];
    }),
  );
}

export function modelOf<T extends ModelTables>(tables: T): RangeKind<Model<T>> {
  const layout = { titles: vocabularyOf(tables), tables };
  return {
    type: 'model',
    tables,
    readRange(range, reading) {
      const lines = linesOf(range);
      const language = languageOf(range, lines);
      if (language) reading.prefer(language);
      const blocks = blocksOf(range, lines, layout, reading.where());
      let fingerprint: string | undefined;
      const model: Record<string, unknown> = {
        fingerprint: () => (fingerprint ??= JSON.stringify(range)),
        inputs: () =>
          table(
            INPUT_COLUMNS,
            Object.keys(tables).flatMap((key) => inputRows(tables[key], model[key])),
          ),
        where: reading.where,
      };
      for (const key in tables)
        model[key] = tables[key].read(
          range,
          blocks.filter((block) => block.key === key),
          reading,
        );
      return model as Model<T>;
    },
  };
}

/** Whether a range has a table with one of these titles: for a parameter that takes more than one kind of model. */
export const hasTable = (range: Range, titles: Vocabulary): boolean =>
  linesOf(range).some((line) => line.filled.length === 1 && titles.find(textAt(range, line)) !== undefined);
