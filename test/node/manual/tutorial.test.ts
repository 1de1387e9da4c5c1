// Follows each tutorial on an empty sheet: types what its tables say to type, and looks for the results that it quotes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { freeze } from '../../../addin/workbook/frozen/freeze.ts';
import { verify } from '../../../addin/workbook/frozen/verify.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import { buildReport } from '../../../addin/workbook/report/report.ts';
import { reportHtml } from '../../../addin/workbook/report/html.ts';
import { areaOf, cellAddress } from '../../../addin/workbook/address.ts';
import type { Workbook } from '../../../addin/workbook/workbook.ts';
import { writeXlsx } from '../../../addin/workbook/xlsx/write.ts';
import { inEnglish } from '../../e2e/support/formulas.ts';
import { bookOf, call } from '../workbook/support.ts';

/** A table of results follows a comment that names its formula's cell. Any other is a table of cells to type. */
function tablesIn(page: string) {
  return [...page.matchAll(/(?:<!-- (\w+) -->\n\n)?((?:^\|.*\n)+)/gm)].map(([, source, lines]) => {
    const [header, , ...rows] = lines
      .trim()
      .split('\n')
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    return { source, header, rows };
  });
}

function typedAs(text: string) {
  if (text.startsWith('=')) return { value: null, formula: inEnglish(text).slice(1) };
  return { value: /^[\d.,]+$/.test(text) ? Number(text.replace(',', '.')) : text };
}

function valuesIn({ sheets: [{ cells }] }: Workbook, range: string): any[][] {
  const { top, left, bottom, right } = areaOf(range);
  const along = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return along(top, bottom).map((row) =>
    along(left, right).map((column) => cells[cellAddress(row, column)]?.value ?? ''),
  );
}

/** To as many decimals as the page shows. */
function shownLike(value: unknown, quoted: string, mark: string) {
  return typeof value === 'number' ? value.toFixed(quoted.split(mark)[1]?.length ?? 0).replace('.', mark) : value;
}

test.each([
  ['tutorial.md', 'en', '.'],
  ['tutorial.pt-BR.md', 'pt', ','],
] as const)('docs/%s gives what it says', async (name, language, mark) => {
  const page = readFileSync(`docs/${name}`, 'utf8');
  const tables = tablesIn(page);
  expect(tables.filter(({ source }) => source)).toHaveLength(6);
  let book = bookOf({});
  for (const { source, header, rows } of tables) {
    const { cells } = book.sheets[0];
    if (source) {
      const [headings, ...found] = valuesIn(book, cells[source].spill!);
      for (const row of rows) {
        const shown = found.map((line) =>
          row.map((quoted, i) => shownLike(line[headings.indexOf(header[i])], quoted, mark)),
        );
        expect.soft(shown.find(([key]) => key === row[0]) ?? shown[0]).toEqual(row);
      }
      continue;
    }
    for (const [address, text] of rows) cells[address] = typedAs(text.slice(1, -1));
    const { workbook, problems } = await recalculate(book, call);
    expect(problems).toEqual([]);
    book = workbook;
    const { value, spill } = book.sheets[0].cells.A1;
    if (spill) expect(page).toContain(` ${spill},`);
    // The model is pasted over itself as values.
    book.sheets[0].cells.A1 = { value };
  }

  const report = reportHtml(await buildReport({ model: valuesIn(book, 'A1:K60'), call, language }));
  expect(report).toContain(tables.findLast(({ source }) => source === 'M1')!.rows[0][0]);
  const { bytes } = await freeze(writeXlsx(book).bytes, { call, language });
  expect(await verify(bytes, call)).toMatchObject({ intact: true, findings: [], problems: [] });
});
