import { describe, expect, test, vi } from 'vitest';
import { allFunctions, functionNamed, searchFunctions } from '../../../addin/taskpane/functions/catalogue.ts';
import { insertExample, layOut } from '../../../addin/taskpane/functions/example.ts';
import { freeName } from '../../../addin/taskpane/sheet-names.ts';
import { cellAddress } from '../../../addin/workbook/address.ts';
import { recalculate } from '../../../addin/workbook/recalc/recalculate.ts';
import { HOSTS, paneOn, region, sheetOf } from './support.ts';

test.each(allFunctions())(
  'the example of $name, laid out in cells, makes the call that it describes',
  async (description) => {
    const { entries, region: at } = layOut(description, region('S', 'C4'), 1, 'en');
    const cells = {};
    entries.forEach((row, down) =>
      row.forEach((entry: any, across) => {
        cells[cellAddress(at.top + down, at.left + across)] = entry?.formula
          ? { value: null, formula: entry.formula.slice(1) }
          : { value: entry };
      }),
    );
    const call = vi.fn(() => 1);
    await recalculate({ sheets: [{ name: 'S', cells }], names: [] }, call);
    const filled = (args) => args.map((each) => [each].flat(2).filter((cell) => (cell ?? '') !== ''));
    const [name, args] = call.mock.calls[0] as any;
    expect([name, filled(args)]).toEqual([description.name, filled(description.example)]);
  },
);

describe.each(HOSTS)('inserting an example in %s', (_, open) => {
  const SHAPE = functionNamed('CABLE_SHAPE')!;
  const { region: needed, formulaCell } = layOut(SHAPE, region('S', 'A1'), 1, 'en');
  // Only the result would reach this cell.
  const inTheWay = cellAddress(needed.bottom + 3, 3);

  async function insert(more, answer?: string) {
    const { host } = await open({ sheets: [sheetOf('S', [], more)], names: [] });
    const pane = paneOn(host);
    const ask = vi.spyOn(pane, 'ask').mockResolvedValue(answer);
    await insertExample(pane, SHAPE);
    const formulas = async (sheet) => (await host.formulas(sheet)).map(({ formula }) => formula.split('(')[0]);
    return { host, ask, formulas, mine: (await host.read(region('S', inTheWay)))[0][0] };
  }

  test('empty cells are used at once, and the formula is selected', async () => {
    const { host, ask, formulas } = await insert({});
    expect([ask.mock.calls, await formulas('S'), await host.selection()]).toEqual([
      [],
      ['=ESTAI.CABLE_SHAPE'],
      formulaCell,
    ]);
  });

  test.each([[0], ['mine'], ['=""']])('a cell that holds %j is asked about, and kept on cancel', async (typed) => {
    const { ask, formulas, mine } = await insert({ [inTheWay]: typed });
    expect(ask).toHaveBeenCalledOnce();
    expect([await formulas('S'), mine]).toEqual(typed === '=""' ? [['=""'], null] : [[], typed]);
  });

  test('or it goes on a new sheet', async () => {
    const { formulas, mine } = await insert({ [inTheWay]: 'mine' }, 'elsewhere');
    expect([await formulas('S'), await formulas('CABLE_SHAPE'), mine]).toEqual([[], ['=ESTAI.CABLE_SHAPE'], 'mine']);
  });

  test('or it overwrites, when told to', async () => {
    const { formulas, mine } = await insert({ [inTheWay]: 'mine' }, 'overwrite');
    expect(await formulas('S')).toEqual(['=ESTAI.CABLE_SHAPE']);
    expect(mine).not.toBe('mine');
  });
});

test('the search reads names and both languages, with or without accents', () => {
  const names = (query) => searchFunctions(query).map(({ name }) => name);
  expect(names('=estai.cable fb')[0]).toBe('CABLE_FB');
  expect(names('pressao DINAMICA')).toContain('NBR6123_Q');
  expect(names('dynamic pressure')).toContain('NBR6123_Q');
  expect([names('').length, names('zzz')]).toEqual([allFunctions().length, []]);
});

test('a new sheet takes a free name of at most 31 characters', () => {
  expect(freeName('Mast', ['MAST', 'mast (2)'])).toBe('Mast (3)');
  expect(freeName('x'.repeat(40), ['x'.repeat(31)])).toBe(`${'x'.repeat(27)} (2)`);
});
