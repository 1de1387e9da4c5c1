/** The definitions as plain data: Excel's metadata, OpenAPI, the CLI's help and the reference are made from it. */
import { optional, type About, type Field, type Fields } from './cells/field.ts';
import { identifier } from './cells/kinds.ts';
import { COMMON_OPTIONS } from './cells/options.ts';
import type { Argument } from './cells/range.ts';
import { text, type Text } from './cells/text.ts';
import { WORDS } from './cells/words.ts';
import type { Definition } from './define.ts';

export interface FieldDescription {
  name: Text;
  help: Text;
  required: boolean;
  type: About['type'];
  /** Whether it takes a range, and not one cell. */
  range: boolean;
  /** Of a bare number. */
  unit?: string;
  choices?: Text[];
  /** As the user would type it. */
  default?: Text;
  /** Of a model. */
  tables?: TableDescription[];
}

export interface TableDescription {
  title: Text;
  help: Text;
  /** `columns`: a header row, then data rows. `keys`: rows of key and value. */
  layout: 'columns' | 'keys';
  fields: FieldDescription[];
}

export interface FunctionDescription {
  name: string;
  help: Text;
  /** In their order, ending with `options`. */
  parameters: FieldDescription[];
  /** Its own. All functions also take `describeCommonOptions()`. */
  options: FieldDescription[];
  example: Argument[];
  long: boolean;
}

const bare = ({ en, pt }: Text): Text => ({ en, pt });

/** A clean value as the user would type it, or undefined for one that has no such form. */
export function shown(kind: About, value: unknown): number | Text | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? text('true', 'verdadeiro') : text('false', 'falso');
  if (typeof value === 'string')
    return bare(kind.choices && Object.hasOwn(kind.choices, value) ? kind.choices[value] : text(value, value));
  if (!Array.isArray(value)) return value instanceof Object && 'name' in value ? shown(kind, value.name) : undefined;
  const items = value.map((item) => shown(kind, item) ?? '');
  const joined = (language: keyof Text): string =>
    items
      .map((item) => (typeof item === 'object' ? item[language] : item))
      .join(typeof items[0] === 'number' ? ' ' : ', ');
  return items.length === 1 && items[0] !== '' ? (items[0] as number | Text) : text(joined('en'), joined('pt'));
}

function describeField({ word, kind, help, required, fallback }: Field): FieldDescription {
  const given = shown(kind, fallback);
  return {
    name: bare(word),
    help,
    required,
    type: kind.type,
    range: 'readRange' in kind,
    ...(kind.unit && { unit: kind.unit }),
    ...(kind.choices && { choices: Object.values(kind.choices).map(bare) }),
    ...(given !== undefined && { default: typeof given === 'number' ? text(String(given), String(given)) : given }),
    ...(kind.tables && {
      tables: Object.values(kind.tables).map((table) => ({
        title: bare(table.word),
        help: table.help,
        layout: table.layout,
        fields: describeFields(table.fields),
      })),
    }),
  };
}

const describeFields = (fields: Fields): FieldDescription[] => Object.values(fields).map(describeField);

const OPTIONS = optional(
  WORDS.options,
  identifier,
  text(
    '"key=value; key=value", or a range of two columns.',
    '"chave=valor; chave=valor", ou um intervalo de duas colunas.',
  ),
);

export const describeCommonOptions = (): FieldDescription[] => describeFields(COMMON_OPTIONS);

export function describeFunction({
  name,
  help,
  parameters,
  options = {},
  example,
  long = false,
}: Definition): FunctionDescription {
  return {
    name,
    help,
    parameters: [...describeFields(parameters), { ...describeField(OPTIONS), range: true }],
    options: describeFields(options),
    example: typeof example === 'function' ? example() : example,
    long,
  };
}
