import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import one from '../../data/theses/net-example-1.json';
import three from '../../data/theses/net-example-3.json';
import { areaLoads, exampleOne, exampleThree, temperatures } from './roofs.ts';
import { METHODS, net, pick, refusal, warnings } from './support.ts';

const CONTINUUM = 'method=continuum';

/** Each value on its own, within a share of itself. */
function expectEach(found: number[], expected: number[], tolerance: number) {
  expect(found).toHaveLength(expected.length);
  expect(Math.max(...found.map((value, i) => Math.abs(value / expected[i] - 1)))).toBeLessThan(tolerance);
}

/** Her w is downwards, and her rows run from the south. */
function expectDeflections(model: any, options: string, expected: (number | null)[][], tolerance: number) {
  const grid = (evaluate('NET_SOLVE', model, 'w', 'permanent', options) as number[][]).slice(1).reverse();
  const found = expected.flatMap((row, j) => row.flatMap((w, i) => (w === null ? [] : -grid[j + 1][i + 3])));
  expectEach(
    found,
    expected.flat().filter((w) => w !== null),
    tolerance,
  );
}

function changes(model: any, name: string, direction: string, prestress: number) {
  const cables = net(model, 'cables', name, CONTINUUM).filter((cable) => cable.direction === direction);
  return pick(cables, 'H per width').map((H) => H - prestress);
}

describe('example 1', () => {
  const wind = -one['wind load (suction; with the permanent load it leaves the x cables slack)'];
  const model = [
    ...exampleOne(),
    ...areaLoads(['', '', one.load], ['live', '', one['live load']], ['wind', '', '', wind]),
  ];
  const discrete = one['discrete nonlinear w, one cable on each grid line, loads lumped at the nodes'];

  test('by the continuum', () => {
    expectDeflections(model, CONTINUUM, one['continuum w, rows j = 2..11, columns i = 2..8'], 1e-5);
    expectEach(changes(model, 'permanent', 'x', one.Hx0), one['continuum change of Hx, j = 2..11'], 1e-5);
    expectEach(changes(model, 'permanent', 'y', one.Hy0).slice(0, 7), one['continuum change of Hy, i = 2..8'], 1e-5);
  });

  test('by the continuum, when 15 °C warmer', () => {
    const warm = [...exampleOne(), ...temperatures(['warm', '', 15])];
    expectEach(changes(warm, 'warm', 'x', one.Hx0), one['change of Hx for +15 C'], 0.02);
    expectEach(changes(warm, 'warm', 'y', one.Hy0).slice(0, 7), one['change of Hy for +15 C'], 0.02);
  });

  test('by discrete cables', () => expectDeflections(model, 'method=discrete', discrete, 1e-5));

  test('by the corrected continuum, which comes to the discrete answer', () =>
    expectDeflections(model, `${CONTINUUM}; correction=true`, discrete, 0.005));

  test.each(METHODS)('is reported slack under wind, with %s', (method) => {
    const [live, windy] = net(model, 'summary', '', method);
    expect(live['slack cables']).toBe(0);
    expect(windy.status).toBe('warning');
    const slack = net(model, 'slack', '', method);
    expect(slack).toHaveLength(windy['slack cables']);
    expect(slack.length).toBeGreaterThanOrEqual(9);
    expect(new Set(slack.map((row) => `${row.case} ${row.direction} ${row.state}`))).toEqual(new Set(['wind x slack']));
    expect(warnings('NET_SOLVE', model, 'summary', 'wind', method).join()).toMatch(/cables go slack \(x1, x2/);
  });

  test.each(['w', 'displacements', 'forces', 'reactions'])(
    'has no linear %s under wind, unless that is allowed',
    (table) => {
      expect(refusal('NET_SOLVE', model, table, 'wind', CONTINUUM).code).toBe('out-of-range');
      expect(net(model, table, 'wind', `${CONTINUUM}; slack=allow`).length).toBeGreaterThan(10);
    },
  );

  test('has the envelope of her Table 3.6', () => {
    const all = [
      ...exampleOne(),
      ['area loads'],
      ['case', 'pz [N/m2]'],
      ['', -one.load],
      ['live', -one['live load']],
      ['wind', wind],
      ...temperatures(['warm', 'cables', 15]),
      ['combinations'],
      ['name', 'case', 'factor'],
      ['heavy', 'live', 1],
      ['heavy', 'warm', -1],
      ['light', 'wind', 1],
      ['light', 'warm', 1],
    ];
    const middle = net(all, 'envelope', '', CONTINUUM)[4];
    expectEach([middle['max H'] / 1.5, middle['min H'] / 1.5], [161.59e3, -43.31e3], 0.005);
    expect(middle).toMatchObject({
      position: 0,
      'min case': 'light',
      'max case': 'heavy',
      state: 'slack',
      status: 'warning',
    });
  });

  test('is past the linear range under its own weight, and within it under a tenth of that', () => {
    expect(warnings('NET_SOLVE', model, 'summary', 'permanent', CONTINUUM).join()).toMatch(/out of its range/);
    expect(net([...exampleOne(), ...areaLoads(['', '', 38])], 'summary', '', CONTINUUM)[0].status).toBe('ok');
  });
});

test('example 3, by the continuum', () => {
  const middle = (evaluate('NET_SOLVE', exampleThree, 'w', '', CONTINUUM) as number[][]).find((row) => row[1] === 0)!;
  const w = middle.slice(3, 7).map((value) => -value);
  const H = changes(exampleThree, 'permanent', 'x', three['Hx0 and Hy0']).slice(0, 4);
  expectEach(w, three['continuum w on y = 0, x = -36.57 .. 0'], 1e-5);
  expectEach(H, three['continuum change of Hx, y = -36.57 .. 0'], 1e-5);
  expectEach([...w, ...H], [...three['printed w'], ...three['printed change of Hx']], 0.02);
});
