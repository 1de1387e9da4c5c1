/** The one open workbook: what Univer shows, and the file that it came from. */
import { IUndoRedoService, type ICommandInfo, type IRange, type LocaleType } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import { FormulaCalculationSessionService } from '@univerjs/engine-formula';
import '@univerjs/engine-formula/facade';
import type { FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import type { Text } from '../../worker/functions/index.ts';
import type { Sheet, Shift, Workbook } from '../workbook/workbook.ts';
import { readXlsx } from '../workbook/xlsx/read.ts';
import { writeXlsx } from '../workbook/xlsx/write.ts';
import { fromUniverSheet } from './from-univer.ts';
import { lossesOf } from './losses.ts';
import { addRules, addSpills, namesResource, toUniverSheet } from './to-univer.ts';

const SHIFTS: Record<string, [Shift['axis'], sign: number]> = {
  'sheet.mutation.insert-row': ['rows', 1],
  'sheet.mutation.remove-rows': ['rows', -1],
  'sheet.mutation.insert-col': ['columns', 1],
  'sheet.mutation.remove-col': ['columns', -1],
};
const MOVES = /^sheet\.mutation\.move-(range|rows|columns)$/;
const EDITS = /^(sheet\.mutation\.|formula\.mutation\.(set|remove)-defined-name$)/;
/** Univer measures wrapped rows by itself. */
const NOT_AN_EDIT = /auto-height$/;

/** A calculation starts well within this time of its cause. */
const START_MS = 50;

export class Book {
  name = '';
  /** Since it was opened or saved. */
  edited = false;
  private original?: Uint8Array;
  private moved = false;
  private calculationSteps = 0;
  /** By Univer's sheet id. A sheet that was added or duplicated here has none. */
  private sources = new Map<string, Partial<Sheet>>();

  constructor(
    private readonly api: FUniver,
    private readonly onChange: () => void,
  ) {
    api.addEvent(api.Event.CommandExecuted, ({ options, ...command }) => {
      if (command.id.startsWith('formula.mutation.')) this.calculationSteps++;
      if (options?.onlyLocal || !EDITS.test(command.id) || NOT_AN_EDIT.test(command.id)) return;
      this.follow(command);
    });
  }

  get workbook(): FWorkbook {
    const workbook = this.api.getActiveWorkbook();
    if (!workbook) throw new Error('No workbook is open.');
    return workbook;
  }

  private follow({ id, params }: ICommandInfo): void {
    const { subUnitId = '', range } = (params ?? {}) as { subUnitId?: string; range?: IRange };
    const shifts = this.sources.get(subUnitId)?.shifts;
    if (shifts && range && Object.hasOwn(SHIFTS, id)) {
      const [axis, sign] = SHIFTS[id];
      const [at, end] = axis === 'rows' ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
      const [count, last] = [sign * (end - at + 1), shifts.at(-1)];
      // An undone deletion must not leave a chart pointing at #REF!.
      if (last?.axis === axis && last.at === at && last.count === -count) shifts.pop();
      else shifts.push({ axis, at, count });
    }
    this.moved ||= MOVES.test(id);
    this.edited = true;
    this.onChange();
  }

  /** A file that cannot be read throws, and leaves the open workbook as it is. */
  open(name: string, bytes: Uint8Array): void {
    this.show(name, readXlsx(bytes), bytes);
  }

  show(name: string, { sheets, names }: Workbook, original?: Uint8Array): void {
    const data = sheets.map((sheet, index) => toUniverSheet(sheet, `sheet-${index}`));
    const previous = this.api.getActiveWorkbook();
    if (previous) {
      this.api.getFormula().stopCalculation();
      this.api.disposeUnit(previous.getId());
    }
    const workbook = this.api.createWorkbook({
      name,
      locale: this.api.getCurrentLocale() as LocaleType,
      sheetOrder: data.map(({ id = '' }) => id),
      sheets: Object.fromEntries(data.map((sheet) => [sheet.id, sheet])),
      resources: [namesResource(names, data)],
    });
    this.sources = new Map();
    for (const [index, target] of workbook.getSheets().entries()) this.adopt(target, sheets[index]);
    // Opening is not something to undo.
    workbook.getActiveSheet().getInject().get(IUndoRedoService).clearUndoRedo(workbook.getId());
    [this.name, this.original, this.edited, this.moved] = [name, original, false, false];
    this.onChange();
  }

  private adopt(target: FWorksheet, sheet: Sheet): void {
    this.sources.set(target.getSheetId(), { ...sheet, cells: {}, shifts: sheet.id === undefined ? undefined : [] });
    addSpills(target, sheet);
    addRules(this.api, target, sheet);
  }

  addSheet(sheet: Sheet): FWorksheet {
    const target = this.workbook.insertSheet(sheet.name, { sheet: toUniverSheet(sheet, crypto.randomUUID()) });
    this.adopt(target, { ...sheet, id: undefined });
    return target;
  }

  toPlainData(): Workbook {
    const { workbook } = this;
    return {
      sheets: workbook.getSheets().map((sheet) => fromUniverSheet(sheet, this.sources.get(sheet.getSheetId()))),
      names: workbook.getDefinedNames().map((defined) => {
        const sheet = workbook.getSheetBySheetId(defined.getLocalSheetId() ?? '')?.getSheetName();
        return {
          name: defined.getName(),
          formula: defined.getFormulaOrRefString().replace(/^=/, ''),
          ...(sheet && { sheet }),
        };
      }),
    };
  }

  /** Univer's own wait also ends when a calculation is stopped to start again, so wait until all is still. */
  async calculated(): Promise<void> {
    const session = this.workbook.getActiveSheet().getInject().get(FormulaCalculationSessionService);
    for (let seen = -1; seen !== this.calculationSteps;) {
      seen = this.calculationSteps;
      await session.waitForLatestApplied(undefined, START_MS);
    }
  }

  /** No stale result is saved. */
  async toFile(): Promise<{ bytes: Uint8Array; losses: Text[] }> {
    await this.calculated();
    const plain = this.toPlainData();
    const { bytes, losses } = writeXlsx(plain, this.original);
    const own = lossesOf(this.workbook, plain, this.moved && this.original !== undefined);
    return { bytes, losses: [...losses, ...own] };
  }
}
