import {
  type AstExpression,
  type BinaryExpression,
  type CallExpression,
  parse,
  parseA1Ref,
  tokenize,
  type UnaryExpression,
} from '@borgar/fx';
import { LAST_COLUMN, LAST_ROW } from '../address.ts';
import { AGGREGATE_FUNCTIONS } from './aggregate-functions.ts';
import { ARRAY_FUNCTIONS } from './array-functions.ts';
import { overlap } from './grid.ts';
import { firstValue, REFERENCE_FUNCTIONS } from './reference-functions.ts';
import { OPERATORS, SCALAR_FUNCTIONS, SIGNS } from './scalar-functions.ts';
import { type Expression, intersection, type Operand, Reference, type Scope } from './scope.ts';
import { type Data, errorOf, fail, type Matrix, NotComputed, single, sound, spread, unsupported } from './values.ts';

const RANGE_FUNCTIONS = { ...AGGREGATE_FUNCTIONS, ...ARRAY_FUNCTIONS };
const DEEPEST_NAME = 16;

export function parseFormula(formula: string): AstExpression {
  try {
    return parse(tokenize(formula));
  } catch {
    throw new NotComputed({ en: 'Estai cannot read the formula', pt: 'o Estai não consegue ler a fórmula' });
  }
}

/** Each argument after the one before, since a cell that is being computed must be met only by a true cycle. */
async function inTurn<T, R>(items: T[], compute: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await compute(item));
  return results;
}

const dataOf = async (operand: Operand, { context }: Scope): Promise<Data> =>
  operand instanceof Reference ? context.read(operand) : operand;

const withArrays = (scope: Scope): Scope => (scope.intersects ? { ...scope, intersects: false } : scope);

/** For a place that expects one value. */
export async function valueOf(expression: Expression, scope: Scope): Promise<Data> {
  try {
    const operand = await evaluate(expression, scope);
    return await dataOf(
      scope.intersects && operand instanceof Reference ? intersection(operand, scope.home) : operand,
      scope,
    );
  } catch (thrown) {
    return errorOf(thrown);
  }
}

const rangeOf = (expression: Expression, scope: Scope): Promise<Data> => valueOf(expression, withArrays(scope));

async function resolve(text: string, scope: Scope): Promise<Operand> {
  const variable = scope.variables.get(text.toUpperCase());
  if (variable !== undefined) return variable;
  const reference = parseA1Ref(text);
  const [sheet, ...more] = reference?.context ?? [];
  if (!reference || more.length > 0 || text.includes('[') || sheet?.includes(':')) unsupported(text);
  const grid = sheet === undefined ? scope.home.grid : (scope.context.gridNamed(sheet) ?? unsupported(text));
  if ('name' in reference) {
    const definition = scope.context.definition(reference.name, grid) ?? unsupported(text);
    if (scope.depth >= DEEPEST_NAME) unsupported(text);
    return evaluate(parseFormula(definition), { ...withArrays(scope), variables: new Map(), depth: scope.depth + 1 });
  }
  const { top, left, bottom, right, $top, $left, $bottom, $right } = reference.range;
  // In a defined name, a reference with no $ moves with the cell that uses the name.
  if (scope.depth > 0 && ((top !== null && !($top && $bottom)) || (left !== null && !($left && $right))))
    unsupported(text);
  return new Reference(grid, {
    top: top ?? 0,
    left: left ?? 0,
    bottom: bottom ?? LAST_ROW,
    right: right ?? LAST_COLUMN,
  });
}

async function unary({ operator, arguments: [operand] }: UnaryExpression, scope: Scope): Promise<Operand> {
  if (operator in SIGNS) return spread([await valueOf(operand, scope)], SIGNS[operator]);
  const source = await evaluate(operand, withArrays(scope));
  if (operator === '@') return firstValue(source, scope);
  return source instanceof Reference ? scope.context.spillOf(source) : fail('#REF!');
}

async function binary({ operator, arguments: sides }: BinaryExpression, scope: Scope): Promise<Operand> {
  if (operator in OPERATORS) return spread(await inTurn(sides, (side) => valueOf(side, scope)), OPERATORS[operator]);
  if (operator === ',') unsupported('(A1,B1)');
  const [a, b] = (await inTurn(sides, (side) => evaluate(side, scope))).map((side) => sound(side));
  if (!(a instanceof Reference && b instanceof Reference && a.grid === b.grid)) unsupported('A1:Sheet!B1');
  if (operator === ' ' && !overlap(a.area, b.area)) fail('#NULL!');
  const [first, last] = operator === ':' ? [Math.min, Math.max] : [Math.max, Math.min];
  return new Reference(a.grid, {
    top: first(a.area.top, b.area.top),
    left: first(a.area.left, b.area.left),
    bottom: last(a.area.bottom, b.area.bottom),
    right: last(a.area.right, b.area.right),
  });
}

async function call({ callee, arguments: given }: CallExpression, scope: Scope): Promise<Operand> {
  const name = callee.name?.toUpperCase() ?? 'LAMBDA';
  if (name.startsWith('ESTAI.')) {
    return scope.context.callEstai(
      name.slice('ESTAI.'.length),
      await inTurn(given, (each) => rangeOf(each, scope)),
      scope,
    );
  }
  if (Object.hasOwn(SCALAR_FUNCTIONS, name)) {
    const run = SCALAR_FUNCTIONS[name];
    return spread(await inTurn(given, (each) => valueOf(each, scope)), run);
  }
  if (Object.hasOwn(RANGE_FUNCTIONS, name)) {
    const args = await inTurn(given, async (each) => (each ? rangeOf(each, scope) : undefined));
    return RANGE_FUNCTIONS[name](...(args as Data[]));
  }
  if (!Object.hasOwn(REFERENCE_FUNCTIONS, name)) unsupported(name.replace(/^_XL\w+?[._]/, ''));
  const takesArray = name !== 'IF' && name !== 'CHOOSE';
  return REFERENCE_FUNCTIONS[name]({
    length: given.length,
    scope,
    operand: async (i) => (given[i] ? evaluate(given[i], takesArray ? withArrays(scope) : scope) : undefined),
    value: async (i) => (given[i] ? valueOf(given[i], scope) : undefined),
  });
}

async function compute(expression: AstExpression, scope: Scope): Promise<Operand> {
  switch (expression.type) {
    case 'Literal':
      return expression.value;
    case 'ErrorLiteral':
      return { error: expression.value.toUpperCase() };
    case 'ReferenceIdentifier':
      return resolve(expression.value, scope);
    case 'UnaryExpression':
      return unary(expression, scope);
    case 'BinaryExpression':
      return binary(expression, scope);
    case 'CallExpression':
      return call(expression, scope);
    case 'ArrayExpression': {
      const rows: Matrix = await inTurn(expression.elements, (row) =>
        inTurn(row, async (each) => single(await valueOf(each, scope))),
      );
      return rows.every((row) => row.length === rows[0].length) ? rows : fail('#VALUE!');
    }
    case 'LetExpression': {
      const inner = { ...withArrays(scope), variables: new Map(scope.variables) };
      for (const { id, init } of expression.declarations)
        inner.variables.set(id.name.toUpperCase(), await evaluate(init, inner));
      return evaluate(expression.body, inner);
    }
    default:
      return unsupported('LAMBDA');
  }
}

/** An error of Excel's is a value like any other. Only `NotComputed`, and a failure of the host, are thrown. */
export async function evaluate(expression: Expression, scope: Scope): Promise<Operand> {
  try {
    return expression ? await compute(expression, scope) : null;
  } catch (thrown) {
    return errorOf(thrown);
  }
}
