/** Univer with its interface. */
import { LocaleType, LogLevel, Univer, type Injector } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { UniverDocsPlugin } from '@univerjs/docs';
import { UniverDocsUIPlugin } from '@univerjs/docs-ui';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverRenderEnginePlugin } from '@univerjs/engine-render';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { UniverSheetsConditionalFormattingUIPlugin } from '@univerjs/sheets-conditional-formatting-ui';
import { UniverSheetsDataValidationUIPlugin } from '@univerjs/sheets-data-validation-ui';
import { UniverSheetsDrawingUIPlugin } from '@univerjs/sheets-drawing-ui';
import { CalculationMode, UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import { UniverSheetsFormulaUIPlugin } from '@univerjs/sheets-formula-ui';
import { UniverSheetsNumfmtUIPlugin } from '@univerjs/sheets-numfmt-ui';
import { UniverSheetsUIPlugin } from '@univerjs/sheets-ui';
import '@univerjs/sheets-ui/facade';
import { defaultTheme, greenTheme } from '@univerjs/themes';
import { UniverUIPlugin } from '@univerjs/ui';
import type { Language } from '../../worker/functions/index.ts';
import type { Area } from '../workbook/address.ts';

const LOCALES = {
  en: { id: LocaleType.EN_US, load: () => import('./locales/en.ts') },
  pt: { id: LocaleType.PT_BR, load: () => import('./locales/pt.ts') },
};

/** What these would do could not be saved. */
const HIDDEN_MENUS = [
  'sheet.menu.data-validation',
  'sheet.menu.quick-dropdown',
  'sheet.menu.quick-date',
  'data-validation.command.insert-quick-rule',
  'sheets-formula-ui.operation.calculation-options',
  'sheet.operation.open.conditional.formatting.panel',
  'sheet.menu.image',
  'sheet.menu.worksheet-background-image',
  'sheet.contextMenu.permission',
  'sheet.command.add-range-protection-from-toolbar',
  'sheet.command.add-range-protection-from-sheet-bar',
  'sheet.command.view-sheet-permission-from-sheet-bar',
  'sheet.command.set-text-rotation',
  'sheet.command.set-tab-color',
];

export async function setGridLanguage(api: FUniver, language: Language): Promise<void> {
  const { id, load } = LOCALES[language];
  api.loadLocales(id, (await load()).default);
  // It is the workbook's own locale that decides the decimal mark.
  const workbook = api.getActiveWorkbook();
  if (workbook) workbook.getWorkbook().getSnapshot().locale = id;
  api.setLocale(id);
  workbook?.getActiveSheet().refreshCanvas();
}

export async function createGrid(
  container: HTMLElement,
  language: Language,
): Promise<{ api: FUniver; injector: Injector }> {
  const { id, load } = LOCALES[language];
  const univer = new Univer({
    theme: { ...defaultTheme, primary: greenTheme.primary },
    locale: id,
    locales: { [id]: (await load()).default },
    logLevel: LogLevel.ERROR,
  });
  const menu = Object.fromEntries(HIDDEN_MENUS.map((item) => [item, { hidden: true }]));
  univer.registerPlugin(UniverRenderEnginePlugin);
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverUIPlugin, { container, ribbonType: 'simple', menu });
  univer.registerPlugin(UniverDocsPlugin);
  univer.registerPlugin(UniverDocsUIPlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsUIPlugin, { disableForceStringAlert: true, disableForceStringMark: true });
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED });
  univer.registerPlugin(UniverSheetsFormulaUIPlugin);
  univer.registerPlugin(UniverSheetsNumfmtUIPlugin);
  univer.registerPlugin(UniverSheetsConditionalFormattingUIPlugin);
  univer.registerPlugin(UniverSheetsDataValidationUIPlugin, { showEditOnDropdown: false, showSearchOnDropdown: false });
  univer.registerPlugin(UniverSheetsDrawingUIPlugin);
  return { api: FUniver.newAPI(univer), injector: univer.__getInjector() };
}

/** Scrolls only to a cell that is out of sight, and leaves a little of what comes before it. */
export function reveal(sheet: FWorksheet, cell: Area): void {
  const seen = sheet.getVisibleRange();
  if (!seen) return;
  const row = cell.top >= seen.startRow && cell.top < seen.endRow ? seen.startRow : Math.max(cell.top - 3, 0);
  const column =
    cell.left >= seen.startColumn && cell.left < seen.endColumn ? seen.startColumn : Math.max(cell.left - 2, 0);
  if (row !== seen.startRow || column !== seen.startColumn) sheet.scrollToCell(row, column);
}
