import type { Cell } from '../../runtime/types.ts';
import { toBase64 } from '../files.ts';
import { cellAt, type FormulaCell, type Host, type Region } from '../host.ts';
import { addSheet } from './add-sheet.ts';
import { asTyped, BOUNDS, rangeOf, regionOf } from './cells.ts';
import { documentBytes } from './file.ts';

/** Excel on the web refuses an answer of more than 5 MB. */
const CELLS_A_REQUEST = 100_000;
const POINTS_A_PIXEL = 0.75;

/** Waits while the user is typing in a cell, which would otherwise fail the request. */
const run = <T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> =>
  Excel.run({ delayForCellEdit: true }, batch);

/** The region of the first of these ranges that exists. */
async function firstRegion(context: Excel.RequestContext, ...ranges: Excel.Range[]): Promise<Region | undefined> {
  for (const range of ranges) range.load(`isNullObject, ${BOUNDS}`);
  await context.sync();
  const found = ranges.find((range) => !range.isNullObject);
  return found && regionOf(found);
}

async function spill(context: Excel.RequestContext, cell: Region): Promise<Region> {
  const anchor = (await firstRegion(context, rangeOf(context, cell).getSpillParentOrNullObject())) ?? cell;
  return (await firstRegion(context, rangeOf(context, anchor).getSpillingToRangeOrNullObject())) ?? cell;
}

async function named(context: Excel.RequestContext, name: string, sheet: string): Promise<Region | undefined> {
  const scopes = [context.workbook.worksheets.getItem(sheet).names, context.workbook.names];
  const items = scopes.map((names) => names.getItemOrNullObject(name).load('isNullObject'));
  await context.sync();
  const item = items.find(({ isNullObject }) => !isNullObject);
  return item && firstRegion(context, item.getRangeOrNullObject());
}

async function formulas(context: Excel.RequestContext, sheet: string): Promise<FormulaCell[]> {
  const found = context.workbook.worksheets.getItem(sheet).getRange().getSpecialCellsOrNullObject('Formulas');
  found.load('isNullObject');
  await context.sync();
  if (found.isNullObject) return [];
  found.areas.load('items');
  await context.sync();
  for (const area of found.areas.items) area.load('rowIndex, columnIndex, formulas, values');
  await context.sync();
  return found.areas.items.flatMap(({ rowIndex, columnIndex, formulas: rows, values }) =>
    rows.flatMap((cells, down) =>
      cells.flatMap((formula, across) =>
        typeof formula === 'string' && formula.startsWith('=')
          ? [{ row: rowIndex + down, column: columnIndex + across, formula, value: values[down][across] }]
          : [],
      ),
    ),
  );
}

async function read(context: Excel.RequestContext, region: Region): Promise<Cell[][]> {
  const step = Math.ceil(CELLS_A_REQUEST / (region.right - region.left + 1));
  const rows: Cell[][] = [];
  for (let top = region.top; top <= region.bottom; top += step) {
    const part = rangeOf(context, { ...region, top, bottom: Math.min(top + step - 1, region.bottom) }).load('values');
    await context.sync();
    for (const cells of part.values) rows.push(cells.map((cell) => (cell === '' ? null : cell)));
  }
  return rows;
}

/** The shared runtime outlives the pane, which must not go on solving for pictures that nobody sees. */
async function watch(listener: () => void): Promise<void> {
  let visible = true;
  const notify = async (): Promise<void> => (visible ? listener() : undefined);
  await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
    visible = visibilityMode === Office.VisibilityMode.taskpane;
    return notify();
  });
  await run(async (context) => {
    const { workbook } = context;
    workbook.onSelectionChanged.add(notify);
    workbook.worksheets.onActivated.add(notify);
    workbook.worksheets.onChanged.add(notify);
    workbook.worksheets.onCalculated.add(notify);
    await context.sync();
  });
}

export const excelHost: Host = {
  selection: () =>
    run(async (context) => {
      // Unlike getSelectedRange, this does not fail on a selection of several areas.
      const range = context.workbook.getSelectedRanges().areas.getItemAt(0).load(BOUNDS);
      await context.sync();
      return regionOf(range);
    }),

  select: (region) =>
    run(async (context) => {
      context.workbook.worksheets.getItem(region.sheet).activate();
      rangeOf(context, region).select();
      await context.sync();
    }),

  sheetNames: () =>
    run(async (context) => {
      const sheets = context.workbook.worksheets.load('items');
      await context.sync();
      return sheets.items.map(({ name }) => name);
    }),

  used: (sheet) =>
    run(async (context) => {
      const range = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true);
      return (await firstRegion(context, range)) ?? cellAt(sheet, 0, 0);
    }),

  spill: (cell) => run((context) => spill(context, cell)),
  named: (name, sheet) => run((context) => named(context, name, sheet)),
  formulas: (sheet) => run((context) => formulas(context, sheet)),
  read: (region) => run((context) => read(context, region)),

  write: (region, entries) =>
    run(async (context) => {
      rangeOf(context, region).formulas = entries.map((row) => row.map(asTyped));
      await context.sync();
    }),

  addSheets: (sheets) =>
    run(async (context) => {
      sheets.map((sheet) => addSheet(context, sheet))[0].activate();
      await context.sync();
    }),

  addPicture: (sheet, { png, row, column, width, height, description }) =>
    run(async (context) => {
      const corner = rangeOf(context, cellAt(sheet, row, column)).load('top, left');
      await context.sync();
      const shape = context.workbook.worksheets.getItem(sheet).shapes.addImage(toBase64(png));
      shape.top = corner.top;
      shape.left = corner.left;
      shape.width = width * POINTS_A_PIXEL;
      shape.height = height * POINTS_A_PIXEL;
      shape.altTextDescription = description;
      await context.sync();
    }),

  async file() {
    const name = await run(async (context) => {
      context.workbook.load('name');
      await context.sync();
      return context.workbook.name;
    });
    return { name, bytes: await documentBytes() };
  },

  watch: (listener) => void watch(listener),
};
