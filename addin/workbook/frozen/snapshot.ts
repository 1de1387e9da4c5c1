/**
 * What a values-only copy remembers: every cell and formula as they were when it was made. It is kept as JSON in the
 * cells of a hidden sheet, which is the one place that survives being saved again by any spreadsheet program.
 */
import * as z from 'zod';
import { cellAddress, parseArea } from '../address.ts';
import type { Cell, Sheet, Workbook } from '../workbook.ts';
import { WorkbookError } from '../workbook-error.ts';

/** A release reads every format up to its own. */
export const FORMAT = 1;

const MARK = /^estai-frozen (\d+)$/;
const CHUNK = 8000;

const range = z.string().refine(parseArea);

const SNAPSHOT = z.object({
  version: z.string(),
  /** Where the seal is shown. It is the hash of this snapshot, so it cannot be in it. */
  seal: z.object({ sheet: z.string(), address: z.string() }),
  names: z.array(z.object({ name: z.string(), formula: z.string(), sheet: z.optional(z.string()) })),
  sheets: z.array(
    z.object({
      name: z.string(),
      cells: z.record(
        z
          .string()
          .regex(/^[A-Z]+\d+$/)
          .refine(parseArea),
        z.object({
          value: z.union([z.number(), z.string(), z.boolean(), z.null(), z.object({ error: z.string() })]),
          formula: z.optional(z.string()),
          spill: z.optional(range),
          fixed: z.optional(z.boolean()),
        }),
      ),
      merges: z.optional(z.array(range)),
    }),
  ),
});

export type Snapshot = z.infer<typeof SNAPSHOT>;

/** A sheet without its looks. */
export function contentOf({ name, cells, merges }: Sheet): Snapshot['sheets'][number] {
  const content = Object.entries(cells)
    .filter(([, { value, formula }]) => value !== null || formula)
    .map(([address, { value, formula, spill, fixed }]): [string, Cell] => [address, { value, formula, spill, fixed }]);
  return { name, cells: Object.fromEntries(content), merges };
}

/** In printable ASCII with no spaces, so that no program trims or normalises it. */
export const snapshotText = (snapshot: Snapshot): string =>
  JSON.stringify(snapshot).replace(
    /[^!-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function snapshotSheet(name: string, text: string): Sheet {
  const cells: Record<string, Cell> = { A1: { value: `estai-frozen ${FORMAT}` } };
  for (let row = 1; (row - 1) * CHUNK < text.length; row++) {
    cells[cellAddress(row, 0)] = { value: text.slice((row - 1) * CHUNK, row * CHUNK) };
  }
  return { name, cells, hidden: true };
}

export const findSnapshotSheet = ({ sheets }: Workbook): Sheet | undefined =>
  sheets.find(({ cells }) => MARK.test(String(cells.A1?.value)));

export function readSnapshot(sheet: Sheet): { text: string; snapshot: Snapshot } {
  const format = Number(MARK.exec(String(sheet.cells.A1.value))?.[1]);
  if (format > FORMAT) {
    throw new WorkbookError('workbook', {
      en: `This copy is in format ${format}, and this version of Estai reads up to format ${FORMAT}. Update Estai.`,
      pt: `Esta cópia está no formato ${format}, e esta versão do Estai lê até o formato ${FORMAT}. Atualize o Estai.`,
    });
  }
  let text = '';
  for (let row = 1; sheet.cells[cellAddress(row, 0)]?.value; row++) text += sheet.cells[cellAddress(row, 0)].value;
  try {
    return { text, snapshot: SNAPSHOT.parse(JSON.parse(text)) };
  } catch {
    throw new WorkbookError('workbook', {
      en: `The record in the hidden sheet "${sheet.name}" was altered, so nothing in this copy can be verified.`,
      pt: `O registro na planilha oculta "${sheet.name}" foi alterado, e nada nesta cópia pode ser conferido.`,
    });
  }
}
