/** Functions that give a reference, ask about one, or compute only some of their arguments. */
import { LAST_COLUMN, LAST_ROW } from '../address.ts';
import { intersection, type Operand, Reference, type Scope } from './scope.ts';
import {
  asMatrix,
  count,
  type Data,
  fail,
  isMatrix,
  matrixOf,
  single,
  sound,
  spread,
  toBoolean,
  unsupported,
} from './values.ts';

/** A function's arguments, each computed when it is asked for. One that was left out is `undefined`. */
export interface Arguments {
  length: number;
  scope: Scope;
  operand(index: number): Promise<Operand | undefined>;
  /** Where one value is expected. */
  value(index: number): Promise<Data | undefined>;
}

function sizeOf(operand: Operand): [number, number] {
  if (operand instanceof Reference) {
    return [operand.area.bottom - operand.area.top + 1, operand.area.right - operand.area.left + 1];
  }
  return isMatrix(operand) ? [operand.length, operand[0].length] : (sound(operand), [1, 1]);
}

async function referenceAt(args: Arguments, index: number): Promise<Reference> {
  const operand = (await args.operand(index)) ?? null;
  return operand instanceof Reference ? operand : (sound(operand), fail('#VALUE!'));
}

async function index(args: Arguments): Promise<Operand> {
  const source = (await args.operand(0)) ?? null;
  const [rows, columns] = sizeOf(source);
  if (args.length > 3) unsupported('INDEX(…, n)');
  let [row, column] = [count(await args.value(1), 0), count(await args.value(2), 0)];
  if (args.length === 2 && rows === 1) [row, column] = [1, row];
  // Excel gives the row for an array, and #REF! for a range.
  if (args.length === 2 && rows > 1 && columns > 1) unsupported('INDEX(…, n)');
  if (row < 0 || column < 0) fail('#VALUE!');
  if (row > rows || column > columns) fail('#REF!');
  const [top, bottom] = row === 0 ? [0, rows - 1] : [row - 1, row - 1];
  const [left, right] = column === 0 ? [0, columns - 1] : [column - 1, column - 1];
  if (!(source instanceof Reference))
    return asMatrix(source)
      .slice(top, bottom + 1)
      .map((line) => line.slice(left, right + 1));
  const { top: down, left: across } = source.area;
  return new Reference(source.grid, {
    top: down + top,
    bottom: down + bottom,
    left: across + left,
    right: across + right,
  });
}

async function offset(args: Arguments): Promise<Operand> {
  const source = await referenceAt(args, 0);
  const [rows, columns] = sizeOf(source);
  const top = source.area.top + count(await args.value(1), 0);
  const left = source.area.left + count(await args.value(2), 0);
  const [bottom, right] = [top + count(await args.value(3), rows) - 1, left + count(await args.value(4), columns) - 1];
  if (bottom < top - 1 || right < left - 1) unsupported('OFFSET(…, -n)');
  if (top < 0 || left < 0 || bottom < top || right < left || bottom > LAST_ROW || right > LAST_COLUMN) fail('#REF!');
  return new Reference(source.grid, { top, left, bottom, right });
}

async function choose(args: Arguments): Promise<Operand> {
  const choice = count(await args.value(0), 0);
  return choice >= 1 && choice < args.length ? ((await args.operand(choice)) ?? 0) : fail('#VALUE!');
}

async function ifThen(args: Arguments): Promise<Operand> {
  const test = (await args.value(0)) ?? null;
  const otherwise = args.length > 2 ? 0 : false;
  if (isMatrix(test) && test.length * test[0].length > 1) {
    const branches = [await args.value(1), await args.value(2)];
    const [yes = 0, no = otherwise] = branches;
    return spread([test, yes, no], (flag, a, b) => (toBoolean(flag) ? a : b));
  }
  const isTrue = toBoolean(single(test));
  const branch = await args.operand(isTrue ? 1 : 2);
  return branch === undefined ? (isTrue ? 0 : otherwise) : branch;
}

const position =
  (axis: 'top' | 'left') =>
  async (args: Arguments): Promise<Operand> => {
    const source = args.length > 0 ? await referenceAt(args, 0) : args.scope.home;
    const [rows, columns] = args.scope.intersects ? [1, 1] : sizeOf(source);
    const [down, across] = axis === 'top' ? [rows, 1] : [1, columns];
    return matrixOf(down, across, (row, column) => source.area[axis] + row + column + 1);
  };

export function firstValue(operand: Operand, { home }: Scope): Operand {
  return operand instanceof Reference ? intersection(operand, home) : asMatrix(operand)[0][0];
}

export const REFERENCE_FUNCTIONS: Record<string, (args: Arguments) => Promise<Operand>> = {
  IF: ifThen,
  CHOOSE: choose,
  INDEX: index,
  OFFSET: offset,
  ROW: position('top'),
  COLUMN: position('left'),
  ROWS: async (args) => sizeOf((await args.operand(0)) ?? null)[0],
  COLUMNS: async (args) => sizeOf((await args.operand(0)) ?? null)[1],
  ANCHORARRAY: async (args) => args.scope.context.spillOf(await referenceAt(args, 0)),
  SINGLE: async (args) => firstValue((await args.operand(0)) ?? null, args.scope),
};
