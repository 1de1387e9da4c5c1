// Our figures beside a reference's, as a table of the verification page.
import { rowsOf } from '../../addin/pictures/table.ts';
import { evaluate, type Argument } from '../../worker/functions/index.ts';

export interface Comparison {
  readonly name: string;
  readonly found: readonly number[];
  readonly expected: readonly number[];
  /** Of the largest expected value. */
  readonly tolerance: number;
  /** The place of the value that the page shows. The largest, unless given. */
  readonly shown?: number;
  /** What the source itself prints for that value. */
  readonly printed?: number;
}

export type Cells = (number | string)[][];

export const cellsOf = (name: string, ...args: unknown[]): Cells => evaluate(name, ...(args as Argument[])) as Cells;

/** Some columns of a result, row after row. */
export const columns = (table: Cells, ...names: string[]): number[] =>
  rowsOf(table).flatMap((row) => names.map(row.number));

const DIGITS = 6;

const figure = (value: number): string => value.toPrecision(DIGITS).replace('e+', 'e').replace(/^-/, '−');

function line({ name, found, expected, tolerance, shown, printed }: Comparison, withPrinted: boolean): string[] {
  const sizes = expected.map(Math.abs);
  const largest = Math.max(...sizes);
  const gap = Math.max(...expected.map((value, i) => Math.abs(found[i] - value))) / largest;
  if (found.length !== expected.length || !(gap <= tolerance))
    throw new Error(`${name}: ${found.length} values are ${gap} from the reference, and ${tolerance} is allowed.`);
  const at = shown ?? sizes.indexOf(largest);
  const source = withPrinted ? [String(printed ?? '').replace(/^-/, '−')] : [];
  return [name, figure(found[at]), figure(expected[at]), ...source, String(found.length), tolerance.toExponential()];
}

/** Throws when a comparison is out of its tolerance, so that the page never claims what is not so. */
export function comparisonTable(heading: string, comparisons: readonly Comparison[]): string {
  const withPrinted = comparisons.some(({ printed }) => printed !== undefined);
  const header = [heading, 'Estai', 'Reference', ...(withPrinted ? ['Printed'] : []), 'Values', 'Within'];
  const rule = header.map((_, i) => (i === 0 ? '---' : '---:'));
  return [header, rule, ...comparisons.map((comparison) => line(comparison, withPrinted))]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
