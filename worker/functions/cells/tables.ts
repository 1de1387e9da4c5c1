/** The two layouts of a model's table, and how each is read. */
import { cellOf, placed, refuse, type Where } from '../errors.ts';
import { textAt, type Block, type Line } from './blocks.ts';
import { readField, type AboutTable, type Field, type Fields, type Reading, type Values } from './field.ts';
import type { Range } from './range.ts';
import { quote, text, Vocabulary, type Text, type Word } from './text.ts';
import { conversion, splitHeader } from './units.ts';
import { WORDS } from './words.ts';

export type Row<F extends Fields> = Values<F> & {
  /** The place of one of its cells, or of the whole row. */
  where(key?: keyof F & string): Where;
};

export interface ModelTable<Value> extends AboutTable {
  readonly names: Vocabulary;
  /** A title may come more than once, and its blocks then add up. */
  read(range: Range, blocks: Block[], reading: Reading): Value;
}

const NOTES = '(notes)';

const namesOf = (fields: Fields): Vocabulary =>
  new Vocabulary({
    [NOTES]: WORDS.notes,
    ...Object.fromEntries(Object.entries(fields).map(([key, { word }]) => [key, word])),
  });

interface Source {
  readonly range: Range;
  readonly reading: Reading;
  readonly table: Where;
  readonly fields: Fields;
  readonly names: Vocabulary;
}

/** Reads a header's or a key's cell as a field and its unit. */
function readName(
  { range, table, fields, names }: Source,
  line: Line,
  column: number,
  what: Text,
): { key: string; unit?: string } {
  const typed = textAt(range, line, column);
  const { name, unit } = splitHeader(typed);
  const key = names.find(name);
  const where = (): Where => cellOf(table, line.row, column);
  if (key === undefined) {
    const advice = names.advice(name);
    const reason = text(
      `${quote(typed)} is not a ${what.en} of this table. ${advice.en}`,
      `${quote(typed)} não é uma ${what.pt} desta tabela. ${advice.pt}`,
    );
    refuse('unknown-name', reason, where());
  }
  try {
    if (unit !== undefined && key !== NOTES && fields[key].kind.type !== 'text')
      conversion(unit, fields[key].kind.unit ?? '');
  } catch (error) {
    throw placed(error, where);
  }
  return { key, unit };
}

function requireAll(fields: Fields, given: { has(key: string): boolean }, what: Text, where: () => Where): void {
  for (const key in fields) {
    const { word, help, required } = fields[key];
    if (!required || given.has(key)) continue;
    refuse(
      'missing',
      text(`the ${what.en} "${word.en}" is missing. ${help.en}`, `falta a ${what.pt} "${word.pt}". ${help.pt}`),
      where(),
    );
  }
}

const COLUMN = text('column', 'coluna');
const KEY = text('key', 'chave');
const TWICE = text('is given twice.', 'aparece duas vezes.');

function readHeader(source: Source, header: Line): Map<string, { column: number; unit?: string }> {
  const columns = new Map<string, { column: number; unit?: string }>();
  for (const column of header.filled) {
    const { key, unit } = readName(source, header, column, COLUMN);
    if (key === NOTES) continue;
    const { word, kind }: Field = source.fields[key];
    if (columns.has(key)) refuse('bad-input', TWICE, cellOf(source.table, header.row, column, word));
    if (unit === undefined && kind.unit && !kind.unitUnderstood) {
      const example = `"${textAt(source.range, header, column)} [${kind.unit}]"`;
      const reason = text(
        `the header needs its unit, as in ${example}.`,
        `o cabeçalho precisa da unidade, como em ${example}.`,
      );
      refuse('bad-unit', reason, cellOf(source.table, header.row, column, word));
    }
    columns.set(key, { column, unit });
  }
  requireAll(source.fields, columns, COLUMN, () => cellOf(source.table, header.row));
  return columns;
}

function readRows(source: Source, [header, ...lines]: Line[]): Record<string, unknown>[] {
  if (!header) return [];
  const { range, reading, table, fields } = source;
  const columns = readHeader(source, header);
  const [headed, read] = [new Set(header.filled), new Set([...columns.values()].map(({ column }) => column))];
  return lines.flatMap(({ row, filled }) => {
    const stray = filled.find((column) => !headed.has(column));
    if (stray !== undefined) {
      const typed = quote(range[row][stray]);
      const reason = text(
        `${typed} stands under no header. Give it one, or "notes".`,
        `${typed} está sem cabeçalho. Dê-lhe um, ou "notas".`,
      );
      refuse('bad-input', reason, cellOf(table, row, stray));
    }
    if (!filled.some((column) => read.has(column))) return [];
    const where = (key?: string): Where =>
      cellOf(table, row, columns.get(key ?? '')?.column, key ? fields[key].word : undefined);
    const values: Record<string, unknown> = { where };
    for (const key in fields) {
      const at = columns.get(key);
      try {
        values[key] = at ? readField(fields[key], range[row][at.column], reading, at.unit) : fields[key].fallback;
      } catch (error) {
        throw placed(error, () => where(key));
      }
    }
    return [values];
  });
}

function readKeys(source: Source, lines: Line[]): Record<string, unknown> {
  const { range, reading, table, fields } = source;
  const cells = new Map<string, Line>();
  const where = (key?: string): Where => {
    const line = cells.get(key ?? '');
    if (line) return cellOf(table, line.row, line.filled[0] + 1, fields[key as string].word);
    return key
      ? {
          ...table,
          label: text(`${table.label.en} (${fields[key].word.en})`, `${table.label.pt} (${fields[key].word.pt})`),
        }
      : table;
  };
  const values: Record<string, unknown> = { where };
  for (const key in fields) values[key] = fields[key].fallback;
  for (const line of lines) {
    const { row, filled } = line;
    const { key, unit } = readName(source, line, filled[0], KEY);
    if (key === NOTES) continue;
    if (cells.has(key)) refuse('bad-input', TWICE, cellOf(table, row, filled[0], fields[key].word));
    const stray = filled.find((column) => column > filled[0] + 1);
    if (stray !== undefined) {
      const reason = text(
        'a key takes one value, in the next cell. A unit goes with the key or the value, and a remark in a row "notes".',
        'uma chave leva um só valor, na célula seguinte. A unidade vai com a chave ou o valor, e um comentário em uma linha "notas".',
      );
      refuse('bad-input', reason, cellOf(table, row, stray));
    }
    cells.set(key, line);
    try {
      values[key] = readField(fields[key], range[row][filled[0] + 1], reading, unit, 'keyed');
    } catch (error) {
      throw placed(error, () => where(key));
    }
  }
  requireAll(fields, cells, KEY, where);
  return values;
}

function tableOf<Value>(about: AboutTable, read: (source: Source, blocks: Block[]) => unknown): ModelTable<Value> {
  const names = namesOf(about.fields);
  return {
    ...about,
    names,
    read(range, blocks, reading) {
      const table = { argument: reading.where().argument, label: about.word };
      return read({ range, reading, table, fields: about.fields, names }, blocks) as Value;
    },
  };
}

/** A header row, then data rows. No rows when the table is left out. No field's key may be `where`. */
export function columnTable<F extends Fields>(word: Word, help: Text, fields: F): ModelTable<Row<F>[]> {
  return tableOf({ word, help, fields, layout: 'columns' }, (source, blocks) =>
    blocks.flatMap(({ lines }) => readRows(source, lines)),
  );
}

/** Rows of key and value. The defaults when the table is left out. */
export function keyTable<F extends Fields>(word: Word, help: Text, fields: F): ModelTable<Row<F>> {
  return tableOf({ word, help, fields, layout: 'keys' }, (source, blocks) =>
    readKeys(
      source,
      blocks.flatMap(({ lines }) => lines),
    ),
  );
}

/** Undefined when the table is left out, so its required keys are needed only when it is there. */
export function whenGiven<Value>(table: ModelTable<Value>): ModelTable<Value | undefined> {
  return {
    ...table,
    read: (range, blocks, reading) => (blocks.length > 0 ? table.read(range, blocks, reading) : undefined),
  };
}
