import { describe, expect, test } from 'vitest';
import { startingFrame } from '../../../worker/functions/frames/starting-model.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { lineLoads, members, movements, nodes, pointLoads, temperatures } from './reference-model.ts';
import { expectClose, frame, pick, refusal, warnings } from './support.ts';

const ENDS = nodes(['foot', 0, 0, 0, 'fixed'], ['tip', 4]);
const BEAM = { id: 'arm', from: 'foot', to: 'tip', kind: 'beam', EA: 1e9, EI: 1e6, GJ: 1e6 };
const withMember = (more: object) => [...ENDS, ...members({ ...BEAM, ...more })];
const ARM = withMember({});

const numbersOf = (cells: any) => (cells as any[][]).flat().filter((cell) => typeof cell === 'number');

describe('the starting frame', () => {
  const model = startingFrame('en');

  test('solves with no warning, and its supports carry the load', () => {
    expect(pick(frame(model), 'case, status')).toEqual(['lift', 'ok', 'wind', 'ok', 'heat', 'ok']);
    const carried = (name: string) => pick(frame(model, 'reactions', name), 'Fz').reduce((a, b) => a + b);
    expectClose([carried('lift') - carried('permanent')], [10e3], 1e-8);
  });

  test.each(['summary', 'displacements', 'forces', 'diagrams', 'reactions', 'buckling', 'geometry'])(
    'has the same %s in Portuguese',
    (table) =>
      expect(numbersOf(evaluate('FRAME_SOLVE', startingFrame('pt'), table))).toEqual(
        numbersOf(evaluate('FRAME_SOLVE', model, table)),
      ),
  );

  test('answers in Portuguese', () => {
    const [header, row] = evaluate(
      'FRAME_SOLVE',
      startingFrame('pt'),
      'esforcos',
      'ICAMENTO',
      'unidades de saída=kN',
    ) as any[][];
    expect([...header.slice(0, 3), ...row.slice(0, 2)]).toEqual(['caso', 'barra', 'N [kN]', 'içamento', 'poste']);
  });

  test.each([0, null])('is the same with blanks as %s, and a margin', (blank) => {
    const padded = [[], ...model, []].map((row) => [blank, ...model[0].map((_, c) => row[c] || blank), blank]);
    expect(evaluate('FRAME_SOLVE', padded, 'forces')).toEqual(evaluate('FRAME_SOLVE', model, 'forces'));
  });
});

test('geometry and inputs need no solve, so they show a mechanism too', () => {
  const model = [...nodes([1, 0, 0, 1, 'z x'], [2, 4]), ...members({ from: 1, to: 2, kind: 'bar', EA: '5 kN' })];
  expect(Object.values(frame(model, 'geometry')[0])).toEqual([1, 'bar', 1, 2, 0, 0, 1, 4, 0, 0, 'ux uz', '']);
  expect(frame(model, 'inputs').find(({ name }) => name === 'EA')).toMatchObject({ value: 5000, unit: 'N' });
});

test('the order of the rows changes nothing but their order', () => {
  const points = Array.from({ length: 30 }, (_, n) => [n + 1, n, Math.sin(n), 0, n === 0 ? 'fixed' : '']);
  const beams = points
    .slice(1)
    .map((_, n) => ({ ...BEAM, id: n + 1, from: n + 1, to: n + 2, EI: 1e8, GJ: 1e8, weight: 100 }));
  const scrambled = <Row>(rows: Row[]) => rows.map((_, n) => rows[(7 * n) % rows.length]);
  const [plain, mixed] = [
    [...nodes(...points), ...members(...beams)],
    [...members(...scrambled(beams)), ...nodes(...scrambled(points))],
  ].map((model) =>
    pick(
      frame(model, 'displacements').toSorted((a, b) => a.node - b.node),
      'ux, uy, uz',
    ),
  );
  expectClose(mixed, plain, 1e-8);
});

test('a strand past its breaking load is named', () => {
  const model = [
    ...nodes([1, 0, 0, 9, 'pinned'], [2, 0, 0, 0, 'ux uy']),
    ...members({ id: 'hanger', from: 1, to: 2, kind: 'tie', strand: 'EHS 1/4"' }),
    ...pointLoads(['', 2, 0, 0, -50e3]),
  ];
  expect(warnings('FRAME_SOLVE', model).join()).toMatch(/breaking load: "hanger"/);
});

test('first-order theory says when it has a cable pushing', () => {
  const model = [
    ...nodes([1, 0, 0, 0, 'pinned'], [2, 10, 0, 0, 'pinned']),
    ...members({ from: 1, to: 2, kind: 'cable', EA: 1e7, pretension: 1000 }),
    ...movements(['closer', 2, -0.002]),
  ];
  expectClose(pick(frame(model, 'forces', '', 'analysis=linear'), 'N'), [1000 - 2000 * 1.0001], 1e-9);
  expect(warnings('FRAME_SOLVE', model, '', '', 'analysis=linear').join()).toMatch(/cables pushing/);
  expect(frame(model, 'forces')[0].N).toBe(0);
});

test.each([
  ['no members', ENDS, 'missing', /"nodes" and "members"/, undefined],
  ['a node twice', [...ARM, ...nodes(['TIP', 1])], 'bad-input', /already a node/, 10],
  ['an unknown node', withMember({ to: 'top' }), 'unknown-name', /"top" is not a node.*"tip"/, 7],
  ['a member of no length', withMember({ to: 'foot' }), 'bad-input', /same place/, 7],
  ['no kind', withMember({ kind: '' }), 'missing', /beam, bar, tie or cable/, 7],
  ['no GJ', withMember({ GJ: '' }), 'missing', /needs GJ/, 7],
  ['a length and a pretension', withMember({ length: 4, pretension: 5 }), 'bad-input', /not both/, 7],
  ['a length in millimetres', withMember({ length: 4000 }), 'bad-input', /4000 m long/, 7],
  ['a tie that pushes', withMember({ kind: 'tie', pretension: -5 }), 'bad-input', /no compression/, 7],
  ['a tie with an exponent', withMember({ kind: 'tie', exponent: 0.8 }), 'bad-input', /Hooke/, 7],
  ['too small a pretension', withMember({ kind: 'cable', weight: 100, pretension: 5 }), 'no-solution', /\d/, 7],
  [
    'an unknown support',
    [...nodes(['foot', 0, 0, 0, 'uz uw'], ['tip', 4]), ...members(BEAM)],
    'unknown-name',
    /"uw"/,
    3,
  ],
  ['a load on a member', [...ARM, ...pointLoads(['', 'arm', 5])], 'unknown-name', /not a node/, 10],
  [
    'a point load inside a beam',
    [...ARM, ...pointLoads(['', 'arm', 5, 0, 0, 0, 0, 0, 2])],
    'bad-input',
    /Put a node/,
    10,
  ],
  ['a line load past the end', [...ARM, ...lineLoads(['', 'arm', 0, 0, 5, 1, 6])], 'bad-input', /end, at 4 m/, 10],
  ['a line load backwards', [...ARM, ...lineLoads(['', 'arm', 0, 0, 5, 3, 1])], 'bad-input', /more than "from"/, 10],
  ['heat on a node', [...ARM, ...temperatures(['', 'tip', 5])], 'unknown-name', /not a member/, 10],
  ['a movement of a free node', [...ARM, ...movements(['', 'tip', 0, 0.1])], 'bad-input', /no support holds uy/, 10],
  ['a case named by a number', [...ARM, ...pointLoads([30, 'tip', 5])], 'bad-input', /"wind 30"/, 10],
])('%s is refused, in both languages', (_, model, code, words, row) => {
  const error = refusal('FRAME_SOLVE', model);
  expect([error.code, error.place?.row]).toEqual([code, row]);
  expect(error.message).toMatch(words);
  expect(refusal('FRAME_SOLVE', model, '', '', 'language=pt').message).not.toBe(error.message);
});

test('an unknown case, first-order buckling and too large a result are refused', () => {
  const model = startingFrame('en');
  expect(refusal('FRAME_SOLVE', model, 'forces', 'lyft').message).toMatch(/nearest is "lift"/);
  expect(refusal('FRAME_SOLVE', model, 'buckling', '', 'analysis=linear').code).toBe('bad-input');
  expect(refusal('FRAME_SOLVE', model, 'diagrams', '', 'intervals=10000').code).toBe('too-large');
});
