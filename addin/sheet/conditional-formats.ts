import { FormulaDependencyTreeVirtual } from '@univerjs/engine-formula';

/**
 * Univer files a conditional format's formula for the nth cell of its range as if it stood in the sheet's nth cell.
 * A formula that reads that cell then seems circular, and both are set to 0. Such formulas stand in no cell, so say so.
 */
export function keepFormatsOutOfCells(): void {
  const axes = [['row', 'refOffsetY'] as const, ['column', 'refOffsetX'] as const];
  for (const [axis, offset] of axes) {
    Object.defineProperty(FormulaDependencyTreeVirtual.prototype, axis, {
      get(this: FormulaDependencyTreeVirtual) {
        return !this.refTree || this.formulaId ? -1 : this.refTree[axis] + this[offset];
      },
    });
  }
}
