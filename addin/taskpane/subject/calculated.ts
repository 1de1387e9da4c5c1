/** An argument that is itself a calculation, such as `HSTACK(B9,B10,-B13)`, worked out from the cells that it names. */
import { tokenize, type AstExpression } from '@borgar/fx';
import type { Argument, Cell } from '../../runtime/types.ts';
import { areaAddress, areaOf, cellAddress } from '../../workbook/address.ts';
import { isError, type Sheet } from '../../workbook/workbook.ts';

/** These depend on where cells stand, or on the moment, or may be long runs. */
const NOT_REPEATABLE = /\b(ROW|COLUMN|OFFSET|INDIRECT|CELL|RAND\w*|NOW|TODAY|ESTAI[._]\w+)\s*\(/i;

function referencesIn(node: unknown): AstExpression[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, operator } = node as { type?: string; operator?: string };
  const isReference = type === 'ReferenceIdentifier' || operator === '#' || operator === ':';
  return isReference ? [node as AstExpression] : Object.values(node).flatMap(referencesIn);
}

/** A node's place leaves out the brackets at its ends, as in `A1+B1)*(C1+D1`. */
function balanced(text: string): string {
  let [depth, lowest] = [0, 0];
  for (const { value } of tokenize(text)) {
    depth += Number(value === '(') - Number(value === ')');
    lowest = Math.min(lowest, depth);
  }
  return '('.repeat(-lowest) + text + ')'.repeat(depth - lowest);
}

/** Undefined when it cannot be worked out for certain. `formula` is the text that `node` was parsed from. */
export async function calculate(
  node: AstExpression,
  formula: string,
  read: (reference: AstExpression) => Promise<Cell[][] | undefined>,
): Promise<Argument | undefined> {
  const [start, end] = node.loc ?? [0, 0];
  if (NOT_REPEATABLE.test(formula.slice(start, end))) return undefined;
  // Each range is copied to a sheet of its own.
  const sheets: Sheet[] = [];
  let [text, copied] = ['', start];
  for (const reference of referencesIn(node)) {
    const [rows, [from, to] = [0, 0]] = [await read(reference), reference.loc];
    if (!rows) return undefined;
    const cells = rows.flatMap((values, row) => values.map((value, column) => [cellAddress(row, column), { value }]));
    const name = `Part_${sheets.length}`;
    sheets.push({ name, cells: Object.fromEntries(cells) });
    text += `${formula.slice(copied, from)}${name}!${areaAddress({ top: 0, left: 0, bottom: rows.length - 1, right: rows[0].length - 1 })}`;
    copied = to;
  }
  const result = {
    name: 'Result',
    cells: { A1: { value: null, formula: balanced(text + formula.slice(copied, end)), spill: 'A1' } },
  };
  const { recalculate } = await import('../../workbook/recalc/recalculate.ts');
  const { workbook, problems } = await recalculate({ sheets: [result, ...sheets], names: [] }, () =>
    Promise.reject(new Error()),
  );
  if (problems.length > 0) return undefined;
  const { cells } = workbook.sheets[0];
  const { bottom, right } = areaOf(cells.A1.spill ?? 'A1');
  const valueAt = (row: number, column: number): Cell => {
    const value = cells[cellAddress(row, column)]?.value ?? null;
    return isError(value) ? value.error : value;
  };
  if (bottom === 0 && right === 0) return valueAt(0, 0);
  return Array.from({ length: bottom + 1 }, (_, row) =>
    Array.from({ length: right + 1 }, (_, column) => valueAt(row, column)),
  );
}
