import type { AstExpression } from '@borgar/fx';
import type { Area } from '../address.ts';
import type { Grid } from './grid.ts';
import { type Data, fail, type Matrix } from './values.ts';

export class Reference {
  constructor(
    readonly grid: Grid,
    readonly area: Area,
  ) {}
}

export type Operand = Data | Reference;

/** An argument that was left out is `null`. */
export type Expression = AstExpression | null;

/** What an expression needs of the workbook. */
export interface Context {
  gridNamed(name: string): Grid | undefined;
  /** The formula of a defined name, as seen from a sheet. */
  definition(name: string, grid: Grid): string | undefined;
  read(reference: Reference): Promise<Matrix>;
  /** The range filled by the formula in this cell. */
  spillOf(reference: Reference): Promise<Reference>;
  callEstai(name: string, args: Data[], scope: Scope): Promise<Data>;
}

export interface Scope {
  context: Context;
  /** The formula's own cell. */
  home: Reference;
  /** A formula from before dynamic arrays takes, from a range, the one cell in its own row or column. */
  intersects: boolean;
  /** Names given by LET, in upper case. */
  variables: Map<string, Operand>;
  /** How many defined names led here. */
  depth: number;
}

export function intersection({ grid, area }: Reference, { area: home }: Reference): Reference {
  const row = area.top === area.bottom ? area.top : home.top;
  const column = area.left === area.right ? area.left : home.left;
  if (row < area.top || row > area.bottom || column < area.left || column > area.right) fail('#VALUE!');
  return new Reference(grid, { top: row, bottom: row, left: column, right: column });
}
