import { describe, expect, it } from 'vitest';
import limits from '../../data/cables/limits.json';
import published from '../../data/cables/published.json';
import cables from '../../data/theses/cables.json';
import catenaries from '../../data/theses/catenary-table-2.1.json';
import { expectClose, numbers, records, refusal } from './support.ts';

describe('the theses', () => {
  it.each(cables)('$title', ({ args, CABLE_FB, GUY_SPRING }) => {
    expectClose(numbers('CABLE_FB', ...args), CABLE_FB.flat(), 1e-7);
    const found = numbers('GUY_SPRING', ...args);
    GUY_SPRING.flat().forEach((entry, i) => expectClose([found[i]], [entry], 1e-7));
  });

  it.each(catenaries)('Table 2.1 of the catenary chapter, row %#', (row) => {
    const topTension = (EA: unknown) =>
      records('CATENARY', ...row['span, rise, length, weight'], EA, row.options)[0]['top tension'];
    expectClose([topTension('rigid')], [row['top tension, rigid']], 1e-7);
    expectClose([topTension(row.EA)], [row['top tension with EA']], 1e-7);
  });
});

describe('published cables', () => {
  it.each(published.cases)('$title', ({ args, top, anchor, point }) => {
    const onAnchor = numbers('CABLE_FB', ...args.slice(0, -1), `${args.at(-1)}; end=anchor`);
    expectClose([...numbers('CABLE_FB', ...args), ...onAnchor], [...top, ...anchor], published.tolerance);
    expectClose([onAnchor[0]], [anchor[0]], published.tolerance);
    if (!point) return;
    const { x, y, z, tension } = records('CABLE_SHAPE', ...args).find(({ s }) => s === point.s)!;
    expect(Math.hypot(...[x, y, z].map((value, i) => value - point.position[i]))).toBeLessThan(1e-5);
    expectClose([tension], [point.tension], published.tolerance);
  });
});

describe('cables at the limits', () => {
  it.each(limits.cases)('$title', ({ args, top }) => expectClose(numbers('CABLE_FB', ...args), top, limits.tolerance));

  it('gives a taut vertical cable the stiffness of a hanging chain', () => {
    const { args } = limits.cases[0];
    expectClose(numbers('CABLE_FB', ...args, 'end=anchor'), [0, 0, 9510.51001], 1e-9);
    const across = 1 / (Math.log(10509.51001 / 9510.51001) / 10 + 99.9 / 1e7);
    const K = numbers('GUY_SPRING', ...args);
    expectClose([K[0], K[4]], [across, across], 1e-9);
    expectClose([K[8]], [1e7 / 99.9], 1e-9);
  });

  it('gives a folded cable half its weight a metre as stiffness, and none across', () => {
    const K = numbers('GUY_SPRING', ...limits.cases[1].args);
    expect(K.slice(0, 8)).toEqual(Array(8).fill(0));
    expectClose([K[8]], [1 / (2 / 10 + 100 / 1e7)], 1e-12);
  });

  it('gives exactly 0 for a slack cable with no weight', () => {
    const args = [[0, 0, 0], [100, 0, 0], 101, 1e7, 0];
    expect(numbers('CABLE_FB', ...args)).toEqual([0, 0, 0]);
    expect(numbers('GUY_SPRING', ...args)).toEqual(Array(9).fill(0));
  });

  it('hangs a load from the one taut part of a weightless cable', () => {
    const args = [[0, 0, 0], [20, 0, 0], 100, 1e7, 0, [[10, 0, 0, -500]]];
    expectClose(numbers('CABLE_FB', ...args), [0, 0, -500], 1e-12);
    expect(numbers('CABLE_FB', ...args, 'end=anchor')).toEqual([0, 0, 0]);
    expect(numbers('GUY_SPRING', ...args)).toEqual(Array(9).fill(0));
    const { x, z } = records('CABLE_SHAPE', ...args).find(({ s }) => s === 10)!;
    expectClose([x, z], [0, -10 * (1 + 500 / 1e7)], 1e-11);
  });

  it('makes a triangle of a weightless rigid cable with one load', () => {
    expectClose(numbers('CABLE_FB', [0, 0, 0], [8, 0, 0], 10, 'rigid', 0, [[5, 0, 0, -60]]), [40, 0, -30], 1e-12);
  });

  it('lies on the ground', () => {
    const [row] = records('CATENARY', 90, 30, 100, 10, 1e7);
    expectClose([row.H], [511.24212], 1e-7);
    expectClose([row['grounded length']], [37.01484], 2e-7);
    expect([row['anchor tension'], row['anchor angle']]).toEqual([row.H, 0]);
  });

  it('hangs straight down when the part on the ground is slack', () => {
    const [row] = records('CATENARY', 50, 30, 100, 10, 'rigid');
    expect([row.H, row['anchor tension'], row['top angle'], row['anchor angle']]).toEqual([0, 0, 90, 0]);
    expectClose([row['top tension'], row['grounded length']], [300, 70], 1e-10);
    expectClose([row.sag], [(30 * 50) / Math.hypot(30, 50)], 1e-9);
  });

  it('lands, and rises again to a buoy', () => {
    // With H = 200 and w = 10, a length s of catenary from its lowest point is this wide and this high.
    const [wide, high] = [(s: number) => 20 * Math.asinh(s / 20), (s: number) => Math.hypot(20, s) - 20];
    // 30 m hang from the top, 25 m lie on the ground, the buoy lifts 15 m on each side, and 15 m more lie on the ground.
    const [top, anchor] = [
      [0, 0, high(30)],
      [wide(30) + 25 + 2 * wide(15) + 15, 0, 0],
    ];
    const args = [top, anchor, 100, 'rigid', 10, [[70, 0, 0, 300]]];
    expectClose(numbers('CABLE_FB', ...args, 'ground=true'), [200, 0, -300], 1e-11);
    expectClose(numbers('CABLE_FB', ...args, 'ground=true; end=anchor'), [-200, 0, 0], 1e-11);
    const rows = records('CABLE_SHAPE', ...args, 'ground=true');
    expectClose(
      [8, 12, 14, 18].map((i) => rows[i].z),
      [0, high(5), high(15), 0],
      1e-11,
    );
  });

  it('is a bar when it is taut and flat on the ground', () => {
    const [row] = records('CATENARY', 100, 0, 99.9, 10, 1e7);
    expectClose([row.H, row['top tension']], [10010.01001, 10010.01001], 1e-9);
    expect([row.sag, row['grounded length']]).toEqual([0, 99.9]);
  });

  it('refuses a rigid cable that cannot reach, and gives the chord', () => {
    const error = refusal('CATENARY', 30, 40, 49, 10, 'rigid');
    expect(error).toMatchObject({ code: 'no-solution', place: { argument: 3 } });
    expect(error.message).toContain('50 m');
    expect(refusal('CATENARY', 30, 40, 50, 10, 'rigid').code).toBe('no-solution');
  });

  it('tends to the rigid cable as EA grows, and to the tie as the weight vanishes', () => {
    const force = (length: number, EA: unknown, w: number) =>
      numbers('CABLE_FB', [0, 0, 40], [30, 0, 0], length, EA, w);
    expectClose(force(50.01, 1e20, 10), force(50.01, 'rigid', 10), 1e-10);
    const tension = 1e7 * (50 / 49.9 - 1);
    for (const w of [1e-9, 1e-14, 1e-25]) expectClose(force(49.9, 1e7, w), [0.6 * tension, 0, -0.8 * tension], 1e-10);
  });

  it('is the same far from the origin', () => {
    const [east, north] = [650_000, 7_400_000];
    const far = numbers('CABLE_FB', [east, north, 840], [east + 30, north, 800], 50, 1e7, 10);
    expect(far).toEqual(numbers('CABLE_FB', ...limits.cases[3].args));
  });
});

describe('the catenary y = a cosh(x / a)', () => {
  const [a, w] = [80, 7];
  it.each([
    [10, 60],
    [-35, 90],
    [-50, 50],
  ])('from x = %d to %d', (from, to) => {
    const y = (x: number) => a * Math.cosh(x / a);
    const angle = (x: number) => (Math.atan(Math.sinh(x / a)) * 180) / Math.PI;
    const [span, rise, length] = [to - from, y(to) - y(from), a * (Math.sinh(to / a) - Math.sinh(from / a))];
    const farthest = a * Math.asinh(rise / span);
    const sag = ((y(from) + (rise / span) * (farthest - from) - y(farthest)) * span) / Math.hypot(span, rise);
    const found = numbers('CATENARY', span, rise, length, w, 'rigid', 'ground=false; header=false');
    [w * a, w * y(to), w * y(from), angle(to), angle(from), sag, 0, 0].forEach((value, i) =>
      expectClose([found[i]], [value], 1e-11),
    );

    const stretch = (x: number) => (w * a * (x + (a / 2) * Math.sinh((2 * x) / a))) / 2;
    const [stiff] = records('CATENARY', span, rise, length, w, 1e14, 'ground=false');
    expectClose([stiff.elongation], [(stretch(to) - stretch(from)) / 1e14], 1e-8);

    for (const row of records('CABLE_SHAPE', [to, 0, y(to)], [from, 0, y(from)], length, 'rigid', w)) {
      const x = a * Math.asinh(Math.sinh(to / a) - row.s / a);
      expectClose([row.x, row.y, row.z, row.tension / w], [x, 0, y(x), y(x)], 1e-12);
    }
  });
});
