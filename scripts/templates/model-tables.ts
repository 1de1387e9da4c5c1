/** What each cell of a model is, by the description of the function that reads it. */
import { fold, text } from '../../worker/functions/cells/text.ts';
import { splitHeader } from '../../worker/functions/cells/units.ts';
import { WORDS } from '../../worker/functions/cells/words.ts';
import {
  describeFunctions,
  evaluate,
  type FieldDescription,
  type Language,
  type TableDescription,
  type Text,
} from '../../worker/functions/index.ts';

export type Cells = (number | string)[][];

export interface ModelTable {
  about: TableDescription;
  /** Without the title, and as wide as the table is. */
  rows: Cells;
}

const isNamed = (name: Text, typed: unknown): boolean =>
  [name.en, name.pt].some((each) => fold(each) === fold(String(typed)));

export const fieldOf = ({ fields }: TableDescription, header: unknown): FieldDescription | undefined =>
  fields.find(({ name }) => isNamed(name, splitHeader(String(header)).name));

export function tablesOf(model: Cells, reader: string): ModelTable[] {
  const known = describeFunctions().find(({ name }) => name === reader)?.parameters[0].tables ?? [];
  const tables: ModelTable[] = [];
  for (const row of model.filter((cells) => cells.some((cell) => cell !== ''))) {
    const about = row.slice(1).every((cell) => cell === '') && known.find(({ title }) => isNamed(title, row[0]));
    if (about) tables.push({ about, rows: [] });
    else tables.at(-1)?.rows.push(row);
  }
  return tables.map(({ about, rows }) => {
    const width = about.layout === 'keys' ? 2 : rows[0].findLastIndex((cell) => cell !== '') + 1;
    return { about, rows: rows.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? '')) };
  });
}

/** The usual strands, which with their quotes must fit in the 255 characters of a list. */
export function strandNames(language: Language): string[] {
  const catalogue = evaluate('STRAND', null, null, `language=${language}; header=false`) as Cells;
  return catalogue.map(([name]) => String(name)).filter((name) => name.startsWith('EHS'));
}

/** For fields that take more than any list can hold. */
export const USUAL: Record<string, string[]> = {
  group: ['1', '2', '3', '4', '5'],
  steel: ['A36', 'MR250', 'A572-50', 'A588'],
};

export function choicesOf(field: FieldDescription | undefined, language: Language): string[] | undefined {
  const name = field?.name.en.replace(/^brace /, '') ?? '';
  if (name === WORDS.strand.en) return strandNames(language);
  return field?.choices?.map((choice) => choice[language]) ?? USUAL[name];
}

const COMMON_WORDS: Text[] = [
  WORDS.mast,
  WORDS.guys,
  text('wind', 'vento'),
  text('live', 'sobrecarga'),
  text('heat', 'calor'),
  text('cold live', 'sobrecarga com frio'),
  text('hot live', 'sobrecarga com calor'),
  text('cold wind', 'vento com frio'),
  text('hot wind', 'vento com calor'),
];

/** An example that was written in English, in either language and without its notes. */
export function translated(tables: ModelTable[], language: Language): ModelTable[] {
  return tables.map(({ about, rows }) => {
    const header = (typed: unknown): string => {
      const { unit } = splitHeader(String(typed));
      return (
        fieldOf(about, typed)?.name[language] + (unit ? ` [${language === 'pt' && unit === 'deg' ? '°' : unit}]` : '')
      );
    };
    const value = (name: unknown, typed: number | string): number | string => {
      const field = fieldOf(about, name);
      if (field?.name.en === WORDS.language.en) return language;
      if (typeof typed === 'string' && typed !== '' && Number.isFinite(Number(typed))) return Number(typed);
      return (
        (field?.choices ?? COMMON_WORDS).find((choice) => isNamed(choice, typed))?.[language] ??
        (language === 'pt'
          ? String(typed)
              .replace(/^tube /, 'tubo ')
              .replace(/^round /, 'redondo ')
          : typed)
      );
    };
    const checked = (name: unknown): boolean => {
      if (!fieldOf(about, name) && !isNamed(WORDS.notes, name))
        throw new Error(`"${name}" is not a field of ${about.title.en}.`);
      return !isNamed(WORDS.notes, name);
    };
    if (about.layout === 'keys') {
      return {
        about,
        rows: rows.filter(([key]) => checked(key)).map(([key, typed]) => [header(key), value(key, typed)]),
      };
    }
    const kept = rows[0].flatMap((name, i) => (checked(name) ? i : []));
    return {
      about,
      rows: rows.map((row, at) => kept.map((i) => (at === 0 ? header(row[i]) : value(rows[0][i], row[i])))),
    };
  });
}
