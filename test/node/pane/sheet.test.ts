import { unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { createCalculator } from '../../../addin/runtime/calculator.ts';
import { fitNumber } from '../../../addin/sheet/general-numbers.ts';
import { withCommas } from '../../../addin/sheet/typing.ts';
import { readXlsx } from '../../../addin/workbook/xlsx/read.ts';
import { writeXlsx } from '../../../addin/workbook/xlsx/write.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { inUniver, region, sheetOf } from './support.ts';

const alone = (sheet) => ({ sheets: [sheet], names: [] });
const cable = (more) =>
  sheetOf('S', [[0, 0, 40], [30, 0, 0], ['points=3']], {
    A5: '=ESTAI.CABLE_SHAPE(A1:C1,A2:C2,51,1e7,10,,A3)',
    ...more,
  });
const spying = (call) => ({ ...createCalculator(), call });

describe('formulas', () => {
  test('a spilled result keeps every digit', async () => {
    const { host } = await inUniver(alone(cable({})));
    expect(await host.read(region('S', 'A5:E8'))).toEqual(
      evaluate('CABLE_SHAPE', [[0, 0, 40]], [[30, 0, 0]], 51, 1e7, 10, null, 'points=3'),
    );
  });

  test('A5# follows a spill that grows and shrinks, and stays as it was typed', async () => {
    const { host, book, settled } = await inUniver(alone(cable({ H1: '=ROWS(A5#)', H2: '="#"&ROWS(S!A5#)' })));
    for (const points of [9, 4]) {
      await host.write(region('S', 'A3'), [[`points=${points}`]]);
      await settled();
      expect(await host.read(region('S', 'H1:H2'))).toEqual([[points + 1], [`#${points + 1}`]]);
    }
    const { cells } = book.toPlainData().sheets[0];
    expect([cells.H1.formula, cells.A5.spill, cells.A10]).toEqual(['ROWS(A5#)', 'A5:E9', undefined]);
  });

  test('a spill, and what refers to it, follow inserted and deleted rows and leave nothing behind', async () => {
    const { book, settled } = await inUniver(alone(cable({ H1: '=ROWS(A5#)' })));
    const sheet = book.workbook.getActiveSheet();
    const edits = [
      [() => sheet.insertRows(3, 2), 7],
      [() => sheet.insertRows(8, 1), 7],
      [() => sheet.deleteRows(3, 3), 4],
    ] as const;
    for (const [edit, top] of edits) {
      edit();
      await settled();
      const { cells } = book.toPlainData().sheets[0];
      expect([cells.H1.formula, cells.H1.value]).toEqual([`ROWS(A${top}#)`, 4]);
      expect(Object.keys(cells).filter((at) => at[0] === 'E')).toEqual([0, 1, 2, 3].map((row) => `E${top + row}`));
    }
  });

  test('a result that fails or is blocked leaves no old values, and spares what blocks it', async () => {
    const { host, book, settled, messageAt } = await inUniver(alone(cable({})));
    const below = () => Object.entries(book.toPlainData().sheets[0].cells).filter(([at]) => Number(at.slice(1)) >= 5);
    await host.write(region('S', 'A3'), [['pints=3']]);
    await settled();
    expect(below().map(([at, { value }]) => [at, value])).toEqual([['A5', { error: '#VALUE!' }]]);
    expect(messageAt('sheet-0', 4, 0)).toContain('"pints"');
    await host.write(region('S', 'B5'), [['mine']]);
    await host.write(region('S', 'A3'), [['points=3']]);
    await settled();
    expect(below().map(([at, { value, spill }]) => [at, value, spill])).toEqual([
      ['A5', { error: '#SPILL!' }, undefined],
      ['B5', 'mine', undefined],
    ]);
  });

  test("a file's saved results show until they are recomputed, and then are gone", async () => {
    const stale = sheetOf('S', [
      ['old', 'old'],
      ['old', 'old'],
      ['old', 'old'],
    ]);
    Object.assign(stale.cells.A1, { formula: 'ESTAI.STRAND(1)', spill: 'A1:B3' });
    const { host, book, settled } = await inUniver(
      alone(sheetOf('S', [])),
      spying(async () => ({ value: [[1], [2]] })),
    );
    const reopen = () => book.show('Stale.xlsx', alone(stale));
    for (const load of [reopen, () => host.addSheets([{ ...stale, name: 'T' }])]) {
      load();
      const cells = region(book.workbook.getActiveSheet().getSheetName(), 'A1:B3');
      expect((await host.read(cells)).flat()).toEqual(Array(6).fill('old'));
      await settled();
      expect((await host.read(cells)).flat()).toEqual([1, null, 2, null, null, null]);
    }
  });

  test('a workbook opened while another is computing gets its own results', async () => {
    let started = false;
    const call = (_, [input], { signal }) =>
      new Promise((resolve) => {
        started ||= input === 1;
        if (input === 1) signal.addEventListener('abort', () => resolve({ value: [[1], [1]] }));
        else resolve({ value: input });
      });
    const { host, book, settled } = await inUniver(alone(sheetOf('S', [])), spying(call));
    await host.write(region('S', 'A1'), [[{ formula: '=ESTAI.STRAND(1)' }]]);
    await vi.waitUntil(() => started, { interval: 5, timeout: 30_000 });
    book.show('Next.xlsx', alone(sheetOf('S', [], { B1: '=ESTAI.STRAND(2)' })));
    await settled();
    expect(await host.read(region('S', 'A1:B2'))).toEqual([
      [null, 2],
      [null, null],
    ]);
  });

  test('a conditional format makes no false circle', async () => {
    const highlights = [{ range: 'A10:D20', formula: 'AND(ISERROR(A10),ISERROR($A$9))', style: { colour: '#FFFFFF' } }];
    const { host } = await inUniver(alone({ ...sheetOf('S', [[], [3]], { A9: '=SUM(A2:B2)' }), highlights }));
    expect([await host.read(region('S', 'A2:B2')), await host.read(region('S', 'A9'))]).toEqual([[[3, null]], [[3]]]);
  });

  test('texts pass both ways unread, and blanks as null', async () => {
    const texts = ['1.500', '5%', 'TRUE', '=1+1', '{1,2}', '"a"', '1/4'];
    const call = vi.fn(async () => ({ value: [texts], messages: [] }));
    const sheet = sheetOf('S', [[...texts, '', { error: '#N/A' }]], { A3: '=ESTAI.STRAND(A1:I1,,"5/16""",A1)' });
    const { host } = await inUniver(alone(sheet), spying(call));
    expect(call.mock.calls[0].slice(0, 2)).toEqual(['STRAND', [[[...texts, null, '#N/A']], null, '5/16"', '1.500']]);
    expect(await host.read(region('S', 'A3:G3'))).toEqual([texts]);
  });

  test('editing an input cancels its run, whose result never shows', async () => {
    const signals: AbortSignal[] = [];
    const call = (_, [input], { signal }) =>
      new Promise((resolve) => {
        const answer = () => resolve({ value: input * 10, messages: [] });
        if (input !== 2) return answer();
        signals.push(signal);
        signal.addEventListener('abort', answer);
      });
    const { host, book } = await inUniver(alone(sheetOf('S', [[1]], { B1: '=ESTAI.STRAND(A1)' })), spying(call));
    const shown = new Set();
    host.watch(() => shown.add(book.workbook.getActiveSheet().getRange('B1').getValue()));
    await host.write(region('S', 'A1'), [[2]]);
    await vi.waitUntil(() => signals.length > 0, { interval: 5, timeout: 30_000 });
    await host.write(region('S', 'A1'), [[3]]);
    expect(readXlsx((await book.toFile()).bytes).sheets[0].cells.B1.value).toBe(30);
    expect([signals[0].aborted, shown.has(20)]).toEqual([true, false]);
  });
});

describe('files', () => {
  const style = {
    ...{ font: 'Georgia', size: 9, bold: true, italic: true, underline: true, strike: true, wrap: true, indent: 2 },
    ...{ colour: '#112233', fill: '#FFF2CC', format: '0.0%', align: 'right', verticalAlign: 'center' },
    borders: { top: { line: 'hair', colour: '#445566' }, left: { line: 'mediumDashed', colour: '#000000' } },
  };
  const original = () =>
    writeXlsx({
      sheets: [
        {
          name: "O'Neil 1",
          cells: {
            ...sheetOf('', [[0.1 + 0.2, '007', true, '=text', '#N/A', { error: '#DIV/0!' }, 'two\nlines']]).cells,
            A3: { value: 1, style },
            B3: { value: 2, formula: 'A3*2' },
          },
          columnWidths: { 0: 12.7109375, 8: 0 },
          rowHeights: { 1: 31.7, 9: 0 },
          merges: ['A5:C6'],
          pinned: { rows: 1, columns: 0 },
          dropDowns: [{ range: 'A3', choices: ['1', '2'] }],
          highlights: [{ range: 'A3:B3', formula: 'A3>1', style: { fill: '#FFCCCC' } }],
        },
        { name: 'Hidden', hidden: true, cells: { A1: { value: 1, formula: 'Unit' } } },
      ],
      names: [{ name: 'Unit', formula: "'O''Neil 1'!$A$3" }],
    } as any).bytes;

  test('a workbook that is opened and saved comes back part for part', async () => {
    const { book } = await inUniver(original());
    const { bytes, losses } = await book.toFile();
    expect(readXlsx(bytes)).toEqual(readXlsx(original()));
    expect(unzipSync(bytes)).toEqual(unzipSync(original()));
    expect([losses, book.edited]).toEqual([[], false]);
  });

  test("inserted rows carry the file's lists and names along, and an undone deletion leaves them whole", async () => {
    const { book } = await inUniver(original());
    book.workbook.getActiveSheet().deleteRows(2, 1);
    book.workbook.undo();
    book.workbook.getActiveSheet().insertRows(1, 2);
    const { sheets, names } = readXlsx((await book.toFile()).bytes);
    expect([sheets[0].dropDowns![0].range, sheets[0].cells.B5.formula, book.edited]).toEqual(['A5', 'A5*2', true]);
    expect(names[0].formula).toBe("'O''Neil 1'!$A$5");
  });

  test('saving says which formulas it could not compute', async () => {
    const { book } = await inUniver(alone(sheetOf('S', [], { C2: '=OTHER.ADDIN(1)' })));
    const { bytes, losses } = await book.toFile();
    expect(losses.map(({ en }) => en)).toEqual([expect.stringContaining('S!C2')]);
    expect(readXlsx(bytes).sheets[0].cells.C2.formula).toBe('OTHER.ADDIN(1)');
  });

  test('a duplicated sheet is saved as a sheet of its own', async () => {
    const { book } = await inUniver(original());
    book.workbook.duplicateActiveSheet();
    const { sheets } = readXlsx((await book.toFile()).bytes);
    expect(new Set(sheets.map(({ id }) => id)).size).toBe(3);
    expect(sheets[1].cells.A3).toEqual(sheets[0].cells.A3);
  });

  test('a file that is no workbook leaves the open one as it is', async () => {
    const { book, host } = await inUniver(original());
    expect(() => book.open('notes.xlsx', new TextEncoder().encode('plain text'))).toThrow(/xlsx/);
    expect([book.name, await host.sheetNames()]).toEqual(['Book.xlsx', ["O'Neil 1", 'Hidden']]);
  });
});

test.each([
  ['=ESTAI.CATENARY(90;30,5;100;10;"rigid")', '=ESTAI.CATENARY(90,30.5,100,10,"rigid")'],
  ['=F(A1;2;"a=1,5; b=2";{1,2;3,4})', '=F(A1,2,"a=1,5; b=2",{1,2;3,4})'],
  ["=F('a;1,2'!B1;0,5)", "=F('a;1,2'!B1,0.5)"],
  ['=F(1,5,{1;2},"x;y")', '=F(1,5,{1;2},"x;y")'],
])('%s is stored as %s', (typed, stored) => expect(withCommas(typed)).toBe(stored));

test.each([
  [3.7317883250731674, '3.731788'],
  [-529.73633, '-529.736'],
  [12345678.9, '12345679'],
  [0.000001234, '1.2E-6'],
  [2.75e11, '2.8E+11'],
  [0, '0'],
])('%d fits eight characters as %s', (value, shown) => expect(fitNumber(value, 8)).toBe(shown));
