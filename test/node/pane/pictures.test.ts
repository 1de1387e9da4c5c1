import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { lineChart } from '../../../addin/pictures/chart.ts';
import { heightDiagram } from '../../../addin/pictures/diagram.ts';
import { framePicture } from '../../../addin/pictures/frame.ts';
import { paletteOf } from '../../../addin/pictures/look.ts';
import { modePicture } from '../../../addin/pictures/mode.ts';
import { formatNumber, formatUtilisation } from '../../../addin/pictures/numbers.ts';
import { towerPicture } from '../../../addin/pictures/tower.ts';

const LOOK = { language: 'en', width: 300, height: 360 } as const;
const VIEWS = ['elevation', 'plan', 'space'] as const;
const { danger, ghost, series } = paletteOf(LOOK);

/** Every element of a picture. A strict parser reads it, so markup that is not well formed throws. */
function read(svg: string) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const [all, open]: any[][] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const points = [...String(attributes.d ?? '').matchAll(/[ML](\S+) ([^ML]+)/g)].map(([, x, y]) => [+x, +y]);
    all.push({ name, ...attributes, points, text: '' });
    open.push(all.at(-1));
  });
  parser.on('text', (text) => open.slice(-2).forEach((element) => (element.text += text)));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  const texts = all.filter(({ name }) => name === 'text').map(({ text }) => text);
  return { all, texts, titled: (start) => all.find(({ name, text }) => name === 'path' && text.startsWith(start)) };
}

const HEADER = ['kind', 'id', 'x1 [m]', 'y1 [m]', 'z1 [m]', 'x2 [m]', 'y2 [m]', 'z2 [m]'];
const mast = (north = 'A.1') => [
  HEADER,
  ['mast', 'mast', 0, 0, 0, 0, 0, 40],
  ['guy', north, 0, 0, 30, 0, 20, 0],
  ['guy', 'A.2', 10, 0, -2, 0, 0, 30],
  ['antenna', north, 0, 0, 38, 1, 0, 38],
];
const DISPLACEMENTS = ['z [m]', 'ux [m]', 'uy [m]', 'uz [m]', 'rx [rad]', 'ry [rad]', 'rz [rad]'];

describe('a tower', () => {
  test('in plan has north up and east to the right, at one scale, and each anchor described', () => {
    const { titled, texts } = read(towerPicture({ geometry: mast() }, 'plan', LOOK));
    const [[centre, north], [, east]] = [titled('A.1').points, titled('A.2').points];
    expect([north[0], east[1]]).toEqual(centre);
    expect((centre[1] - north[1]) / (east[0] - centre[0])).toBeCloseTo(2, 3);
    expect(texts).toEqual(expect.arrayContaining(['20 m, 0°', '10 m, 90°, z −2 m']));
  });

  test('is seen across its sway, magnified by the factor that it states, with its anchors still', () => {
    const displacements = [DISPLACEMENTS, [0, 0, 0, 0, 0, 0, 0], [20, 0, 0.05, 0, 0, 0, 0], [40, 0, 0.2, 0, 0, 0, 0]];
    const { all, texts } = read(towerPicture({ geometry: mast(), displacements }, 'elevation', LOOK));
    expect(texts).toContain('displacements × 20, largest 200 mm');
    const bent = (width) => all.find((each) => each.stroke === series[0] && each['stroke-width'] === width).points;
    const [base, middle, top] = bent('3');
    const metres = ([x]) => ((x - base[0]) * 40) / (base[1] - top[1]);
    const expected = [20 * 0.05, 20 * 0.2, 20 * 0.125, 20].map((value) => expect.closeTo(value, 2));
    expect([middle, top, ...bent('1').slice(0, 2)].map(metres)).toEqual(expected);
  });

  test('is red where it fails and only there, and grey where nothing was checked', () => {
    const checks = [
      ['item', 'id', 'from [m]', 'to [m]', 'utilisation'],
      ['legs', '', 0, 20, 0.4],
      ['diagonals', '', 0, 20, 1.001],
      ['legs', '', 20, 40, 1],
      ['guy', 'A.2', '', '', 0.5],
    ];
    const { titled, all, texts } = read(towerPicture({ geometry: mast(), checks }, 'space', LOOK));
    expect([titled('z 10 m: 1.01').stroke, titled('A.1')]).toEqual([danger, undefined]);
    for (const passing of ['z 30 m: 1.00', 'A.2: 0.50']) expect([danger, ghost]).not.toContain(titled(passing).stroke);
    expect(all.filter(({ stroke }) => stroke === danger)).toHaveLength(1);
    expect(texts).toEqual(expect.arrayContaining(['mast 1.01', 'A 0.50']));
  });

  test.each(VIEWS)("in %s keeps the user's words as words", (view) => {
    const id = '</title><script>"&\u0007';
    const { all } = read(towerPicture({ geometry: mast(id) }, view, LOOK));
    expect(all.map(({ name }) => name)).not.toContain('script');
    expect(all.some(({ text }) => text === '</title><script>"& ')).toBe(true);
  });

  test.each(VIEWS)('with no guys, and no movement, fits its frame in %s', (view) => {
    const displacements = [DISPLACEMENTS, [0, 0, 0, 0, 0, 0, 0], [40, 1e-18, 0, 0, 0, 0, 0]];
    const { all, texts } = read(towerPicture({ geometry: mast().slice(0, 2), displacements }, view, LOOK));
    expect(texts).toContain('displacements × 1, largest 0 mm');
    expect(all.flatMap(({ points }) => points).filter(([x, y]) => x < 0 || x > 300 || y < 0 || y > 360)).toEqual([]);
  });
});

describe('a mode', () => {
  const header = ['mode', 'part', 'x [m]', 'y [m]', ...DISPLACEMENTS];
  const along = (move) => [0, 20, 40].map((z) => [1, 'mast', 0, 0, z, ...move(z / 40)]);
  const swings = (shape, view) =>
    read(modePicture({ geometry: mast().slice(0, 2), shape: [header, ...shape], caption: '' }, view, LOOK))
      .all.filter(({ name }) => name === 'animate')
      .map(({ values }) => values.split(';').map((d) => read(`<path d="${d}"/>`).all[0].points));

  test('swings as far each way, in its own proportions, and comes back', () => {
    const [[out, back, again]] = swings(
      along((share) => [share ** 2, 0, 0, 0, 0, 0]),
      'elevation',
    );
    const sway = (points) => points.map(([x]) => (x - out[0][0]) / (out[2][0] - out[0][0]));
    expect([sway(out), sway(back)].flat()).toEqual([0, 0.25, 1, 0, -0.25, -1].map((share) => expect.closeTo(share, 2)));
    expect(again).toEqual(out);
  });

  test('of pure twist is seen to move', () => {
    const lines = swings(
      along((share) => [0, 0, 0, 0, 0, share]),
      'space',
    );
    expect(lines.map(([out, back]) => String(out) === String(back))).toEqual([true, false]);
  });
});

test('a frame shows its extreme forces, in the units that an engineer would write', () => {
  const geometry = [
    ['member', 'kind', 'from', 'to', ...HEADER.slice(2), 'from support', 'to support'],
    ['a', 'bar', 1, 2, 0, 0, 0, 4, 0, 3, 'pinned', ''],
    ['b', 'bar', 2, 3, 4, 0, 3, 8, 0, 0, '', 'pinned'],
  ];
  const table = [
    ['member', 'N [N]'],
    ['b', 1250],
    ['a', -40000],
  ];
  const { titled, texts } = read(
    framePicture({ geometry, forces: { table, column: 'N' } }, 'elevation', { ...LOOK, language: 'pt' }),
  );
  expect([titled('a').text, titled('b').text]).toEqual(['a: −40 kN', 'b: 1,25 kN']);
  expect(texts).toEqual(expect.arrayContaining(['−40 kN', '1,25 kN']));
});

test("a beam's moment is drawn off it in proportion, and its bending between the nodes is shown", () => {
  const geometry = [
    ['member', 'kind', 'from', 'to', ...HEADER.slice(2)],
    ['a', 'beam', 1, 2, 0, 0, 0, 10, 0, 0],
  ];
  const header = ['member', 's [m]', 'My [N m]', 'ux [m]', 'uy [m]', 'uz [m]'];
  const table = [header, ...[0, 2.5, 5, 7.5, 10].map((s) => ['a', s, -s * (10 - s), 0, 0, s === 5 ? -0.01 : 0])];
  const outline = (tables, stroke) => {
    const { points } = read(framePicture({ geometry, ...tables }, 'elevation', LOOK)).all.findLast(
      (each) => each.stroke === stroke,
    );
    return points.map(([, y]) => (y - points[0][1]) / (points[2][1] - points[0][1]));
  };
  expect(outline({ forces: { table, column: 'My' } }, series[1])).toEqual(
    [0, 0.75, 1, 0.75, 0].map((y) => expect.closeTo(y, 3)),
  );
  expect(outline({ displacements: table }, series[0])).toEqual([0, 0, 1, 0, 0]);
});

test('a diagram marks its extreme, and does not blow up round-off', () => {
  const table = [
    ['z [m]', 'M [N m]', 'T [N m]'],
    [0, 0, 1e-13],
    [10, -12500, -2e-13],
    [20, 3000, 0],
  ];
  expect(read(heightDiagram(table, ['M'], LOOK)).texts).toEqual(expect.arrayContaining(['M [kN m]', '−12.5 kN m']));
  const { points } = read(heightDiagram(table, ['T'], LOOK)).all.find(({ stroke }) => stroke === series[0]);
  expect(new Set(points.map(([x]) => x)).size).toBe(1);
});

test('a long history is thinned, and keeps a peak of one sample', () => {
  const rows = Array.from({ length: 50_000 }, (_, step) => [step / 100, step === 31_234 ? -7 : Math.sin(step)]);
  const { all, texts } = read(lineChart([['t [s]', 'u1 [m]'], ...rows], LOOK));
  const { points } = all.find(({ stroke }) => stroke === series[0]);
  const dot = all.find(({ name }) => name === 'circle');
  expect(points.length).toBeLessThan(2 * LOOK.width);
  expect(points).toContainEqual([+dot.cx, +dot.cy]);
  expect(texts).toContain('−7 m');
});

test('a power law is straight on logarithmic axes, and a zero does no harm', () => {
  const table = [
    ['f [Hz]', 'S'],
    [0, 0],
    [0.01, 1e4],
    [0.1, 100],
    [1, 1],
  ];
  const { points } = read(lineChart(table, LOOK, { logarithmic: 'both' })).all.find(
    ({ stroke }) => stroke === series[0],
  );
  const [first, middle, last] = points.slice(-3);
  expect(middle).toEqual([0, 1].map((axis) => expect.closeTo((first[axis] + last[axis]) / 2, 1)));
});

test('numbers have no thousands marks, and a failure never reads 1.00', () => {
  expect([12345.6, -0.012345, 2.5e-7].map((value) => formatNumber(value, 'pt'))).toEqual([
    '12346',
    '−0,0123',
    '2,5e−7',
  ]);
  expect([0.996, 1, 1.0001].map((value) => formatUtilisation(value, 'en'))).toEqual(['1.00', '1.00', '1.01']);
});
