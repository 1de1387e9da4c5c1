import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { createCalculator } from '../../../addin/runtime/calculator.ts';
import { Study } from '../../../addin/taskpane/model/study.ts';
import { optionsOf, withOptions } from '../../../addin/taskpane/subject/options.ts';
import { findSubject } from '../../../addin/taskpane/subject/subject.ts';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { HOSTS, inExcel, paneOn, region, sheetOf } from './support.ts';

const MAST = readCsv(readFileSync('test/data/samples/mast-60m.csv')) as any[][];
const LOOK = { language: 'en', width: 300, height: 300 } as const;
/** The model stands at B3:I23, so that a place in it is not the same as a place in the sheet. */
const mastSheet = (more = {}) => sheetOf('Mast', [[], [], ...MAST.map((row) => ['', ...row])], more);
const MODEL = region('Mast', 'B3:I23');

async function studyOf(sheet, selected, language = 'en', calculator = createCalculator()) {
  const { host, sheets } = await inExcel({ sheets: [sheet], names: [] });
  await host.select(region(sheet.name, selected));
  const study = new Study(paneOn(host, language, calculator));
  await study.look();
  return { study, cells: sheets.get(sheet.name)!, picture: () => study.painting!.drawing!.draw('plan', LOOK) };
}

describe.each(HOSTS)('what is selected in %s', (_, open) => {
  test('a model is found from its own cells, from a result, from another sheet and from nowhere', async () => {
    const results = sheetOf('Results', [], {
      A1: '=IFERROR(INDEX(ESTAI.TOWER_SOLVE(Tower,"guys"),2,7),0)',
      A3: '=estai.tower_solve(mast!B3:I23,"displacements","storm","unstable=allow")',
    });
    const { host } = await open({
      sheets: [mastSheet({ K1: '=ESTAI.TOWER_SOLVE($B$3:$I$23)' }), results],
      names: [{ name: 'Tower', formula: 'Mast!$B$3:$I$23' }],
    });
    const at = async (sheet, cell) => (await host.select(region(sheet, cell)), findSubject(host));
    for (const [sheet, cell] of [
      ['Mast', 'E12'],
      ['Mast', 'M2'],
      ['Mast', 'Z99'],
      ['Results', 'A1'],
    ]) {
      expect((await at(sheet, cell)).model).toMatchObject({ region: MODEL, solver: 'TOWER_SOLVE', checked: false });
    }
    const { model, formula, table } = await at('Results', 'C9');
    expect([model!.region, model!.options!.pairs, formula!.cell]).toEqual([
      MODEL,
      ['unstable=allow'],
      region('Results', 'A3'),
    ]);
    expect(table!.cells[0][2]).toBe('ux [m]');
  });

  test('so is one that no formula takes yet, and one that a formula spills', async () => {
    const spilled = sheetOf('Spilled', [], { A1: '=ESTAI.TOWER_MODEL("net")', Z1: '=ESTAI.NET_SOLVE(A1#,"geometry")' });
    const { host } = await open({ sheets: [mastSheet(), spilled], names: [] });
    expect((await findSubject(host)).model!.solver).toBe('TOWER_SOLVE');
    await host.select(region('Spilled', 'Z1'));
    const { model } = await findSubject(host);
    expect([model!.solver, model!.cells.length]).toEqual(['NET_SOLVE', (evaluate('TOWER_MODEL', 'net') as any).length]);
  });
});

test('the picture follows an edit, and nothing is computed again for a move within the model', async () => {
  const calculator = createCalculator();
  const call = vi.spyOn(calculator, 'call');
  const { study, cells, picture } = await studyOf(
    mastSheet({ K1: '=ESTAI.TOWER_SOLVE(B3:I23)' }),
    'B3',
    'en',
    calculator,
  );
  expect(picture()).toContain('42 m, 120°');
  call.mockClear();
  await study.look();
  expect(call).not.toHaveBeenCalled();
  cells.E15.value = '0 130 240';
  await study.look();
  expect(picture()).toContain('42 m, 130°');
});

test.each([
  ['en', /is not a number|not a unit|number/],
  ['pt', /número|unidade/],
])('an error leads to its cell, in %s, and hides the formulas that it fails', async (language, words) => {
  const { study } = await studyOf(mastSheet({ F13: 'far', K1: '=ESTAI.TOWER_SOLVE(B3:I23)' }), 'K1', language);
  expect(study.findings).toEqual([
    { level: 'error', message: expect.stringMatching(words), region: region('Mast', 'F13') },
  ]);
});

test('a warning leads to its cell', async () => {
  const { study } = await studyOf(mastSheet({ I14: 0.1 }), 'A1');
  expect(study.findings).toContainEqual({
    level: 'warning',
    message: expect.stringContaining('pretension share'),
    region: region('Mast', 'I14'),
  });
});

test("an error in any other function leads to its argument's cell, and other failing formulas are listed", async () => {
  const sheet = sheetOf('S', [[90], ['high']], {
    C1: '=ESTAI.CATENARY(A1,A2,100,10,1e7)',
    C5: '=ESTAI.CATENARY(A1,ROW()&"x",100,10,1e7)',
  });
  expect((await studyOf(sheet, 'C1')).study.findings!.map((each) => each.region)).toEqual([region('S', 'A2')]);
  const { study } = await studyOf(sheet, 'C5');
  expect(study.subject!.formula!.operands).toBeUndefined();
  expect(study.findings!.map((each) => each.region)).toEqual([region('S', 'C1'), region('S', 'C5')]);
});

test('a selected TOWER_MODES is animated with its own count and options', async () => {
  const { study, cells } = await studyOf(mastSheet({ K1: '=ESTAI.TOWER_MODES(B3:I23,3,,"guy springs=EA/L")' }), 'L2');
  const [{ choices }] = study.painting!.offers;
  expect([study.painter!.id, study.painting!.offers.length, choices.length]).toEqual(['modes', 1, 3]);
  expect(choices[2].label).toContain(`3: ${Number(cells.L4.value.toPrecision(3))} Hz`);
});

test('a long run, or one that was cancelled, is made again only when asked for', async () => {
  for (const [name, value] of [
    ['TOWER_GUSTS', 'quantity'],
    ['CATENARY', '#N/A'],
  ]) {
    const { host, sheets } = await inExcel({ sheets: [sheetOf('S', [])], names: [] });
    sheets.get('S')!.A1 = { value, formula: `ESTAI.${name}(1)` };
    const call = vi.fn(async () => ({ value: 1, messages: [{ level: 'warning', message: 'Mind this.' }] }));
    const study = new Study(paneOn(host, 'en', { call } as any));
    await study.look();
    expect([study.unread, call.mock.calls]).toEqual([true, []]);
    await study.compute(true);
    expect([study.unread, study.findings!.at(-1)!.message]).toEqual([false, 'Mind this.']);
  }
});

test('a calculated argument is worked out, and a cable is drawn from anywhere on its sheet', async () => {
  const formula = '=ESTAI.CABLE_SHAPE(A1:C1,A2:C2*2,(A3+B3)/(1+1),1e7,HSTACK(0,A3/50,-10),,"points="&C3)';
  const { study, picture } = await studyOf(
    sheetOf(
      'S',
      [
        [0, 0, 40],
        [15, 0, 0],
        [50, 52, 3],
      ],
      { A5: formula },
    ),
    'H20',
  );
  const values = study.subject!.formula!.operands!.map(({ value }) => value);
  expect(values).toEqual([[[0, 0, 40]], [[30, 0, 0]], 51, 1e7, [[0, 1, -10]], null, 'points=3']);
  expect([study.painter!.id, picture()]).toEqual(['cable', expect.stringContaining(' N</text>')]);
});

test("a mount's error leads to its cell from within the model", async () => {
  const mount = evaluate('TOWER_MODEL', 'mount') as any[][];
  const cell = `B${mount.findIndex(([key]) => /^mass/.test(key)) + 1}`;
  const sheet = sheetOf('S', mount, { [cell]: 'heavy', H1: `=ESTAI.MOUNT_RESPONSE(A1:C${mount.length})` });
  expect((await studyOf(sheet, 'A2')).study.findings).toMatchObject([{ level: 'error', region: region('S', cell) }]);
});

test('a mast that cannot stand is still drawn', async () => {
  const { study, picture } = await studyOf(sheetOf('S', MAST.slice(0, 6)), 'A1');
  await study.choosePainter('deflected');
  expect(study.findings).toMatchObject([{ level: 'error', message: study.painting!.fault!.message }]);
  expect(picture()).toContain('<path');
});

test.each([
  ['mast', 'TOWER_SOLVE'],
  ['guyed', 'TOWER_SOLVE'],
  ['frame', 'FRAME_SOLVE'],
  ['net', 'NET_SOLVE'],
])('every picture of the starting %s is drawn, from a model in Portuguese', async (kind, solver) => {
  const { study, picture } = await studyOf(
    sheetOf('S', evaluate('TOWER_MODEL', kind, 'language=pt') as any),
    'A1',
    'pt',
  );
  expect([study.subject!.model!.solver, study.painters.length >= 3]).toEqual([solver, true]);
  const pictures = new Set();
  for (const { id } of study.painters) {
    await study.choosePainter(id);
    expect([id, study.painting!.fault]).toEqual([id, undefined]);
    expect(picture()).not.toMatch(/NaN|undefined|Infinity/);
    pictures.add(picture());
  }
  expect(pictures.size).toBe(study.painters.length);
});

test('a history is charted from its cells, and bare values against their argument', async () => {
  const sheet = sheetOf('S', [[10], [20], [40], [80]], {
    B1: '=ESTAI.NBR6123_S2(A1:A4,"II","A")',
    D1: '=ESTAI.WILSON_RESPONSE(2,0,50,10,0.05,,,,"steps=40")',
  });
  expect((await studyOf(sheet, 'E9')).picture()).toMatch(/aria-label="u1 \[mm\] against t \[s\]"/);
  expect((await studyOf(sheet, 'B2')).picture()).toMatch(/aria-label="NBR6123_S2 against z \[m\]"/);
});

test("the pane's calls keep the options that change the answer, and drop those that dress it", () => {
  const typed = optionsOf('TOWER_SOLVE', [
    null,
    'forces',
    'Idioma=pt; unidades=tf, intervals=4; instável=permitir; run=local',
  ]);
  expect(withOptions('TOWER_SOLVE', ['m'], typed, ['language=en'])).toEqual([
    'm',
    null,
    null,
    'instável=permitir; run=local; language=en',
  ]);
  const inCells = optionsOf('TOWER_SOLVE', [
    null,
    null,
    null,
    [
      ['model', 'full'],
      [null, null],
      ['unstable', 'allow'],
    ],
  ]);
  expect(withOptions('FRAME_SOLVE', ['m'], inCells, []).at(-1)).toBe('unstable=allow');
});
