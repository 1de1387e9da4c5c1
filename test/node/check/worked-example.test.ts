/** Holds every line of docs/worked-example.md: the hand's figure to its own arithmetic, and Estai's to both. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solve } from '../towers/support.ts';
import { check, example, summary } from './support.ts';

const { PI, sqrt, hypot } = Math;
const g = 9.80665;

const S2 = 0.74;
const Vk = 45 * S2 * 1.11;
const q = 0.613 * Vk ** 2;
const d = hypot(0.4, 0.5);
const area = 2 * 0.0269 + (0.014 * d + 0.01 * 0.4) / 0.5;
const e = area / 0.4269;
const Ca = (3.4 * e ** 2 - 4.7 * e + 3.4) * (0.57 - 0.14 * e + 0.86 * e ** 2 - 0.24 * e ** 3);
const w = q * Ca * area;
const antenna = q * 1.2 * 0.8;
const [windward, leeward] = [0.64, 0.91].map((sineSquared) => q * 1.3 * 0.00476 * sineSquared);

const [legArea, diagonalArea] = [PI * 0.0249 * 0.002, PI * 0.007 ** 2];
const mass = 3 * 7850 * (legArea + (diagonalArea * d + PI * 0.005 ** 2 * 0.4) / 0.5);
const R = 1.4 * (5 * w + antenna + 6.25 * (0.8 * windward + 2 * sqrt(0.91) * leeward));

const EA = 159e9 * 13.6e-6;
const weight = 0.109 * g;
const slack = (load: number, tension: number) => (load * 12.5) ** 2 / (24 * tension ** 2);
const T0 = 2500 + 5 * weight;
const loads = [
  1.4 * windward + 1.25 * 0.6 * weight,
  sqrt((1.4 * leeward) ** 2 + (0.75 * weight) ** 2 - 2 * 1.4 * leeward * 0.75 * weight * (0.4 / sqrt(0.91))),
];

function root(rising: (x: number) => number, low: number, high: number) {
  for (let i = 0; i < 60; i++) {
    if (rising((low + high) / 2) > 0) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return low;
}

const tension = (load: number, stretch: number) =>
  root((T) => (T - T0) / EA - slack(load, T) + slack(0.6 * weight, T0) - stretch / 12.5, 1, 1e5);
const tensions = (u: number) => [tension(loads[0], 0.6 * u), tension(loads[1], -0.3 * u)];
const u = root((u) => 0.6 * (tensions(u)[0] - tensions(u)[1]) - R, 0, 1);
const [T1, T2] = tensions(u);

const lift = 1.4 * 6.25 * (-0.6 * windward + 2 * (0.24 / sqrt(0.91)) * leeward);
const N = 0.8 * (T1 + 2 * T2) - lift + 1.25 * (3 * 6.25 * weight + 5 * mass * g) + 1.5 * 30 * g;
const Ncr = (PI ** 2 * 200e9 * legArea * 0.4 ** 2) / 2 / 10 ** 2;
const M = (1.4 * w * 10 ** 2) / 8 / (1 - N / Ncr);
const leg = N / 3 + M / (0.4 * sqrt(0.75));
const diagonal = (((2 / 3) * sqrt(0.75) * 1.4 * w * 4.75) / (1 - N / Ncr)) * (d / 0.4);

function resistance(A: number, slenderness: number) {
  const lambda0 = (slenderness / PI) * sqrt(250 / 200e3);
  const chi = lambda0 <= 1.5 ? 0.658 ** (lambda0 ** 2) : 0.877 / lambda0 ** 2;
  return { lambda0, chi, NcRd: (chi * A * 250e6) / 1.1 };
}
const [legs, diagonals] = [
  resistance(legArea, 0.5 / (hypot(0.0269, 0.0229) / 4)),
  resistance(diagonalArea, d / 0.0035),
];

const cells = example('worked-mast');
const wind = check(cells, 'wind');
const [shaft, onAntenna] = ['mast', 'antenna'].map((item) => wind.find((row) => row.item === item)!);
const onGuy = (id: string) => wind.filter((row) => row.id === id).reduce((sum, { force }) => sum + force, 0) / 12.5;
const found = (table: string, item: string) => check(cells, table).find((row) => row.item === item)!;
const guys = solve(cells, 'guys', 'ULS1 wind 0').map((row) => (row['top tension'] + row['anchor tension']) / 2);
const middle = solve(cells, 'forces', 'ULS1 wind 0', 'intervals=2')[1];
const top = solve(cells, 'summary', 'ULS1 wind 0')[0];

/** The hand's value, Estai's, and how far apart the hand's approximations may leave them. */
const LINES: Record<string, [hand: number, estai: number, gap?: number]> = {
  S2: [S2, shaft.S2],
  Vk: [Vk, shaft.Vk],
  q: [q, shaft.q],
  'Solid area': [area, shaft.area / (shaft.to - shaft.from)],
  Solidity: [e, shaft.solidity],
  Ca: [Ca, shaft.Ca],
  'On the shaft': [w, shaft.force / (shaft.to - shaft.from)],
  'On the antenna': [antenna, onAntenna.force],
  'On guy 1': [windward, onGuy('A.1')],
  'On guys 2 and 3': [leeward, onGuy('A.2')],
  Mass: [mass, solve(cells, 'sections')[0].mass],
  Sway: [1000 * u, -1000 * top['top uy'], 0.01],
  'Guy 1': [T1, guys[0], 0.01],
  'Guys 2 and 3': [T2, guys[1], 0.01],
  'Axial force': [N, -middle.N, 0.01],
  Moment: [M, middle.M, 0.01],
  'Leg force': [leg, found('checks', 'legs').demand, 0.01],
  'Diagonal force': [diagonal, found('checks', 'diagonals').demand, 0.01],
  'Leg λ0': [legs.lambda0, found('resistances', 'legs').lambda0],
  'Leg resistance': [legs.NcRd, found('checks', 'legs').capacity],
  'Diagonal λ0': [diagonals.lambda0, found('resistances', 'diagonals').lambda0],
  'Diagonal resistance': [diagonals.NcRd, found('checks', 'diagonals').capacity],
  'Guy resistance': [0.6 * 17748, found('checks', 'guy').capacity],
  Legs: [leg / legs.NcRd, found('checks', 'legs').utilisation, 0.01],
  Diagonals: [diagonal / diagonals.NcRd, found('checks', 'diagonals').utilisation, 0.01],
  Guys: [T1 / (0.6 * 17748), summary(cells).utilisation, 0.01],
};

const printed = readFileSync(new URL('../../../docs/worked-example.md', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((row) => row.length === 7 && /^\d/.test(row[4]))
  .map(([, name, , , hand, estai]) => ({ name, hand, estai }));

test('the page has these lines and no others', () => {
  expect(printed.map(({ name }) => name)).toEqual(Object.keys(LINES));
});

test.each(printed)('$name', ({ name, hand, estai }) => {
  const [byHand, byEstai, gap = 1e-9] = LINES[name];
  const decimals = hand.split('.')[1]?.length ?? 0;
  expect(byHand.toFixed(decimals)).toBe(hand);
  expect(byEstai.toFixed(decimals)).toBe(estai);
  expect(Math.abs(byEstai / byHand - 1)).toBeLessThan(gap);
});
