import type { Text } from '../../../worker/functions/index.ts';
import type { Argument } from '../../runtime/types.ts';
import { areaAddress, areaSize, cellAddress, fullAddress, LAST_COLUMN, LAST_ROW } from '../address.ts';
import type { Call } from '../call.ts';
import { type CellValue, isError, type Workbook } from '../workbook.ts';
import { WorkbookError } from '../workbook-error.ts';
import { estaiFunctions } from '../xlsx/dialect.ts';
import { parseFormula, valueOf } from './expression.ts';
import { type Formula, Grid } from './grid.ts';
import { type Context, Reference, type Scope } from './scope.ts';
import {
  asMatrix,
  checkSize,
  type Data,
  fail,
  isMatrix,
  type Matrix,
  matrixOf,
  NotComputed,
  stretched,
  unsupported,
} from './values.ts';

export interface Problem {
  cell: string;
  /** `error`: the cell holds an error. `kept`: it was not recomputed, and keeps its saved result. */
  kind: 'error' | 'kept';
  message: Text;
}

/** A spill that grows may feed another that grows, and each such step takes a pass. */
const MOST_PASSES = 20;

const CIRCULAR: Text = { en: 'the formula depends on itself', pt: 'a fórmula depende de si mesma' };

/** An error cell goes as its text, so that the function can name its row and column. */
export const asCell = (value: CellValue): Exclude<CellValue, object> | null => (isError(value) ? value.error : value);

const asArgument = (data: Data): Argument => (isMatrix(data) ? data.map((row) => row.map(asCell)) : asCell(data));

/** Computes each formula when its value is first needed. */
export class Engine implements Context {
  readonly grids: Grid[];
  readonly problems = new Map<Formula, Problem>();
  private readonly calls = new Map<string, Data | Error>();
  private reshaped: Formula | undefined;

  constructor(
    private readonly workbook: Workbook,
    private readonly call: Call,
  ) {
    this.grids = workbook.sheets.map((sheet) => new Grid(sheet));
  }

  /** Runs `task` again until no spill changes its size, since a cell may have been read before it was filled. */
  async settle<T>(task: () => Promise<T>): Promise<T> {
    for (let pass = 1; ; pass++) {
      const outcome = await task();
      const { reshaped } = this;
      if (!reshaped) return outcome;
      if (pass === MOST_PASSES) {
        const cell = fullAddress(reshaped.grid.sheet.name, reshaped.address);
        throw new WorkbookError('workbook', {
          en: `The size of the result in ${cell} still changes after ${MOST_PASSES} recalculations.`,
          pt: `O tamanho do resultado em ${cell} ainda muda após ${MOST_PASSES} recálculos.`,
        });
      }
      this.reshaped = undefined;
      this.problems.clear();
      for (const grid of this.grids) for (const formula of grid.formulas) formula.result = undefined;
    }
  }

  scopeAt(grid: Grid, row: number, column: number, intersects = false): Scope {
    const home = new Reference(grid, { top: row, bottom: row, left: column, right: column });
    return { context: this, home, intersects, variables: new Map(), depth: 0 };
  }

  gridNamed(name: string): Grid | undefined {
    return this.grids.find(({ sheet }) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  definition(name: string, { sheet }: Grid): string | undefined {
    const alike = this.workbook.names.filter((each) => each.name.toLowerCase() === name.toLowerCase());
    return (alike.find((each) => each.sheet === sheet.name) ?? alike.find((each) => !each.sheet))?.formula;
  }

  async read({ grid, area: { top, left, bottom, right } }: Reference): Promise<Matrix> {
    // Whole columns stop at the last row in use, which is the same for all the ranges of one sheet.
    const lastRow = bottom === LAST_ROW ? Math.max(top, grid.end.row) : bottom;
    const lastColumn = right === LAST_COLUMN ? Math.max(left, grid.end.column) : right;
    checkSize(lastRow - top + 1, lastColumn - left + 1);
    const rows: Matrix = [];
    for (let row = top; row <= lastRow; row++) {
      const values: CellValue[] = [];
      for (let column = left; column <= lastColumn; column++) {
        const owner = grid.ownerAt(row, column);
        const result = owner && (owner.result ?? (await this.compute(owner)));
        values.push(
          result ? (result[row - owner.area.top]?.[column - owner.area.left] ?? null) : grid.constantAt(row, column),
        );
      }
      rows.push(values);
    }
    return rows;
  }

  async spillOf({ grid, area }: Reference): Promise<Reference> {
    const owner = grid.ownerAt(area.top, area.left);
    if (owner?.address !== cellAddress(area.top, area.left)) fail('#REF!');
    await this.compute(owner);
    return new Reference(grid, owner.area);
  }

  async callEstai(name: string, data: Data[], { home }: Scope): Promise<Data> {
    const args = data.map(asArgument);
    const key = JSON.stringify([name, args]);
    let outcome = this.calls.get(key);
    if (outcome === undefined) {
      try {
        outcome = await this.call(name, args);
      } catch (error) {
        const { code } = error as { code?: unknown };
        if (typeof code !== 'string' || code === 'cancelled') throw error;
        outcome = error as Error;
      }
      this.calls.set(key, outcome);
    }
    if (!(outcome instanceof Error)) return outcome;
    const owner = home.grid.ownerAt(home.area.top, home.area.left);
    if (owner) this.note(owner, 'error', { en: outcome.message, pt: outcome.message });
    return { error: '#VALUE!' };
  }

  async compute(formula: Formula): Promise<Matrix> {
    if (formula.result) return formula.result;
    if (formula.busy) throw new NotComputed(CIRCULAR);
    formula.busy = true;
    // Unwinds the stack, which a column of formulas that each read the next would overflow.
    await undefined;
    try {
      formula.result = this.place(formula, await this.resultOf(formula));
      const error = formula.result.flat().find(isError)?.error;
      if (!error) this.problems.delete(formula);
      else if (!this.problems.has(formula)) this.note(formula, 'error', { en: `gives ${error}`, pt: `dá ${error}` });
    } catch (thrown) {
      if (!(thrown instanceof NotComputed)) throw thrown;
      formula.result = this.savedResult(formula);
      const { en, pt } = thrown.reason;
      const kept = { en: `keeps its saved value: ${en}`, pt: `mantém o valor salvo: ${pt}` };
      const lacking = {
        en: `has no saved value, and is given #N/A: ${en}`,
        pt: `não tem valor salvo, e recebe #N/D: ${pt}`,
      };
      this.note(formula, 'kept', formula.cell.value === null ? lacking : kept);
    } finally {
      formula.busy = false;
    }
    return formula.result;
  }

  private async resultOf({ grid, area, cell, text }: Formula): Promise<Matrix> {
    const intersects = !cell.spill && !/[\w)]#/.test(text) && estaiFunctions(text).length === 0;
    const result = asMatrix(await valueOf(parseFormula(text), this.scopeAt(grid, area.top, area.left, intersects)));
    if (intersects && result.length * result[0].length > 1) unsupported('@{…}');
    return result.map((row) => row.map((value) => value ?? 0));
  }

  private place(formula: Formula, result: Matrix): Matrix {
    const { grid, area, cell } = formula;
    if (cell.fixed) {
      return matrixOf(area.bottom - area.top + 1, area.right - area.left + 1, (row, column) =>
        stretched(result, row, column),
      );
    }
    let wanted = { ...area, bottom: area.top + result.length - 1, right: area.left + result[0].length - 1 };
    if (!grid.isFree(formula, wanted)) {
      const range = areaAddress(wanted);
      this.note(formula, 'error', {
        en: `the result needs ${range}, and other cells are in the way`,
        pt: `o resultado precisa de ${range}, e há outras células no caminho`,
      });
      [result, wanted] = [[[{ error: '#SPILL!' }]], { ...area, bottom: area.top, right: area.left }];
    }
    if (wanted.bottom !== area.bottom || wanted.right !== area.right) {
      grid.resize(formula, wanted);
      this.reshaped = formula;
    }
    return result;
  }

  /** A formula that was never computed has no value to keep, and must not pass for a blank. */
  private savedResult({ grid, area, cell }: Formula): Matrix {
    if (cell.value === null) return [[{ error: '#N/A' }]];
    if (areaSize(area) === 1) return [[cell.value]];
    const at = (row: number, column: number): CellValue =>
      grid.sheet.cells[cellAddress(area.top + row, area.left + column)]?.value ?? null;
    return matrixOf(area.bottom - area.top + 1, area.right - area.left + 1, at);
  }

  private note(formula: Formula, kind: Problem['kind'], message: Text): void {
    this.problems.set(formula, { cell: fullAddress(formula.grid.sheet.name, formula.address), kind, message });
  }
}
