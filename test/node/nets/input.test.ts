import { describe, expect, test } from 'vitest';
import { evaluate, prepare } from '../../../worker/functions/index.ts';
import { startingNet } from '../../../worker/functions/nets/starting-model.ts';
import { areaLoads, cables, outline, square } from './roofs.ts';
import { expectClose, net, pick, records, refusal } from './support.ts';

const CORNERS = [
  [0, 0],
  [30, 0],
  [30, 20],
  [0, 20],
];
const PLAN = outline(CORNERS);
const CABLES = cables([0.01, 5, 1e8], [-0.01, 5, 1e8, 5e4]);
const ROOF = [...PLAN, ...CABLES];
const LOAD = areaLoads(['', '', 300]);
const combinations = (...rows: any[]) => [
  ...areaLoads(['live', '', 300]),
  ['combinations'],
  ['name', 'case', 'factor'],
  ...rows,
];

const numbersOf = (cells: any) => (cells as any[][]).flat().filter((cell) => typeof cell === 'number');

describe('the starting net', () => {
  const model = startingNet('en');

  test('is taut in every combination, with more than the least prestress', () => {
    expect(pick(net(model), 'status, slack cables')).toEqual(['ok', 0, 'ok', 0, 'ok', 0, 'ok', 0]);
    expect(records('NET_PRESTRESS', model, 'method=continuum')[1].prestress).toBeLessThan(100e3);
  });

  test('is the same in Portuguese, and answers in it', () => {
    const [english, portuguese] = [model, startingNet('pt')].map(
      (cells) => evaluate('NET_SOLVE', cells, 'envoltoria', '', 'método=contínuo') as any[][],
    );
    expect(numbersOf(portuguese)).toEqual(numbersOf(english));
    expect([portuguese[0][0], portuguese[1][8]]).toEqual(['cabo', 'tracionado']);
  });
});

test('the grids hold the displacements, and lie as the plan does', () => {
  const model = [...ROOF, ...LOAD];
  const point = net(model, 'displacements').find(({ x, y }) => x === 5 && y === 15)!;
  for (const [table, column] of [
    ['u', 'ux'],
    ['v', 'uy'],
    ['w', 'uz'],
  ]) {
    const grid = net(model, table);
    expect(pick(grid, 'y')).toEqual([20, 15, 10, 5, 0]);
    expect([grid[0]['x = 0'], grid[0]['x = 5'], grid[1]['x = 5']]).toEqual(['', 0, point[column]]);
  }
});

test('the prestress that was left blank is stated', () => {
  expect(pick(net(ROOF, 'messages'), 'message').join()).toMatch(/prestress of 250000 N in each/);
});

test('a plan may run either way, be closed, and lie far from the origin', () => {
  const far = [...CORNERS, CORNERS[0]].reverse().map(([x, y]) => [x + 333_001, y + 7_400_002]);
  const moved = [['settings'], ['saddle x', 333_001], ['saddle y', 7_400_002], ...outline(far), ...CABLES, ...LOAD];
  expectClose(
    pick(net(moved, 'displacements'), 'ux, uy, uz'),
    pick(net([...ROOF, ...LOAD], 'displacements'), 'ux, uy, uz'),
    1e-7,
  );
});

test('a sag over a span is a curvature, and a prestress is one per width', () => {
  const other = [
    ['cables'],
    ['direction', 'span [m]', 'sag [m]', 'spacing [m]', 'EA [MN]', 'prestress [kN]'],
    ['y', 20, -0.5, 5, 100],
    ['x', 30, 1.125, 5, 100, 250],
  ];
  expectClose(
    pick(net([...PLAN, ...other, ...LOAD], 'forces'), 'N'),
    pick(net([...ROOF, ...LOAD], 'forces'), 'N'),
    1e-10,
  );
});

test.each([
  ['no outline', CABLES, 'missing', /"outline" is missing/],
  ['two corners', [...outline(CORNERS.slice(0, 2)), ...CABLES], 'missing', /this one has 2/],
  [
    'corners out of order',
    [...outline([0, 2, 1, 3].map((n) => CORNERS[n])), ...CABLES],
    'bad-input',
    /row 3: the side .* row 5/,
  ],
  ['a corner twice', [...outline([0, 1, 1, 2].map((n) => CORNERS[n])), ...CABLES], 'bad-input', /row 5: repeats/],
  [
    'corners in line',
    [
      ...outline([
        [0, 0],
        [5, 5],
        [9, 9],
      ]),
      ...CABLES,
    ],
    'bad-input',
    /one line/,
  ],
  ['one family', ROOF.slice(0, -1), 'missing', /one row for direction y/],
  [
    'two families that hang',
    [...PLAN, ...cables([0.01, 5, 1e8], [0.01, 5, 1e8, 5e4])],
    'no-solution',
    /the other arch/,
  ],
  ['no prestress', [...PLAN, ...cables([0.01, 5, 1e8], [-0.01, 5, 1e8])], 'missing', /NET_PRESTRESS/],
  [
    'prestresses out of balance',
    [...PLAN, ...cables([0.01, 5, 1e8, 4e4], [-0.01, 5, 1e8, 5e4])],
    'bad-input',
    /50000 N\/m/,
  ],
  ['no EA', [...PLAN, ...cables([0.01, 5], [-0.01, 5, 1e8, 5e4])], 'missing', /EA or a strand/],
  ['too many cables', square(5000), 'too-large', /wider "grid"/],
  ['no crossing', [...PLAN, ...cables([0.01, 50, 1e8], [-0.01, 5, 1e8, 5e4])], 'no-solution', /no two cables cross/],
  ['an unknown zone', [...ROOF, ...areaLoads(['', 'north', 5])], 'unknown-name', /"north" is not a zone/],
  [
    'a zone off the roof',
    [...ROOF, ['zones'], ['id', 'x [m]', 'y [m]'], ['a', 40, 0], ['a', 50, 0], ['a', 50, 9]],
    'bad-input',
    /outside/,
  ],
  ['an unknown corner', [...ROOF, ['movements'], ['on', 'ux [m]'], [7, 0.1]], 'unknown-name', /"7" is not a corner/],
  ['an unknown case', [...ROOF, ...combinations(['both', 'life', 1])], 'unknown-name', /nearest is "live"/],
  ['a blank factor', [...ROOF, ...combinations(['both', 'live'])], 'missing', /factor/],
  ['a case twice', [...ROOF, ...combinations(['both', 'live', 1], ['both', 'live', 2])], 'bad-input', /twice/],
  ['a combination named as a case', [...ROOF, ...combinations(['live', 'live', 2])], 'bad-input', /already a case/],
])('%s is refused, in both languages', (_, model, code, words) => {
  const error = refusal('NET_SOLVE', model);
  expect(error.message).toMatch(words);
  expect(error.code).toBe(code);
  expect(refusal('NET_SOLVE', model, '', '', 'language=pt').message).not.toBe(error.message);
});

test.each(['envelope', 'cables'])('%s is the same when its cases are solved apart and sent as JSON', (table) => {
  const loads = areaLoads(...Array.from({ length: 100 }, (_, n) => [`wind ${n}`, '', 0, 20 * n]));
  const args = [[...square(20), ...loads], table, '', 'method=continuum'];
  const call = prepare('NET_SOLVE', args);
  const states = Array.from({ length: call.pieces }, (_, piece) =>
    JSON.parse(JSON.stringify(call.advance(piece).state)),
  );
  expect(states.length).toBeGreaterThan(1);
  expect(prepare('NET_SOLVE', args).join(states)).toEqual(prepare('NET_SOLVE', args).run());
});
