import { type Area, areaOf, areaSize, LAST_COLUMN, LAST_ROW } from '../address.ts';
import { spillsOf } from '../spills.ts';
import type { Cell, CellValue, Sheet } from '../workbook.ts';
import type { Matrix } from './values.ts';

export interface Formula {
  grid: Grid;
  address: string;
  text: string;
  cell: Cell;
  /** The range that it fills: as saved at first, then as last computed. */
  area: Area;
  /** Of the present pass. */
  result?: Matrix;
  busy?: boolean;
}

const keyOf = (row: number, column: number): number => row * (LAST_COLUMN + 1) + column;

function keysIn({ top, left, bottom, right }: Area): number[] {
  const keys: number[] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) keys.push(keyOf(row, column));
  return keys;
}

export const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** One sheet while it is recomputed: its constants, and which formula fills each other cell. */
export class Grid {
  readonly formulas: Formula[] = [];
  /** The last row and column in use, which is where a reference to whole columns or rows stops. */
  readonly end = { row: 0, column: 0 };
  private readonly constants = new Map<number, CellValue>();
  private readonly owners = new Map<number, Formula>();

  constructor(readonly sheet: Sheet) {
    const spills = spillsOf(sheet);
    for (const [address, cell] of Object.entries(sheet.cells)) {
      const own = areaOf(address);
      if (cell.formula) {
        const saved = spills.get(address);
        const area = saved?.top === own.top && saved.left === own.left ? saved : own;
        this.formulas.push({ grid: this, address, text: cell.formula, cell, area });
      } else if (cell.value !== null) {
        this.constants.set(keyOf(own.top, own.left), cell.value);
        this.reach(own);
      }
    }
    this.formulas.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
    for (const formula of this.formulas) this.claim(formula);
    for (const key of this.owners.keys()) this.constants.delete(key);
  }

  ownerAt(row: number, column: number): Formula | undefined {
    return this.owners.get(keyOf(row, column));
  }

  constantAt(row: number, column: number): CellValue {
    return this.constants.get(keyOf(row, column)) ?? null;
  }

  /** Whether a formula's result may spill over this range. */
  isFree(formula: Formula, area: Area): boolean {
    if (area.bottom > LAST_ROW || area.right > LAST_COLUMN) return false;
    if (areaSize(area) === 1) return true;
    if (this.sheet.merges?.some((merge) => overlap(areaOf(merge), area))) return false;
    return keysIn(area).every((key) => !this.constants.has(key) && (this.owners.get(key) ?? formula) === formula);
  }

  resize(formula: Formula, area: Area): void {
    for (const key of keysIn(formula.area)) if (this.owners.get(key) === formula) this.owners.delete(key);
    formula.area = area;
    this.claim(formula);
  }

  private claim(formula: Formula): void {
    for (const key of keysIn(formula.area)) this.owners.set(key, formula);
    this.reach(formula.area);
  }

  private reach({ bottom, right }: Area): void {
    this.end.row = Math.max(this.end.row, bottom);
    this.end.column = Math.max(this.end.column, right);
  }
}
