import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { ADDIN_ID } from '../../../addin/workbook/xlsx/addin-parts.ts';
import { storedFormula, typedFormula } from '../../../addin/workbook/xlsx/dialect.ts';
import { readXlsx } from '../../../addin/workbook/xlsx/read.ts';
import { writeXlsx } from '../../../addin/workbook/xlsx/write.ts';
import { LIMITS } from '../../../worker/functions/index.ts';
import { bookOf, foreignWorkbook, partOf, PNG, readElsewhere, sheetOf, withParts } from './support.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const foreign = await foreignWorkbook();

function changedParts(after: Uint8Array) {
  const [a, b] = [unzipSync(foreign), unzipSync(after)];
  const paths = Object.keys({ ...a, ...b }).filter((path) => !path.endsWith('/'));
  return paths.filter((path) => !a[path] || !b[path] || Buffer.compare(a[path], b[path]) !== 0).sort();
}

test.each([
  ['ESTAI.TOWER_SOLVE(B2#,"ESTAI.X(A1#)")', '_xldudf_ESTAI_TOWER_SOLVE(_xlfn.ANCHORARRAY(B2),"ESTAI.X(A1#)")'],
  ["FILTER('a b'!$B$2#,@C1:C9)", "_xlfn._xlws.FILTER(_xlfn.ANCHORARRAY('a b'!$B$2),_xlfn.SINGLE(C1:C9))"],
  ['LET(top,1,XLOOKUP(top,other,B:B))', '_xlfn.LET(_xlpm.top,1,_xlfn.XLOOKUP(_xlpm.top,other,B:B))'],
  ['_xlfn.NOT_YET_KNOWN(1)', '_xlfn.NOT_YET_KNOWN(1)'],
])('%s is stored as Excel stores it', (typed, stored) => {
  expect(storedFormula(typed)).toBe(stored);
  expect(typedFormula(stored)).toBe(typed);
});

describe('a new file', () => {
  test("marks a spill, and names the manifest's add-in and its functions", () => {
    const { bytes } = writeXlsx(bookOf({ B2: { value: 1.5, formula: 'ESTAI.CABLE_FB(A1)', spill: 'B2:C2' }, C2: 2.5 }));
    expect(partOf(bytes, SHEET)).toContain(
      '<c r="B2" cm="1"><f t="array" ref="B2:C2">_xldudf_ESTAI_CABLE_FB(A1)</f><v>1.5</v></c>',
    );
    expect(partOf(bytes, 'xl/metadata.xml')).toContain(
      '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
    );
    expect(partOf(bytes, 'xl/webextensions/webextension1.xml')).toMatch(
      new RegExp(`id="${ADDIN_ID}".*>_xldudf_ESTAI_CABLE_FB<`),
    );
    expect(readFileSync('manifest.xml', 'utf8')).toContain(`<Id>${ADDIN_ID}</Id>`);
  });

  test('gives back any value, and a text stays a text', () => {
    const awkward = fc.constantFrom('=1+1', '<b>&amp;', ' x ', '_x0041_', 'a\r\nb', '\u0000', '\ud800', '#N/A', '');
    const value = fc.oneof(
      awkward,
      fc.string({ unit: 'binary' }),
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    );
    fc.assert(
      fc.property(fc.array(value, { minLength: 1 }), (values) => {
        const cells = Object.fromEntries(values.map((each, i) => [`A${i + 1}`, { value: each }]));
        expect(readXlsx(writeXlsx(bookOf(cells)).bytes).sheets[0].cells).toEqual(cells);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('has the styles, lists and page that another library reads', async () => {
    const style = {
      bold: true,
      fill: '#FFF8DC',
      format: '0.00',
      align: 'right',
      borders: { top: { line: 'thin', colour: '#112233' } },
    } as const;
    const sheet = {
      ...sheetOf('S', { A1: { value: 3, style } }),
      columnWidths: { 0: 20 },
      rowHeights: { 0: 30 },
      merges: ['C1:D1'],
      dropDowns: [{ range: 'A1', choices: ['I', 'II'] }],
      highlights: [{ range: 'A1:A3', formula: 'A1>1', style: { fill: '#FF0000' } }],
      page: { landscape: true, breaks: [4] },
      pinned: { rows: 1, columns: 0 },
    };
    const { bytes } = writeXlsx({ sheets: [sheet], names: [{ name: 'V', formula: 'S!$A$1' }] });
    expect(readXlsx(bytes)).toEqual({ sheets: [{ ...sheet, id: 1 }], names: [{ name: 'V', formula: 'S!$A$1' }] });
    const theirs = (await readElsewhere(bytes)).worksheets[0];
    expect(theirs.getCell('A1')).toMatchObject({
      value: 3,
      numFmt: '0.00',
      font: { bold: true },
      fill: { fgColor: { argb: 'FFFFF8DC' } },
      dataValidation: { formulae: ['"I,II"'] },
    });
    expect(theirs.pageSetup).toMatchObject({ paperSize: 9, orientation: 'landscape', fitToPage: true });
  });

  test.each(['a/b', 'x'.repeat(32), ''])('refuses a sheet named "%s"', (name) => {
    expect(() => writeXlsx({ sheets: [sheetOf(name, {})], names: [] })).toThrow('cannot be named');
  });
});

describe("another writer's file", () => {
  test('is read with its shared formulas, rich text and names', () => {
    const { sheets, names } = readXlsx(foreign);
    expect(sheets[0].cells).toMatchObject({
      A1: { value: 'ztop' },
      A2: { value: 10, style: { font: 'Courier New', size: 12, format: '0.0' } },
      B4: { value: 60, formula: 'A4*2' },
      D2: { value: 7, formula: 'ESTAI.NBR6123_S2(A2,"II","A")' },
    });
    expect(names).toEqual([{ name: 'Heights', formula: 'Data!$A$2:$A$4' }]);
  });

  test('is read with prefixed elements and with no addresses', () => {
    const xml =
      '<x:worksheet xmlns:x="urn:main"><x:sheetData><x:row/><x:row><x:c/><x:c><x:v>4</x:v></x:c></x:row></x:sheetData></x:worksheet>';
    expect(readXlsx(withParts(foreign, { [SHEET]: xml })).sheets[0].cells).toEqual({ B2: { value: 4 } });
  });

  test('keeps every byte of every part when nothing changed', () => {
    expect(changedParts(writeXlsx(readXlsx(foreign), foreign).bytes)).toEqual([]);
  });

  test('keeps all but the edited cell, and what we cannot say of its style', async () => {
    const workbook = readXlsx(foreign);
    const { cells } = workbook.sheets[0];
    cells.A2 = { value: 11, style: { ...cells.A2.style, bold: true } };
    const { bytes, losses } = writeXlsx(workbook, foreign);
    expect(losses).toEqual([]);
    expect(changedParts(bytes).filter((path) => !/webextension|Content_Types|^_rels/.test(path))).toEqual([
      'xl/styles.xml',
      SHEET,
    ]);
    const sheet = (await readElsewhere(bytes)).worksheets[0];
    expect(sheet.getCell('A2')).toMatchObject({
      value: 11,
      font: { bold: true, name: 'Courier New' },
      alignment: { textRotation: 45 },
    });
    expect(sheet.getCell('A1').value).toHaveProperty('richText');
    expect(sheet.getCell('A3').note).toBe('measured');
  });

  test('has its lists, notes, table, picture, chart and names follow an inserted row and a new name', async () => {
    const workbook = readXlsx(foreign);
    const [data, totals] = workbook.sheets;
    const moved = Object.entries(data.cells).map(([address, cell]) => [
      address.replace(/\d+/, (row) => `${+row + 1}`),
      { value: cell.value },
    ]);
    Object.assign(data, {
      name: 'Mast 1',
      cells: Object.fromEntries(moved),
      merges: undefined,
      shifts: [{ axis: 'rows', at: 0, count: 1 }],
    });
    totals.cells.A1.formula = "SUM('Mast 1'!B3:B5)";
    const { bytes, losses } = writeXlsx(workbook, foreign);
    expect(losses).toEqual([]);
    expect(partOf(bytes, 'xl/charts/chart1.xml')).toContain("<c:f>'Mast 1'!$B$3:$B$5</c:f>");
    expect(partOf(bytes, 'xl/tables/table1.xml')).toMatch(/<table [^>]*ref="A9:B11"/);
    expect(partOf(bytes, 'xl/drawings/vmlDrawing1.vml')).toContain('<x:Row>3</x:Row>');
    expect(readXlsx(bytes).names[0].formula).toBe("'Mast 1'!$A$3:$A$5");
    const sheet = (await readElsewhere(bytes)).getWorksheet('Mast 1')!;
    expect(sheet.getCell('A4').note).toBe('measured');
    expect(sheet.getCell('A5').dataValidation.type).toBe('list');
    expect(sheet.getCell('G4').master.address).toBe('F4');
    expect(sheet.getImages()[0].range.tl.nativeRow).toBe(5);
  });

  test('says so when a deleted column breaks a table', () => {
    const workbook = readXlsx(foreign);
    Object.assign(workbook.sheets[0], { cells: {}, shifts: [{ axis: 'columns', at: 0, count: -1 }] });
    const { bytes, losses } = writeXlsx(workbook, foreign);
    expect(losses.map(({ en }) => en)).toEqual([expect.stringContaining('The table "Guys"')]);
    expect(partOf(bytes, SHEET)).not.toMatch(/dataValidation|<tablePart /);
    expect(readXlsx(bytes).names[0].formula).toBe('#REF!');
  });

  test('loses a deleted sheet with its parts, and takes a new one with a picture', async () => {
    const [, totals, notes] = readXlsx(foreign).sheets;
    const picture = { png: PNG, row: 2, column: 1, width: 40, height: 30, description: '<mast>' };
    const { bytes } = writeXlsx(
      { sheets: [notes, { ...sheetOf('New', { A1: 1 }), pictures: [picture] }, totals], names: [] },
      foreign,
    );
    expect(Object.keys(unzipSync(bytes)).filter((path) => /table|comments/.test(path))).toEqual([]);
    const { worksheets } = await readElsewhere(bytes);
    expect(worksheets.map(({ name }) => name)).toEqual(['Notes', 'New', 'Totals']);
    expect(worksheets[1].getImages()[0].range.tl).toMatchObject({ nativeRow: 2, nativeCol: 1 });
  });
});

describe('a file that cannot be read', () => {
  test('is refused by its unpacked size, before it is unpacked', () => {
    const bytes = Buffer.from(zipSync({ 'xl/big.xml': new Uint8Array(10) }, { level: 0 }));
    const SIZE_IN_DIRECTORY = 24;
    bytes.writeUInt32LE(LIMITS.workbookBytes + 1, bytes.lastIndexOf('PK\x01\x02') + SIZE_IN_DIRECTORY);
    expect(() => readXlsx(bytes)).toThrow(
      expect.objectContaining({ code: 'limit', message: expect.stringContaining('128 MB') }),
    );
  });

  test('is refused by the size of its sheets, before they are parsed', () => {
    const bytes = zipSync({ ...unzipSync(foreign), [SHEET]: new Uint8Array(LIMITS.workbookXml) }, { level: 0 });
    expect(() => readXlsx(bytes)).toThrow(
      expect.objectContaining({ code: 'limit', message: expect.stringContaining('32 MB') }),
    );
  });

  test.each([
    ['a text', new TextEncoder().encode('z;V0\n1;2'), 'not an .xlsx'],
    ['an empty file', new Uint8Array(), 'not an .xlsx'],
    ['half a file', foreign.slice(0, foreign.length / 2), 'damaged'],
    ['another zip', zipSync({ 'word/document.xml': new Uint8Array(1) }), 'not an .xlsx'],
    ['a file with a password', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0]), 'password'],
    ['broken XML', withParts(foreign, { [SHEET]: (xml) => xml.slice(0, 900) }), SHEET],
    ['XML with entities', withParts(foreign, { [SHEET]: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>' }), 'document type'],
  ])('is named for what it is: %s', (_, bytes, words) => {
    expect(() => readXlsx(bytes)).toThrow(
      expect.objectContaining({ code: 'workbook', message: expect.stringContaining(words) }),
    );
  });
});
