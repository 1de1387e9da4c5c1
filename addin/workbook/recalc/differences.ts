/** Which results of a recalculation differ from the saved ones by more than another processor or release may. */
import { addressesIn, areaOf, fullAddress } from '../address.ts';
import { type CellValue, isError, type Sheet, type Workbook } from '../workbook.ts';

export interface Change {
  cell: string;
  before: CellValue;
  after: CellValue;
}

/** Of the number itself. */
const RELATIVE = 1e-6;
/** Rounding noise, such as a force that is zero by symmetry: of the largest number in its column, and in its table. */
const [OF_COLUMN, OF_TABLE] = [1e-9, 1e-12];
/** By a column's header. A residual is all noise, and the phase of a small motion differs between browsers and Node. */
const NOISY: [RegExp, number][] = [
  [/^(residual|resíduo)\b/, 1e-6],
  [/^(phase|fase)\b/, 0.01],
];

/** Programs differ in whether they save an empty text, and in how they name an error. */
export function agree(a: CellValue, b: CellValue, relative: number, absolute = 0): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return (isError(a) && isError(b)) || (a ?? '') === (b ?? '');
  return Math.abs(a - b) <= absolute + relative * Math.max(Math.abs(a), Math.abs(b));
}

/** The noise allowed in each cell of the sheet's tables. */
function noiseIn({ cells }: Sheet): Map<string, number> {
  const noise = new Map<string, number>();
  for (const { formula, spill } of Object.values(cells)) {
    if (!formula || !spill) continue;
    const area = areaOf(spill);
    const columns = Array.from({ length: area.right - area.left + 1 }, (_, i) => [
      ...addressesIn({ ...area, left: area.left + i, right: area.left + i }),
    ]);
    const sizes = columns.map((column) =>
      column.reduce((most, address) => Math.max(most, Math.abs(Number(cells[address]?.value)) || 0), 0),
    );
    const largest = sizes.reduce((a, b) => Math.max(a, b));
    columns.forEach((column, i) => {
      const [, own] = NOISY.find(([header]) => header.test(String(cells[column[0]]?.value))) ?? [];
      for (const address of column) noise.set(address, own ?? OF_COLUMN * sizes[i] + OF_TABLE * largest);
    });
  }
  return noise;
}

/** The two workbooks have the same sheets, in the same order. */
export function differences(saved: Workbook, fresh: Workbook): Change[] {
  return fresh.sheets.flatMap((sheet, i) => {
    const noise = noiseIn(sheet);
    return Object.entries(sheet.cells).flatMap(([address, { value: after }]) => {
      const before = saved.sheets[i].cells[address]?.value ?? null;
      return agree(before, after, RELATIVE, noise.get(address))
        ? []
        : { cell: fullAddress(sheet.name, address), before, after };
    });
  });
}
