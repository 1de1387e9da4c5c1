import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Call } from '../../../addin/workbook/call.ts';
import type { Cell, CellValue, Sheet, Workbook } from '../../../addin/workbook/workbook.ts';
import { evaluate } from '../../../worker/functions/index.ts';

export const call: Call = (name, args) => evaluate(name, ...args);

/** A text that starts with `=` is a formula that has not been computed. */
export function sheetOf(name: string, given: Record<string, CellValue | Cell>): Sheet {
  const cell = (content: CellValue | Cell): Cell => {
    if (typeof content === 'string' && content.startsWith('=')) return { value: null, formula: content.slice(1) };
    return content !== null && typeof content === 'object' && 'value' in content ? content : { value: content };
  };
  return {
    name,
    cells: Object.fromEntries(Object.entries(given).map(([address, content]) => [address, cell(content)])),
  };
}

export const bookOf = (cells: Record<string, CellValue | Cell>): Workbook => ({
  sheets: [sheetOf('S', cells)],
  names: [],
});

export const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[path]);

export function withParts(bytes: Uint8Array, changes: Record<string, string | ((xml: string) => string)>) {
  const parts = unzipSync(bytes);
  for (const [path, change] of Object.entries(changes)) {
    parts[path] = strToU8(typeof change === 'string' ? change : change(strFromU8(parts[path])));
  }
  return zipSync(parts);
}

/** Another library's reading of a file. */
export const readElsewhere = (bytes: Uint8Array) => new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes) as any);

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** A workbook from another writer, full of things that we do not model. */
export async function foreignWorkbook() {
  const book = new ExcelJS.Workbook();
  const data = book.addWorksheet('Data');
  data.addRows([['z', 'double'], [10], [20], [30]]);
  data.fillFormula('B2:B4', 'A2*2', [20, 40, 60]);
  data.getCell('A1').value = { richText: [{ text: 'z' }, { text: 'top', font: { vertAlign: 'subscript' } }] };
  data.getCell('A2').style = {
    font: { name: 'Courier New', size: 12 },
    alignment: { textRotation: 45 },
    numFmt: '0.0',
  };
  data.getCell('A3').note = 'measured';
  data.getCell('A4').dataValidation = { type: 'list', formulae: ['"30,40"'] };
  data.getCell('D2').value = { formula: '_xldudf_ESTAI_NBR6123_S2(A2,"II","A")', result: 7 };
  data.mergeCells('F3:G3');
  data.addTable({
    name: 'Guys',
    ref: 'A8',
    columns: [{ name: 'id' }, { name: 'T' }],
    rows: [
      ['A', 5],
      ['B', 6],
    ],
  });
  data.addImage(book.addImage({ buffer: PNG as any, extension: 'png' }), 'H5:I7');
  book.addWorksheet('Totals').getCell('A1').value = { formula: 'SUM(Data!B2:B4)', result: 120 };
  book.addWorksheet('Notes').getCell('A1').value = 'untouched';
  book.definedNames.add('Data!$A$2:$A$4', 'Heights');
  return withParts(new Uint8Array(await book.xlsx.writeBuffer()), {
    'xl/charts/chart1.xml': '<c:chartSpace xmlns:c="urn:chart"><c:f>Data!$B$2:$B$4</c:f></c:chartSpace>',
    'customXml/item1.xml': '<firm>ours</firm>',
  });
}
