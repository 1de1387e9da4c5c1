// What the reference says, apart from its form: docs/functions.md and the add-in's help pages are both made from it.
import {
  describeCommonOptions,
  describeFunctions,
  type Argument,
  type FieldDescription,
  type FunctionDescription,
  type Language,
  type TableDescription,
} from '../../worker/functions/index.ts';
import { parameterName } from '../build/metadata.ts';

/** An example longer than this is no help on a page. */
const LONGEST_EXAMPLE = 240;

export type Block =
  | { heading: string; level: 1 | 2 | 3; id?: string }
  | { text: string }
  | { code: string }
  /** The first column holds names that users type. With `linked`, each leads to the heading of that id. */
  | { header: string[]; rows: string[][]; linked?: boolean };

const WORDS = {
  en: {
    title: 'Functions',
    rules: [
      'A bare number is in SI. A text may carry its unit, as in "12 kN", and so may a column header, as in EA [kN]. z is up, x is east and y is north. Azimuths are degrees clockwise from north.',
      'Arguments in brackets may be left out. Options come last, as "key=value; key=value" or as a range of two columns. Names are read in English and in Portuguese, in any letter case.',
    ],
    index: ['Function', 'Result'],
    columns: ['Unit', 'Default', 'Meaning'],
    kinds: { parameter: 'Argument', option: 'Option', columns: 'Column', keys: 'Key' },
    common: 'Options of every function',
    needed: 'required',
    choices: 'Words',
    table: 'Table',
    sameTables: 'Tables as in',
    long: 'A cell shows its progress.',
  },
  pt: {
    title: 'Funções',
    rules: [
      'Um número sem unidade está no SI. Um texto pode trazer sua unidade, como em "12 kN", e um cabeçalho também, como em EA [kN]. z aponta para cima, x para leste e y para norte. Azimutes são graus no sentido horário a partir do norte.',
      'Argumentos entre colchetes podem ser omitidos. As opções vêm por último, como "chave=valor; chave=valor" ou em um intervalo de duas colunas. Os nomes são lidos em português e em inglês, com ou sem maiúsculas e acentos.',
    ],
    index: ['Função', 'Resultado'],
    columns: ['Unidade', 'Padrão', 'Significado'],
    kinds: { parameter: 'Argumento', option: 'Opção', columns: 'Coluna', keys: 'Chave' },
    common: 'Opções de todas as funções',
    needed: 'obrigatório',
    choices: 'Palavras',
    table: 'Tabela',
    sameTables: 'Tabelas como em',
    long: 'A célula mostra o andamento.',
  },
};

/** How each language's Excel separates arguments, columns and rows, and writes decimals and truth. */
const SYNTAX = {
  en: { argument: ', ', column: ',', decimal: '.', true: 'TRUE', false: 'FALSE' },
  pt: { argument: '; ', column: '\\', decimal: ',', true: 'VERDADEIRO', false: 'FALSO' },
};

function literal(argument: Argument, language: Language, inRange = false): string {
  const syntax = SYNTAX[language];
  if (Array.isArray(argument)) {
    const rows: Argument[][] = Array.isArray(argument[0]) ? argument : [argument];
    const width = Math.max(...rows.map((row) => row.length));
    const cells = (row: Argument[]): string[] =>
      Array.from({ length: width }, (_, at) => literal(row[at], language, true));
    return `{${rows.map((row) => cells(row).join(syntax.column)).join(';')}}`;
  }
  if (typeof argument === 'number') return String(argument).replace('.', syntax.decimal);
  if (typeof argument === 'boolean') return argument ? syntax.true : syntax.false;
  if (typeof argument === 'string') return `"${argument.replaceAll('"', '""')}"`;
  return inRange ? '""' : '';
}

function fieldTable(kind: keyof typeof WORDS.en.kinds, fields: FieldDescription[], language: Language): Block[] {
  const words = WORDS[language];
  const rows = fields.map((field) => {
    const choices = field.type === 'boolean' ? undefined : field.choices?.map((choice) => choice[language]);
    return [
      kind === 'parameter' ? parameterName(field, language) : field.name[language],
      field.unit ?? '',
      field.required ? words.needed : (field.default?.[language] ?? ''),
      field.help[language] + (choices ? ` ${words.choices}: ${choices.join(', ')}.` : ''),
    ];
  });
  return rows.length > 0 ? [{ header: [words.kinds[kind], ...words.columns], rows }] : [];
}

/** A table that several functions share is described once, under the first of them. */
function modelBlocks(
  name: string,
  tables: TableDescription[],
  described: Map<string, string>,
  language: Language,
): Block[] {
  const words = WORDS[language];
  const shared = new Map<string, string[]>();
  const blocks = tables.flatMap((table): Block[] => {
    const key = JSON.stringify(table);
    const first = described.get(key);
    if (first) shared.set(first, [...(shared.get(first) ?? []), table.title[language]]);
    if (first) return [];
    described.set(key, name);
    return [
      { heading: `${words.table} ${table.title[language]}`, level: 3 },
      { text: table.help[language] },
      ...fieldTable(table.layout, table.fields, language),
    ];
  });
  return [
    ...[...shared].map(([first, titles]) => ({ text: `${words.sameTables} ${first}: ${titles.join(', ')}.` })),
    ...blocks,
  ];
}

function functionBlocks(description: FunctionDescription, described: Map<string, string>, language: Language): Block[] {
  const { name, help, parameters, options, example, long } = description;
  const { argument } = SYNTAX[language];
  const names = parameters.map((field) =>
    field.required ? parameterName(field, language) : `[${parameterName(field, language)}]`,
  );
  const formula = `=ESTAI.${name}(${example.map((given) => literal(given, language)).join(argument)})`;
  const signature = `ESTAI.${name}(${names.join(argument)})`;
  return [
    { heading: name, level: 2, id: name },
    { text: help[language] + (long ? ` ${WORDS[language].long}` : '') },
    { code: formula.length <= LONGEST_EXAMPLE ? `${signature}\n${formula}` : signature },
    ...fieldTable('parameter', parameters.slice(0, -1), language),
    ...fieldTable('option', options, language),
    ...modelBlocks(
      name,
      parameters.flatMap(({ tables = [] }) => tables),
      described,
      language,
    ),
  ];
}

export function reference(language: Language): Block[] {
  const words = WORDS[language];
  const functions = describeFunctions();
  const described = new Map<string, string>();
  return [
    { heading: words.title, level: 1 },
    ...words.rules.map((text) => ({ text })),
    { header: words.index, rows: functions.map(({ name, help }) => [name, help[language]]), linked: true },
    { heading: words.common, level: 2 },
    ...fieldTable('option', describeCommonOptions(), language),
    ...functions.flatMap((description) => functionBlocks(description, described, language)),
  ];
}
