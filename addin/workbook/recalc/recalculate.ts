import { addressesIn, areaAddress, areaSize, fullAddress } from '../address.ts';
import type { Call } from '../call.ts';
import { spilledAddresses } from '../spills.ts';
import type { Sheet, Workbook } from '../workbook.ts';
import { type Change, differences } from './differences.ts';
import { Engine, type Problem } from './engine.ts';
import type { Grid } from './grid.ts';

export interface Recalculation {
  workbook: Workbook;
  formulas: number;
  /** The cells whose saved result was out of date. */
  changes: Change[];
  problems: Problem[];
}

function withResults({ sheet, formulas }: Grid): Sheet {
  const cells = { ...sheet.cells };
  for (const address of spilledAddresses(sheet))
    if (cells[address]) cells[address] = { ...cells[address], value: null };
  for (const { address, area, cell, result = [] } of formulas) {
    const values = result.flat();
    [...addressesIn(area)].forEach((each, i) => (cells[each] = { ...cells[each], value: values[i] ?? null }));
    if (cell.spill || areaSize(area) > 1) cells[address].spill = areaAddress(area);
  }
  return { ...sheet, cells };
}

const dataTableProblems = ({ name, dataTables = [] }: Sheet): Problem[] =>
  dataTables.map((range) => ({
    cell: fullAddress(name, range),
    kind: 'kept',
    message: {
      en: 'keeps its saved values: only Excel computes a data table',
      pt: 'mantém os valores salvos: só o Excel calcula uma tabela de dados',
    },
  }));

/** Computes every formula afresh. The workbook that is given is not changed. */
export async function recalculate(workbook: Workbook, call: Call): Promise<Recalculation> {
  const engine = new Engine(workbook, call);
  const formulas = engine.grids.flatMap((grid) => grid.formulas);
  await engine.settle(async () => {
    for (const formula of formulas) await engine.compute(formula);
  });
  const sheets = engine.grids.map(withResults);
  return {
    workbook: { ...workbook, sheets },
    formulas: formulas.length,
    changes: differences(workbook, { ...workbook, sheets }),
    problems: [
      ...formulas.flatMap((formula) => engine.problems.get(formula) ?? []),
      ...sheets.flatMap(dataTableProblems),
    ],
  };
}
