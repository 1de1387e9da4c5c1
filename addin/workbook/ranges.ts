/** Parts of a workbook as the arguments of a function. Formulas in them are recomputed, never trusted. */
import type { AstExpression } from '@borgar/fx';
import { hasTable } from '../../worker/functions/cells/model.ts';
import { Vocabulary } from '../../worker/functions/cells/text.ts';
import { WORDS } from '../../worker/functions/cells/words.ts';
import { LIMITS } from '../../worker/functions/index.ts';
import type { Cell } from '../runtime/types.ts';
import { areaAddress, fullAddress, LAST_COLUMN, LAST_ROW, parseArea, quoteSheet } from './address.ts';
import type { Call } from './call.ts';
import { findSnapshotSheet, readSnapshot } from './frozen/snapshot.ts';
import { asCell, Engine } from './recalc/engine.ts';
import { evaluate, parseFormula } from './recalc/expression.ts';
import type { Grid } from './recalc/grid.ts';
import { type Operand, Reference, type Scope } from './recalc/scope.ts';
import { asMatrix, NotComputed } from './recalc/values.ts';
import { findSheet, isError, type Workbook } from './workbook.ts';
import { WorkbookError } from './workbook-error.ts';
import { estaiFunctions } from './xlsx/dialect.ts';

export interface FoundRange {
  /** Of the range, or of the formula that builds it. */
  address: string;
  cells: Cell[][];
}

const WHOLE_SHEET = { top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN };
/** The functions whose first argument is a model. */
const READERS = { tower: /^TOWER_(?!MODEL$)/i, any: /^(TOWER_(?!MODEL$)|FRAME_|NET_|MOUNT_)/i };
const TOWER_TITLES = new Vocabulary({ sections: WORDS.sections, lattice: WORDS.lattice });

/** Where a formula was never computed, it is not known which cells it fills until it is. */
async function using<T>(workbook: Workbook, call: Call, task: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = new Engine(workbook, call);
  const unsized = engine.grids
    .flatMap(({ formulas }) => formulas)
    .filter(({ cell }) => cell.value === null || isError(cell.value));
  try {
    return await engine.settle(async () => {
      for (const formula of unsized) await engine.compute(formula);
      return task(engine);
    });
  } catch (thrown) {
    if (!(thrown instanceof NotComputed)) throw thrown;
    throw new WorkbookError('workbook', {
      en: `The range cannot be read: ${thrown.reason.en}.`,
      pt: `Não é possível ler o intervalo: ${thrown.reason.pt}.`,
    });
  }
}

async function rangeOf(engine: Engine, operand: Operand, { home }: Scope): Promise<FoundRange> {
  const isReference = operand instanceof Reference;
  const { grid, area } = isReference ? operand : home;
  const cells = (isReference ? await engine.read(operand) : asMatrix(operand)).map((row) => row.map(asCell));
  return {
    address: area === WHOLE_SHEET ? quoteSheet(grid.sheet.name) : fullAddress(grid.sheet.name, areaAddress(area)),
    cells,
  };
}

/** The first argument of each call of a reader. One that LET named is found through its declaration. */
function modelArguments(node: AstExpression | null, reader: RegExp): AstExpression[] {
  if (node?.type === 'LetExpression') {
    return [...node.declarations.map(({ init }) => init), node.body].flatMap((inner, i) =>
      modelArguments(inner, reader).map((body) => ({ ...node, declarations: node.declarations.slice(0, i), body })),
    );
  }
  if (!node || !('arguments' in node)) return [];
  const reads = node.type === 'CallExpression' && callsOne(`${node.callee.name}()`, reader);
  return [
    ...(reads && node.arguments[0] ? [node.arguments[0]] : []),
    ...node.arguments.flatMap((inner) => modelArguments(inner, reader)),
  ];
}

const callsOne = (formula: string, reader: RegExp): boolean =>
  estaiFunctions(formula).some((name) => reader.test(name));

async function modelsInFormulas(engine: Engine, grid: Grid, reader: RegExp): Promise<FoundRange[]> {
  const found: FoundRange[] = [];
  for (const { text, area } of grid.formulas.filter((formula) => callsOne(formula.text, reader))) {
    const scope = engine.scopeAt(grid, area.top, area.left);
    for (const argument of modelArguments(parseFormula(text), reader))
      found.push(await rangeOf(engine, await evaluate(argument, scope), scope));
  }
  return found;
}

/** A values-only copy with its recorded formulas that read a model put back, to show where the models are. */
function withReaders(copy: Workbook, reader: RegExp): Workbook {
  const store = findSnapshotSheet(copy);
  if (!store) return copy;
  const { snapshot } = readSnapshot(store);
  const sheets = copy.sheets.map((sheet) => {
    const recorded = Object.entries(findSheet(snapshot, sheet.name)?.cells ?? {});
    const kept = recorded.filter(([, { formula = '' }]) => callsOne(formula, reader));
    return { ...sheet, cells: { ...sheet.cells, ...Object.fromEntries(kept) } };
  });
  return { ...copy, sheets };
}

/** The different models that the workbook's formulas read; with no such formula, the sheets that hold a tower. */
export function findModels(
  workbook: Workbook,
  call: Call,
  kind: keyof typeof READERS = 'tower',
): Promise<FoundRange[]> {
  return using(withReaders(workbook, READERS[kind]), call, async (engine) => {
    const found: FoundRange[] = [];
    for (const grid of engine.grids) found.push(...(await modelsInFormulas(engine, grid, READERS[kind])));
    for (const grid of found.length === 0 ? engine.grids : []) {
      // A long record on another sheet is no model, and must not stop the search.
      if (grid.end.row >= LIMITS.modelRows || (grid.end.row + 1) * (grid.end.column + 1) > LIMITS.inputCells) continue;
      const sheet = await rangeOf(engine, new Reference(grid, WHOLE_SHEET), engine.scopeAt(grid, 0, 0));
      if (hasTable(sheet.cells, TOWER_TITLES)) found.push(sheet);
    }
    const distinct = new Map<string, FoundRange>();
    for (const model of found) {
      const key = JSON.stringify(model.cells);
      if (!distinct.has(key)) distinct.set(key, model);
    }
    return [...distinct.values()];
  });
}

function refuseRange({ sheets, names }: Workbook, typed: string): never {
  const known = [...sheets, ...names].map(({ name }) => `"${name}"`).join(', ');
  throw new WorkbookError('workbook', {
    en: `"${typed}" is not a range, a sheet or a name of this workbook. Write Sheet!A1:H20, or one of ${known}.`,
    pt: `"${typed}" não é um intervalo, uma planilha nem um nome desta pasta de trabalho. Escreva Planilha!A1:H20, ou um de ${known}.`,
  });
}

/** `Sheet!A1:H20`, `Sheet!B2#`, a defined name or a whole sheet. A workbook's only sheet need not be named. */
export function readRange(workbook: Workbook, typed: string, call: Call): Promise<FoundRange> {
  return using(workbook, call, async (engine) => {
    const named = (name: string): Grid | undefined =>
      engine.gridNamed(name.replace(/^'(.*)'$/, '$1').replaceAll("''", "'"));
    const mark = typed.lastIndexOf('!');
    const range = typed.slice(mark + 1);
    const isName = workbook.names.some(({ name }) => name.toLowerCase() === range.toLowerCase());
    const isArea = parseArea(range.replace(/#$/, '')) !== undefined;
    const shown = engine.grids.filter(({ sheet }) => !sheet.hidden);

    const whole = mark < 0 && isName ? undefined : named(typed);
    const usual = isName || shown.length === 1 ? shown[0] : undefined;
    const grid = whole ?? (mark < 0 ? usual : named(typed.slice(0, mark)));
    if (!grid || !(whole || isName || isArea)) refuseRange(workbook, typed);
    const scope = engine.scopeAt(grid, 0, 0);
    return rangeOf(
      engine,
      whole ? new Reference(grid, WHOLE_SHEET) : await evaluate(parseFormula(range), scope),
      scope,
    );
  });
}
