import { describe, expect, test, vi } from 'vitest';
import { HOSTS, inExcel, region, sheetOf } from './support.ts';

const SHAPE = '=ESTAI.CABLE_SHAPE(A1:C1,A2:C2,51,1e7,10,,"points=3")';
const workbook = () => ({
  sheets: [
    sheetOf(
      'Cable',
      [
        [0, 0, 40],
        [30, 0, 0],
        ['text', true, '', { error: '#N/A' }],
      ],
      { B5: SHAPE },
    ),
    sheetOf('Empty', []),
  ],
  names: [
    { name: 'Top', formula: 'Cable!$A$1:$C$1' },
    { name: 'Top', formula: 'Cable!$A$2:$C$2', sheet: 'Empty' },
  ],
});

describe.each(HOSTS)('%s as a host', (_, open) => {
  test('reads values, errors, formulas and the used range', async () => {
    const { host } = await open(workbook());
    expect(await host.sheetNames()).toEqual(['Cable', 'Empty']);
    expect(await host.read(region('Cable', 'A2:D3'))).toEqual([
      [30, 0, 0, null],
      ['text', true, null, '#N/A'],
    ]);
    expect(await host.formulas('Cable')).toEqual([{ row: 4, column: 1, formula: SHAPE, value: 's [m]' }]);
    expect(await host.formulas('Empty')).toEqual([]);
    expect(await host.used('Cable')).toEqual(region('Cable', 'A1:F8'));
    expect(await host.used('Empty')).toEqual(region('Empty', 'A1'));
  });

  test('finds a spill from any of its cells, and a name in its scope', async () => {
    const { host } = await open(workbook());
    for (const cell of ['B5', 'F8']) expect(await host.spill(region('Cable', cell))).toEqual(region('Cable', 'B5:F8'));
    expect(await host.spill(region('Cable', 'A5'))).toEqual(region('Cable', 'A5'));
    expect(await host.read(region('Cable', 'B8'))).toEqual([[51]]);
    expect(await host.named('top', 'Cable')).toEqual(region('Cable', 'A1:C1'));
    expect(await host.named('Top', 'Empty')).toEqual(region('Cable', 'A2:C2'));
    expect(await host.named('Other', 'Cable')).toBeUndefined();
  });

  test('writes a text as a text, whatever it looks like', async () => {
    const { host } = await open(workbook());
    const texts = ['=1+1', '0 120 240', '1/4', '+55', 'TRUE', "'quoted", '<b>x</b>', '5/16"', '1.500'];
    await host.write(region('Empty', 'A1:I1'), [texts]);
    expect(await host.read(region('Empty', 'A1:I1'))).toEqual([texts]);
    await host.write(region('Empty', 'A1:C1'), [[null, { formula: '=1+2' }, false]]);
    expect((await host.formulas('Empty')).map(({ column, formula }) => [column, formula])).toEqual([[1, '=1+2']]);
    expect((await host.read(region('Empty', 'A1:C1')))[0].toSpliced(1, 1)).toEqual([null, false]);
  });

  test('selects on another sheet, and adds a sheet without the saved values of its spills', async () => {
    const { host, settled } = await open(workbook());
    await host.select(region('Empty', 'B2:C4'));
    expect(await host.selection()).toEqual(region('Empty', 'B2:C4'));
    const cells = {
      A1: { value: 'stale', formula: '1+1', spill: 'A1:B1' },
      B1: { value: 'stale' },
      A2: { value: '=kept' },
    };
    await host.addSheets([{ name: 'New', cells }]);
    await settled?.();
    expect((await host.selection()).sheet).toBe('New');
    expect(await host.read(region('New', 'B1'))).toEqual([[null]]);
    expect(await host.read(region('New', 'A2'))).toEqual([['=kept']]);
    expect((await host.formulas('New')).map(({ formula }) => formula)).toEqual(['=1+1']);
  });
});

describe('in Excel', () => {
  test("a template's sheet gets its formats, lists and page", async () => {
    const { host, log } = await inExcel(workbook());
    const style = {
      bold: true,
      fill: '#FFF2CC',
      format: '0.00',
      borders: { bottom: { line: 'medium', colour: '#112233' } },
    };
    await host.addSheets([
      {
        name: 'T',
        cells: { A1: { value: 1, style }, B1: { value: 2, style }, D1: { value: 3, style } },
        columnWidths: { 0: 20 },
        merges: ['A3:C3'],
        hideGridlines: true,
        pinned: { rows: 2, columns: 0 },
        page: { landscape: true, breaks: [40] },
        dropDowns: [{ range: 'B5', choices: ['I', 'II'] }],
        highlights: [{ range: 'A1:A9', formula: 'A1>1', style: { colour: '#CC0000' } }],
      },
    ]);
    expect(log.filter((line) => line.includes('fill.color'))).toEqual([
      'T!A1:B1.format.fill.color = "#FFF2CC"',
      'T!D1.format.fill.color = "#FFF2CC"',
    ]);
    expect(log).toEqual(
      expect.arrayContaining([
        'T!A1:B1.format.font.bold = true',
        'T!A1:B1.numberFormat = [["0.00"]]',
        'T!A1:B1.format.borders.getItem(EdgeBottom).weight = "Medium"',
        'T!A1.format.columnWidth = 105',
        'T!A3:C3.merge()',
        'T.showGridlines = false',
        'T.freezePanes.freezeRows(2)',
        'T.pageLayout.orientation = "Landscape"',
        'T.horizontalPageBreaks.add(A41)',
        'T!B5.dataValidation.rule = {"list":{"inCellDropDown":true,"source":"I,II"}}',
        'T!A1:A9.conditionalFormats.add(Custom).custom.rule.formula = "=A1>1"',
      ]),
    );
  });

  test('a picture is put at its cell, sized in points', async () => {
    const { host, log } = await inExcel(workbook());
    await host.addPicture('Cable', {
      png: new Uint8Array([1, 2, 3]),
      row: 2,
      column: 5,
      width: 400,
      height: 200,
      description: 'Plan',
    });
    const settings = ['top = 30', 'left = 240', 'width = 300', 'height = 150', 'altTextDescription = "Plan"'];
    expect(log.slice(1)).toEqual(settings.map((setting) => `Cable.shapes.addImage(AQID).${setting}`));
  });

  test('the file comes in slices, and is closed', async () => {
    const bytes = Uint8Array.from({ length: 150_000 }, (_, at) => at % 251);
    const { host, state } = await inExcel(workbook(), bytes);
    const file = await host.file();
    expect([file.name, Buffer.compare(file.bytes, bytes), state.openFiles]).toEqual(['Book.xlsx', 0, 0]);
  });

  test('a large range is read in parts', async () => {
    const { host, state } = await inExcel({ sheets: [sheetOf('Long', [[1]], { CV1001: 2 })], names: [] });
    const rows = await host.read(region('Long', 'A1:CV1001'));
    expect([rows.length, rows[0][0], rows[1000][99], state.syncs]).toEqual([1001, 1, 2, 2]);
  });

  test('a hidden pane is not told of changes until it is shown again', async () => {
    const { host, handlers } = await inExcel(workbook());
    const listener = vi.fn();
    host.watch(listener);
    await vi.waitUntil(() => handlers.calculated, { interval: 1 });
    for (const name of ['selection', 'activated', 'changed', 'calculated']) handlers[name]();
    handlers.visibility({ visibilityMode: 'Hidden' });
    handlers.changed();
    expect(listener).toHaveBeenCalledTimes(4);
    handlers.visibility({ visibilityMode: 'Taskpane' });
    expect(listener).toHaveBeenCalledTimes(5);
  });
});
