import { LocaleType, Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { UniverSheetsConditionalFormattingPlugin } from '@univerjs/sheets-conditional-formatting';
import { UniverSheetsDataValidationPlugin } from '@univerjs/sheets-data-validation';
import { UniverSheetsDrawingPlugin } from '@univerjs/sheets-drawing';
import { CalculationMode, UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import { onTestFinished, vi } from 'vitest';
import { createCalculator } from '../../../addin/runtime/calculator.ts';
import { Book } from '../../../addin/sheet/book.ts';
import { prepareEngine } from '../../../addin/sheet/engine.ts';
import { univerHost } from '../../../addin/sheet/host.ts';
import { excelHost } from '../../../addin/taskpane/excel/host.ts';
import { Pane } from '../../../addin/taskpane/pane.ts';
import { areaOf, cellAddress } from '../../../addin/workbook/address.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { mockExcel } from './mock-excel.ts';

export const region = (sheet, address) => ({ sheet, ...areaOf(address) });

/** Rows from A1 down, then single cells by address. In those, a text that starts with `=` is a formula. */
export function sheetOf(name, rows: any[], more = {}) {
  const cells: any = {};
  rows.forEach((row, down) =>
    row.forEach((value, across) => value !== '' && value !== null && (cells[cellAddress(down, across)] = { value })),
  );
  for (const [address, typed] of Object.entries<any>(more)) {
    cells[address] = String(typed).startsWith('=') ? { value: null, formula: typed.slice(1) } : { value: typed };
  }
  return { name, cells };
}

export async function inExcel(workbook, bytes?) {
  onTestFinished(() => void vi.unstubAllGlobals());
  const computed = await recalculate(workbook, (name, args) => evaluate(name, ...args) as any);
  return { host: excelHost, ...mockExcel(computed.workbook, bytes) };
}

/** Univer with no interface. Give it plain data, or a file's bytes. */
export async function inUniver(source, calculator = createCalculator()) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  onTestFinished(() => univer.dispose());
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED });
  univer.registerPlugin(UniverSheetsConditionalFormattingPlugin);
  univer.registerPlugin(UniverSheetsDataValidationPlugin);
  univer.registerPlugin(UniverSheetsDrawingPlugin);
  const api = FUniver.newAPI(univer);
  const book = new Book(api, () => {});
  if (source instanceof Uint8Array) book.open('Book.xlsx', source);
  else book.show('Book.xlsx', source);
  const messageAt = prepareEngine(univer.__getInjector(), calculator);
  const settled = () => book.calculated();
  await settled();
  return { host: univerHost(api, book, () => {}), book, messageAt, settled };
}

export const HOSTS = [
  ['Excel', inExcel],
  ['Univer', inUniver],
] as const;

export const paneOn = (host, language = 'en', calculator = createCalculator()) =>
  new Pane(host, calculator, { language } as any);
