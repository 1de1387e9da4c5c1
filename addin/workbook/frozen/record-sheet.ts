import { type Language, type Text, VERSION } from '../../../worker/functions/index.ts';
import { cellAddress, fullAddress } from '../address.ts';
import { HAIRLINE, STYLES, wrappedHeight } from '../look.ts';
import type { Problem } from '../recalc/engine.ts';
import type { Cell, CellStyle, Sheet, Workbook } from '../workbook.ts';
import { FORMAT } from './snapshot.ts';

export const SEAL_ADDRESS = 'B7';

const WIDTHS = [30, 72, 12, 36];
const TALLEST_ROW = 400;
const LINE: CellStyle = { size: 9, wrap: true, verticalAlign: 'top', format: '@', borders: { bottom: HAIRLINE } };

const WORDS = {
  title: { en: 'Values-only copy', pt: 'Cópia só com valores' },
  about: {
    en: 'Each formula was recomputed and replaced by its result, and is listed below as text. The command "estai verify" recomputes this file and names any cell that was altered. The seal identifies this copy: quote it in the document that you sign.',
    pt: 'Cada fórmula foi recalculada, trocada pelo seu resultado e listada abaixo como texto. O comando "estai verify" recalcula este arquivo e aponta qualquer célula alterada. O selo identifica esta cópia: cite-o no documento que você assinar.',
  },
  format: { en: 'Format', pt: 'Formato' },
  version: { en: 'Estai version', pt: 'Versão do Estai' },
  inputs: { en: 'Inputs (SHA-256)', pt: 'Dados (SHA-256)' },
  seal: { en: 'Seal (SHA-256)', pt: 'Selo (SHA-256)' },
} satisfies Record<string, Text>;

const HEADER = {
  en: ['Cell or name', 'Formula', 'Fills', 'Note'],
  pt: ['Célula ou nome', 'Fórmula', 'Preenche', 'Observação'],
};

function formulaRows({ sheets, names }: Workbook, problems: Problem[], language: Language): string[][] {
  const notes = new Map(problems.map(({ cell, message }) => [cell, message[language]]));
  const inCells = sheets.flatMap(({ name, cells }) =>
    Object.entries(cells).flatMap(([address, { formula, spill }]) => {
      const cell = fullAddress(name, address);
      return formula ? [[cell, `=${formula}`, spill ?? address, notes.get(cell) ?? '']] : [];
    }),
  );
  return [
    ...inCells,
    ...names.map(({ name, formula, sheet }) => [sheet ? fullAddress(sheet, name) : name, `=${formula}`, '', '']),
  ];
}

/** The page that a reader sees: the version, the hashes, and each formula as text. The seal is left blank. */
export function recordSheet(
  name: string,
  workbook: Workbook,
  { problems, inputs, language }: { problems: Problem[]; inputs: string; language: Language },
): Sheet {
  const cells: Record<string, Cell> = {
    A1: { value: WORDS.title[language], style: STYLES.title },
    A2: { value: WORDS.about[language], style: STYLES.note },
  };
  const rowHeights: Record<number, number> = { 0: 28, 1: 30 };
  const put = (row: number, values: (string | null)[], style: CellStyle): void => {
    values.forEach((value, column) => (cells[cellAddress(row, column)] = { value: value || null, style }));
    rowHeights[row] = Math.min(
      TALLEST_ROW,
      Math.max(...values.map((value, i) => wrappedHeight(value ?? '', WIDTHS[i]))),
    );
  };
  put(3, [WORDS.format[language], String(FORMAT)], LINE);
  put(4, [WORDS.version[language], VERSION], LINE);
  put(5, [WORDS.inputs[language], inputs], LINE);
  put(6, [WORDS.seal[language], null], LINE);
  put(8, HEADER[language], STYLES.header);
  formulaRows(workbook, problems, language).forEach((row, i) => put(9 + i, row, LINE));
  return {
    name,
    cells,
    rowHeights,
    columnWidths: { ...WIDTHS },
    merges: ['A2:D2'],
    hideGridlines: true,
    page: { landscape: true, breaks: [] },
  };
}
