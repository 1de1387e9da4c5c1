/** Writes a model as the cells that a user would type, in either language. */
import type { Field } from './field.ts';
import type { ModelTables } from './model.ts';
import { asText, type Language, type Text } from './text.ts';
import { WORDS } from './words.ts';

/** A choice is given by its key, and comes out as its word. */
type Typed = number | string | Text;

/** Each column's key with the unit that its values are in, '' for none. `notes` is a column of every table. */
interface ColumnsDraft {
  readonly columns: Readonly<Record<string, string>>;
  readonly rows: readonly (readonly Typed[])[];
}

/** Each key's value, alone or with its unit. */
interface KeysDraft {
  readonly keys: Readonly<Record<string, Typed | readonly [Typed, string]>>;
}

export type Draft<T extends ModelTables> = { readonly [Key in keyof T]?: ColumnsDraft | KeysDraft };

/** The tables come in the draft's order, with an empty row between them. Rows are padded to one width. */
export function writeModel<T extends ModelTables>(
  tables: T,
  draft: Draft<T>,
  language: Language,
): (number | string)[][] {
  const name = (field: Field | undefined, unit: string): string =>
    (field?.word ?? WORDS.notes)[language] + (unit ? ` [${language === 'pt' && unit === 'deg' ? '°' : unit}]` : '');
  const cell = (field: Field | undefined, typed: Typed): number | string =>
    typeof typed === 'number'
      ? typed
      : ((typeof typed === 'string' && field?.kind.choices?.[typed]) || asText(typed))[language];

  const rows = Object.entries(draft as Record<string, ColumnsDraft | KeysDraft>).flatMap(([key, table]) => {
    const { word, fields } = tables[key];
    const body =
      'keys' in table
        ? Object.entries(table.keys).map(([field, given]) => {
            const [value, unit] = Array.isArray(given) ? given : [given, ''];
            return [name(fields[field], unit), cell(fields[field], value)];
          })
        : [
            Object.entries(table.columns).map(([field, unit]) => name(fields[field], unit)),
            ...table.rows.map((row) => Object.keys(table.columns).map((field, i) => cell(fields[field], row[i] ?? ''))),
          ];
    return [[], [word[language]], ...body];
  });
  const width = Math.max(...rows.map((row) => row.length));
  return rows.slice(1).map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ''));
}
