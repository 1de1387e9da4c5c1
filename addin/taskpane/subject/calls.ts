/** Finds the ESTAI calls in a sheet's formulas, and reads their arguments back from the cells. */
import { parse, parseA1Ref, tokenize, type AstExpression, type CallExpression } from '@borgar/fx';
import { LIMITS } from '../../../worker/functions/index.ts';
import type { Argument, Cell } from '../../runtime/types.ts';
import { areaSize, LAST_COLUMN, LAST_ROW } from '../../workbook/address.ts';
import { cellAt, type FormulaCell, type Host, type Region } from '../host.ts';
import { calculate } from './calculated.ts';

export interface Mention {
  name: string;
  cell: Region;
  /** The cell's whole formula. */
  formula: string;
  args: (AstExpression | null)[];
}

export interface Operand {
  value: Argument;
  /** Absent for a literal or a calculation. */
  region?: Region;
}

const NAMESPACE = /^(?:_xldudf_ESTAI_|ESTAI\.)/i;

/** The outermost ESTAI call, however deep in IFERROR, INDEX and the like. */
function findCall(node: unknown): CallExpression | undefined {
  if (typeof node !== 'object' || node === null) return undefined;
  const call = node as CallExpression;
  if (call.type === 'CallExpression' && 'name' in call.callee && NAMESPACE.test(call.callee.name)) return call;
  return Object.values(node).map(findCall).find(Boolean);
}

export function mentionIn({ row, column, formula }: FormulaCell, sheet: string): Mention | undefined {
  if (!/ESTAI[._]/i.test(formula)) return undefined;
  let tree: AstExpression;
  try {
    tree = parse(tokenize(formula, { withLocation: true }));
  } catch {
    // The sheet itself marks a formula that does not parse.
    return undefined;
  }
  const call = findCall(tree);
  if (!call || !('name' in call.callee)) return undefined;
  const name = call.callee.name.replace(NAMESPACE, '').toUpperCase();
  return { name, cell: cellAt(sheet, row, column), formula, args: call.arguments };
}

/** Whole rows and columns end where the sheet's values do. */
export async function clip(region: Region, host: Host): Promise<Region> {
  const used = await host.used(region.sheet);
  return {
    ...region,
    bottom: Math.max(Math.min(region.bottom, used.bottom), region.top),
    right: Math.max(Math.min(region.right, used.right), region.left),
  };
}

/** The cells that an argument names as `A1:B2`, `Sheet!A1`, `A1#` or a defined name. */
export async function locate(node: AstExpression | null, sheet: string, host: Host): Promise<Region | undefined> {
  if (node?.type === 'UnaryExpression' && node.operator === '#') {
    const anchor = await locate(node.arguments[0], sheet, host);
    return anchor && host.spill(anchor);
  }
  if (node?.type !== 'ReferenceIdentifier') return undefined;
  const reference = parseA1Ref(node.value);
  // A second scope is another workbook.
  if (!reference || (reference.context?.length ?? 0) > 1) return undefined;
  const scope = reference.context?.[0]?.toLowerCase();
  const home = scope ? (await host.sheetNames()).find((name) => name.toLowerCase() === scope) : sheet;
  if (home === undefined) return undefined;
  if (!('range' in reference)) return host.named(reference.name, home);
  const { top, left, bottom, right } = reference.range;
  const region = {
    sheet: home,
    top: top ?? 0,
    left: left ?? 0,
    bottom: bottom ?? LAST_ROW,
    right: right ?? LAST_COLUMN,
  };
  return region.bottom === LAST_ROW || region.right === LAST_COLUMN ? clip(region, host) : region;
}

/** Undefined for more cells than any function takes. */
export const readWithinLimit = async (region: Region, host: Host): Promise<Cell[][] | undefined> =>
  areaSize(region) > LIMITS.inputCells ? undefined : host.read(region);

function literal(node: AstExpression | null): Cell | undefined {
  if (node === null) return null;
  if (node.type === 'Literal') return node.value;
  if (node.type !== 'UnaryExpression') return undefined;
  const inner = literal(node.arguments[0]);
  const factor = { '-': -1, '+': 1, '%': 0.01, '#': undefined, '@': undefined }[node.operator];
  return typeof inner === 'number' && factor ? inner * factor : undefined;
}

/** Undefined for an argument that cannot be read back for certain. */
export async function operandOf(
  node: AstExpression | null,
  { cell, formula }: Mention,
  host: Host,
): Promise<Operand | undefined> {
  const constant = node?.type === 'ArrayExpression' ? node.elements.map((row) => row.map(literal)) : literal(node);
  if (!node || ![constant].flat(2).includes(undefined)) return { value: constant as Argument };
  const region = await locate(node, cell.sheet, host);
  if (region) {
    const cells = await readWithinLimit(region, host);
    return cells && { region, value: areaSize(region) === 1 ? cells[0][0] : cells };
  }
  const value = await calculate(node, formula, async (reference) => {
    const part = await locate(reference, cell.sheet, host);
    return part && readWithinLimit(part, host);
  });
  return value === undefined ? undefined : { value };
}
