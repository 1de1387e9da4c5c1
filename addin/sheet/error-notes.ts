import type { Injector } from '@univerjs/core';
import { CellAlertManagerService } from '@univerjs/sheets-ui';
import type { ErrorMessages } from './functions.ts';

/** Beside a selected error, Univer says only "Error in value". This puts the function's own message there. */
export function showErrorNotes(injector: Injector, messageAt: ErrorMessages): void {
  const alerts = injector.get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const message = alert.key.startsWith('SHEET_FORMULA_ALERT') && messageAt(subUnitId, row, col);
    show(message ? { ...alert, message, width: 300 } : alert);
  };
}
