/** Every ESTAI function in Univer. They skip its `registerFunction`, which turns texts such as `1.500` or `5%` into numbers. */
import { ICommandService, type Injector, type Nullable } from '@univerjs/core';
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  SetFormulaCalculationStopMutation,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from '@univerjs/engine-formula';
import type { FunctionDescription, Language } from '../../worker/functions/index.ts';
import type { Fault } from '../runtime/call-error.ts';
import type { Argument, Calculator, Cell, Value } from '../runtime/types.ts';
import { allFunctions } from '../taskpane/functions/catalogue.ts';

/** The message behind a cell's error, which Univer has no place for. */
export type ErrorMessages = (sheetId: string, row: number, column: number) => string | undefined;

const toCell = (value: Nullable<BaseValueObject>): Cell => (!value || value.isNull() ? null : value.getValue());

function toArgument(value: BaseValueObject): Argument {
  if (!value.isArray()) return toCell(value);
  const array = value as ArrayValueObject;
  const rows = Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(array.get(row, column))),
  );
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

function toResult(value: Value): BaseValueObject {
  if (typeof value === 'number') return NumberValueObject.create(value);
  if (typeof value === 'string') return StringValueObject.create(value);
  return ArrayValueObject.create({
    calculateValueList: value.map((row) => row.map(toResult)),
    rowCount: value.length,
    columnCount: value[0].length,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

class EstaiFunction extends BaseFunction {
  constructor(
    name: string,
    private readonly compute: (args: Argument[], cell: string) => Promise<BaseValueObject>,
  ) {
    super(`ESTAI.${name}`);
  }

  override isAsync(): boolean {
    return true;
  }

  /** Or a result would take on the number format of its first argument. */
  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): AsyncObject {
    return new AsyncObject(this.compute(args.map(toArgument), [this.subUnitId, this.row, this.column].join()));
  }
}

const toInfo = ({ name, help, parameters }: FunctionDescription, language: Language): IFunctionInfo => ({
  functionName: `ESTAI.${name}`,
  functionType: FunctionType.User,
  description: help[language],
  abstract: help[language],
  functionParameter: parameters.map((parameter) => ({
    name: parameter.name[language],
    detail: parameter.help[language],
    example: parameter.name[language],
    require: parameter.required ? 1 : 0,
    repeat: 0,
  })),
});

export function describeInSheet(injector: Injector, language: Language): void {
  injector.get(IDescriptionService).registerDescriptions(allFunctions().map((each) => toInfo(each, language)));
}

export function registerFunctions(injector: Injector, calculator: Calculator): ErrorMessages {
  const messages = new Map<string, string>();
  // Univer stops a calculation when one of its inputs is edited, drops its results, and starts again.
  let calculation = new AbortController();
  injector.get(ICommandService).onCommandExecuted(({ id }) => {
    // The cells move, and their messages would stay behind.
    if (/^sheet\.mutation\.(insert|remove|move)-(row|col|range)/.test(id)) messages.clear();
    if (id !== SetFormulaCalculationStopMutation.id) return;
    calculation.abort();
    calculation = new AbortController();
  });

  const executors = allFunctions().map(
    ({ name }) =>
      new EstaiFunction(name, async (args, cell) => {
        messages.delete(cell);
        try {
          return toResult((await calculator.call(name, args, { signal: calculation.signal })).value);
        } catch (error) {
          const { code, message } = error as Fault;
          messages.set(cell, message);
          return ErrorValueObject.create(code === 'cancelled' ? ErrorType.NA : ErrorType.VALUE);
        }
      }),
  );
  injector.get(IFunctionService).registerExecutors(...executors);
  return (...cell) => messages.get(cell.join());
}
