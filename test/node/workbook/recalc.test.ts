import { describe, expect, test, vi } from 'vitest';
import { findModels, readRange } from '../../../addin/workbook/ranges.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import type { Workbook } from '../../../addin/workbook/workbook.ts';
import { bookOf, call, sheetOf } from './support.ts';

const dynamic = (formula: string, spill: string) => ({ value: null, formula, spill });

async function computed(workbook: Workbook, using = call) {
  const result = await recalculate(workbook, using);
  const { cells } = result.workbook.sheets[0];
  return {
    ...result,
    cells,
    values: Object.fromEntries(Object.entries(cells).map(([address, { value }]) => [address, value])),
  };
}

// The functions that LibreOffice also has are compared with it, in test/e2e/formulas.office.test.ts.
test.each([
  ['XLOOKUP("b",A1:A3,B1:B3)', 20],
  ['XLOOKUP(25,B1:B3,A1:A3,,1)', 'c'],
  ['XLOOKUP("z",A1:A3,B1:B3,"none")', 'none'],
  ['XMATCH(25,B1:B3,-1)', 2],
  ['CONCAT(FILTER(A1:B3,B1:B3>15))', 'b20c30'],
  ['FILTER(A1:A3,B1:B3>99)', { error: '#CALC!' }],
  ['CONCAT(SORT(A1:B3,2,-1))', 'c30b20a10'],
  ['CONCAT(VSTACK(A1:B1,{"x",1}))', 'a10x1'],
  ['CONCAT(HSTACK(B1:B2,A1:A2))', '10a20b'],
  ['CONCAT(TAKE(A1:B3,-2,1),DROP(A1:B3,2))', 'bcc30'],
  ['CONCAT(CHOOSECOLS(A1:B2,2,1),CHOOSEROWS(A1:B3,-1))', '10a20bc30'],
  ['SUM(SEQUENCE(2,2,10,0.5))', 43],
  ['LET(x,B1:B3,y,MAX(x),y/SUM(x))', 0.5],
  ['TRUE>"z"', true],
  ['0.1+0.2=0.3', true],
])('%s', async (formula, expected) => {
  const { values } = await computed(
    bookOf({ A1: 'a', A2: 'b', A3: 'c', B1: 10, B2: 20, B3: 30, D1: dynamic(formula, 'D1') }),
  );
  expect(values.D1).toEqual(expected);
});

describe('a spill', () => {
  test('holds the force of a cable whose length is its chord, and feeds a formula that stands before it', async () => {
    const { values, cells, problems } = await computed(
      bookOf({ A1: '=SQRT(SUMSQ(A3#))', A2: '=C3', A3: '=ESTAI.CABLE_FB({0,0,40},{30,0,0},50,1E7,10)' }),
    );
    expect(problems).toEqual([]);
    expect(cells.A3.spill).toBe('A3:C3');
    expect(values.A2).toBeCloseTo(-2931.26514, 4);
    expect(values.A1).toBeCloseTo(Math.hypot(2007.217479, 2931.26514), 4);
  });

  test('clears the cells that it no longer fills, and keeps their style', async () => {
    const style = { bold: true };
    const { cells, changes } = await computed(
      bookOf({
        A1: { value: 1, formula: 'SEQUENCE(2)', spill: 'A1:A3' },
        A2: 2,
        A3: { value: 3, style },
        B1: { value: 6, formula: 'SUM(A:A)' },
      }),
    );
    expect(cells).toMatchObject({ A1: { spill: 'A1:A2' }, A3: { value: null, style } });
    expect(changes.map(({ cell, after }) => [cell, after])).toEqual([
      ['S!A3', null],
      ['S!B1', 3],
    ]);
  });

  test('never writes over what the user typed', async () => {
    const { values, problems } = await computed(bookOf({ A1: dynamic('SEQUENCE(3)', 'A1'), A3: 'mine' }));
    expect(values).toEqual({ A1: { error: '#SPILL!' }, A3: 'mine' });
    expect(problems).toMatchObject([
      { cell: 'S!A1', kind: 'error', message: { en: expect.stringContaining('A1:A3') } },
    ]);
  });

  test('keeps its range when it was entered with Ctrl+Shift+Enter', async () => {
    const { values } = await computed(bookOf({ A1: { ...dynamic('{1;2}*2', 'A1:A3'), fixed: true } }));
    expect(values).toEqual({ A1: 2, A2: 4, A3: { error: '#N/A' } });
  });

  test('over the whole sheet is refused before its cells are listed', async () => {
    await expect(computed(bookOf({ A1: dynamic('1', 'A1:XFD1048576') }))).rejects.toMatchObject({ code: 'limit' });
  });
});

test('an old formula takes the cell in its own row from a named column', async () => {
  const workbook = { ...bookOf({ A1: 1, A2: 5, B2: '=Height*2' }), names: [{ name: 'Height', formula: 'S!$A:$A' }] };
  expect((await computed(workbook)).values).toEqual({ A1: 1, A2: 5, B2: 10 });
});

test.each([
  ['TODAY()', 'TODAY'],
  ['[1]Other!A1', '[1]Other!A1'],
  ['SUM(Guys[T])', 'Guys[T]'],
  ['"1,5"*2', '1,5'],
  ['MATCH(2,{3,1,2})', 'MATCH'],
  ['A1+1', 'itself'],
  ['SUM(SEQUENCE(9999,9999))', 'limit'],
  ['1+', 'cannot read'],
])('%s keeps its saved value, and says why', async (formula, reason) => {
  const { values, problems } = await computed(bookOf({ A1: { value: 7, formula }, B1: '=A1*2' }));
  expect(values).toEqual({ A1: 7, B1: 14 });
  expect(problems).toMatchObject([{ cell: 'S!A1', kind: 'kept', message: { en: expect.stringContaining(reason) } }]);
});

test("a function's refusal is reported with its cell, unless the formula handles it", async () => {
  const { values, problems } = await computed(
    bookOf({ A1: '=ESTAI.CATENARY(30,40,49,10,"rigid")', A2: '=IFERROR(ESTAI.STRAND("rope"),0)' }),
  );
  expect(values).toEqual({ A1: { error: '#VALUE!' }, A2: 0 });
  expect(problems).toMatchObject([{ cell: 'S!A1', kind: 'error', message: { en: expect.stringContaining('50') } }]);
});

test('many cells that make one call compute it once, and a long chain does not overflow the stack', async () => {
  const counted = vi.fn(() => 1);
  const chain = Array.from({ length: 6000 }, (_, i) => [`A${i + 1}`, `=A${i + 2}+ESTAI.ONE()`]);
  expect((await computed(bookOf(Object.fromEntries(chain)), counted)).values.A1).toBe(6000);
  expect(counted).toHaveBeenCalledOnce();
});

describe('ranges and models', () => {
  const saved = (formula: string) => ({ value: 'stale', formula });
  const workbook = {
    sheets: [
      sheetOf("Joe's mast", { A1: 'sections', A2: 'top [m]', A3: saved('Results!D1*2') }),
      sheetOf('Results', {
        D1: 30,
        A1: saved("ESTAI.TOWER_SOLVE('Joe''s mast'!A1:A3)"),
        A2: saved('INDEX(ESTAI.TOWER_CHECK(Model),2,1)'),
        A3: saved('LET(m,VSTACK(Model,"guys"),ESTAI.TOWER_MODES(m))'),
      }),
    ],
    names: [{ name: 'Model', formula: "'Joe''s mast'!$A$1:$A$3" }],
  };
  const model = [['sections'], ['top [m]'], [60]];

  test.each(["Joe's mast!A1:A3", "'joe''s mast'!a1:a3", 'model', "Joe's mast"])(
    '%s is read, recomputed',
    async (typed) => {
      expect((await readRange(workbook, typed, call)).cells).toEqual(model);
    },
  );

  test.each(['A1:A3', 'Nowhere!A1', 'Results!A0'])('%s is refused, with what there is', async (typed) => {
    await expect(readRange(workbook, typed, call)).rejects.toThrow('"Results", "Model"');
  });

  test('each model that a tower formula reads is found once, with no solve', async () => {
    const never = vi.fn();
    expect(await findModels(workbook, never)).toEqual([
      { address: "'Joe''s mast'!A1:A3", cells: model },
      { address: 'Results!A3', cells: [...model, ['guys']] },
    ]);
    expect(never).not.toHaveBeenCalled();
  });

  test('with no formula, a sheet that holds a model is found', async () => {
    const sheets = [sheetOf('Cover', { A1: 'Job 12' }), sheetOf('Torre', { B2: 'Treliça' })];
    expect((await findModels({ sheets, names: [] }, call)).map(({ address }) => address)).toEqual(['Torre']);
  });
});

test('noise in a phase or a residual is no change, and as much in a force is', async () => {
  const header = {
    A1: { value: 'phase ux [deg]', formula: 'ESTAI.ANY()', spill: 'A1:C2' },
    B1: 'residual',
    C1: 'Fx [kN]',
  };
  const fresh = () => [
    ['phase ux [deg]', 'residual', 'Fx [kN]'],
    [1.001, 3e-11, 1.001],
  ];
  const { changes } = await computed(bookOf({ ...header, A2: 1, B2: 1e-13, C2: 1 }), fresh);
  expect(changes.map(({ cell }) => cell)).toEqual(['S!C2']);
});
