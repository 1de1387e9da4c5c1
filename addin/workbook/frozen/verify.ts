import { fullAddress, quoteSheet } from '../address.ts';
import type { Call } from '../call.ts';
import { agree } from '../recalc/differences.ts';
import type { Problem } from '../recalc/engine.ts';
import { recalculate } from '../recalc/recalculate.ts';
import { sha256 } from '../sha256.ts';
import { spilledAddresses } from '../spills.ts';
import { type Cell, type CellValue, findSheet, type Sheet } from '../workbook.ts';
import { WorkbookError } from '../workbook-error.ts';
import { readXlsx } from '../xlsx/read.ts';
import { findSnapshotSheet, readSnapshot } from './snapshot.ts';

export interface Finding {
  /** A cell, or a whole sheet that was added, removed or renamed. */
  cell: string;
  /** `altered`: it holds something else than when it was frozen. `changed`: its formula now gives something else. */
  kind: 'altered' | 'changed';
  recorded: CellValue;
  found: CellValue;
}

export interface Verdict {
  /** Of the Estai that made the copy. */
  version: string;
  /** Computed from the record, to be compared with the one in the signed document. */
  seal: string;
  formulas: number;
  intact: boolean;
  findings: Finding[];
  /** Formulas that give an error, or that could not be recomputed and so are only known to be unaltered. */
  problems: Problem[];
}

/** LibreOffice saves 15 digits. */
const SAVED_PRECISION = 1e-14;
/** It also saves a boolean or an error as a formula. */
const CONSTANT = /^(TRUE\(\)|FALSE\(\)|#[A-Z/\d]+[!?]?)$/;

const contentIn = ({ value, formula }: Cell = { value: null }): CellValue =>
  formula && !CONSTANT.test(formula) ? `=${formula}` : value;

/** The alterations in one sheet, and the recorded sheet with its inputs as they now are. */
function compareSheet(recorded: Sheet, present: Sheet | undefined): { findings: Finding[]; sheet: Sheet } {
  const { name } = recorded;
  if (!present)
    return { findings: [{ cell: quoteSheet(name), kind: 'altered', recorded: name, found: null }], sheet: recorded };
  const spilled = spilledAddresses(recorded);
  const cells = { ...recorded.cells };
  const findings = Object.keys({ ...present.cells, ...cells }).flatMap((address): Finding[] => {
    const [before, found] = [cells[address]?.value ?? null, contentIn(present.cells[address])];
    if (agree(before, found, SAVED_PRECISION)) return [];
    if (!cells[address]?.formula && !spilled.has(address))
      cells[address] = { value: present.cells[address]?.value ?? null };
    return [{ cell: fullAddress(name, address), kind: 'altered', recorded: before, found }];
  });
  return { findings, sheet: { ...recorded, cells } };
}

/** Compares a values-only copy with its record, then recomputes the recorded formulas from the inputs that it holds. */
export async function verify(bytes: Uint8Array, call: Call): Promise<Verdict> {
  const copy = readXlsx(bytes);
  const store = findSnapshotSheet(copy);
  if (!store) {
    throw new WorkbookError('workbook', {
      en: 'This is not a values-only copy made by Estai, or its hidden record was deleted. "estai freeze" makes one.',
      pt: 'Esta não é uma cópia só com valores feita pelo Estai, ou seu registro oculto foi apagado. "estai freeze" faz uma.',
    });
  }
  const { text, snapshot } = readSnapshot(store);
  const seal = await sha256(text);
  const compared = snapshot.sheets.map((sheet) => {
    const shown = sheet.name === snapshot.seal.sheet ? { [snapshot.seal.address]: { value: seal } } : {};
    return compareSheet({ ...sheet, cells: { ...sheet.cells, ...shown } }, findSheet(copy, sheet.name));
  });
  const added = copy.sheets.filter((sheet) => sheet !== store && !findSheet(snapshot, sheet.name));
  const sheets = compared.map(({ sheet }) => sheet);
  const { formulas, changes, problems } = await recalculate({ sheets, names: snapshot.names }, call);
  const findings: Finding[] = [
    ...compared.flatMap((each) => each.findings),
    ...added.map(({ name }): Finding => ({ cell: quoteSheet(name), kind: 'altered', recorded: null, found: name })),
    ...changes.map(({ cell, before, after }): Finding => ({ cell, kind: 'changed', recorded: before, found: after })),
  ];
  return { version: snapshot.version, seal, formulas, intact: findings.length === 0, findings, problems };
}
