/** `A1#`, which Univer reads but answers with #VALUE!. Its own ANCHORARRAY gives the first cell alone. */
import { tokenize } from '@borgar/fx';
import type { Injector } from '@univerjs/core';
import {
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  Lexer,
  RangeReferenceObject,
  type BaseReferenceObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';

class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(argument: BaseValueObject): BaseValueObject {
    if (!argument.isReferenceObject()) return ErrorValueObject.create(ErrorType.REF);
    const anchor = argument as unknown as BaseReferenceObject;
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const justComputed = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
    const spills = justComputed
      ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
      : anchor.getCurrentActiveArrayFormulaRange();
    const spill = spills?.[row]?.[column];
    if (!spill || anchor.getFirstCell().isError()) return anchor.toArrayValueObject(false);
    const whole: RangeReferenceObject = Object.assign(Object.create(RangeReferenceObject.prototype), anchor);
    whole.setRangeData({ ...spill });
    whole.setRefOffset(0, 0);
    return whole.toArrayValueObject(false);
  }
}

function withAnchorArrays(formula: string): string {
  if (!formula.includes('#')) return formula;
  const written: string[] = [];
  for (const { type, value } of tokenize(formula)) {
    written.push(type === 'operator' && value === '#' ? `ANCHORARRAY(${written.pop()})` : value);
  }
  return written.join('');
}

/** Formulas are rewritten only on their way to the parser, so the cell and the file keep `A1#`. */
export function readSpillReferences(injector: Injector): void {
  injector.get(IFunctionService).registerExecutors(new AnchorArray('ANCHORARRAY'));
  const lexer = injector.get(Lexer);
  const build = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => build(withAnchorArrays(formula), ...rest);
}
