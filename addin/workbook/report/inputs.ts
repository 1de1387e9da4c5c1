/** The model as it was understood, with the defaults that were taken, laid out again as tables. */
import type { Language } from '../../../worker/functions/index.ts';
import { formatNumber, readableUnit } from '../../pictures/numbers.ts';
import type { Block, TableBlock } from './document.ts';
import { capitalised, type Cells, columnName, type Result, tableFrom } from './tables.ts';

/** More than these do not fit across a page. */
const MOST_COLUMNS = 10;
const KEY_PAIRS = 2;

/** Enough that what was typed is printed. */
const FIGURES = 7;

function grouped(rows: Cells, column: number): Cells[] {
  const groups = new Map<number | string, Cells>();
  for (const row of rows)
    groups
      .set(row[column], groups.get(row[column]) ?? [])
      .get(row[column])
      ?.push(row);
  return [...groups.values()];
}

const [TABLE, ROW, NAME, VALUE, UNIT] = [0, 1, 2, 3, 4];

interface Field {
  name: string;
  numeric: boolean;
  write(entry: Cells[number]): string;
}

/** The heading of one field, and how its values are written. All the `peers` that have its unit take the same prefix. */
function fieldOf(entries: Cells, peers: Cells, language: Language): Field {
  const given = String(entries[0][UNIT]);
  const numeric = entries.some((entry) => typeof entry[VALUE] === 'number');
  const largest = peers.reduce(
    (most, peer) => (peer[UNIT] === given ? Math.max(most, Math.abs(Number(peer[VALUE])) || 0) : most),
    0,
  );
  const isPlain = given === 'm' || entries.some((entry) => typeof entry[VALUE] === 'string');
  const { unit, factor } = isPlain ? { unit: given, factor: 1 } : readableUnit(given, largest);
  return {
    name: columnName(String(entries[0][NAME]), unit),
    numeric,
    write: ({ [VALUE]: value }) =>
      typeof value === 'number' ? formatNumber(value * factor, language, FIGURES) : value,
  };
}

function keysTable(entries: Cells, language: Language): TableBlock {
  const pairs = entries.map((entry) => {
    const { name, write } = fieldOf([entry], [entry], language);
    return [{ text: name }, { text: write(entry) }];
  });
  const height = Math.ceil(pairs.length / KEY_PAIRS);
  const across = Math.ceil(pairs.length / height);
  const rows = pairs
    .slice(0, height)
    .map((_, row) =>
      Array.from({ length: across }, (_, i) => pairs[row + i * height] ?? [{ text: '' }, { text: '' }]).flat(),
    );
  return { kind: 'table', columns: rows[0].map(() => ({ name: '', numeric: false })), rows };
}

function columnTables(entries: Cells, order: string[], language: Language): TableBlock[] {
  const rows = grouped(entries, ROW).map(([entry]) => entry[ROW]);
  const [first, ...others] = grouped(entries, NAME)
    // 0 is the same as a blank, so such a column says nothing.
    .filter((field, i) => i === 0 || field.some((entry) => entry[VALUE] !== 0))
    .sort(([a], [b]) => order.indexOf(String(a[NAME])) - order.indexOf(String(b[NAME])))
    .map((field) => {
      const { name, numeric, write } = fieldOf(field, entries, language);
      const texts = new Map(field.map((entry) => [entry[ROW], write(entry)]));
      return { name, numeric, cells: rows.map((row) => ({ text: texts.get(row) ?? '' })) };
    });
  const count = Math.max(1, Math.ceil(others.length / (MOST_COLUMNS - 1)));
  const each = Math.ceil(others.length / count);
  return Array.from({ length: count }, (_, i) => tableFrom([first, ...others.slice(i * each, (i + 1) * each)]));
}

export interface KnownTable {
  title: string;
  isKeys: boolean;
  fields: string[];
}

/** `known` describes the model's tables in the reader's language. */
export function inputBlocks({ shown }: Result, known: KnownTable[], language: Language): Block[] {
  // An entry with no row is a default. One that is 0 says nothing, and nor does a table that the model lacks.
  const tables = grouped(
    shown.slice(1).filter((entry) => entry[ROW] !== '' || entry[VALUE] !== 0),
    TABLE,
  );
  return tables
    .filter((entries, i) => i === 0 || entries.some((entry) => entry[ROW] !== ''))
    .flatMap((entries): Block[] => {
      const title = String(entries[0][TABLE]);
      const about = known.find((table) => table.title === title);
      const laidOut = about?.isKeys
        ? [keysTable(entries, language)]
        : columnTables(entries, about?.fields ?? [], language);
      return [{ kind: 'subheading', text: capitalised(title) }, ...laidOut];
    });
}
