import { linkSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readXlsx } from '../../addin/workbook/xlsx/read.ts';
import { writeXlsx } from '../../addin/workbook/xlsx/write.ts';
import { bookOf, partOf } from '../node/workbook/support.ts';
import { estai, scratchFolder } from './support/terminal.ts';

const BOOK = writeXlsx(bookOf({ A1: 40, B1: { value: 1, formula: 'ESTAI.NBR6123_S2(A1,"II","B")' } })).bytes;
const S2 = 0.98 * 4 ** 0.09;

function folderWith(bytes: Uint8Array) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'book.xlsx'), bytes);
  return { cwd, read: (name: string) => new Uint8Array(readFileSync(join(cwd, name))) };
}

test('recalc writes a new file each time, and names what changed', async () => {
  const { cwd, read } = folderWith(BOOK);
  expect(await estai(['recalc', 'book.xlsx'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('S!B1: 1 → 1.1102'),
  });
  await estai(['recalc', 'book.xlsx'], { cwd });
  expect(readdirSync(cwd).sort()).toEqual(['book.recalculated-2.xlsx', 'book.recalculated.xlsx', 'book.xlsx']);
  expect(readXlsx(read('book.recalculated.xlsx')).sheets[0].cells.B1.value).toBeCloseTo(S2, 12);
  expect(read('book.xlsx')).toEqual(BOOK);
});

test('recalc names a cell in error, and one that it kept', async () => {
  const { cwd } = folderWith(
    writeXlsx(bookOf({ A1: '=ESTAI.STRAND("rope")', A2: { value: 5, formula: 'TODAY()' } })).bytes,
  );
  const { status, stderr } = await estai(['recalc', 'book.xlsx'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/Error: S!A1: .*"rope".*\nWarning: S!A2: keeps its saved value/);
});

test('the original is never written over, under any of its names', async () => {
  const { cwd, read } = folderWith(BOOK);
  linkSync(join(cwd, 'book.xlsx'), join(cwd, 'same.xlsx'));
  expect(await estai(['freeze', 'book.xlsx', '-o', 'same.xlsx'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never changes an original'),
  });
  expect(read('book.xlsx')).toEqual(BOOK);
});

test('verify passes a frozen copy, and names the cell that was then altered', async () => {
  const { cwd, read } = folderWith(BOOK);
  const { seal, output } = JSON.parse((await estai(['freeze', 'book.xlsx', '--json'], { cwd })).stdout);
  expect(await estai(['verify', output], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${seal}\nIntact`),
  });

  const copy = readXlsx(read(output));
  copy.sheets[0].cells.A1.value = 10;
  writeFileSync(join(cwd, output), writeXlsx(copy, read(output)).bytes);
  const { status, stdout } = await estai(['verify', output], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/Altered.*\n {2}S!A1: 40 → 10\nResults.*\n {2}S!B1: 1.1102\d+ → 0.98\n/);
});

test('a range of a workbook is an argument', async () => {
  const { stdout } = await estai(['NBR6123_S2', 'book.xlsx:S!A1', 'II', 'B', '--json'], folderWith(BOOK));
  expect([JSON.parse(stdout).value].flat(2)[0]).toBeCloseTo(S2, 12);
});

test("a file that is no workbook is refused by name, in the terminal's language", async () => {
  const { cwd } = folderWith(new TextEncoder().encode('z;V0'));
  const { status, stderr } = await estai(['freeze', 'book.xlsx'], { cwd, env: { LC_ALL: 'pt_BR.UTF-8' } });
  expect([status, readdirSync(cwd)]).toEqual([1, ['book.xlsx']]);
  expect(stderr).toContain('book.xlsx: O arquivo não é uma pasta de trabalho');
});

test('report writes Word with its drawings, and refuses a format that it lacks', async () => {
  const { cwd, read } = folderWith(BOOK);
  const model = resolve('examples/torre-60m.csv');
  expect(
    await estai(['report', model, '-o', 'r.docx', '--language', 'pt', '--engineer', 'A & B'], { cwd }),
  ).toMatchObject({ status: 0 });
  expect(partOf(read('r.docx'), 'word/document.xml')).toMatch(/Memorial de cálculo.*A &amp; B/);
  expect(Object.keys(unzipSync(read('r.docx'))).filter((path) => path.endsWith('.png'))).toHaveLength(5);
  expect(await estai(['report', model, '-o', 'r.pdf'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('print the .html'),
  });
});
