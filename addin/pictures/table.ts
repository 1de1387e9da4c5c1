/** Reads a function's result table by its headers, `name [unit]`. */

export type Table = readonly (readonly unknown[])[];
export type Point = [x: number, y: number, z: number];

export interface Heading {
  name: string;
  unit: string;
}

export function headings(table: Table): Heading[] {
  return (table[0] ?? []).map((cell) => {
    const [, name, unit = ''] = /^([^[]*)(?:\[(.*)\])?/.exec(String(cell ?? '')) ?? [];
    return { name: name.trim(), unit };
  });
}

export const unitOf = (table: Table, name: string): string =>
  headings(table).find((heading) => heading.name === name)?.unit ?? '';

export const hasColumns = (table: Table, ...names: string[]): boolean =>
  names.every((name) => headings(table).some((heading) => heading.name === name));

export interface Row {
  /** NaN where the cell holds a text or the column is missing. */
  number(column: string): number;
  text(column: string): string;
  point(x: string, y: string, z: string): Point;
}

export function rowsOf(table: Table): Row[] {
  const index = new Map(headings(table).map(({ name }, column) => [name, column]));
  return table.slice(1).map((cells) => {
    const cell = (column: string): unknown => cells[index.get(column) ?? -1];
    const number = (column: string): number => {
      const value = cell(column);
      return typeof value === 'number' ? value : NaN;
    };
    return {
      number,
      text: (column) => String(cell(column) ?? ''),
      point: (x, y, z) => [number(x), number(y), number(z)],
    };
  });
}

/** The different values of a column, in the order they first appear. */
export const distinct = (table: Table, column: string): string[] =>
  hasColumns(table, column) ? [...new Set(rowsOf(table).map((row) => row.text(column)))] : [];

export function rowsWhere(table: Table, column: string, value: string): Table {
  const at = headings(table).findIndex((heading) => heading.name === column);
  return at < 0 ? table : table.filter((cells, row) => row === 0 || String(cells[at]) === value);
}

export const oneCase = (table: Table, name: string): Table => rowsWhere(table, 'case', name);

/** The columns that hold a number in every row. */
export function numericColumns(table: Table): Heading[] {
  const body = table.slice(1);
  return headings(table).filter(({ name }, at) => name && body.every((cells) => typeof cells[at] === 'number'));
}
