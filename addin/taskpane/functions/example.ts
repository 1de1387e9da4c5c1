/** Puts a function's example into the workbook, with its ranges as cells that the user can change. */
import { max, range } from 'd3-array';
import type { FunctionDescription, Language } from '../../../worker/functions/index.ts';
import type { Argument, Cell } from '../../runtime/types.ts';
import { areaAddress, LAST_COLUMN, LAST_ROW } from '../../workbook/address.ts';
import { cellAt, contains, regionAddress, type Entry, type Region } from '../host.ts';
import type { Pane } from '../pane.ts';
import { freeName } from '../sheet-names.ts';

interface Layout {
  /** All that is written or spilled over. */
  region: Region;
  entries: Entry[][];
  formulaCell: Region;
}

function literal(cell: Cell): string {
  if (typeof cell === 'string') return `"${cell.replaceAll('"', '""')}"`;
  return cell === null ? '' : String(cell).toUpperCase();
}

/** Each range under its name, then the formula, and blank cells for its result. */
export function layOut(
  { name, parameters, example }: FunctionDescription,
  corner: Region,
  result: Argument,
  language: Language,
): Layout {
  const rows: Entry[][] = [];
  const written = example.map((given, index) => {
    if (!Array.isArray(given)) return literal((given as Cell | undefined) ?? null);
    const argument: Cell[][] = Array.isArray(given[0]) ? given : [given];
    rows.push([parameters[index].name[language]]);
    const top = corner.top + rows.length;
    const width = max(argument, (cells) => cells.length) ?? 1;
    rows.push(...argument, []);
    return areaAddress({ top, left: corner.left, bottom: top + argument.length - 1, right: corner.left + width - 1 });
  });
  const formulaCell = cellAt(corner.sheet, corner.top + rows.length, corner.left);
  const spill = Array.isArray(result) ? result : [[result]];
  rows.push([{ formula: `=ESTAI.${name}(${written.join(',')})` }], ...spill.slice(1).map(() => []));
  const width = Math.max(max(rows, (cells) => cells.length) ?? 1, spill[0].length);
  return {
    region: { ...corner, bottom: corner.top + rows.length - 1, right: corner.left + width - 1 },
    entries: rows.map((cells) => range(width).map((column) => cells[column] ?? null)),
    formulaCell,
  };
}

/** A formula that shows nothing is the user's work too. */
async function isOccupied({ host }: Pane, region: Region): Promise<boolean> {
  const [cells, formulas] = await Promise.all([host.read(region), host.formulas(region.sheet)]);
  return (
    cells.some((row) => row.some((cell) => cell !== null)) ||
    formulas.some(({ row, column }) => contains(region, cellAt(region.sheet, row, column)))
  );
}

export async function insertExample(pane: Pane, description: FunctionDescription): Promise<void> {
  const { host, say } = pane;
  const { value } = await pane.calculator.call(description.name, description.example as Argument[]);
  const { sheet, top, left } = await host.selection();
  let layout = layOut(description, cellAt(sheet, top, left), value, pane.language);
  const fits = layout.region.bottom <= LAST_ROW && layout.region.right <= LAST_COLUMN;
  if (!fits || (await isOccupied(pane, layout.region))) {
    const address = regionAddress(layout.region);
    const question = say(
      `The example needs ${address}, which is not empty.`,
      `O exemplo precisa de ${address}, que não está vazio.`,
    );
    const answers = {
      elsewhere: say('Use a new sheet', 'Usar nova planilha'),
      overwrite: say('Overwrite', 'Sobrescrever'),
    };
    const answer = fits ? await pane.ask(question, answers) : 'elsewhere';
    if (!answer) return;
    if (answer === 'elsewhere') {
      const name = freeName(description.name, await host.sheetNames());
      const columnWidths = Object.fromEntries(range(layout.entries[0].length).map((column) => [column, 16]));
      await host.addSheets([{ name, cells: {}, columnWidths }]);
      layout = layOut(description, cellAt(name, 0, 0), value, pane.language);
    }
  }
  await host.write(layout.region, layout.entries);
  await host.select(layout.formulaCell);
  const where = regionAddress(layout.formulaCell);
  pane.tell({ level: 'done', lines: [say(`The formula is in ${where}.`, `A fórmula está em ${where}.`)] });
}
