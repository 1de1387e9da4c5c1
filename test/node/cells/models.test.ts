import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { modelFile, refusal } from '../towers/support.ts';

const SAMPLE = modelFile('samples/mast-60m');
const guys = (model: unknown, options?: unknown) =>
  evaluate('TOWER_SOLVE', model as any, 'guys', null, options as any) as any[][];
const mapped = (change: (cell: any) => any) => SAMPLE.map((row) => row.map(change));
const replaced = (old: string, typed: unknown) => mapped((cell) => (cell === old ? typed : cell));

describe('one model gives one result', () => {
  const padded = (blank: unknown) => [
    [blank],
    ...mapped((cell) => cell || blank).map((row) => [blank, blank, ...row, blank]),
    [blank, blank],
  ];
  test.each<[string, unknown]>([
    ['blanks as 0', padded(0)],
    ['blanks as ""', padded('')],
    ['blanks as null', padded(null)],
    ['blanks as the text 0,00', padded('0,00')],
    ['numbers as numbers', mapped((cell) => (Number(cell) ? Number(cell) : cell))],
    ['stray spaces', mapped((cell) => `\u00a0${cell.replace(/ /g, '\u00a0 ')} \u200b`)],
    ['captions', [['Site 12'], [], ['', 'Checked in 2026'], ...SAMPLE]],
    ['tables in another order', [...SAMPLE.slice(13), ...SAMPLE.slice(0, 13)]],
    ['one title twice', [...SAMPLE.slice(0, 11), ...SAMPLE.slice(7, 9), ...SAMPLE.slice(11)]],
    ['a unit in a cell', replaced('6900', '6.9 MN')],
  ])('with %s', (_, model) => {
    expect(guys(model)).toEqual(guys(SAMPLE));
  });

  test('in capitals', () => {
    expect(guys(mapped((cell) => cell.toUpperCase())).map((row) => row.slice(1))).toEqual(
      guys(SAMPLE).map((row) => row.slice(1)),
    );
  });
});

test.each<[unknown, string, RegExp, object]>([
  [replaced('275000', '#N/A'), 'error-cell', /^model, row 6, column 2: holds the error "#N\/A"/, { row: 6, column: 2 }],
  [replaced('275000', { type: 'CustomFunctionError', code: '#REF!' }), 'error-cell', /#REF!/, { row: 6, column: 2 }],
  [
    replaced('EI [kN m2]', 'EI'),
    'bad-unit',
    /^sections, row 5, column 3 \(EI\): the header needs its unit/,
    { row: 5, column: 3 },
  ],
  [replaced('EI [kN m2]', 'EI [kN]'), 'bad-unit', /wrong dimension/, { row: 5, column: 3 }],
  [replaced('radius [m]', 'raduis [m]'), 'unknown-name', /The nearest is "radius"/, { row: 9, column: 5 }],
  [replaced('line loads', 'line lods'), 'unknown-name', /The nearest is "line loads"/, { row: 20, column: 1 }],
  [replaced('settings', 'setings'), 'unknown-name', /The nearest is "settings"/, { row: 1, column: 1 }],
  [replaced('sections', 'sectons'), 'unknown-name', /The nearest is "sections"/, { row: 4, column: 1 }],
  [replaced('notes', ''), 'bad-input', /stands under no header/, { row: 17, column: 7 }],
  [replaced('GJ [kN m2]', 'notes'), 'missing', /the column "GJ" is missing/, { row: 5 }],
  [replaced('16500', '-1'), 'bad-input', /must be more than 0/, { row: 6, column: 3 }],
  [replaced('pinned', 'pined'), 'unknown-name', /The nearest is "pinned"/, { row: 2, column: 2 }],
  [[['nothing']], 'missing', /holds no table/, {}],
])('a faulty model is refused with its cause and place (%#)', (model, code, words, place) => {
  expect(refusal(() => guys(model))).toEqual({
    code,
    message: expect.stringMatching(words),
    place: { argument: 1, ...place },
  });
});

test("a model's own language serves its errors too, and the option overrules it", () => {
  const model = [SAMPLE[0], ['idioma', 'pt-BR'], ...replaced('16500', 'x').slice(1)];
  expect(refusal(() => guys(model)).message).toBe('seções, linha 7, coluna 3 (EI): "x" não é um número.');
  expect(refusal(() => guys(model, 'language=en')).message).toBe(
    'sections, row 7, column 3 (EI): "x" is not a number.',
  );
});

describe('options', () => {
  test('are a text, two columns, or a column of texts', () => {
    const expected = guys(SAMPLE, 'output units=kN; header=false');
    expect(expected[0][5]).toBeCloseTo(6.3491887, 6);
    expect(guys(SAMPLE, ' Output_Units = KN , HEADER=não;')).toEqual(expected);
    expect(
      guys(SAMPLE, [
        ['output units', 'kN'],
        [0, 0],
        ['header', false],
      ]),
    ).toEqual(expected);
    expect(guys(SAMPLE, [['output units=kN'], ['header=0']])).toEqual(expected);
    expect(evaluate('TOWER_SOLVE', SAMPLE, 'guys', 'output units=kN; header=false')).toEqual(expected);
  });

  test('output=messages gives what was said in place of the result', () => {
    expect(guys(SAMPLE, 'output=messages')).toEqual([
      ['level', 'message'],
      ['note', expect.stringContaining('elastic')],
    ]);
  });

  test.each([
    ['intervls=6', /"intervls" is not an option here. The nearest is "intervals"/],
    ['intervals=6; intervals=7', /given twice/],
    ['intervals', /has no value/],
    ['intervals=2.5', /option intervals: must be a whole number/],
    ['intervals=0', /at least 1/],
    ['__proto__=1', /not an option here/],
  ])('%s is refused', (options, words) => {
    expect(refusal(() => guys(SAMPLE, options)).message).toMatch(words);
  });
});

test('an unknown function, a missing argument and one too many are named', () => {
  expect(refusal(() => evaluate('TOWER_SOLV'))).toMatchObject({
    code: 'unknown-function',
    message: expect.stringContaining('TOWER_SOLVE'),
  });
  expect(refusal(() => evaluate('estai.tower_solve'))).toMatchObject({ code: 'missing', place: { argument: 1 } });
  expect(refusal(() => evaluate('TOWER_MODEL', 'mast', '', 1)).message).toContain('at most 2 arguments');
});

test('input past the limit is refused before it is read', () => {
  expect(refusal(() => guys(new Array(1_000_001).fill([0])))).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('1000000'),
  });
});
