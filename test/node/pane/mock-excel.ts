/** A small Excel behind Microsoft's office-addin-mock, which gives out no property that was not loaded and synced. */
import { OfficeMockObject } from 'office-addin-mock';
import { vi } from 'vitest';
import { addressesIn, areaAddress, areaOf, cellAddress, type Area } from '../../../addin/workbook/address.ts';
import type { Workbook } from '../../../addin/workbook/workbook.ts';

type Stored = { value: any; formula?: string; spill?: string };

/** What Excel makes of a typed entry. */
function enter(typed: any): Stored | undefined {
  if (typed === '') return undefined;
  if (typeof typed !== 'string') return { value: typed };
  if (typed.startsWith("'")) return { value: typed.slice(1) };
  if (typed.startsWith('=')) return { value: 0, formula: typed.slice(1) };
  if (/^(true|false)$/i.test(typed)) return { value: /t/i.test(typed) };
  return { value: /^[\d+-]/.test(typed) ? parseFloat(typed) : typed };
}

/** Takes any property or call, and writes down its path. */
function recorder(log: string[], path: string): any {
  return new Proxy(() => {}, {
    get: (_, key) => recorder(log, `${path}.${String(key)}`),
    set: (_, key, value) => log.push(`${path}.${String(key)} = ${JSON.stringify(value)}`) > 0,
    apply(_, __, args) {
      const call = `${path}(${args.map((each) => each?.address ?? each)})`;
      log.push(call);
      return recorder(log, call);
    },
  });
}

export function mockExcel(workbook: Workbook, bytes = new Uint8Array()) {
  const sheets = new Map(
    workbook.sheets.map(({ name, cells }) => [name, structuredClone(cells) as Record<string, Stored>]),
  );
  const log: string[] = [];
  const handlers: Record<string, (event?: any) => unknown> = {};
  const state = { selected: { sheet: workbook.sheets[0].name, area: areaOf('A1') }, syncs: 0, openFiles: 0 };
  const made: any[] = [];
  const mock = (data: object, extra: object = {}): any => {
    made.push(Object.assign(new OfficeMockObject(data, 'excel' as any), extra));
    return made.at(-1);
  };
  const event = (name: string) => ({ add: (handler: () => unknown) => (handlers[name] = handler) });

  function range(sheet: string, area: Area, isNullObject = false): any {
    const cells = sheets.get(sheet)!;
    const [rowCount, columnCount] = [area.bottom - area.top + 1, area.right - area.left + 1];
    const grid = (read: (cell?: Stored) => any) =>
      Array.from({ length: rowCount }, (_, row) =>
        Array.from({ length: columnCount }, (_, column) =>
          read(cells[cellAddress(area.top + row, area.left + column)]),
        ),
      );
    const shown = (cell?: Stored) => cell?.value?.error ?? cell?.value ?? '';
    const address = areaAddress(area);
    const orNull = (found?: string) => range(sheet, areaOf(found ?? 'A1'), !found);
    const parent = () =>
      Object.keys(cells).find(
        (at) => cells[at].spill && at !== address && [...addressesIn(areaOf(cells[at].spill))].includes(address),
      );
    const recorded = recorder(log, `${sheet}!${address}`);
    const made = mock(
      {
        isNullObject,
        ...{
          rowIndex: area.top,
          columnIndex: area.left,
          rowCount,
          columnCount,
          top: area.top * 15,
          left: area.left * 48,
        },
        worksheet: { name: sheet },
        values: grid(shown),
        formulas: grid((cell) => (cell?.formula ? `=${cell.formula}` : shown(cell))),
        numberFormat: [],
        select: () => (state.selected = { sheet, area }),
        getSpillParentOrNullObject: () => orNull(parent()),
        getSpillingToRangeOrNullObject: () => orNull(cells[address]?.spill),
      },
      {
        address,
        ...Object.fromEntries(
          ['format', 'merge', 'dataValidation', 'conditionalFormats'].map((key) => [key, recorded[key]]),
        ),
      },
    );
    // What was assigned and never loaded is a write, which takes effect at the next sync.
    made.commit = () => {
      if (Array.isArray(made.numberFormat)) recorded.numberFormat = made.numberFormat;
      if (!Array.isArray(made.formulas)) return;
      if (made.formulas.length !== rowCount || made.formulas[0].length !== columnCount)
        throw new Error('InvalidArgument');
      [...addressesIn(area)].forEach((at, index) => {
        const entered = enter(made.formulas.flat()[index]);
        if (entered) cells[at] = entered;
        else Reflect.deleteProperty(cells, at);
      });
    };
    return made;
  }

  const names = (scope?: string) => ({
    getItemOrNullObject(name: string) {
      const found = workbook.names.find(
        (each) => each.name.toLowerCase() === name.toLowerCase() && each.sheet === scope,
      );
      const [sheet, address] = found?.formula.split('!') ?? [];
      return mock({ isNullObject: !found, getRangeOrNullObject: () => range(sheet, areaOf(address)) });
    },
  });

  function worksheet(name: string): any {
    const cells = sheets.get(name);
    if (!cells) throw new Error('ItemNotFound');
    const areas = (test: (cell: Stored) => unknown) =>
      Object.keys(cells)
        .filter((at) => test(cells[at]))
        .map(areaOf);
    const ofFormulas = () => {
      const items = areas(({ formula }) => formula).map((area) => range(name, area));
      return mock({ isNullObject: items.length === 0 }, { areas: mock({ items }) });
    };
    function used() {
      const filled = areas(({ value, formula }) => formula || value !== null);
      const [rows, columns] = [filled.map(({ top }) => top), filled.map(({ left }) => left)];
      if (filled.length === 0) return range(name, areaOf('A1'), true);
      return range(name, {
        top: Math.min(...rows),
        left: Math.min(...columns),
        bottom: Math.max(...rows),
        right: Math.max(...columns),
      });
    }
    const own: Record<string | symbol, unknown> = {
      names: names(name),
      activate: () => (state.selected = { sheet: name, area: areaOf('A1') }),
      getRange: (address?: string) =>
        address ? range(name, areaOf(address)) : { getSpecialCellsOrNullObject: ofFormulas },
      getCell: (row: number, column: number) => range(name, areaOf(cellAddress(row, column))),
      getRangeByIndexes: (top: number, left: number, rows: number, columns: number) =>
        range(name, { top, left, bottom: top + rows - 1, right: left + columns - 1 }),
      getUsedRangeOrNullObject: used,
    };
    return new Proxy(recorder(log, name), { get: (rest, key) => own[key] ?? rest[key] });
  }

  function context() {
    function add(name: string) {
      if ([...sheets.keys()].some((taken) => taken.toLowerCase() === name.toLowerCase()))
        throw new Error('ItemAlreadyExists');
      sheets.set(name, {});
      return worksheet(name);
    }
    const events = { onActivated: event('activated'), onChanged: event('changed'), onCalculated: event('calculated') };
    const worksheets = mock({ items: [...sheets.keys()].map((name) => ({ name })), getItem: worksheet, add }, events);
    const getSelectedRanges = () => ({ areas: { getItemAt: () => range(state.selected.sheet, state.selected.area) } });
    return {
      workbook: mock(
        { name: 'Book.xlsx', getSelectedRanges },
        { worksheets, names: names(), onSelectionChanged: event('selection') },
      ),
      async sync() {
        state.syncs++;
        for (const each of made) {
          each.commit?.();
          each.commit = undefined;
        }
        await Promise.all(made.map((each) => each.sync()));
        await new Promise(setImmediate);
      },
    };
  }

  function getFileAsync(_: unknown, { sliceSize }: any, done: any) {
    state.openFiles++;
    const getSliceAsync = (index: number, got: any) =>
      got({ status: 'succeeded', value: { data: [...bytes.slice(index * sliceSize, (index + 1) * sliceSize)] } });
    const sliceCount = Math.ceil(bytes.length / sliceSize);
    done({
      status: 'succeeded',
      value: { size: bytes.length, sliceCount, getSliceAsync, closeAsync: () => state.openFiles-- },
    });
  }

  let running = 0;
  vi.stubGlobal('Excel', {
    async run(_: unknown, batch: any) {
      running++;
      try {
        return await batch(context());
      } finally {
        if (--running === 0) made.length = 0;
      }
    },
  });
  vi.stubGlobal('Office', {
    AsyncResultStatus: { Succeeded: 'succeeded' },
    FileType: { Compressed: 'compressed' },
    VisibilityMode: { taskpane: 'Taskpane' },
    addin: { onVisibilityModeChanged: async (handler: any) => (handlers.visibility = handler) },
    context: { document: { getFileAsync } },
  });
  return { sheets, log, handlers, state };
}
