import type { IWorksheetData } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import { InsertSheetMutation } from '@univerjs/sheets';
import { SPARE_COLUMNS, SPARE_ROWS } from './to-univer.ts';

/** Univer's own new sheet is 20 columns wide, which many results outgrow. */
export function widenNewSheets(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== InsertSheetMutation.id) return;
    const sheet: IWorksheetData = params.sheet;
    sheet.rowCount = Math.max(sheet.rowCount, SPARE_ROWS);
    sheet.columnCount = Math.max(sheet.columnCount, SPARE_COLUMNS);
  });
}
