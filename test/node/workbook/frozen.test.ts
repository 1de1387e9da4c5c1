import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { Call } from '../../../addin/workbook/call.ts';
import { freeze } from '../../../addin/workbook/frozen/freeze.ts';
import { verify } from '../../../addin/workbook/frozen/verify.ts';
import { findModels } from '../../../addin/workbook/ranges.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import type { Workbook } from '../../../addin/workbook/workbook.ts';
import { readXlsx } from '../../../addin/workbook/xlsx/read.ts';
import { writeXlsx } from '../../../addin/workbook/xlsx/write.ts';
import { VERSION } from '../../../worker/functions/index.ts';
import { bookOf, call, foreignWorkbook, partOf, readElsewhere, withParts } from './support.ts';

const FORMULA = 'ESTAI.CABLE_FB({0,0,40},{30,0,0},B1,1E7,10)';
const original = writeXlsx({
  ...bookOf({
    A1: { value: '=length <m>' },
    B1: 50,
    A3: { value: 1, formula: FORMULA, spill: 'A3:C3' },
    B3: 2,
    C3: 3,
    A4: '=ABS(C3)',
    A5: { value: { error: '#NAME?' }, formula: '_xldudf_OTHER_ADDIN(1)' },
  }),
  names: [{ name: 'Force', formula: 'S!$A$3#' }],
}).bytes;
const frozen = await freeze(original, { call, language: 'en' });

function edited(change: (workbook: Workbook) => void) {
  const workbook = readXlsx(frozen.bytes);
  change(workbook);
  return writeXlsx(workbook, frozen.bytes).bytes;
}

const findings = async (bytes: Uint8Array, using = call) =>
  (await verify(bytes, using)).findings.map(({ kind, cell }) => `${kind} ${cell}`);

test('the copy holds fresh values, and no formula, #NAME? or add-in', async () => {
  expect(partOf(frozen.bytes, 'xl/worksheets/sheet1.xml')).not.toMatch(/<f[ >]|cm=|#NAME/);
  expect(Object.keys(unzipSync(frozen.bytes)).join()).not.toContain('webextension');
  const sheet = (await readElsewhere(frozen.bytes)).worksheets[0];
  expect(sheet.getCell('A1').value).toBe('=length <m>');
  expect(sheet.getCell('A4').value).toBeCloseTo(2931.26514, 4);
  expect(readXlsx(frozen.bytes).names).toEqual([{ name: 'Force', formula: 'S!$A$3:$C$3' }]);
  expect(frozen.problems).toMatchObject([{ cell: 'S!A5', kind: 'kept' }]);
});

test('its record gives the version, the hash of the inputs and each formula as text', async () => {
  const record = (await readElsewhere(frozen.bytes)).getWorksheet('Estai record')!;
  const inputs = createHash('sha256').update('[["S!A1","=length <m>"],["S!B1",50]]').digest('hex');
  expect(['B4', 'B5', 'B6', 'B7'].map((address) => record.getCell(address).value)).toEqual([
    '1',
    VERSION,
    inputs,
    frozen.seal,
  ]);
  expect(record.getRow(10).values).toEqual([undefined, 'S!A3', `=${FORMULA}`, 'A3:C3']);
});

test('an untouched copy is intact, also when it is saved again by another library', async () => {
  expect(await verify(frozen.bytes, call)).toMatchObject({
    intact: true,
    seal: frozen.seal,
    version: VERSION,
    formulas: 3,
  });
  const resaved = await (await readElsewhere(frozen.bytes)).xlsx.writeBuffer();
  expect(await findings(new Uint8Array(resaved))).toEqual([]);
});

test.each<[string, (workbook: Workbook) => void, string[]]>([
  [
    'a result, in its tenth digit',
    ({ sheets }) => ((sheets[0].cells.C3.value as number) *= 1 + 1e-10),
    ['altered S!C3'],
  ],
  [
    'an input',
    ({ sheets }) => (sheets[0].cells.B1.value = 51),
    ['altered S!B1', 'changed S!A3', 'changed S!C3', 'changed S!A4'],
  ],
  ['a cleared cell', ({ sheets }) => delete sheets[0].cells.A4, ['altered S!A4']],
  ['a new cell', ({ sheets }) => (sheets[0].cells.H9 = { value: 'approved' }), ['altered S!H9']],
  ['a formula over an input', ({ sheets }) => (sheets[0].cells.B1.formula = '25*2'), ['altered S!B1']],
  ["a formula's text", ({ sheets }) => (sheets[1].cells.B10.value = '=1'), ["altered 'Estai record'!B10"]],
  ['a renamed sheet', ({ sheets }) => (sheets[0].name = 'T'), ['altered S', 'altered T']],
  [
    'an input, with its hidden record',
    ({ sheets }) => {
      sheets[0].cells.B1.value = 51;
      sheets[2].cells.A2.value = String(sheets[2].cells.A2.value).replace('"B1":{"value":50}', '"B1":{"value":51}');
    },
    ["altered 'Estai record'!B7", 'changed S!A3', 'changed S!C3', 'changed S!A4'],
  ],
])('verifying names %s', async (_, change, expected) => {
  expect((await findings(edited(change))).sort()).toEqual(expected.sort());
});

test('a solver that now gives other numbers is noticed, and rounding is not', async () => {
  const scaled =
    (factor: number): Call =>
    async (name, args) =>
      ((await call(name, args)) as number[][]).map((row) => row.map((x) => x * factor + 1e-10));
  expect(await findings(frozen.bytes, scaled(1 + 1e-9))).toEqual([]);
  expect(await findings(frozen.bytes, scaled(1 + 1e-5))).toEqual(['changed S!A3', 'changed S!C3', 'changed S!A4']);
});

test.each<[string, Uint8Array, string]>([
  ['a workbook that was never frozen', original, 'not a values-only copy'],
  ['a newer format', edited(({ sheets }) => (sheets[2].cells.A1.value = 'estai-frozen 99')), 'Update Estai'],
  ['a broken record', edited(({ sheets }) => (sheets[2].cells.A2.value = '{}')), 'was altered'],
])('verifying refuses %s', async (_, bytes, words) => {
  await expect(verify(bytes, call)).rejects.toThrow(words);
});

test('a copy is not frozen twice', async () => {
  await expect(freeze(frozen.bytes, { call, language: 'en' })).rejects.toThrow('already');
});

test("another writer's workbook keeps its other parts, and its record can be in Portuguese", async () => {
  const foreign = await foreignWorkbook();
  const { bytes, losses } = await freeze(foreign, { call, language: 'pt' });
  const [before, after] = [unzipSync(foreign), unzipSync(bytes)];
  const kept = Object.keys(before).filter((path) =>
    /(chart|customXml|drawing|media|comments|table|sheet3).*\.\w+$/.test(path),
  );
  expect(kept.length).toBeGreaterThan(6);
  for (const path of kept) expect(after[path], path).toEqual(before[path]);
  expect(losses).toEqual([]);
  expect(readXlsx(bytes).sheets.map(({ name }) => name)).toEqual([
    'Data',
    'Totals',
    'Notes',
    'Registro Estai',
    'Células Estai',
  ]);
  expect(await findings(bytes)).toEqual([]);
});

test("a copy's model is still found, through the formula that read it", async () => {
  const book = bookOf({
    A1: 'Job 12',
    B1: 'rev. 2',
    A2: 'sections',
    A3: '=2*30',
    C1: '=IFERROR(ESTAI.TOWER_SOLVE(A2:A3),0)',
  });
  const { bytes } = await freeze(writeXlsx(book).bytes, { call, language: 'en' });
  expect(await findModels(readXlsx(bytes), call)).toEqual([{ address: 'S!A2:A3', cells: [['sections'], [60]] }]);
});

test("Excel's data table is kept by a recalculation and becomes values in a copy, and its stale calculation chain goes", async () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const chain = '<Relationship Id="chain" Type="urn:relationships/calcChain" Target="calcChain.xml"/>';
  const bytes = withParts(writeXlsx(bookOf({ A1: 2, B1: '=A1*2', B2: 6 })).bytes, {
    [SHEET]: (xml) => xml.replace('<c r="B2">', '$&<f t="dataTable" ref="B2" r1="A1"/>'),
    'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</Relationships>', `${chain}$&`),
    'xl/calcChain.xml': '<calcChain/>',
  });
  const { workbook, problems } = await recalculate(readXlsx(bytes), call);
  expect(problems).toMatchObject([{ cell: 'S!B2', kind: 'kept' }]);
  expect(partOf(writeXlsx(workbook, bytes).bytes, SHEET)).toMatch(/<v>4<\/v>.*t="dataTable"/);
  const copy = (await freeze(bytes, { call, language: 'en' })).bytes;
  expect(partOf(copy, SHEET)).toContain('<c r="B2"><v>6</v></c>');
  expect(Object.keys(unzipSync(copy))).not.toContain('xl/calcChain.xml');
});
