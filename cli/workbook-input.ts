/** A workbook's cells as an argument. The code that reads workbooks is loaded only when one is named. */
import type { Cell } from '../addin/runtime/types.ts';
import type { FoundRange } from '../addin/workbook/ranges.ts';
import { quoteSheet } from '../addin/workbook/address.ts';
import { WorkbookError } from '../addin/workbook/workbook-error.ts';
import { callWith, withWorkbook } from './workbook-files.ts';

const WORKBOOK = /^(.+?\.xls[xm])(?:[:#!](.+))?$/is;

export const isWorkbookArgument = (word: string): boolean => WORKBOOK.test(word);

/** The file that a word names, without the range that may follow it. */
export const fileIn = (word: string): string => WORKBOOK.exec(word)?.[1] ?? word;

function rangesIn(
  word: string,
  kind: 'tower' | 'any',
  choose: (found: FoundRange[]) => FoundRange[],
): Promise<FoundRange[]> {
  const range = WORKBOOK.exec(word)?.[2];
  return withWorkbook(fileIn(word), async (bytes) => {
    const { readXlsx } = await import('../addin/workbook/xlsx/read.ts');
    const { findModels, readRange } = await import('../addin/workbook/ranges.ts');
    const [workbook, call] = [readXlsx(bytes), callWith()];
    if (range !== undefined) return [await readRange(workbook, range, call)];
    const models = await findModels(workbook, call, kind);
    const filled = workbook.sheets.filter(({ cells }) => Object.keys(cells).length > 0);
    const fallback = models.length === 0 && filled.length === 1;
    return choose(fallback ? [await readRange(workbook, quoteSheet(filled[0].name), call)] : models);
  });
}

function atLeastOne(found: FoundRange[]): FoundRange[] {
  if (found.length > 0) return found;
  throw new WorkbookError('workbook', {
    en: 'No model was found. Name the range, as in book.xlsx:Sheet!A1:H20.',
    pt: 'Nenhum modelo foi encontrado. Indique o intervalo, como em pasta.xlsx:Planilha!A1:H20.',
  });
}

function onlyOne(found: FoundRange[]): FoundRange[] {
  if (found.length < 2) return atLeastOne(found);
  const list = found.map(({ address }) => address).join(', ');
  throw new WorkbookError('workbook', {
    en: `There are ${found.length} models: ${list}. Name one after the file and a colon.`,
    pt: `Há ${found.length} modelos: ${list}. Indique um após o arquivo e dois-pontos.`,
  });
}

/** The range that follows the file's name; with none, each of its tower models, or else its only sheet. */
export const readWorkbookModels = (word: string): Promise<FoundRange[]> => rangesIn(word, 'tower', atLeastOne);

export const readWorkbookArgument = async (word: string): Promise<Cell[][]> =>
  (await rangesIn(word, 'any', onlyOne))[0].cells;
