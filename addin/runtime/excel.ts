import { toFault } from './call-error.ts';
import { Stopper } from './stopper.ts';
import type { Argument, Calculator, Cell, Value } from './types.ts';

/** Faults that another try may mend show as #N/A, and the input's own as #VALUE!. Only those two carry a message. */
const NOT_AVAILABLE = new Set(['cancelled', 'worker']);

type Invocation = Partial<CustomFunctions.StreamingInvocation<unknown>>;

/** An error cell becomes its text, such as `#REF!`, so that the function can say in which row and column it is. */
const toCell = (cell: unknown): Cell =>
  typeof cell === 'object' && cell !== null ? ((cell as CustomFunctions.Error).code ?? '#VALUE!') : (cell as Cell);

/** Every parameter is declared as a range, so Excel wraps a single value as one too. */
function toArgument(given: unknown): Argument {
  if (!Array.isArray(given)) return toCell(given);
  const rows = given.map((row: unknown) => (Array.isArray(row) ? row.map(toCell) : [toCell(row)]));
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

const toMatrix = (value: Value): unknown[][] => (Array.isArray(value) ? value : [[value]]);

function toCellError(error: unknown): CustomFunctions.Error {
  const { code, message } = toFault(error);
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(NOT_AVAILABLE.has(code) ? notAvailable : invalidValue, message);
}

/** The #N/A keeps MAX and SUM, which skip texts, from making a number out of a result that is not there yet. */
function progressCells(percent: number): unknown[][] {
  const text = `⏳ ${percent}%`;
  return [[text, new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, text)]];
}

/** The function that Excel calls. Excel adds the invocation after the arguments, with `setResult` if it streams. */
export function cellFunction(
  calculator: Calculator,
  name: string,
): (...given: unknown[]) => Promise<unknown> | undefined {
  return (...given) => {
    const invocation = given.pop() as Invocation;
    const signal = new Stopper();
    invocation.onCanceled = () => signal.abort();
    const args = given.map(toArgument);
    const { setResult } = invocation;
    if (!setResult) {
      return calculator.call(name, args, { signal }).then(
        ({ value }) => toMatrix(value),
        (error: unknown) => Promise.reject(toCellError(error)),
      );
    }

    let shown: number | undefined;
    const onProgress = (share: number): void => {
      const percent = Math.floor(100 * share);
      if (percent !== shown) setResult(progressCells(percent));
      shown = percent;
    };
    void calculator
      .call(name, args, { signal, onProgress })
      .then(({ value }) => toMatrix(value), toCellError)
      .then((result) => signal.aborted || setResult(result));
    return undefined;
  };
}
