/** Finds the ESTAI calls in a sheet's formulas, and reads their arguments back from the cells. */
import { parse, parseA1Ref, tokenize, type AstExpression, type CallExpression } from '@borgar/fx';
import { LIMITS } from '../../../worker/functions/index.ts';
import type { Argument, Cell } from '../../runtime/types.ts';
import { areaSize, LAST_COLUMN, LAST_ROW } from '../../workbook/address.ts';
import { cellAt, type FormulaCell, type Host, type Region } from '../host.ts';

export interface Mention {
  name: string;
  cell: Region;
  args: (AstExpression | null)[];
}

export interface Operand {
  value: Argument;
  /** Absent for a literal. */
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
    tree = parse(tokenize(formula));
  } catch {
    // The sheet itself marks a formula that does not parse.
    return undefined;
  }
  const call = findCall(tree);
  if (!call || !('name' in call.callee)) return undefined;
  const name = call.callee.name.replace(NAMESPACE, '').toUpperCase();
  return { name, cell: cellAt(sheet, row, column), args: call.arguments };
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

/** Undefined for an argument that is itself a calculation: the pane is no spreadsheet, and will not guess. */
export async function operandOf(node: AstExpression | null, sheet: string, host: Host): Promise<Operand | undefined> {
  if (node?.type === 'ArrayExpression') {
    const rows = node.elements.map((row) => row.map(literal));
    return rows.flat().includes(undefined) ? undefined : { value: rows as Cell[][] };
  }
  const value = literal(node);
  if (value !== undefined) return { value };
  const region = await locate(node, sheet, host);
  const cells = region && (await readWithinLimit(region, host));
  return cells && { region, value: areaSize(region) === 1 ? cells[0][0] : cells };
}
