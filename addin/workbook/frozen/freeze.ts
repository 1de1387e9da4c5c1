import { type Language, type Text, VERSION } from '../../../worker/functions/index.ts';
import { absolute, areaOf, fullAddress } from '../address.ts';
import type { Call } from '../call.ts';
import { type Recalculation, recalculate } from '../recalc/recalculate.ts';
import { sha256 } from '../sha256.ts';
import { spilledAddresses } from '../spills.ts';
import { type Cell, type DefinedName, findSheet, isError, type Sheet, type Workbook } from '../workbook.ts';
import { WorkbookError } from '../workbook-error.ts';
import { estaiFunctions } from '../xlsx/dialect.ts';
import { readXlsx } from '../xlsx/read.ts';
import { writeXlsx, type Written } from '../xlsx/write.ts';
import { recordSheet, SEAL_ADDRESS } from './record-sheet.ts';
import { contentOf, findSnapshotSheet, snapshotSheet, snapshotText } from './snapshot.ts';

export interface Frozen extends Written, Omit<Recalculation, 'workbook'> {
  /** The SHA-256 of all that the copy records. */
  seal: string;
}

const RECORD: Text = { en: 'Estai record', pt: 'Registro Estai' };
const SNAPSHOT: Text = { en: 'Estai cells', pt: 'Células Estai' };

const mapCells = (sheet: Sheet, change: (cell: Cell) => Cell): Sheet => ({
  ...sheet,
  cells: Object.fromEntries(Object.entries(sheet.cells).map(([address, cell]) => [address, change(cell)])),
});

/** A formula that neither we nor the last program could compute has no value, and #N/A is Excel's word for that. */
const withoutNameError = (cell: Cell): Cell =>
  isError(cell.value) && cell.value.error === '#NAME?' ? { ...cell, value: { error: '#N/A' } } : cell;

function freeName(workbook: Workbook, wanted: string): string {
  let name = wanted;
  for (let number = 2; findSheet(workbook, name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Every constant, in reading order. The same inputs give the same text, whatever program saved them. */
function inputsText({ sheets }: Workbook): string {
  const inputs = sheets.flatMap((sheet) => {
    const spilled = spilledAddresses(sheet);
    return Object.entries(sheet.cells)
      .filter(([address, { value, formula }]) => value !== null && value !== '' && !formula && !spilled.has(address))
      .map(([address, { value }]) => ({ at: areaOf(address), input: [fullAddress(sheet.name, address), value] }))
      .sort((a, b) => a.at.top - b.at.top || a.at.left - b.at.left)
      .map(({ input }) => input);
  });
  return JSON.stringify(inputs);
}

/** Charts follow a spill through a name such as `Mast!$B$2#`, which must become the range that it last filled. */
function frozenNames(workbook: Workbook): DefinedName[] {
  return workbook.names
    .filter(({ formula }) => estaiFunctions(formula).length === 0)
    .map((name) => ({
      ...name,
      formula: name.formula.replace(
        /('(?:[^']|'')+'|[\p{L}\d_.]+)!\$?([A-Z]+)\$?(\d+)#/gu,
        (_, prefix: string, column: string, row: string) => {
          const sheet = findSheet(workbook, prefix.replace(/^'|'$/g, '').replaceAll("''", "'"));
          const range = sheet?.cells[column + row]?.spill ?? column + row;
          return `${prefix}!${absolute(range)}`;
        },
      ),
    }));
}

/** Recomputes a workbook, and gives a copy of it that holds values alone, with the record that `verify` reads. */
export async function freeze(
  bytes: Uint8Array,
  { call, language }: { call: Call; language: Language },
): Promise<Frozen> {
  const saved = readXlsx(bytes);
  if (findSnapshotSheet(saved)) {
    throw new WorkbookError('workbook', {
      en: 'This is already a values-only copy. Freeze the workbook that has the formulas.',
      pt: 'Esta já é uma cópia só com valores. Congele a pasta de trabalho que tem as fórmulas.',
    });
  }
  const known = { ...saved, sheets: saved.sheets.map((sheet) => mapCells(sheet, withoutNameError)) };
  const { workbook, ...recalculation } = await recalculate(known, call);

  const inputs = await sha256(inputsText(workbook));
  const record = recordSheet(freeName(workbook, RECORD[language]), workbook, { ...recalculation, inputs, language });
  const text = snapshotText({
    version: VERSION,
    seal: { sheet: record.name, address: SEAL_ADDRESS },
    names: workbook.names,
    sheets: [...workbook.sheets, record].map(contentOf),
  });
  const seal = await sha256(text);
  record.cells[SEAL_ADDRESS].value = seal;

  const values = workbook.sheets.map((sheet) => ({
    ...mapCells(sheet, ({ value, style }) => ({ value, style })),
    dataTables: [],
  }));
  const sheets = [...values, record, snapshotSheet(freeName(workbook, SNAPSHOT[language]), text)];
  return { ...writeXlsx({ sheets, names: frozenNames(workbook) }, bytes), ...recalculation, seal };
}
