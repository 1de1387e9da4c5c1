import { describe, expect, test } from 'vitest';
import one from '../../data/theses/net-example-1.json';
import { areaLoads, exampleOne, square, temperatures } from './roofs.ts';
import { expectClose, METHODS, net, pick, records, refusal, sum } from './support.ts';

const least = (...args: any[]) => records('NET_PRESTRESS', ...args);

const loads = areaLoads(['', '', one.load], ['live', '', one['live load']], ['wind', '', '', 1530]);

describe.each(METHODS)('with %s', (method) => {
  test('it keeps every cable taut, and a thousandth less does not', () => {
    const [x, y] = least([...exampleOne(), ...loads], method);
    const summaryAt = (share: number) =>
      net([...exampleOne(share * y['prestress per width']), ...loads], '', '', method);
    expect(sum(pick(summaryAt(1), 'slack cables'))).toBe(0);
    expect(sum(pick(summaryAt(0.999), 'slack cables'))).toBeGreaterThan(0);
    expectClose(
      [x['prestress per width'] * one.kx, x.prestress],
      [y['prestress per width'] * one.ky, 1.5 * x['prestress per width']],
      1e-12,
    );
    expectClose([y['max tension']], [Math.max(...pick(summaryAt(1), 'max tension y'))], 1e-9);
    expect([x['governing case'], x['governing cable'][0]]).toEqual(['wind', 'x']);
  });

  test('it makes up for heat, though a little less would leave a weightless net loose', () => {
    const [x] = least([...square(5, 0.001), ...temperatures(['heat', '', 20])], method);
    expectClose([x['prestress per width']], [3e7 * 1.2e-5 * 20], 1e-3);
  });

  test('it keeps a reserve', () => {
    const model = (prestress: number) => [
      ...square(7, 0.01, prestress),
      ...areaLoads(['wind', '', 0, 500], ['snow', '', 900]),
    ];
    const [x] = least(model(1), `${method}; reserve=20%`);
    const [, snow] = net(model(x['prestress per width']), '', '', method);
    expectClose([snow['min H y']], [0.2 * x.prestress], 1e-3);
    expect(x['governing case']).toBe('snow');
  });
});

test("the model's own prestress does not matter, and may be left out", () => {
  expect(least([...exampleOne('' as any), ...loads])).toEqual(least([...exampleOne(5), ...loads]));
});

test('a shallow net of one crossing needs the prestress of its closed form', () => {
  // Its two cables share P = 900 q. The y cable is slack when w = −H l / (EA t), and then P = 4 H t + 4 H |w| / l.
  const [EA, t, P] = [(3e7 * 30) / (1 + 0.003 ** 2) ** 1.5, 0.003, 900 * 0.1];
  const a = 4 / (EA * t);
  const H = (Math.sqrt(16 * t * t + 4 * a * P) - 4 * t) / (2 * a);
  expectClose(
    pick(least([...square(1, 0.0002), ...areaLoads(['', '', 0.1])], 'method=continuum'), 'prestress'),
    [H, H],
    2e-4,
  );
});

test.each([[[]], [areaLoads(['', '', 500])]])('a flat net that nothing slackens has no least prestress', (more) => {
  expect(refusal('NET_PRESTRESS', [...square(5, 0), ...more]).message).toMatch(/no case slackens a cable/);
});
