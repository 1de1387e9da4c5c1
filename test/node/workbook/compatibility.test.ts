// What each release saved, by scripts/save-workbooks.ts. A released version's files are never made again.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verify } from '../../../addin/workbook/frozen/verify.ts';
import { agree } from '../../../addin/workbook/recalc/differences.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import type { CellValue } from '../../../addin/workbook/workbook.ts';
import { readXlsx } from '../../../addin/workbook/xlsx/read.ts';
import { call } from './support.ts';

const FOLDER = 'test/compatibility';
const versions = readdirSync(FOLDER).flatMap((name) => /^workbook-(.+)\.xlsx$/.exec(name)?.[1] ?? []);

/** The accuracy that the solver is held to; and, in kN, metres or degrees, what no engineer would read. */
const [ACCURACY, NEGLIGIBLE] = [5e-4, 1e-5];

/** A release may reword a sentence, and add a column. Every number, header and verdict must stay. */
const isBroken = (saved: CellValue, now: CellValue) =>
  saved !== null && !(typeof saved === 'string' && saved.endsWith('.')) && !agree(saved, now, ACCURACY, NEGLIGIBLE);

test('the first release is among them', () => {
  expect(versions).toContain('0.1.0');
});

test.each(versions)('a workbook of %s recomputes to its saved results', async (version) => {
  const { formulas, changes, problems } = await recalculate(
    readXlsx(readFileSync(`${FOLDER}/workbook-${version}.xlsx`)),
    call,
  );
  expect(formulas).toBeGreaterThan(50);
  expect({ changes: changes.filter(({ before, after }) => isBroken(before, after)), problems }).toEqual({
    changes: [],
    problems: [],
  });
});

test.each(versions)('a values-only copy of %s is verified', async (version) => {
  const verdict = await verify(readFileSync(`${FOLDER}/frozen-${version}.xlsx`), call);
  expect(verdict).toMatchObject({ version, problems: [] });
  expect(
    verdict.findings.filter(({ kind, recorded, found }) => kind === 'altered' || isBroken(recorded, found)),
  ).toEqual([]);
});
