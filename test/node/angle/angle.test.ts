import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { measuredBow } from '../../../worker/solver/angle/bow.ts';
import { Column } from '../../../worker/solver/angle/column.ts';
import { Fibres } from '../../../worker/solver/angle/fibres.ts';
import { perfectlyPlastic } from '../../../worker/solver/angle/steel-curve.ts';
import { angle } from '../../../worker/solver/standards/sections.ts';
import opensees from '../../data/angle/opensees-angles.json';
import puglia from '../../data/angle/puglia.json';
import { expectClose, records, refusal, warnings } from '../cables/support.ts';

const solve = (...args: unknown[]) => records('ANGLE_BUCKLING', ...args)[0];
const collapse = (...args: unknown[]): number => solve(...args)['collapse load'];
const LEG = puglia.args;
const AREA = 3.175e-3 * (2 * 25.4e-3 - 3.175e-3);

describe('the elastic loads and the standard', () => {
  it("gives Euler's load, and NBR 8800's resistance from it", () => {
    const row = solve(...LEG, 'A36', null, 'E=205 GPa');
    expectClose([row['flexural load']], [puglia['Euler load']], 2e-5);
    expectClose([row['squash load']], [AREA * 250e6], 1e-12);
    const chi = 0.658 ** ((AREA * 250e6) / puglia['Euler load']);
    expectClose([row['NBR 8800 resistance']], [(chi * AREA * 250e6) / 1.1], 2e-5);
    expect(row.status).toBe('ok');
  });
});

describe('the collapse load', () => {
  it.each(opensees.cases)('agrees with OpenSees for $args', ({ args, 'collapse load': expected }) => {
    // OpenSees has no warping, which counts where the angle twists.
    expectClose([collapse(...args)], [expected], String(args.at(-1)).includes('across') ? 5e-3 : 1e-3);
  });

  it("follows Puglia's three loads with a yield stress of 160 MPa", () => {
    for (const [bow, load] of puglia['collapse loads']) {
      expectClose([collapse(...LEG, '160 MPa', bow, puglia.options)], [load as number], 0.01);
    }
  });

  it("tends to Euler's load as the bow and the yielding vanish", () => {
    const loads = [1e3, 1e4, 1e5, 1e7].map((n) => collapse(...LEG, n * 3e5, `L/${n}`, 'E=205 GPa'));
    expect(loads).toEqual([...loads].sort((a, b) => a - b));
    expectClose([loads[3]], [puglia['Euler load']], 5e-5);
  });

  it('tends to the flexural-torsional load where that is the least', () => {
    const row = solve('L 100x65x6', 1.5, 1e12, 'L/1e7', 'residual stress=0');
    expect(row['flexural-torsional load']).toBeLessThan(0.9 * row['flexural load']);
    expectClose([row['collapse load']], [row['flexural-torsional load']], 1e-3);
  });

  it.each([
    [0.05, 'L/1000', 0.015],
    [0.03, 'L/1e6', 1e-3],
    [0.008, 'L/10000', 2e-3],
  ])('tends to the squash load at a length of %d m and %s', (length, bow, within) => {
    const share = collapse(LEG[0], length, 'A36', bow) / (AREA * 250e6);
    expect(share).toBeGreaterThan(1 - within);
    expect(share).toBeLessThan(1 + 1e-4);
  });

  it('is that of the worst side', () => {
    const args = ['L 100x6', 1.5, 'A572-50', 'L/1000'];
    const bySide = ['heel', 'toes', 'across'].map((side) => solve(...args, `side=${side}`));
    expect(solve(...args)).toEqual(bySide.sort((a, b) => a['collapse load'] - b['collapse load'])[0]);
  });

  it('is the same however the steel and the bow are written', () => {
    const expected = collapse(...LEG, 'A36');
    const curve = [
      ['deformação [%]', 'tensão [MPa]'],
      [0, 0],
      [0.125, 250],
      [5, 250],
      ['', null],
    ];
    const others = [
      collapse(...LEG, 250e6, '0,5 mm'),
      collapse(...LEG, '250/400 MPa', 5e-4),
      collapse(...LEG, curve, 'l / 1000'),
    ];
    expectClose(others, [expected, expected, expected], 2e-5);
  });

  it('takes a measured bow from any straight line', () => {
    const rows = Array.from({ length: 51 }, (_, i) => [
      i / 100,
      0.002 - i * 1e-4 + 5e-4 * Math.sin((Math.PI * i) / 50),
    ]);
    const row = solve(...LEG, 'A36', rows);
    expectClose([row['collapse load']], [collapse(...LEG, 'A36', 'L/1000', 'side=toes')], 2e-4);
    expect(row.side).toBe('measured');
  });

  it('passes the squash load in a stub that hardens', () => {
    const hardening = [
      [0.00125, 250e6],
      [0.05, 500e6],
    ];
    expect(collapse(LEG[0], 0.03, hardening)).toBeGreaterThan(1.2 * AREA * 250e6);
  });
});

describe('the curve', () => {
  const points = records('ANGLE_BUCKLING', ...LEG, 'A36', 'L/1000', `${puglia.options}; output=curve`);
  const peak = Math.max(...points.map(({ load }) => load));

  it("grows the bow as Southwell's formula does, until the first yield", () => {
    const elastic = points.filter((point) => point.load > 0 && point['max strain'] < 250e6 / 205e9);
    expect(elastic.length).toBeGreaterThan(8);
    for (const { load, deflection, shortening } of elastic) {
      const grown = 5e-4 / (puglia['Euler load'] / load - 1);
      expectClose([deflection], [grown], 3e-4);
      const bowing = (Math.PI ** 2 / (4 * 0.5)) * ((5e-4 + grown) ** 2 - 5e-4 ** 2);
      expectClose([shortening], [(load * 0.5) / (205e9 * AREA) + bowing], 1e-4);
    }
  });

  it('passes through the collapse load, and falls to half of it', () => {
    expect(peak).toBe(collapse(...LEG, 'A36', 'L/1000', puglia.options));
    expect(points.at(-1)!.load).toBeLessThan(peak / 2);
    expect(points.every((point, i) => i === 0 || point.deflection > points[i - 1].deflection)).toBe(true);
  });
});

describe('the model', () => {
  const section = angle(0.1, 0.065, 0.007);
  const curve = perfectlyPlastic(200e9, 345e6);

  it("has the section's stiffnesses, and residual stresses that balance", () => {
    const fibres = new Fibres(section, curve, 100e6, 1);
    fibres.respond(0, new Float64Array(4));
    const { area, Imin, Imax } = section;
    [area, Imin, Imax].forEach((value, i) => expectClose([fibres.tangent[5 * i] / 200e9], [value], 1e-12));
    expect(Math.max(...fibres.forces.slice(0, 3).map(Math.abs))).toBeLessThan(1e-8);
  });

  it('has the tangent that finite differences give, bent, twisted and yielding', () => {
    const bow = measuredBow(1, [0.3, 0.6], [0.002, -0.001], [0.001, 0.002]);
    const column = new Column({ section, length: 1, curve, G: 77e9, residualStress: 100e6 }, bow);
    const units = column.metric.map((stiffness) => 1 / Math.sqrt(stiffness));
    const q = column.start.map((value, i) => value + 3 * units[i] * Math.sin(i * i));
    const residualAt = (at: Float64Array) => (column.assemble(at, 1e5), column.residual.slice());
    residualAt(q);
    const { values, base, first } = column.tangent;
    const K = values.slice();
    for (let i = 0; i < q.length; i += 4) {
      const [above, below] = [1e-6, -1e-6].map((h) =>
        residualAt(q.map((value, j) => (j === i ? value + h * units[i] : value))),
      );
      for (let j = first[i]; j <= i; j++) {
        expect(Math.abs(((above[j] - below[j]) / 2e-6 - K[base[i] + j] * units[i]) * units[j])).toBeLessThan(1e-6);
      }
    }
  });
});

describe('what it says', () => {
  it('writes Portuguese and kN', () => {
    const [header, row] = evaluate('ANGLE_BUCKLING', ...LEG, 'A36', 'idioma=pt; unidades=kN; lado=pontas') as any[][];
    expect(row[header.indexOf('carga de escoamento [kN]')]).toBeCloseTo(AREA * 250e3, 9);
    expect(row[header.indexOf('lado')]).toBe('pontas');
  });

  it.each([
    [/legs are thin/, 'L 100x5', 1, 'A572-50'],
    [/passes the 200/, LEG[0], 1.2, 'A36'],
    [/no peak/, ...LEG, 1e12],
  ] as [RegExp, ...unknown[]][])('warns: %s', (pattern, ...args) => {
    expect(warnings('ANGLE_BUCKLING', ...args, 'side=toes').join()).toMatch(pattern);
    expect(solve(...args, 'side=toes').status).toBe('warning');
  });

  it.each([
    [/not an angle/, 1, 'tube 60x3', 1, 'A36'],
    [/30 times as wide/, 1, 'L 100x2', 1, 'A36'],
    [/bare number is in metres/, 2, LEG[0], 500, 'A36'],
    [/is blank/, 3, ...LEG, ''],
    [/not a known steel/, 3, ...LEG, 'A37'],
    [/250 Pa is too low/, 3, ...LEG, 250],
    [
      /modulus is/,
      3,
      ...LEG,
      [
        [0.00125, 250],
        [0.02, 300],
      ],
    ],
    [
      /row 2, column 2.*may not fall/,
      3,
      ...LEG,
      [
        [0.00125, 250e6],
        [0.02, 240e6],
      ],
    ],
    [/write "L\/1000"/, 4, ...LEG, 'A36', 1000],
    [/more than 0/, 4, ...LEG, 'A36', 'L/0'],
    [
      /row 2, column 1: positions must rise/,
      4,
      ...LEG,
      'A36',
      [
        [0.2, 1e-4],
        [250, 1e-4],
      ],
    ],
    [/outside L\/50/, 4, ...LEG, 'A36', [[0.25, 0.5]]],
    [/its own side/, 5, ...LEG, 'A36', [[0.25, 5e-4]], 'side=heel'],
    [/curve gives the modulus/, 5, ...LEG, [[0.00125, 250e6]], null, 'E=205 GPa'],
  ] as [RegExp, number, ...unknown[]][])('refuses: %s', (pattern, argument, ...args) => {
    const error = refusal('ANGLE_BUCKLING', ...args);
    expect(error.message).toMatch(pattern);
    expect(error.place?.argument).toBe(argument);
  });
});
