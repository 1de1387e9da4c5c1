import { CellValueType, InterceptorEffectEnum, LocaleType, type Injector } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';

const DIGIT_PIXELS = 8.2;
const MOST_DIGITS = 10;
/** Below that of number formats, so that a number which is still a number here has none. */
const PRIORITY = 9;

/** As many digits as there is room for. Whole digits are never dropped, and a number too long for any gets an exponent. */
export function fitNumber(value: number, room: number): string {
  for (let digits = MOST_DIGITS; digits >= 2; digits--) {
    const written = String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
    if (written.length <= room && !written.includes('e')) return written;
  }
  return value.toExponential(Math.min(Math.max(room - 7, 1), 4)).toUpperCase();
}

/** Univer shows 3.7317883 in a narrow column as 3.7E+00. This rounds what is shown, and only that, as Excel does. */
export function roundGeneralNumbers(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    priority: PRIORITY,
    handler(cell, { workbook, worksheet, col }, next) {
      if (typeof cell?.v !== 'number' || cell.t !== CellValueType.NUMBER) return next(cell);
      const shown = fitNumber(cell.v, Math.floor((worksheet.getColumnWidth(col) - 8) / DIGIT_PIXELS));
      return next({ ...cell, v: workbook.getSnapshot().locale === LocaleType.PT_BR ? shown.replace('.', ',') : shown });
    },
  });
}
