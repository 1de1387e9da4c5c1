import { ImageSourceType, type ICellData } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { parse, tokenize } from '@borgar/fx';
import { max, min, range } from 'd3-array';
import type { Cell } from '../runtime/types.ts';
import { toBase64 } from '../taskpane/files.ts';
import { cellAt, contains, type Entry, type Host, type Region } from '../taskpane/host.ts';
import { locate } from '../taskpane/subject/calls.ts';
import { isError, type CellValue } from '../workbook/workbook.ts';
import type { Book } from './book.ts';
import { cellsOf } from './cells.ts';
import { PNG_SOURCE } from './from-univer.ts';
import { toArea, toRange } from './ranges.ts';
import { toUniverValue } from './to-univer.ts';

const toCell = (value: CellValue): Cell => (isError(value) ? value.error : value === '' ? null : value);

const CLEARED: ICellData = { v: null, f: null, si: null, p: null, t: null };

const toData = (entry: Entry): ICellData => ({
  ...CLEARED,
  ...(typeof entry === 'object' && entry !== null ? { f: entry.formula } : toUniverValue(entry)),
});

function usedRegion(sheet: FWorksheet): Region {
  const { stored, spills, valueAt, formulaAt } = cellsOf(sheet);
  const name = sheet.getSheetName();
  const filled = stored.filter(({ row, column }) => valueAt(row, column) !== null || formulaAt(row, column));
  const areas = [...spills, ...filled.map(({ row, column }) => cellAt(name, row, column))];
  return {
    sheet: name,
    top: min(areas, ({ top }) => top) ?? 0,
    left: min(areas, ({ left }) => left) ?? 0,
    bottom: max(areas, ({ bottom }) => bottom) ?? 0,
    right: max(areas, ({ right }) => right) ?? 0,
  };
}

export function univerHost(api: FUniver, book: Book, reveal: (sheet: FWorksheet, region: Region) => void): Host {
  function sheetNamed(name: string): FWorksheet {
    const sheet = book.workbook.getSheetByName(name);
    if (!sheet) throw new Error(`There is no sheet "${name}".`);
    return sheet;
  }

  const host: Host = {
    async selection() {
      const sheet = book.workbook.getActiveSheet();
      const selected = sheet.getActiveRange()?.getRange();
      return { ...cellAt(sheet.getSheetName(), 0, 0), ...(selected && toArea(selected)) };
    },

    async select(region) {
      const sheet = sheetNamed(region.sheet).activate();
      sheet.getRange(toRange(region)).activate();
      reveal(sheet, region);
    },

    sheetNames: async () => book.workbook.getSheets().map((sheet) => sheet.getSheetName()),

    used: async (sheet) => usedRegion(sheetNamed(sheet)),

    async spill(cell) {
      const spills = cellsOf(sheetNamed(cell.sheet)).spills.map((area) => ({ ...area, sheet: cell.sheet }));
      return spills.find((spill) => contains(spill, cell)) ?? cell;
    },

    async named(name, sheet) {
      const alike = book.workbook
        .getDefinedNames()
        .filter((each) => each.getName().toLowerCase() === name.toLowerCase());
      const found =
        alike.find((each) => each.getLocalSheetId() === sheetNamed(sheet).getSheetId()) ??
        alike.find((each) => each.isWorkbookScope());
      const tokens = tokenize(found?.getFormulaOrRefString() ?? '');
      // A name for another name is not followed: it may lead back to itself.
      return !found || tokens.some(({ type }) => type === 'range_named')
        ? undefined
        : locate(parse(tokens), sheet, host);
    },

    async formulas(sheet) {
      const { stored, formulaAt, valueAt } = cellsOf(sheetNamed(sheet));
      return stored.flatMap(({ row, column }) => {
        const formula = formulaAt(row, column);
        return formula ? [{ row, column, formula, value: toCell(valueAt(row, column)) }] : [];
      });
    },

    async read({ sheet, top, left, bottom, right }) {
      const { valueAt } = cellsOf(sheetNamed(sheet));
      return range(top, bottom + 1).map((row) => range(left, right + 1).map((column) => toCell(valueAt(row, column))));
    },

    async write(region, entries) {
      const sheet = sheetNamed(region.sheet);
      if (region.bottom >= sheet.getMaxRows()) sheet.setRowCount(region.bottom + 1);
      if (region.right >= sheet.getMaxColumns()) sheet.setColumnCount(region.right + 1);
      sheet.getRange(toRange(region)).setValues(entries.map((row) => row.map(toData)));
    },

    async addSheets(sheets) {
      sheets.map((sheet) => book.addSheet(sheet))[0].activate();
    },

    async addPicture(name, { png, row, column, width, height, description }) {
      const sheet = sheetNamed(name);
      const builder = sheet.newOverGridImage().setSource(PNG_SOURCE + toBase64(png), ImageSourceType.BASE64);
      const image = await builder.setRow(row).setColumn(column).setWidth(width).setHeight(height).buildAsync();
      sheet.insertImages([{ ...image, description }]);
    },

    file: async () => ({ name: book.name, bytes: (await book.toFile()).bytes }),

    watch(listener) {
      api.addEvent(api.Event.WorkbookCreated, listener);
      api.addEvent(api.Event.CommandExecuted, ({ id }) => {
        if (/^sheet\.(mutation\.|operation\.set-(selections|worksheet-active))|set-formula-calculation-result/.test(id))
          listener();
      });
    },
  };
  return host;
}
