import { describe, expect, test } from 'vitest';
import { areaOf, cellAddress } from '../../addin/workbook/address.ts';
import { COLOURS } from '../../addin/workbook/look.ts';
import { recalculate } from '../../addin/workbook/recalc/recalculate.ts';
import { spilledAddresses } from '../../addin/workbook/spills.ts';
import { isError, type Sheet, type Workbook } from '../../addin/workbook/workbook.ts';
import { readXlsx } from '../../addin/workbook/xlsx/read.ts';
import { call } from '../node/workbook/support.ts';
import { builtTemplates } from './support/templates.ts';

const templates = builtTemplates();
const open = (id: string, language = 'en') =>
  readXlsx(templates.find((each) => each.id === id && each.language === language)!.bytes);

/** The address that stands `down` and `across` from the first cell with this text. */
function near(sheet: Sheet, label: string, down: number, across: number) {
  const { top, left } = areaOf(Object.keys(sheet.cells).find((address) => sheet.cells[address].value === label)!);
  return cellAddress(top + down, left + across);
}

const below = (sheet: Sheet, label: string, down = 1) => sheet.cells[near(sheet, label, down, 0)].value as number;

/** The first sheet, after typing beside these labels. */
async function typed(workbook: Workbook, inputs: Record<string, number | string>) {
  const [sheet] = workbook.sheets;
  for (const [label, value] of Object.entries(inputs)) sheet.cells[near(sheet, label, 0, 1)].value = value;
  const result = await recalculate(workbook, call);
  expect(result.problems).toEqual([]);
  return result.workbook.sheets[0];
}

describe.each(templates)('$id in $language', ({ id, language, bytes }) => {
  const workbook = readXlsx(bytes);

  test('recalculates to its saved values, with no error', async () => {
    const { changes, problems, formulas } = await recalculate(workbook, call);
    expect({ changes, problems }).toEqual({ changes: [], problems: [] });
    expect(formulas).toBeGreaterThan(1);
    expect(workbook.sheets.flatMap(({ cells }) => Object.values(cells)).filter(({ value }) => isError(value))).toEqual(
      [],
    );
  });

  test('marks every number that is typed, offers lists, and can be put into any workbook', () => {
    for (const sheet of workbook.sheets) {
      const spilled = spilledAddresses(sheet);
      for (const [address, { value, formula, style }] of Object.entries(sheet.cells)) {
        if (typeof value === 'number')
          expect(style?.fill === COLOURS.input, address).toBe(!formula && !spilled.has(address));
        expect(formula ?? '').not.toContain('!');
      }
      for (const { choices } of sheet.dropDowns!) expect(choices.join().replaceAll('"', '""').length).toBeLessThan(255);
      expect(sheet.page).toBeDefined();
    }
    expect(workbook.sheets.flatMap(({ dropDowns }) => dropDowns!).length).toBeGreaterThan(0);
    expect(workbook.names).toEqual([]);
  });

  if (language === 'en') return;
  test('has the numbers of the English one', () => {
    const numbers = ({ sheets }: Workbook) =>
      sheets.flatMap(({ cells }) =>
        Object.values(cells).flatMap(({ value }) => (typeof value === 'number' ? value : [])),
      );
    expect(numbers(workbook)).toEqual(numbers(open(id)));
  });
});

test('the wind sheet follows its inputs to the printed S2 and the pressure', async () => {
  const sheet = await typed(open('nbr6123-wind'), { 'V0 [m/s]': 45, class: 'B', group: 3 });
  const AT_40_M = 6;
  expect(below(sheet, 'S2', AT_40_M)).toBeCloseTo(0.98 * 4 ** 0.09, 9);
  expect(below(sheet, 'q [Pa]', AT_40_M)).toBeCloseTo(0.613 * (45 * 0.98 * 4 ** 0.09) ** 2, 6);
});

test('in still air, the cable pulls on its anchor with the pretension that was asked for', async () => {
  const sheet = await typed(open('one-cable'), { 'wind along y [N/m]': 0, 'pretension [kN]': 7 });
  expect(Math.hypot(below(sheet, 'Fx [kN]', 2), below(sheet, 'Fz [kN]', 2))).toBeCloseTo(7, 6);
});

test("Bublitz's cable has the exact force", () => {
  expect(below(open('theses-examples').sheets[0], 'Fx [kN]')).toBeCloseTo(45.10104295, 6);
});

test.each(['guyed-mast', 'self-supporting-tower'])(
  '%s passes as it stands, and has room to fail in a stronger wind',
  async (id) => {
    expect(below(open(id).sheets[0], 'verdict')).toBe('pass');
    expect(below(await typed(open(id), { 'V0 [m/s]': 50 }), 'verdict')).toBe('fail');
  },
);
